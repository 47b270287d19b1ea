//! What keeps a rule from stopping on a lucky variance estimate, or on chains that are stuck apart.
//!
//! A pooled variance alone does not: as such chains grow, their batches grow more slowly, and the interval shrinks
//! about a mean that is wrong.

use crate::diagnostics::overall::assess::{self, Standard};
use crate::diagnostics::overall::chance::Mixing;
use crate::diagnostics::overall::disagreement::{self, DECISIVE};
use crate::diagnostics::overall::fault::Fault;
use crate::diagnostics::overall::slow;
use crate::draws::{Loaded, Summarized};
use crate::monitor::check::{Check, Gauge};
use crate::options::shared::MUST_MOVE;
use crate::options::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::outcome::Outcome;

pub const MIN_TOTAL_ESS: Setting = Setting::new(
    "min_total_ess",
    Accepts::Number(Bounds { holds: |x| x >= 0.0, words: "from 0" }),
    Fallback::Numbers(&[200.0]),
    "Wait until every parameter has this many effective draws in all chains together, and no slow component makes its \
     Monte Carlo error too small. 0 turns both off.",
);

pub const AGREEMENT_ALPHA: Setting = Setting::new(
    "agreement_alpha",
    Accepts::Number(Bounds::BELOW_ONE),
    Fallback::Numbers(&[0.01]),
    "Wait while the half chains differ in mean or spread at this level, which the parameters share, or `assess` would \
     refuse the draws for drift, disagreement or copies. 0 turns it off. With `min_total_ess` 0 too, the rule is as \
     published, and looks for no warm-up.",
);

pub const SETTINGS: &[Setting] = &[MIN_TOTAL_ESS, AGREEMENT_ALPHA, MUST_MOVE];

/// That a slow component is there, and that it matters. A false finding only prolongs the run, so these are far above the
/// levels of `assess`. The parameters share them.
const SLOW_LEVELS: [f64; 2] = [0.02, 0.3];

pub fn wants_agreement(arguments: &Arguments<'_>) -> bool {
    arguments.number(AGREEMENT_ALPHA.name) > 0.0
}

pub fn wants_ess(arguments: &Arguments<'_>) -> bool {
    arguments.optional_number(MIN_TOTAL_ESS.name) != Some(0.0)
}

impl Check<'_> {
    /// A rule's gauge for one parameter, unless the checks that it shares with `assess` overrule it. The costly ones wait
    /// until the gauge is met.
    pub fn judged(&self, own: Gauge, loaded: &Loaded<'_>) -> Outcome<Gauge> {
        let alpha = self.arguments.number(AGREEMENT_ALPHA.name);
        if alpha > 0.0 {
            if let Some(fault) = disagreement::broken_chain(loaded)? {
                return Ok(Gauge::of_fault(fault).flagged(own.flags));
            }
            if !own.met {
                let fault = disagreement::apart(loaded)?;
                return Ok(Gauge {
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
                let gauge = match fault {
                    Fault::Rhat { .. } => Gauge::rhat_below("rhat", rhat, standard.targets.max_rhat),
                    _ => Gauge::of_fault(fault),
                };
                let growth = if fault.is_lasting() { f64::NAN } else { growth };
                let says_more = fault.chain().is_some() || fault.is_lasting();
                return Ok(Some(Gauge { growth, fault: says_more.then_some(fault), ..gauge }));
            }
            if !wants_ess(self.arguments) {
                return Ok(None);
            }
            let [is_there, matters] = SLOW_LEVELS.map(|level| level / standard.parameters as f64);
            let found = slow::find(loaded, draws, slow::Levels { is_there, matters, is_wary: true })?;
            Ok(found.map(|(fault, growth)| Gauge { growth, ..Gauge::of_fault(fault) }))
        })?;
        Ok(objection.map_or(own.clone(), |objection| objection.flagged(own.flags)))
    }

    /// The guard that a parameter fails, if any.
    pub fn objection(&self, parameter: &dyn Summarized) -> Outcome<Option<Gauge>> {
        self.objection_at(
            parameter,
            self.arguments.number("min_total_ess"),
            self.arguments.number("agreement_alpha"),
        )
    }

    pub fn objection_at(
        &self,
        parameter: &dyn Summarized,
        min_ess: f64,
        alpha: f64,
    ) -> Outcome<Option<Gauge>> {
        if min_ess == 0.0 && alpha == 0.0 {
            return Ok(None);
        }
        let (found, level) = (Mixing::of(parameter)?, alpha / (2 * self.window.parameters().len()) as f64);
        let agreement =
            |criterion, p_value| Gauge::new(criterion, p_value, level, p_value >= level, f64::NAN);
        let guards = [
            Gauge::at_least("total_ess", found.ess, min_ess),
            agreement("agreement", found.location_p_value),
            agreement("spread_agreement", found.spread_p_value),
        ];
        Ok(guards.into_iter().find(|gauge| !gauge.met))
    }

    pub fn guarded(&self, gauge: Gauge, parameter: &dyn Summarized) -> Outcome<Gauge> {
        Ok(overruled(gauge, self.objection(parameter)?))
    }
}

/// What holds a rule up: its own gauge, or a guard's objection.
pub fn overruled(own: Gauge, objection: Option<Gauge>) -> Gauge {
    match objection {
        Some(objection) if own.met || objection.growth.is_finite() || objection.value < DECISIVE => {
            own.worse(objection)
        }
        _ => own,
    }
}
