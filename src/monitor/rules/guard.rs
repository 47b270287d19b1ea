//! What keeps a rule from stopping on a lucky variance estimate, or on chains that are stuck apart.
//!
//! A pooled variance alone does not: as such chains grow, their batches grow more slowly, and the interval shrinks
//! about a mean that is wrong.

use crate::diagnostics::overall::chance::LongRunVariance;
use crate::diagnostics::standard::ess;
use crate::draws::Summarized;
use crate::flags::Flags;
use crate::monitor::check::{Check, Gauge};
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::outcome::{Outcome, require};

pub const SETTINGS: &[Setting] = &[
    Setting::new(
        "min_total_ess",
        Accepts::Number(Bounds { holds: |x| x >= 0.0, words: "from 0" }),
        Fallback::Numbers(&[200.0]),
        "Wait until every parameter has this many effective draws in all chains together. 0 turns it off.",
    ),
    Setting::new(
        "agreement_alpha",
        Accepts::Number(Bounds { holds: |x| (0.0..1.0).contains(&x), words: "from 0 and below 1" }),
        Fallback::Numbers(&[0.01]),
        "Wait while the means of the half chains differ at this level, which the parameters share. 0 turns it off.",
    ),
];

impl Check<'_> {
    /// The guard that a parameter fails, if any.
    pub fn objection(&self, parameter: &dyn Summarized) -> Outcome<Option<Gauge>> {
        let (min_ess, alpha) =
            (self.arguments.number("min_total_ess"), self.arguments.number("agreement_alpha"));
        if min_ess == 0.0 && alpha == 0.0 {
            return Ok(None);
        }
        let batches = parameter.batch_means()?;
        require(batches.chains().len() >= ess::MIN_DRAWS, Flags::TOO_SHORT)?;
        let halves = batches.split()?;
        let (within, pooled) =
            (LongRunVariance::within(halves, &halves.moments()?)?, parameter.pooled_moments()?);

        let (p_value, level) = (within.agreement_p_value(), alpha / self.window.parameters().len() as f64);
        let agreement = Gauge::new("agreement", p_value, level, p_value >= level, f64::NAN);
        let ess = pooled.count * pooled.variance() / (within.value * parameter.shape().grain as f64);
        Ok([Gauge::at_least("total_ess", ess, min_ess), agreement].into_iter().find(|gauge| !gauge.met))
    }

    /// `gauge`, unless it is met and a guard is not.
    pub fn guarded(&self, gauge: Gauge, parameter: &dyn Summarized) -> Outcome<Gauge> {
        Ok(if gauge.met { self.objection(parameter)?.unwrap_or(gauge) } else { gauge })
    }
}
