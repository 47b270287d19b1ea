//! Whether a difference between stretches of chains is more than chance.
//!
//! Both tests work on split chains, and judge by the autocorrelation within those alone: an
//! estimate that took in the difference itself would explain any difference away.

use crate::diagnostics::standard::ess::initial_sequence;
use crate::error::Result;
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Components, Moments};
use crate::numeric::special::f_survival;
use crate::runtime::scratch::Buffer;

/// n times the variance of the mean of n draws, with the degrees of freedom of that estimate.
pub struct LongRunVariance {
    pub value: f64,
    freedom: f64,
    /// n times the variance of the chains' means, which estimates the same if they agree.
    between: f64,
    chains: usize,
}

impl LongRunVariance {
    pub fn within(chains: Chains<'_>, moments: &[Moments]) -> Result<Self> {
        let between = chains.len() as f64 * Components::of(moments).means.variance();
        let mut autocovariance = Autocovariance::new(chains, moments);
        let variance = autocovariance.at(0)?;
        if variance == 0.0 {
            return Ok(Self { value: 0.0, freedom: f64::INFINITY, between, chains: chains.count() });
        }
        let (tau, lags) = initial_sequence(chains.len(), |lag| Ok(autocovariance.at(lag)? / variance))?;
        // A sum over this many lags has that share of the draws as its freedom, and is short by that share of a
        // chain. Antithetic draws count as independent, since a small τ is known only roughly.
        let span = (2 * lags + 1) as f64;
        let value = variance * tau.max(1.0) / (1.0 - span / chains.len() as f64).max(0.5);
        Ok(Self { value, freedom: chains.pooled().len() as f64 / span, between, chains: chains.count() })
    }

    /// That all chains have one mean.
    pub fn agreement_p_value(&self) -> f64 {
        self.p_value(self.between, (self.chains - 1) as f64)
    }

    /// The p-value of a mean square that has `freedom` degrees of freedom, and estimates the same if all is well.
    fn p_value(&self, mean_square: f64, freedom: f64) -> f64 {
        if mean_square == 0.0 { 1.0 } else { f_survival(mean_square / self.value, freedom, self.freedom) }
    }
}

/// That all half chains have one mean.
pub fn agreement_p_value(halves: &Series) -> Result<f64> {
    Ok(LongRunVariance::within(halves.chains(), halves.moments()?)?.agreement_p_value())
}

/// Geweke's comparison with the chains pooled: that each tenth of the first half has the mean of the second half.
pub fn start_p_values(halves: &Series) -> Result<[f64; 5]> {
    let chains = halves.chains();
    let late = second_halves(chains)?;
    let (variance, late) = (LongRunVariance::within(late.chains(), late.moments()?)?, late.pooled_moments()?);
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
