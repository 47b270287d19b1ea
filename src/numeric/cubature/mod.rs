//! Adaptive integration over a box, in logarithms, of a function that may have narrow peaks.
//!
//! The box is cut into a grid, and the cells with the largest errors are halved again and again. A rule's own error
//! estimate is blind to a peak between its nodes, so a cell also counts as wrong while a known point in or beside it
//! stands far above them all. Such points come from the caller, and from a search.

mod peaks;
mod rule;

use std::array::from_fn;

use super::log_sum::log_sum;
use crate::error::Result;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};
use rule::{Rule, node_count};

pub const MAX_DIMENSION: usize = 5;

/// Enough for the search, and for some refinement, in any dimension.
pub const MIN_EVALUATIONS: usize = 1000;

/// A point is beside a cell within this share of its width.
const NEIGHBOUR_MARGIN: f64 = 0.25;

/// Cells per task.
const CELLS_PER_TASK: usize = 8;

/// Coordinates beyond the dimension mean nothing.
pub type Point = [f64; MAX_DIMENSION];

/// The logarithm of the function. It is below infinity, or else NaN, which makes the integral NaN.
pub trait Integrand: Fn(&Point) -> Result<f64> + Sync {}
impl<F: Fn(&Point) -> Result<f64> + Sync> Integrand for F {}

/// A point, and the integrand there.
#[derive(Clone, Copy)]
pub struct Evaluation {
    pub point: Point,
    pub log: f64,
}

#[derive(Clone, Copy)]
pub struct Bounds {
    pub dimension: usize,
    pub lower: Point,
    pub upper: Point,
}

#[derive(Clone, Copy)]
pub struct Effort {
    /// The most evaluations.
    pub evaluations: usize,
    /// The relative error at which to stop.
    pub tolerance: f64,
}

#[derive(Clone, Copy)]
pub struct Integral {
    pub log_value: f64,
    /// That of the estimated absolute error.
    pub log_error: f64,
    pub evaluations: usize,
}

impl Bounds {
    pub fn new(dimension: usize, ends: impl Fn(usize) -> (f64, f64)) -> Self {
        let ends: [_; MAX_DIMENSION] = from_fn(|axis| if axis < dimension { ends(axis) } else { (0.0, 0.0) });
        Self { dimension, lower: ends.map(|(lower, _)| lower), upper: ends.map(|(_, upper)| upper) }
    }

    pub fn widths(&self) -> Point {
        from_fn(|axis| self.upper[axis] - self.lower[axis])
    }

    /// Whether the point is inside, or outside by no more than this share of the width.
    pub fn holds(&self, point: &[f64], slack: f64) -> bool {
        (0..self.dimension).all(|axis| {
            let margin = slack * self.upper[axis] - slack * self.lower[axis];
            self.lower[axis] - margin <= point[axis] && point[axis] <= self.upper[axis] + margin
        })
    }

    /// The point so many half widths from the centre.
    fn at(&self, node: &Point) -> Point {
        from_fn(|axis| self.lower[axis] + (self.upper[axis] - self.lower[axis]) * node[axis].midpoint(1.0))
    }

    /// One of so many equal parts along an axis.
    fn part(mut self, axis: usize, index: usize, parts: usize) -> Self {
        let edge = |share: f64| (1.0 - share) * self.lower[axis] + share * self.upper[axis];
        [self.lower[axis], self.upper[axis]] =
            [index, index + 1].map(|index| edge(index as f64 / parts as f64));
        self
    }

    fn log_volume(&self) -> f64 {
        self.widths()[..self.dimension].iter().map(|width| width.ln()).sum()
    }

    fn longest(&self) -> usize {
        let widths = self.widths();
        (0..self.dimension).max_by(|&a, &b| widths[a].total_cmp(&widths[b])).unwrap_or(0)
    }
}

#[derive(Clone, Copy)]
struct Cell {
    bounds: Bounds,
    top: Evaluation,
    log_value: f64,
    log_error: f64,
    /// Along which to halve it.
    axis: usize,
}

impl Cell {
    fn new(bounds: Bounds, rule: &Rule, integrand: &impl Integrand) -> Result<Self> {
        let reading = rule.read(&bounds, integrand)?;
        let unit = reading.top.log + bounds.log_volume();
        Ok(Self {
            bounds,
            top: reading.top,
            log_value: unit + reading.mean.max(0.0).ln(),
            log_error: unit + reading.error.ln(),
            axis: reading.roughest.unwrap_or_else(|| bounds.longest()),
        })
    }

