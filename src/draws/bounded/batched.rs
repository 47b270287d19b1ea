//! One parameter of bounded chains, as a diagnostic sees it.

use std::ops::Range;

use super::{Batch, Frozen};
use crate::draws::summarized::{Shape, Summarized};
use crate::error::Result;
use crate::numeric::chains::Series;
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
    means: Series,
    chains: Vec<Moments>,
    halves: Vec<Moments>,
}

impl Batched {
    /// `batch_size` is that of the longest chain. Those of the others divide it.
    pub fn new<'a>(
        chains: impl ExactSizeIterator<Item = &'a Frozen> + Clone,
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
        let mut batches = memory::with_capacity(whole + 1)?;
        for (position, chain) in chains.enumerate() {
            let mut own = chain.batches(draws.clone()).map(|batch| batch.marginal(parameter).in_units(units));
            let per_batch = batch_size / chain.chain.batch_size();
            batches.clear();
            batches.extend((0..=whole).map(|_| Moments::pooled(own.by_ref().take(per_batch))));
            means[position * whole..][..whole]
                .iter_mut()
                .zip(&batches)
                .for_each(|(mean, batch)| *mean = batch.mean);
            totals.push(Moments::pooled(batches.iter().copied()));
            halves.extend(
                [0..whole / 2, whole.div_ceil(2)..whole]
                    .map(|half| Moments::pooled(batches[half].iter().copied())),
            );
        }
        Ok(Self {
            shape: Shape { chains: count, draws: draws.len(), grain: batch_size },
            extremes: is_finite.then_some(all),
            has_constant_chain,
            means: Series::new(means, count),
            chains: totals,
            halves,
        })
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
}
