//! The default rule.

use super::guard::{self, Guards};
use super::{Rule, RuleOptions, Typed};
use crate::diagnostics::overall::assess;
use crate::diagnostics::precision::asymptotic_variance::precision;
use crate::diagnostics::precision::estimator::Estimator;
use crate::diagnostics::standard::{ess, rhat};
use crate::draws::{Loaded, Needs};
use crate::error::Result;
use crate::monitor::check::{Check, Judgement, Measurement};
use crate::options::shared::{MUST_MOVE, TargetOptions};
use crate::options::{ParameterList, options};
use crate::outcome::Estimate;
use crate::workload::{self, Workload};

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
    workloads: &[Workload::new(workload::RANKS)],
    body: &Typed(evaluate),
};

options! {
    struct Options {
        targets: TargetOptions,
        min_total_ess: Option<f64> = guard::MIN_TOTAL_ESS.automatic("no more than `min_ess` asks for"),
        agreement_alpha: f64 = guard::AGREEMENT_ALPHA,
        must_move: Option<ParameterList> = MUST_MOVE,
    }
}

impl RuleOptions for Options {
    fn guards(&self) -> Result<Guards> {
        Ok(Guards {
            min_total_ess: *self.min_total_ess,
            agreement_alpha: *self.agreement_alpha,
            must_move: self.must_move.clone(),
            targets: self.targets.get(),
        })
    }
}

fn evaluate(check: &Check<'_>, options: &Options) -> Result<Judgement> {
    let targets = options.targets.get();
    let agrees = |name, rhat: Estimate| {
        Measurement::rhat_below(name, rhat.value, targets.max_rhat).flagged(rhat.flags)
    };
    let min_total_ess = options.min_total_ess.unwrap_or(0.0);
    let min_ess = min_total_ess.max(targets.min_ess * check.window.chains().len() as f64);
    let suffices = |name, ess: Estimate| Measurement::at_least(name, ess.value, min_ess).flagged(ess.flags);
    check.each_parameter(|loaded| {
        Ok(match loaded {
            Loaded::Draws(draws) => agrees("rhat", rhat::rank(draws)?)
                .worse(suffices("ess_bulk", ess::bulk(draws)?))
                .worse(suffices("ess_tail", ess::tail(draws)?)),
            Loaded::Batches(batches) => {
                let precision = precision(batches, Estimator::DEFAULT, check.progress)?;
                let mut own = agrees("rhat_split", rhat::split(batches)?)
                    .worse(suffices("ess", Estimate { value: precision.ess, flags: precision.flags }));
                if own.met && check.guards.wants_ess() {
                    // `assess` has its own estimates, and would refuse many runs that stopped on batch means alone.
                    let sizes = loaded.with_draws(check.progress, |draws| assess::ess_of(loaded, draws))?;
                    let lacking = sizes.map(|ess| suffices("ess", ess)).into_iter().filter(|it| !it.met);
                    own = lacking.fold(own, Measurement::worse);
                }
                guard::overruled(own, check.objection_at(batches, 0.0)?)
            }
        })
    })
}
