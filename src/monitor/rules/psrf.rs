//! Brooks and Gelman's three conditions.

use super::guard::{GuardOptions, Guards};
use super::{Rule, RuleOptions, Typed};
use crate::diagnostics::scale_reduction::gelman_rubin::{GelmanRubin, MIN_DRAWS};
use crate::draws::{Needs, Summarized};
use crate::error::Result;
use crate::monitor::check::{Check, Judgement, Measurement};
use crate::options::{Bounds, Spec, options};
use crate::outcome::Outcome;
use crate::workload::{self, Workload};

pub const RULE: Rule = Rule {
    name: "psrf",
    title: "The potential scale reduction is small, and both variances have settled.",
    source: "Brooks & Gelman (1998), section 2",
    definition: "For every parameter, `psrf` on the second half of the draws is below `max_psrf`; and the square roots of V \
        and W there are each within `tolerance` of what they were, on second halves, at a half and at three quarters of \
        the run. It has no use for `alpha`.",
    needs: Needs::Moments,
    min_chains: 2,
    workloads: &[Workload::new(workload::EACH_CHAIN)],
    body: &Typed(evaluate),
};

options! {
    struct Options {
        /// The limit on the PSRF.
        max_psrf: f64 = Spec::number(Bounds::ABOVE_ONE).or(1.1),
        /// The relative change that counts as settled.
        tolerance: f64 = Spec::number(Bounds::POSITIVE).or(0.05),
        guards: GuardOptions,
    }
}

impl RuleOptions for Options {
    fn guards(&self) -> Result<Guards> {
        Ok(self.guards.get())
    }
}

fn evaluate(check: &Check<'_>, options: &Options) -> Result<Judgement> {
    let (max_psrf, tolerance) = (*options.max_psrf, *options.tolerance);
    let len = check.window.common().len();
    let [at_half, at_three_quarters, latest] =
        [len / 2, len - len / 4, len].map(|end| check.window.narrowed(end / 2..end));
    check.judge(check.survey(|index, _| {
        let loaded = latest.common().load_either(&[index], check.progress)?.remove(0);
        let (result, now) = scales(loaded.summarized())?;
        let psrf = result.psrf();
        let mut worst = Measurement::rhat_below("psrf", psrf, max_psrf).flagged(result.flags);
        for earlier in [at_half, at_three_quarters].into_iter().filter(|_| psrf < max_psrf) {
            let (_, before) =
                scales(earlier.common().load_either(&[index], check.progress)?[0].summarized())?;
            for (criterion, (before, now)) in
                ["change_in_v", "change_in_w"].into_iter().zip(before.into_iter().zip(now))
            {
                worst = worst.worse(Measurement::at_most(criterion, (before / now - 1.0).abs(), tolerance));
            }
        }
        check.guarded(worst, loaded.summarized())
    })?)
}

/// With √V and √W in the caller's units, since each window has standard units of its own.
fn scales(parameter: &dyn Summarized) -> Outcome<(GelmanRubin, [f64; 2])> {
    parameter.require_varying(MIN_DRAWS)?;
    let (result, units) = (GelmanRubin::of(parameter.moments()?)?, parameter.units()?);
    Ok((
        result,
        [result.pooled_variance, result.within_variance].map(|variance| units.length(variance.sqrt())),
    ))
}
