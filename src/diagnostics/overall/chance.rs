//! Whether a difference between stretches of chains is more than chance.
//!
//! Both tests work on split chains of normal scores, and judge by the autocorrelation within those alone: an
//! estimate that took in the difference itself would explain any difference away.

use crate::diagnostics::standard::ess::initial_sequence;
use crate::error::Result;
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Components, Moments};
use crate::numeric::special::f_survival;
use crate::runtime::scratch::Buffer;

/// n times the variance of the mean of n draws, with the degrees of freedom of that estimate.
struct LongRunVariance {
    value: f64,
    freedom: f64,
}

impl LongRunVariance {
    fn within(series: &Series) -> Result<Self> {
        let (chains, mut autocovariance) =
            (series.chains(), Autocovariance::new(series.chains(), series.moments()?));
        let variance = autocovariance.at(0)?;
        if variance == 0.0 {
            return Ok(Self { value: 0.0, freedom: f64::INFINITY });
        }
        let (tau, lags) = initial_sequence(chains.len(), |lag| Ok(autocovariance.at(lag)? / variance))?;
        // A sum over this many lags has that share of the draws as its freedom, and is short by that share of a
        // chain. Antithetic draws count as independent, since a small τ is known only roughly.
        let span = (2 * lags + 1) as f64;
        let value = variance * tau.max(1.0) / (1.0 - span / chains.len() as f64).max(0.5);
        Ok(Self { value, freedom: chains.pooled().len() as f64 / span })
    }

    /// The p-value of a mean square that has `freedom` degrees of freedom, and estimates the same if all is well.
    fn p_value(&self, mean_square: f64, freedom: f64) -> f64 {
        if mean_square == 0.0 { 1.0 } else { f_survival(mean_square / self.value, freedom, self.freedom) }
    }
}

/// That all half chains have one mean.
pub fn agreement_p_value(halves: &Series) -> Result<f64> {
    let (means, len) = (Components::of(halves.moments()?).means, halves.chains().len());
    Ok(LongRunVariance::within(halves)?.p_value(len as f64 * means.variance(), means.count - 1.0))
}

/// Geweke's comparison with the chains pooled: that each tenth of the first half has the mean of the second half.
pub fn start_p_values(halves: &Series) -> Result<[f64; 5]> {
    let chains = halves.chains();
    let late = second_halves(chains)?;
    let (variance, late) = (LongRunVariance::within(&late)?, late.pooled_moments()?);
    Ok(std::array::from_fn(|tenth| {
        let part = tenth * chains.len() / 5..(tenth + 1) * chains.len() / 5;
        let early = Moments::pooled(chains.iter().step_by(2).map(|first| Moments::of(&first[part.clone()])));
        variance.p_value((early.mean - late.mean).powi(2) / (early.count.recip() + late.count.recip()), 1.0)
    }))
}

fn second_halves(halves: Chains<'_>) -> Result<Series> {
    let mut values = Buffer::new(halves.pooled().len() / 2)?;
    for (out, second) in values.chunks_mut(halves.len()).zip(halves.iter().skip(1).step_by(2)) {
        out.copy_from_slice(second);
    }
    Ok(Series::new(values, halves.count() / 2))
}
