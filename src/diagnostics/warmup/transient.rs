//! Whether one parameter starts with a transient, and where that ends.

use super::cells::{Cells, MIN_CELLS};
use super::far_out;
use super::shifts::{Evidence, Shifts};
use crate::draws::Summarized;
use crate::flags::Flags;
use crate::numeric::moments::{Extremes, Moments};
use crate::numeric::sort::Sorted;
use crate::outcome::{Outcome, require, unless_failed};
use crate::runtime::memory;

pub const MIN_DRAWS: usize = MIN_CELLS;

/// The shares by which a start that is far out must raise the variance to count at all, and to count as ruinous.
const NOTICEABLE: f64 = 0.02;
const RUINOUS: f64 = 0.1;

/// A transient distorts the results if it moves the mean or the standard deviation by this share of the latter. That
/// is the Monte Carlo error of a mean at an ESS of 400.
const DISTORTION: f64 = 0.05;

/// What is left of a transient just after the tests cease to see it still biases the mean, so the cut comes later.
const MARGIN: f64 = 1.25;

/// The squared steps between cells, summed, over the variance of the cells: about 4 for a random walk, and that plus 2.7
/// for each effective draw of a stationary chain.
const WANDERING: f64 = 7.0;
const MIN_WANDERING_CELLS: usize = 48;

/// The chances of a false finding that one parameter is allowed.
#[derive(Debug, Clone, Copy)]
pub struct Level {
    /// That it has a transient.
    finding: f64,
    /// That it has a ruinous one. Only heavy tails can feign that, and to miss it is worse.
    ruinous: f64,
    /// That a transient goes on.
    lasting: f64,
}

