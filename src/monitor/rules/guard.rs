//! What keeps a rule from stopping on a lucky variance estimate, or on chains that are stuck apart.
//!
//! A pooled variance alone does not: as such chains grow, their batches grow more slowly, and the interval shrinks
//! about a mean that is wrong.

use crate::diagnostics::overall::chance::Mixing;
use crate::draws::Summarized;
use crate::monitor::check::{Check, Gauge};
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::outcome::Outcome;

pub const AGREEMENT_ALPHA: f64 = 0.01;

pub const SETTINGS: &[Setting] = &[
    Setting::new(
        "min_total_ess",
        Accepts::Number(Bounds { holds: |x| x >= 0.0, words: "from 0" }),
        Fallback::Numbers(&[200.0]),
        "Wait until every parameter has this many effective draws in all chains together. 0 turns it off.",
    ),
    Setting::new(
        "agreement_alpha",
        Accepts::Number(Bounds::BELOW_ONE),
        Fallback::Numbers(&[AGREEMENT_ALPHA]),
        "Wait while the half chains differ in mean or spread at this level, which the parameters share. 0 turns it off.",
    ),
];

/// A difference this unlikely is no passing fluke, so it is reported even while the rule itself is not met.
const DECISIVE: f64 = 1e-8;

impl Check<'_> {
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
