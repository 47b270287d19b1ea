//! Scale reduction measured by central intervals: Brooks & Gelman (1998), section 3.

use crate::draws::{Parameter, Summarized};
use crate::flags::Flags;
use crate::numeric::moments::Extremes;
use crate::numeric::quantile::OrderStatistics;
use crate::numeric::select;
use crate::numeric::sort::Sorted;
use crate::outcome::Outcome;
use crate::runtime::parallel;

pub const MIN_DRAWS: usize = 2;

#[derive(Debug, Clone, Copy)]
pub struct IntervalPsrf {
    /// The pooled length over the mean length within chains. NaN if both are 0.
    pub psrf: f64,
    /// The mean share of all draws that a chain's interval holds.
    pub coverage: f64,
    pub pooled_length: f64,
    pub within_length: f64,
    pub flags: Flags,
}

pub fn interval_psrf(parameter: &Parameter<'_>, mass: f64) -> Outcome<IntervalPsrf> {
    let caveats = parameter.require_varying(MIN_DRAWS)?;
    let (chains, units) = (parameter.standardized()?.chains(), parameter.units()?);
    let Extremes { min, max } = parameter.require_finite(MIN_DRAWS)?;
    let [min, max] = [min, max].map(units.standardizer());
    let sorted = Sorted::new(chains.pooled(), Extremes { min, max })?;
    let (all, progress) = (sorted.values(), parameter.progress());

    let ends = [(1.0 - mass) / 2.0, (1.0 + mass) / 2.0];
    let length = |[lower, upper]: [f64; 2]| upper - lower;
    let held = |[lower, upper]: [f64; 2]| {
        all.partition_point(|&draw| draw <= upper) as f64 - all.partition_point(|&draw| draw < lower) as f64
    };
    let intervals =
        parallel::map(chains.iter(), |chain| progress.check().and_then(|()| select::quantiles(chain, ends)))?;
    let m = chains.count() as f64;
    let pooled = length(ends.map(|end| OrderStatistics::new(all, &[]).quantile(end)));
    let within = intervals.iter().copied().map(length).sum::<f64>() / m;
    Ok(IntervalPsrf {
        psrf: pooled / within,
        coverage: intervals.iter().copied().map(held).sum::<f64>() / (m * all.len() as f64),
        pooled_length: units.length(pooled),
        within_length: units.length(within),
        flags: caveats | Flags::CONSTANT_TRANSFORM.when(pooled == 0.0 || within == 0.0),
    })
}