impl Level {
    pub fn shared(alpha: f64, parameters: usize) -> Self {
        let share = |alpha: f64| alpha / parameters.max(1) as f64;
        Self {
            finding: share(alpha),
            ruinous: share((20.0 * alpha).min(0.02).max(alpha)),
            lasting: share(0.2f64.max(alpha)),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Transient {
    /// The draws to drop, at most half. None if it goes on beyond that.
    pub end: Option<usize>,
    /// The position of the chain that has it, unless several do.
    pub chain: Option<usize>,
    /// Whether it changes the mean or the standard deviation of all draws enough to matter.
    pub distorts: bool,
}

pub fn find(parameter: &dyn Summarized, level: Level) -> Outcome<Option<Transient>> {
    let extremes = parameter.require_finite(MIN_DRAWS)?;
    require(extremes.varies() && !extremes.differ_by_rounding(), Flags::CONSTANT)?;
    let (cells, chains) = (Cells::new(parameter)?, parameter.shape().chains);
    if has_frozen(&cells, extremes) {
        return Ok(None);
    }
    let spreads = cells.spreads.chains().pooled();
    let sorted_spreads = Sorted::new(spreads, Extremes::of(spreads)?.ok_or(Flags::NON_FINITE)?)?;
    let shifts = [Shifts::new(&cells.sorted_means, chains)?, Shifts::new(&sorted_spreads, chains)?];
    // Location and spread share the level.
    let test = |first: usize, from_outset: bool| -> Evidence {
        let [location, spread] = shifts.each_ref().map(|shifts| shifts.test(first, from_outset));
        let (p_value, chain) = if spread.0 < location.0 { spread } else { location };
        (2.0 * p_value, chain)
    };

    let approach = Approach::of(&cells)?;
    let far = if approach.excess > NOTICEABLE { far_out::test(parameter, &cells)? } else { None };
    let far_level = if approach.excess > RUINOUS { level.ruinous } else { level.finding / 2.0 };
    let (far, shift) = (far.filter(|far| far.1 < far_level), test(0, true));
    if far.is_none() && shift.0 >= level.finding / 2.0 {
        return Ok(wanders(&cells).then_some(Transient { end: None, chain: None, distorts: false }));
    }

    let half = cells.late().start;
    let is_settled =
        |&first: &usize| approach.is_over_at(&cells, first) && test(first, false).0 >= level.lasting;
    let is_drift = |first: usize| first > half / 4 && shifts.iter().any(|shifts| shifts.keeps_trend(shift.1));
    let settled = (if far.is_some() { approach.cells } else { 1 }..=half)
        .find(is_settled)
        .filter(|&first| !is_drift(first));
    let end = settled.map(|first| ((first as f64 * MARGIN) as usize + 1).min(half));
    Ok(Some(Transient {
        end: end.map(|end| end * cells.size),
        chain: far
            .map_or(shift.1, |(chain, _)| approach.is_mostly_in(chain).then_some(chain))
            .filter(|_| chains > 1),
        distorts: end.is_none_or(|end| distorts(&cells, end)),
    }))
}

/// Whether a transient distorts the mean or the standard deviation. Most parameters are cleared by a glance at an eighth
/// of their draws. The level is fixed, so that a parameter's result does not depend on which others are asked for.
pub fn distorts_summary(parameter: &dyn Summarized) -> Outcome<bool> {
    let look = || {
        parameter.require_varying(MIN_DRAWS)?;
        let (batches, all) = (parameter.batch_means()?.chains(), parameter.pooled_moments()?);
        let (first, grain) = (batches.len().div_ceil(8), parameter.shape().grain as f64);
        let early = Moments::pooled(batches.iter().map(|chain| Moments::of(&chain[..first])));
        let within = parameter.squares_within_batches();
        let inside: f64 =
            within.iter().flat_map(|within| within.iter()).flat_map(|chain| &chain[..first]).sum();
        let gap = (early.mean - all.mean).powi(2);
        let spread = (early.squares + inside / grain) / early.count + gap;
        if gap < (6.0 * DISTORTION).powi(2) * all.variance()
            && (spread / all.variance() - 1.0).abs() < 12.0 * DISTORTION
        {
            return Ok(false);
        }
        Ok(find(parameter, Level::shared(0.001, 10))?.is_some_and(|transient| transient.distorts))
    };
    Ok(unless_failed(look())?.unwrap_or(false))
}

fn distorts(cells: &Cells, end: usize) -> bool {
    let [(mean, variance), (kept_mean, kept_variance)] = [0, end].map(|first| cells.moments_from(first));
    (mean - kept_mean).abs().max((variance.sqrt() - kept_variance.sqrt()).abs())
        > DISTORTION * kept_variance.sqrt()
}

/// Whether the chains move like a random walk. They then have no level yet from which a start could differ.
fn wanders(cells: &Cells) -> bool {
    let (mut steps, mut variance) = (0.0, 0.0);
    for chain in cells.means.chains().iter() {
        steps += chain.windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum::<f64>();
        variance += Moments::of(chain).variance();
    }
    cells.len() >= MIN_WANDERING_CELLS && steps < WANDERING * variance
}

/// A discrete parameter may settle on one value. A continuous one that does has broken down, which a cut would hide.
fn has_frozen(cells: &Cells, extremes: Extremes) -> bool {
    let is_still = |(mean, spread): (f64, f64)| mean == cells.center && spread == 0.0;
    cells.late_of(cells.means.chains()).zip(cells.late_of(cells.spreads.chains())).all(is_still)
        && (extremes.min.fract() != 0.0 || extremes.max.fract() != 0.0)
}

/// The chains' way in: their cells until each first lies as near the centre as is usual later.
struct Approach {
    /// Those of the slowest chain.
    cells: usize,
    /// The share by which they raise the variance of all draws, and each chain's part in that.
    excess: f64,
    parts: Vec<f64>,
    /// The largest spread of a cell in the second halves.
    widest: f64,
}

impl Approach {
    fn of(cells: &Cells) -> Outcome<Self> {
        let (spreads, late) = (cells.spreads.chains(), cells.late());
        let typical = cells.late_of(spreads).sum::<f64>() / (late.len() * spreads.count()) as f64;
        // A parameter may be thrown out just after the start.
        let outset = far_out::FIRST_DRAWS.div_ceil(cells.size).min(late.start / 2);
        let (mut slowest, mut parts) = (1, memory::with_capacity(spreads.count())?);
        for chain in spreads.iter() {
            let usual = typical.max(Moments::of(&chain[late.clone()]).mean);
            let peak = (0..outset).max_by(|&a, &b| chain[a].total_cmp(&chain[b])).unwrap_or(0);
            let len = peak + chain[peak..].iter().take_while(|&&spread| spread > usual).count();
            slowest = slowest.max(len);
            parts.push(chain[..len].iter().map(|spread| (spread - usual).max(0.0)).sum::<f64>());
        }
        let excess = parts.iter().sum::<f64>() / (typical * spreads.pooled().len() as f64);
        Ok(Self { cells: slowest, excess, parts, widest: cells.late_of(spreads).fold(0.0, f64::max) })
    }

    fn is_mostly_in(&self, chain: usize) -> bool {
        self.parts[chain] > 0.9 * self.parts.iter().sum::<f64>()
    }

    /// Whether no chain is far out again soon after this cell.
    fn is_over_at(&self, cells: &Cells, first: usize) -> bool {
        let soon = first..(2 * first + 1).min(cells.len());
        cells
            .spreads
            .chains()
            .iter()
            .flat_map(|chain| &chain[soon.clone()])
            .all(|&spread| spread <= 3.0 * self.widest)
    }
}
