//! R-hat: how much wider the pooled chains are than each alone.

use crate::draws::Parameter;
use crate::draws::Summarized;
use crate::flags::Flags;
use crate::numeric::moments::{Components, Moments};
use crate::outcome::{Estimate, Outcome, require};

pub const MIN_UNSPLIT_DRAWS: usize = 2;
pub const MIN_SPLIT_DRAWS: usize = 2 * MIN_UNSPLIT_DRAWS;

/// The larger of split R-hat on the normal scores of the draws, and of their distances from the median.
pub fn rank(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_SPLIT_DRAWS)?;
    let bulk = of_moments(parameter.ranking()?.normal_scores()?.moments()?);
    let tail = of_moments(parameter.folded_ranking()?.normal_scores()?.moments()?);
    Ok(Estimate::worse_of(bulk, tail, f64::max)?.flagged(caveats))
}

pub fn split(parameter: &dyn Summarized) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_SPLIT_DRAWS)?;
    Ok(of_moments(&parameter.split_moments()?)?.flagged(caveats))
}

/// Needs two chains.
pub fn unsplit(parameter: &dyn Summarized) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_UNSPLIT_DRAWS)?;
    Ok(of_moments(parameter.moments()?)?.flagged(caveats))
}

/// √((n − 1)/n + var(chain means)/mean(chain variances)).
pub fn of_moments(chains: &[Moments]) -> Outcome<Estimate> {
    let (n, Components { within, means }) = (chains[0].count, Components::of(chains));
    Ok(variance_ratio(means.variance(), within)?.map(|ratio| ((n - 1.0) / n + ratio).sqrt()))
}

/// Infinite if the chains differ and none of them moves.
pub fn variance_ratio(between: f64, within: f64) -> Outcome<Estimate> {
    require(between > 0.0 || within > 0.0, Flags::CONSTANT)?;
    Ok(Estimate { value: between / within, flags: Flags::CONSTANT_CHAIN.when(within == 0.0) })
}
