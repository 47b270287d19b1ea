//! R-hat: how much wider the pooled chains are than each alone.

use crate::draws::{Parameter, Summarized};
use crate::flags::Flags;
use crate::numeric::moments::{Components, Moments};
use crate::outcome::{Estimate, Outcome, require};

pub const MIN_UNSPLIT_DRAWS: usize = 2;
pub const MIN_SPLIT_DRAWS: usize = 2 * MIN_UNSPLIT_DRAWS;

/// The larger of split R-hat on the normal scores of the draws, and of their distances from the median.
pub fn rank(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_SPLIT_DRAWS)?;
    let bulk = of_moments(parameter.ranking()?.normal_scores()?.moments()?);
    let tail = of_moments(&parameter.folded_ranking()?.score_moments()?);
    Ok(explained(Estimate::worse_of(bulk, tail, f64::max)?, caveats))
}

pub fn split(parameter: &dyn Summarized) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_SPLIT_DRAWS)?;
    Ok(explained(of_moments(&parameter.split_moments()?)?, caveats))
}

/// Needs two chains.
pub fn unsplit(parameter: &dyn Summarized) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(MIN_UNSPLIT_DRAWS)?;
    Ok(explained(of_moments(parameter.moments()?)?, caveats))
}

/// √((n − 1)/n + var(chain means)/mean(chain variances)).
pub fn of_moments(chains: &[Moments]) -> Outcome<Estimate> {
    let (n, Components { within, means }) = (chains[0].count, Components::of(chains));
    Ok(variance_ratio(means.variance(), within)?.map(|ratio| ((n - 1.0) / n + ratio).sqrt()))
}

/// Infinite if the series differ and none of them moves. They may be halves of chains, or folded.
pub fn variance_ratio(between: f64, within: f64) -> Outcome<Estimate> {
    require(between > 0.0 || within > 0.0, Flags::CONSTANT_TRANSFORM)?;
    Ok(Estimate::clean(between / within))
}

/// Adds the caveats of the draws. If those do not explain an infinite value, a derived series does.
pub fn explained(rhat: Estimate, caveats: Flags) -> Estimate {
    rhat.flagged(caveats | Flags::CONSTANT_TRANSFORM.when(rhat.value.is_infinite() && caveats.is_empty()))
}

/// By what factor the run must grow to bring R-hat to `limit`, since R-hat² − 1 falls as 1/n.
pub fn growth_to_reach(rhat: f64, limit: f64) -> f64 {
    (rhat * rhat - 1.0) / (limit * limit - 1.0)
}
