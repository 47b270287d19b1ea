//! A chain reduced to the side of a quantile that each draw is on.

use crate::flags::Flags;
use crate::numeric::chains::Chains;
use crate::numeric::indicator::Indicator;
use crate::numeric::select;
use crate::outcome::{Outcome, require};

/// The indicator x ≤ quantile, or, with a caveat, x < quantile if no draw is larger. It takes both values.
pub fn at_quantile(chain: &[f64], probability: f64) -> Outcome<(Indicator, Flags)> {
    let [quantile] = select::quantiles(chain, [probability])?;
    let at_most = Indicator::at_most(Chains::single(chain), quantile)?;
    if at_most.ones()[0] < chain.len() as u64 {
        return Ok((at_most, Flags::empty()));
    }
    let below = Indicator::at_most(Chains::single(chain), quantile.next_down())?;
    require(below.ones()[0] > 0, Flags::CONSTANT_TRANSFORM)?;
    Ok((below, Flags::CONSTANT_TRANSFORM))
}
