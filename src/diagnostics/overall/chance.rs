//! Whether a difference between stretches of chains is more than chance.
//!
//! The tests work on split chains, and judge by the autocorrelation within those alone: an
//! estimate that took in the difference itself would explain any difference away.

use crate::diagnostics::standard::ess::{MIN_DRAWS, initial_sequence};
use crate::draws::Summarized;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Components, Moments};
use crate::numeric::special::f_survival;
use crate::outcome::{Outcome, require};
use crate::runtime::scratch::Buffer;

/// n times the variance of the mean of n draws, with the degrees of freedom of that estimate.
pub struct LongRunVariance {
    pub value: f64,
    pub freedom: f64,
    /// n times the variance of the chains' means, which estimates the same if they agree.
    between: f64,
    chains: usize,
}

impl LongRunVariance {
    pub fn within(chains: Chains<'_>, moments: &[Moments]) -> Result<Self> {
        Self::after_fitting(1.0, f64::INFINITY, chains, moments)
    }

    /// Of the residuals from a line through each chain. These are few, and a sum that by chance runs on over lags that add
    /// nothing would leave a test no power. So lags count only up to four autocorrelation times.
    pub fn about_trends(residuals: Chains<'_>, moments: &[Moments]) -> Result<Self> {
        Self::after_fitting(2.0, 4.0, residuals, moments)
    }

    /// `terms` were fitted to each chain, and lags count up to `reach` autocorrelation times.
    fn after_fitting(terms: f64, reach: f64, chains: Chains<'_>, moments: &[Moments]) -> Result<Self> {
        let between = chains.len() as f64 * Components::of(moments).means.variance();
        let mut autocovariance = Autocovariance::new(chains, moments);
        let variance = autocovariance.at(0)?;
        if variance == 0.0 {
            return Ok(Self { value: 0.0, freedom: f64::INFINITY, between, chains: chains.count() });
        }
        let (tau, lags) = initial_sequence(chains.len(), |lag| Ok(autocovariance.at(lag)? / variance))?;
        // A sum over this many lags has that share of the draws as its freedom, and is short by that share of a
        // chain for each term. Antithetic draws count as independent, since a small τ is known only roughly.
        let span = 2.0 * (lags as f64).min(reach * tau.max(1.0)) + 1.0;
        let value = variance * tau.max(1.0) / (1.0 - terms * span / chains.len() as f64).max(0.5 / terms);
        Ok(Self { value, freedom: chains.pooled().len() as f64 / span, between, chains: chains.count() })
    }

    /// That all chains have one mean.
    pub fn agreement_p_value(&self) -> f64 {
        if self.between == 0.0 {
            1.0
        } else {
            f_survival(self.between / self.value, (self.chains - 1) as f64, self.freedom)
        }
    }
}

/// That all half chains have one mean.
pub fn agreement_p_value(halves: &Series) -> Result<f64> {
    Ok(LongRunVariance::within(halves.chains(), halves.moments()?)?.agreement_p_value())
}

/// In standard deviations, from the first draw to the last. Chance alone gives a smaller trend than this in 99% of runs
/// once the ESS is 1,300, so a long healthy run is not held up.
const NOTABLE_DRIFT: f64 = 0.25;

/// The p-value of a notable linear trend that the chains share, if it is below `level`.
pub fn shared_trend(parameter: &dyn Summarized, level: f64) -> Outcome<Option<f64>> {
    let batches = parameter.batch_means()?;
    let (chains, len) = (batches.chains(), batches.chains().len() as f64);
    if chains.len() < MIN_DRAWS {
        return Ok(None);
    }
    let middle = (len - 1.0) / 2.0;
    let of_chain =
        |chain: &[f64]| chain.iter().enumerate().map(|(at, x)| (at as f64 - middle) * x).sum::<f64>();
    let squared_times = chains.count() as f64 * len * (len * len - 1.0) / 12.0;
    let slope = chains.iter().map(of_chain).sum::<f64>() / squared_times;
    if slope.abs() * len <= NOTABLE_DRIFT * parameter.pooled_moments()?.sd() {
        return Ok(None);
    }
    let halves = batches.split()?;
    let noise = LongRunVariance::within(halves, &halves.moments()?)?;
    Ok(Some(f_survival(slope * slope * squared_times / noise.value, 1.0, noise.freedom))
        .filter(|&p_value| p_value < level))
}

/// The effective draws of all chains, and the tests that their halves agree. Batches are enough for it.
pub struct Mixing {
    pub ess: f64,
    pub location_p_value: f64,
    pub spread_p_value: f64,
}

impl Mixing {
    pub fn of(parameter: &dyn Summarized) -> Outcome<Self> {
        let within = |batches: &Series| {
            require(batches.chains().len() >= MIN_DRAWS, Flags::TOO_SHORT)?;
            let halves = batches.split()?;
            Outcome::Ok(LongRunVariance::within(halves, &halves.moments()?)?)
        };
        let (location, spread) = (within(parameter.batch_means()?)?, within(&parameter.batch_squares()?)?);
        let pooled = parameter.pooled_moments()?;
        Ok(Self {
            ess: pooled.count * pooled.variance() / (location.value * parameter.shape().grain as f64),
            location_p_value: location.agreement_p_value(),
            spread_p_value: spread.agreement_p_value(),
        })
    }
}

/// Sets one chain against all, by the autocorrelation of the second halves, which no start has touched.
pub struct Baseline {
    variance: f64,
    tau: f64,
    freedom: f64,
    jump: f64,
}

impl Baseline {
    pub fn new(halves: &Series) -> Result<Self> {
        let late = second_halves(halves.chains())?;
        let (within, long_run) = (
            Components::of(late.moments()?).within,
            LongRunVariance::within(late.chains(), late.moments()?)?,
        );
        Ok(Self {
            // The second halves alone may have missed the rare events.
            variance: within.max(Components::of(halves.moments()?).within),
            tau: (long_run.value / within).max(1.0),
            freedom: long_run.freedom,
            jump: jump(halves)?,
        })
    }

    /// As in Bernstein's inequality, a gap counts for less where a few rare events could make it.
    pub fn p_value(&self, chain: Moments, all: Moments) -> f64 {
        let gap = (chain.mean - all.mean).abs();
        let variance = (self.variance + self.jump * gap / 2.0)
            * (self.tau.min(chain.count) / chain.count + self.tau / all.count);
        if gap == 0.0 { 1.0 } else { f_survival(gap * gap / variance, 1.0, self.freedom) }
    }
}

/// |m₃|/m₂: the size of a rare event, and about 0 for the scores of continuous draws.
pub fn jump(scores: &Series) -> Result<f64> {
    let all = scores.pooled_moments()?;
    let cubes: f64 = scores.chains().pooled().iter().map(|score| (score - all.mean).powi(3)).sum();
    Ok((cubes.abs() / all.squares).max(0.0))
}

fn second_halves(halves: Chains<'_>) -> Result<Series> {
    let mut values = Buffer::new(halves.pooled().len() / 2)?;
    for (out, second) in values.chunks_mut(halves.len()).zip(halves.iter().skip(1).step_by(2)) {
        out.copy_from_slice(second);
    }
    Ok(Series::new(values, halves.count() / 2))
}
