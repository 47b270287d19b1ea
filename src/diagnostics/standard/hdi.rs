//! The highest-density interval of a unimodal distribution (Chen & Shao 1999).

use crate::draws::{Parameter, Summarized};
use crate::numeric::quantile::share_of;
use crate::outcome::Outcome;

pub const MIN_DRAWS: usize = 2;

/// The shortest interval between order statistics ⌊probability·S⌋ places apart. Of equals, the lowest.
pub fn shortest_interval(parameter: &Parameter<'_>, probability: f64) -> Outcome<(f64, f64)> {
    parameter.require_finite(MIN_DRAWS)?;
    let order = parameter.ranking()?.order();
    let gap = share_of(order.len(), probability).clamp(1, order.len() - 1);
    let candidates = (0..order.len() - gap).map(|first| (order.get(first), order.get(first + gap)));
    // Half widths cannot overflow.
    let half_width = |&(lower, upper): &(f64, f64)| upper.midpoint(-lower);
    Ok(candidates.min_by(|a, b| half_width(a).total_cmp(&half_width(b))).unwrap_or_default())
}
