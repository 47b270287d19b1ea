//! Effective sample size: the number of independent draws that would estimate a quantity as well.

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::autoregression::Autoregression;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::indicator::Indicator;
use crate::numeric::moments::{Components, Moments};
use crate::outcome::{Estimate, NoValue, Outcome, require};
use crate::runtime::parallel;

/// Half chains of fewer than six draws leave Geyer's sum without a term.
pub const MIN_DRAWS: usize = 12;

/// For the centre of the distribution: that of the normal scores.
pub fn bulk(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_DRAWS)?;
    let scores = parameter.ranking()?.normal_scores()?;
    Ok(geyer(Autocovariance::new(scores.chains(), scores.moments()?))?.flagged(caveats))
}

/// The smaller of those for the 5% and 95% quantiles.
pub fn tail(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_DRAWS)?;
    let (lower, upper) = (parameter.quantile(0.05)?, parameter.quantile(0.95)?);
    let both = Estimate::worse_of(at_most(parameter, lower), at_most(parameter, upper), f64::min);
    Ok(or_instead(both, || at_most(parameter, upper.next_down()))?.flagged(caveats))
}

/// That of the indicator x ≤ quantile, or of x < quantile if no draw is larger.
pub fn quantile(parameter: &Parameter<'_>, probability: f64) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_DRAWS)?;
    let quantile = parameter.quantile(probability)?;
    Ok(or_instead(at_most(parameter, quantile), || at_most(parameter, quantile.next_down()))?
        .flagged(caveats))
}

pub fn mean(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_DRAWS)?;
    Ok(of_chains(parameter.standardized()?.split()?)?.flagged(caveats))
}

pub fn sd(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    of_squares(parameter, &squared_deviations(parameter)?)
}

/// (x − mean)², in standard units.
pub fn squared_deviations(parameter: &Parameter<'_>) -> Outcome<Series> {
    parameter.require_varying(MIN_DRAWS)?;
    parameter.batch_squares()
}

/// That of the squared deviations. Two equally frequent values make them constant but for rounding, and then
/// that of the mean stands in.
pub fn of_squares(parameter: &Parameter<'_>, squares: &Series) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_DRAWS)?;
    let spread = squares.pooled_moments()?;
    let varies = require(spread.sd() > 64.0 * f64::EPSILON * spread.mean, Flags::CONSTANT_TRANSFORM);
    Ok(or_instead(varies.and_then(|()| of_chains(squares.split()?)), || mean(parameter))?.flagged(caveats))
}

/// The sum over whole chains of n·variance/S(0). A constant chain adds nothing, and no chain more than n².
pub fn spectral(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let mut total = Estimate { value: 0.0, flags: parameter.require_varying(MIN_DRAWS)? };
    let fits = parallel::map(parameter.standardized()?.chains().iter(), Autoregression::fit)?;
    for fit in fits.iter().filter(|fit| fit.moments.squares > 0.0) {
        let (n, efficiency) = (fit.moments.count, fit.moments.variance() / fit.spectrum_at_zero());
        total =
            total.map(|total| total + n * efficiency.min(n)).flagged(Flags::ESS_CAPPED.when(efficiency > n));
    }
    Ok(total)
}

fn or_instead(first: Outcome<Estimate>, second: impl FnOnce() -> Outcome<Estimate>) -> Outcome<Estimate> {
    match first {
        Err(NoValue::Undefined(Flags::CONSTANT_TRANSFORM)) => {
            Ok(second()?.flagged(Flags::CONSTANT_TRANSFORM))
        }
        other => other,
    }
}

fn at_most(parameter: &Parameter<'_>, threshold: f64) -> Outcome<Estimate> {
    let indicator = Indicator::at_most(parameter.split()?, threshold)?.into_sparse();
    geyer(Autocovariance::of_indicator(&indicator, &indicator.moments()?))
}

fn of_chains(chains: Chains<'_>) -> Outcome<Estimate> {
    geyer(Autocovariance::new(chains, &chains.moments()?))
}

/// S/τ, with the autocorrelation time τ from Geyer's initial monotone sequence.
fn geyer(mut autocovariance: Autocovariance<'_>) -> Outcome<Estimate> {
    let chains: &[Moments] = autocovariance.moments();
    let (n, Components { within, means }) = (chains[0].count, Components::of(chains));
    let variance = within * (n - 1.0) / n + means.variance();
    require(variance > 0.0, Flags::CONSTANT_TRANSFORM)?;

    let len = autocovariance.len();
    let (tau, _) = initial_sequence(len, |lag| Ok(1.0 - (within - autocovariance.at(lag)?) / variance))?;
    let size = n * chains.len() as f64;
    let floor = size.log10().recip();
    Ok(Estimate { value: size / tau.max(floor), flags: Flags::ESS_CAPPED.when(tau < floor) })
}

/// Sums the autocorrelations `rho` of chains of `len` draws, in pairs, while those are positive and made to fall.
/// Gives the autocorrelation time, and the last lag in it.
pub fn initial_sequence(len: usize, mut rho: impl FnMut(usize) -> Result<f64>) -> Result<(f64, usize)> {
    let (mut lag, mut even, mut pair) = (0, 1.0, 1.0 + rho(1)?);
    let (mut sum, mut smallest) = (0.0, f64::INFINITY);
    while pair > 0.0 && lag + 5 < len {
        smallest = smallest.min(pair);
        sum += smallest;
        lag += 2;
        even = rho(lag)?;
        pair = even + rho(lag + 1)?;
    }
    Ok((-1.0 + 2.0 * sum + if even > 0.0 || pair >= 0.0 { even } else { 0.0 }, lag))
}
