//! Bounds on convergence that follow from the sampler itself, before it makes a draw.

pub mod drift_bound;
pub mod drift_constants;
pub mod gibbs_rate;
pub mod independence;
pub mod minorization;
pub mod perfect_sample;

use crate::error::{Error, Result};
use crate::model::{is_log_density, quote};

/// The least n for which a rate with this logarithm, to the power n, is at most `tolerance`.
pub fn geometric_burn_in(log_rate: f64, tolerance: f64) -> f64 {
    if log_rate < 0.0 { (tolerance.ln() / log_rate).ceil().max(1.0) } else { f64::INFINITY }
}

/// These methods have no draws to blame, so a move to nowhere is the callback's fault.
fn require_finite(callback: &str, from: &[f64], to: &[f64]) -> Result<()> {
    if to.iter().all(|value| value.is_finite()) {
        return Ok(());
    }
    Err(Error::Callback(format!(
        "the model's callback `{callback}` must give a finite point, but gave {} from {}",
        quote(to),
        quote(from)
    )))
}

/// Nor can they use a log density of NaN or plus infinity.
fn require_density(callback: &str, x: &[f64], value: f64) -> Result<f64> {
    if is_log_density(value) {
        return Ok(value);
    }
    Err(Error::Callback(format!(
        "the model's callback `{callback}` must be finite or minus infinity, but is {value:?} at {}",
        quote(x)
    )))
}
