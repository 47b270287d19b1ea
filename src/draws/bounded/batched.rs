//! One parameter of bounded chains, as a diagnostic sees it.

use std::ops::Range;

use super::{Batch, ChainSoFar};
use crate::draws::summarized::{Shape, Summarized};
use crate::error::Result;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Extremes, Moments};
use crate::numeric::standardize::Units;
use crate::outcome::Outcome;
use crate::runtime::memory;
use crate::runtime::scratch::Buffer;

pub struct Batched {
    shape: Shape,
    /// None if a draw is not finite.
    extremes: Option<Extremes>,
    has_constant_chain: bool,
    is_all_nan: bool,
    means: Series,
    /// Of each batch, about its own mean.
    squares: Buffer<f64>,
    chains: Vec<Moments>,
    halves: Vec<Moments>,
}

impl Batched {
    /// `batch_size` is that of the longest chain. Those of the others divide it.
    pub fn new<'a>(
        chains: impl ExactSizeIterator<Item = &'a ChainSoFar> + Clone,
        draws: Range<usize>,
        batch_size: usize,
        parameter: usize,
    ) -> Result<Self> {
        let (mut all, mut is_finite, mut has_constant_chain) = (Extremes::EMPTY, true, false);
        for chain in chains.clone() {
            let widen = |extremes: Extremes, batch: &Batch| {
                let marginal = batch.marginal(parameter);
                is_finite &= marginal.is_finite();
                extremes.union(marginal.extremes)
            };
            let own = chain.batches(draws.clone()).fold(Extremes::EMPTY, widen);
            has_constant_chain |= !own.varies();
            all = all.union(own);
        }

        let (units, count, whole) = (Units::new(all), chains.len(), draws.len() / batch_size);
        let mut means = Buffer::new(count * whole)?;
        let (mut totals, mut halves) = (memory::with_capacity(count)?, memory::with_capacity(2 * count)?);
        let mut squares = Buffer::new(count * whole)?;
        for (position, chain) in chains.enumerate() {
            let (means, squares) =
                (&mut means[position * whole..][..whole], &mut squares[position * whole..][..whole]);
            let mut own = chain.batches(draws.clone()).map(|batch| batch.marginal(parameter).in_units(units));
            let per_batch = batch_size / chain.chain.batch_size();
            for (mean, squares) in means.iter_mut().zip(&mut *squares) {
                Moments { mean: *mean, squares: *squares, .. } =
                    Moments::pooled(own.by_ref().take(per_batch));
            }
            let [first, middle, last] =
                [0..whole / 2, whole / 2..whole.div_ceil(2), whole.div_ceil(2)..whole]
                    .map(|part| of_equal_batches(&means[part.clone()], &squares[part], batch_size as f64));
            totals.push(Moments::pooled([first, middle, last].into_iter().chain(own)));
            halves.extend([first, last]);
        }
        Ok(Self {
            shape: Shape { chains: count, draws: draws.len(), grain: batch_size },
            extremes: is_finite.then_some(all),
            has_constant_chain,
            // The union of extremes passes over NaN.
            is_all_nan: !is_finite && all == Extremes::EMPTY,
            means: Series::new(means, count),
            squares,
            chains: totals,
            halves,
        })
    }

    /// Of the whole batches, in standard units. One is not finite if a draw was not.
    pub fn means(&self) -> Chains<'_> {
        self.means.chains()
    }

    pub fn is_all_nan(&self) -> bool {
        self.is_all_nan
    }
}

/// The moments of the draws in batches of one size.
fn of_equal_batches(means: &[f64], squares: &[f64], size: f64) -> Moments {
    let between = Moments::of(means);
    Moments {
        count: size * between.count,
        mean: between.mean,
        squares: squares.iter().sum::<f64>() + size * between.squares,
    }
}

impl Summarized for Batched {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn extremes(&self) -> Option<Extremes> {
        self.extremes
    }

    fn has_constant_chain(&self) -> bool {
        self.has_constant_chain
    }

    fn moments(&self) -> Outcome<&[Moments]> {
        self.require_finite(1).map(|_| self.chains.as_slice())
    }

    fn split_moments(&self) -> Outcome<Vec<Moments>> {
        self.require_finite(2 * self.shape.grain)?;
        Ok(memory::collect(self.halves.iter().copied())?)
    }

    fn batch_means(&self) -> Outcome<&Series> {
        self.require_finite(self.shape.grain)?;
        Ok(&self.means)
    }

    fn squares_within_batches(&self) -> Option<Chains<'_>> {
        (self.shape.grain > 1).then(|| Chains::new(&self.squares, self.shape.chains))
    }

    fn batch_squares(&self) -> Outcome<Series> {
        let (means, center) = (self.batch_means()?.chains().pooled(), self.pooled_moments()?.mean);
        let mut values = Buffer::copy_of(&self.squares)?;
        values
            .iter_mut()
            .zip(means)
            .for_each(|(value, mean)| *value = *value / self.shape.grain as f64 + (mean - center).powi(2));
        Ok(Series::new(values, self.shape.chains))
    }
}
