//! The sample autocorrelation function of one chain.

use crate::draws::{Parameter, Summarized};
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::autoregression::usual_lags;
use crate::outcome::Outcome;

pub const MIN_DRAWS: usize = 2;

/// The last lag for a chain of `draws`: the one wanted or else ⌊10 log₁₀ n⌋, and at most n − 1.
pub fn last_lag(draws: usize, wanted: Option<usize>) -> usize {
    wanted.unwrap_or(usual_lags(draws)).min(draws.saturating_sub(1))
}

/// γ(k)/γ(0) from lag 0, where γ has divisor n.
pub fn autocorrelation(chain: &Parameter<'_>, max_lag: Option<usize>) -> Outcome<Vec<f64>> {
    chain.require_varying(MIN_DRAWS)?;
    let draws = chain.standardized()?;
    let last = last_lag(draws.chains().len(), max_lag);
    let mut values = Autocovariance::new(draws.chains(), draws.moments()?).up_to(last)?;
    let variance = values[0];
    values.iter_mut().for_each(|value| *value /= variance);
    Ok(values)
}
