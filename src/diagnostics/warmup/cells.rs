//! A parameter's chains in a fixed number of short stretches, so that the search for a transient takes one pass.

use std::ops::Range;

use crate::draws::Summarized;
use crate::flags::Flags;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Extremes, Moments};
use crate::numeric::quantile::OrderStatistics;
use crate::numeric::sort::Sorted;
use crate::outcome::{Outcome, require};
use crate::runtime::progress::WorkCounter;
use crate::runtime::scratch::Buffer;

pub const MIN_CELLS: usize = 12;
const MAX_CELLS: usize = 128;

/// All in standard units. The last draws of a chain are left out if they do not fill a cell.
pub struct Cells {
    /// The draws in a cell.
    pub size: usize,
    pub means: Series,
    pub sorted_means: Sorted,
    /// The median of the means.
    pub center: f64,
    /// The mean squared distances from the centre.
    pub spreads: Series,
}

impl Cells {
    pub fn new(parameter: &dyn Summarized) -> Outcome<Self> {
        let (batches, within) = (parameter.batch_means()?.chains(), parameter.squares_within_batches());
        require(batches.len() >= MIN_CELLS, Flags::TOO_SHORT)?;
        let (per_cell, grain) = (batches.len().div_ceil(MAX_CELLS), parameter.shape().grain);
        let (count, chains) = (batches.len() / per_cell, batches.count());

        let (mut means, mut spreads) = (Buffer::new(chains * count)?, Buffer::new(chains * count)?);
        let mut work_counter = WorkCounter::default();
        for (index, (mean, spread)) in means.iter_mut().zip(&mut *spreads).enumerate() {
            let (chain, part) = (index / count, index % count * per_cell..(index % count + 1) * per_cell);
            let between = moments(&batches.chain(chain)[part.clone()]);
            let inside = within.map_or(0.0, |within| within.chain(chain)[part].iter().sum::<f64>());
            (*mean, *spread) = (between.mean, (between.squares + inside / grain as f64) / between.count);
            work_counter.advance(per_cell)?;
        }
        let sorted_means = Sorted::new(&means, Extremes::of(&means)?.ok_or(Flags::NON_FINITE)?)?;
        let center = OrderStatistics::new(sorted_means.values(), &[]).median();
        spreads.iter_mut().zip(&*means).for_each(|(spread, mean)| *spread += (mean - center).powi(2));
        Ok(Self {
            size: per_cell * grain,
            means: Series::new(means, chains),
            sorted_means,
            center,
            spreads: Series::new(spreads, chains),
        })
    }

    /// In each chain.
    pub fn len(&self) -> usize {
        self.means.chains().len()
    }

    /// The second half of a chain, which the first is judged by.
    pub fn late(&self) -> Range<usize> {
        self.len() / 2..self.len()
    }

    /// The cells of all second halves.
    pub fn late_of<'a>(&self, cells: Chains<'a>) -> impl Iterator<Item = f64> + Clone + 'a {
        let first = self.late().start;
        cells.iter().flat_map(move |chain| &chain[first..]).copied()
    }

    /// The mean and the variance of the draws from this cell on.
    pub fn moments_from(&self, first: usize) -> (f64, f64) {
        let count = (self.means.chains().count() * (self.len() - first)) as f64;
        let average =
            |cells: &Series| cells.chains().iter().flat_map(|chain| &chain[first..]).sum::<f64>() / count;
        let mean = average(&self.means);
        (mean, (average(&self.spreads) - (mean - self.center).powi(2)).max(0.0))
    }
}

/// A cell is often too short for the vector kernel to pay.
fn moments(values: &[f64]) -> Moments {
    if values.len() > 32 {
        return Moments::of(values);
    }
    let (count, first) = (values.len() as f64, values[0]);
    let mean = first + values.iter().map(|value| value - first).sum::<f64>() / count;
    Moments { count, mean, squares: values.iter().map(|value| (value - mean).powi(2)).sum() }
}
