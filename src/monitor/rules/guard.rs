//! What keeps a rule from stopping on a lucky variance estimate, or on chains that are stuck apart.
//!
//! A pooled variance alone does not: as such chains grow, their batches grow more slowly, and the interval shrinks
//! about a mean that is wrong.

use crate::diagnostics::overall::assess::{self, Standard, Targets};
use crate::diagnostics::overall::chance::{Mixing, shared_trend};
use crate::diagnostics::overall::disagreement::{self, DECISIVE};
use crate::diagnostics::overall::fault::Fault;
use crate::diagnostics::overall::slow;
use crate::draws::{Loaded, Summarized};
use crate::monitor::check::{Check, Measurement};
use crate::options::shared::MUST_MOVE;
use crate::options::{Argument, Bounds, ParameterList, Spec, options};
use crate::outcome::Outcome;

pub const MIN_TOTAL_ESS: Spec<f64> = Spec::number(Bounds::NOT_NEGATIVE).about(
    "Wait until every parameter has this many effective draws in all chains together, and no slow component makes its \
     Monte Carlo error too small. 0 turns both off.",
);

pub const AGREEMENT_ALPHA: Spec<f64> = Spec::number(Bounds::BELOW_ONE).or(0.01).about(
    "Wait while the half chains differ in mean or spread at this level, which the parameters share, or `assess` would \
     refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it off. \
     With `min_total_ess` 0 too, the rule is as \
     published, and looks for no warm-up.",
);

/// The level of the test for a trend in a single parameter, over `agreement_alpha`. A run with few parameters can meet a
/// rule so early that a drift shows only faintly. Of many, the level is `agreement_alpha` itself.
const TREND_LENIENCE: f64 = 20.0;
const MAX_TREND_LEVEL: f64 = 0.5;

options! {
    pub struct GuardOptions {
        min_total_ess: f64 = MIN_TOTAL_ESS.or(200.0),
        agreement_alpha: f64 = AGREEMENT_ALPHA,
        must_move: Option<ParameterList> = MUST_MOVE,
    }
}

impl GuardOptions {
    pub fn get(&self) -> Guards {
        Guards {
            min_total_ess: Some(*self.min_total_ess),
            agreement_alpha: *self.agreement_alpha,
            must_move: self.must_move.clone(),
            targets: Targets::DEFAULT,
        }
    }
}

pub struct Guards {
    /// None if the rule's own limit on the ESS serves.
    pub min_total_ess: Option<f64>,
    pub agreement_alpha: f64,
    pub must_move: Argument<Option<ParameterList>>,
    /// By which `assess` judges the kept draws.
    pub targets: Targets,
}

impl Guards {
    pub fn wants_agreement(&self) -> bool {
        self.agreement_alpha > 0.0
    }

    pub fn wants_ess(&self) -> bool {
        self.min_total_ess != Some(0.0)
    }
}

/// That a slow component is there, and that it matters. A false finding only prolongs the run, so these are far above the
/// levels of `assess`. The parameters share them.
const SLOW_LEVELS: [f64; 2] = [0.02, 0.3];

impl Check<'_> {
    /// A rule's measurement for one parameter, unless the checks that it shares with `assess` overrule it. The costly ones wait
    /// until the measurement is met.
    pub fn judged(&self, own: Measurement, loaded: &Loaded<'_>) -> Outcome<Measurement> {
        let alpha = self.guards.agreement_alpha;
        if alpha > 0.0 {
            if let Some(fault) = disagreement::broken_chain(loaded)? {
                return Ok(Measurement::of_fault(fault).flagged(own.flags));
            }
            if !own.met {
                let fault = disagreement::apart(loaded)?;
                return Ok(Measurement {
                    growth: if fault.is_some() { f64::NAN } else { own.growth },
                    fault,
                    ..own
                });
            }
        }
        if !own.met {
            return Ok(own);
        }
        let standard = Standard { alpha: alpha.max(self.demands.alpha), ..self.demands.standard() };
        let objection = loaded.with_draws(self.progress, |draws| {
            if alpha > 0.0
                && let (rhat, Some((fault, growth))) = assess::disagreement(loaded, draws, standard)?
            {
                let measurement = match fault {
                    Fault::Rhat { .. } => Measurement::rhat_below("rhat", rhat, standard.targets.max_rhat),
                    _ => Measurement::of_fault(fault),
                };
                let growth = if fault.is_lasting() { f64::NAN } else { growth };
                let says_more = fault.chain().is_some() || fault.is_lasting();
                return Ok(Some(Measurement { growth, fault: says_more.then_some(fault), ..measurement }));
            }
            let count = standard.parameters as f64;
            let level = (TREND_LENIENCE * alpha / count).min(MAX_TREND_LEVEL).max(alpha) / count;
            if alpha > 0.0
                && let Some(p_value) = shared_trend(loaded.summarized(), level)?
            {
                return Ok(Some(Measurement::new("trend", p_value, level, false, f64::NAN)));
            }
            if !self.guards.wants_ess() {
                return Ok(None);
            }
            let [is_there, matters] = SLOW_LEVELS.map(|level| level / standard.parameters as f64);
            let found = slow::find(loaded, draws, slow::Levels { is_there, matters, is_wary: true })?;
            Ok(found.map(|(fault, growth)| Measurement { growth, ..Measurement::of_fault(fault) }))
        })?;
        Ok(objection.map_or(own.clone(), |objection| objection.flagged(own.flags)))
    }

    /// The guard that a parameter fails, if any.
    pub fn objection(&self, parameter: &dyn Summarized) -> Outcome<Option<Measurement>> {
        self.objection_at(parameter, self.guards.min_total_ess.unwrap_or(0.0))
    }

    pub fn objection_at(&self, parameter: &dyn Summarized, min_ess: f64) -> Outcome<Option<Measurement>> {
        let alpha = self.guards.agreement_alpha;
        if min_ess == 0.0 && alpha == 0.0 {
            return Ok(None);
        }
        let (found, level) = (Mixing::of(parameter)?, alpha / (2 * self.window.parameters().len()) as f64);
        let agreement =
            |criterion, p_value| Measurement::new(criterion, p_value, level, p_value >= level, f64::NAN);
        let guards = [
            Measurement::at_least("total_ess", found.ess, min_ess),
            agreement("agreement", found.location_p_value),
            agreement("spread_agreement", found.spread_p_value),
        ];
        Ok(guards.into_iter().find(|measurement| !measurement.met))
    }

    pub fn guarded(&self, measurement: Measurement, parameter: &dyn Summarized) -> Outcome<Measurement> {
        Ok(overruled(measurement, self.objection(parameter)?))
    }
}

/// What holds a rule up: its own measurement, or a guard's objection.
pub fn overruled(own: Measurement, objection: Option<Measurement>) -> Measurement {
    match objection {
        Some(objection) if own.met || objection.growth.is_finite() || objection.value < DECISIVE => {
            own.worse(objection)
        }
        _ => own,
    }
}