    /// Raises the error if the nodes have missed one of the known points.
    fn heed(&mut self, known: &[Evaluation]) {
        // Towards the corners a smooth function rises well above the nodes, the more so the more axes there are.
        let margin = 1.0 + self.bounds.dimension as f64;
        let near = known.iter().filter(|spot| {
            spot.log - margin > self.top.log && self.bounds.holds(&spot.point, NEIGHBOUR_MARGIN)
        });
        if let Some(highest) = near.map(|spot| spot.log).reduce(f64::max) {
            self.log_error = log_sum([self.log_error, highest + self.bounds.log_volume()]);
            self.axis = self.bounds.longest();
        }
    }

    fn halves(&self, rule: &Rule, known: &[Evaluation], integrand: &impl Integrand) -> Result<[Self; 2]> {
        let half = |index| Self::new(self.bounds.part(self.axis, index, 2), rule, integrand);
        let mut halves = [half(0)?, half(1)?];
        // How much halving changed the value is a second opinion on the error.
        let log_both = log_sum(halves.map(|half| half.log_value));
        let top = log_both.max(self.log_value).max(f64::MIN);
        let log_change = top + (((log_both - top).exp() - (self.log_value - top).exp()).abs() / 4.0).ln();
        for half in &mut halves {
            half.log_error = log_sum([half.log_error, log_change]);
            half.heed(known);
        }
        Ok(halves)
    }
}

/// If `explore`, a third of the evaluations go to the grid and up to a sixth to the search. If not, the `known`
/// points must show every peak.
pub fn integrate(
    bounds: &Bounds,
    mut known: Vec<Evaluation>,
    (effort, explore): (Effort, bool),
    integrand: &impl Integrand,
    progress: Progress<'_>,
) -> Result<Integral> {
    let (dimension, budget) = (bounds.dimension, effort.evaluations);
    let (rule, nodes) = (Rule::new(dimension), node_count(dimension));
    let affordable = budget / nodes / if explore { 3 } else { 32 };
    let side = (((affordable as f64 + 0.5).powf(1.0 / dimension as f64)) as usize).max(1);
    let (count, most) = (side.pow(dimension as u32), budget / nodes);
    let each = progress.part(most);

    let mut cells = in_tasks(count, |cell| {
        let cut = |bounds: Bounds, axis: usize| bounds.part(axis, cell / side.pow(axis as u32) % side, side);
        each.complete()?;
        Cell::new((0..dimension).fold(*bounds, cut), &rule, integrand)
    })?;
    let mut spent = count * nodes;
    if explore {
        let tops = memory::collect(cells.iter().map(|cell| cell.top))?;
        let (peaks, cost) = peaks::find(bounds, (side, &tops), budget / 6, integrand)?;
        memory::extend(&mut known, &peaks)?;
        spent += cost;
    }
    cells.iter_mut().for_each(|cell| cell.heed(&known));

    loop {
        let log_value = log_sum(cells.iter().map(|cell| cell.log_value));
        let log_error = log_sum(cells.iter().map(|cell| cell.log_error));
        let left = budget.saturating_sub(spent) / (2 * nodes);
        if left == 0 || log_error.is_nan() || log_error <= log_value + effort.tolerance.ln() {
            let log_value = if log_error.is_nan() { log_error } else { log_value };
            return Ok(Integral { log_value, log_error, evaluations: spent });
        }
        // The worst cells that hold half of the error, but enough of them to repay the sort.
        cells.sort_unstable_by(|a, b| b.log_error.total_cmp(&a.log_error));
        let mut share = 0.0;
        let worst = cells.iter().take_while(|cell| {
            share += (cell.log_error - log_error).exp();
            share < 0.5
        });
        let count = (worst.count() + 1).max(cells.len() / 256).min(left).min(cells.len());
        let halves = in_tasks(count, |cell| {
            (0..2).try_for_each(|_| each.complete())?;
            cells[cell].halves(&rule, &known, integrand)
        })?;
        for (cell, [first, second]) in halves.into_iter().enumerate() {
            cells[cell] = first;
            memory::push(&mut cells, second)?;
        }
        spent += 2 * count * nodes;
    }
}

fn in_tasks<T: Send>(count: usize, task: impl Fn(usize) -> Result<T> + Sync) -> Result<Vec<T>> {
    let parts = parallel::map(parallel::ranges(count, CELLS_PER_TASK), |range| {
        memory::try_collect(range.map(&task))
    })?;
    memory::collect(parts.into_iter().flatten())
}

#[cfg(test)]
mod tests;
