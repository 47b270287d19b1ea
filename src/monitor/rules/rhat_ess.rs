//! The default rule.

use super::{Rule, guard};
use crate::diagnostics::precision::asymptotic_variance::precision;
use crate::diagnostics::precision::estimator::Estimator;
use crate::diagnostics::standard::{ess, rhat};
use crate::draws::{Loaded, Needs};
use crate::error::Result;
use crate::monitor::check::{Check, Gauge, Judgement};
use crate::options::shared::{self, MAX_RHAT, MIN_ESS, MUST_MOVE};
use crate::options::{Fallback, Setting};
use crate::outcome::Estimate;

pub const RULE: Rule = Rule {
    name: "rhat_ess",
    title: "The chains agree, and have enough effective draws. It applies until another rule is added.",
    source: "Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021)",
    definition: "For every parameter, rank R-hat is below `max_rhat`, and bulk and tail ESS reach `min_ess` per chain. On a \
        bounded handle, split R-hat and the batch-means ESS take their place, with the guards' test that the half chains agree in mean and \
        spread. It also waits for what `assess` checks besides: the start, copies, a stray or stuck chain, and a slow component. \
        It has no use for `alpha`.",
    needs: Needs::Moments,
    min_chains: 1,
    options: &[&[
        MAX_RHAT,
        MIN_ESS,
        Setting { fallback: Fallback::Automatic("no more than `min_ess` asks for"), ..guard::MIN_TOTAL_ESS },
        guard::AGREEMENT_ALPHA,
        MUST_MOVE,
    ]],
    validate: |_| Ok(()),
    evaluate,
};

fn evaluate(check: &Check<'_>) -> Result<Judgement> {
    let targets = shared::targets(check.arguments);
    let agrees =
        |name, rhat: Estimate| Gauge::rhat_below(name, rhat.value, targets.max_rhat).flagged(rhat.flags);
    let min_total_ess = check.arguments.optional_number(guard::MIN_TOTAL_ESS.name).unwrap_or(0.0);
    let min_ess = min_total_ess.max(targets.min_ess * check.window.chains().len() as f64);
    let suffices = |name, ess: Estimate| Gauge::at_least(name, ess.value, min_ess).flagged(ess.flags);
    check.each_parameter(|loaded| {
        Ok(match loaded {
            Loaded::Draws(draws) => agrees("rhat", rhat::rank(draws)?)
                .worse(suffices("ess_bulk", ess::bulk(draws)?))
                .worse(suffices("ess_tail", ess::tail(draws)?)),
            Loaded::Batches(batches) => {
                let precision = precision(batches, Estimator::DEFAULT, check.progress)?;
                let own = agrees("rhat_split", rhat::split(batches)?)
                    .worse(suffices("ess", Estimate { value: precision.ess, flags: precision.flags }));
                guard::overruled(
                    own,
                    check.objection_at(batches, 0.0, check.arguments.number(guard::AGREEMENT_ALPHA.name))?,
                )
            }
        })
    })
}
