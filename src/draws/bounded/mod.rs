//! Bounded storage: a chain that keeps the moments of batches in place of its draws.
//!
//! When the list of batches is full, neighbours merge and the batch size doubles. What is kept depends on the draws
//! alone, not on how they were appended.

mod batch;
mod batched;
mod coarsen;
mod products;

use std::ops::Range;
use std::sync::Arc;

pub use batch::Batch;
pub use batched::Batched;
pub use products::cross_products;

use super::check_length;
use super::view::View;
use crate::error::Result;
use crate::runtime::memory;

/// Draws are summed this many at a time, which spreads the cost of a merge.
const DRAWS_PER_CHUNK: usize = 32;

/// What a bounded handle keeps.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Capacity {
    /// Even, and at least [`Self::MIN_BATCHES`]. A long chain has from half this many batches to one fewer than it.
    pub max_batches: usize,
    pub cross_products: bool,
}

impl Capacity {
    pub const MIN_BATCHES: usize = 32;

    pub fn is_valid(self) -> bool {
        self.max_batches >= Self::MIN_BATCHES && self.max_batches.is_multiple_of(2)
    }

    /// The number of doubles in a batch.
    pub fn batch_width(self, n_params: usize) -> usize {
        batch::width(n_params, self.cross_products)
    }

    /// How a chain of `len` draws holds them.
    pub fn layout(self, len: usize) -> Layout {
        let batch_size = (len / self.max_batches + 1).next_power_of_two();
        let pending = len % batch_size.min(DRAWS_PER_CHUNK);
        Layout { batch_size, batches: len / batch_size, open: len % batch_size - pending, pending }
    }
}

pub struct Layout {
    pub batch_size: usize,
    /// Whole batches.
    pub batches: usize,
    /// Draws summed into the batch that is not yet whole.
    pub open: usize,
    /// Draws that wait to be summed.
    pub pending: usize,
}

pub struct Chain {
    pub capacity: Capacity,
    pub len: usize,
    pub batches: Vec<Arc<Batch>>,
    pub open: Option<Arc<Batch>>,
    /// One draw after another.
    pub pending: Vec<f64>,
}

impl Chain {
    pub fn new(capacity: Capacity) -> Self {
        Self { capacity, len: 0, batches: Vec::new(), open: None, pending: Vec::new() }
    }

    pub fn batch_size(&self) -> usize {
        self.batches.first().map_or(1, |batch| batch.count)
    }

    /// Appends all of `draws`, or on an error nothing.
    pub fn append(&mut self, draws: View<'_>) -> Result<()> {
        check_length(self.len, draws.n_draws())?;
        if draws.n_draws() == 1 {
            return self.push(draws, 0);
        }
        let mut grown = self.share()?;
        (0..draws.n_draws()).try_for_each(|draw| grown.push(draws, draw))?;
        *self = grown;
        Ok(())
    }

    fn push(&mut self, draws: View<'_>, draw: usize) -> Result<()> {
        let (n_params, before) = (draws.n_params(), self.pending.len());
        memory::reserve(&mut self.pending, n_params)?;
        draws.push_row(draw, &mut self.pending);
        if self.pending.len() == self.batch_size().min(DRAWS_PER_CHUNK) * n_params {
            self.absorb(n_params).inspect_err(|_| self.pending.truncate(before))?;
        }
        self.len += 1;
        Ok(())
    }

    /// Moves the pending draws into the batches, or on an error changes nothing.
    fn absorb(&mut self, n_params: usize) -> Result<()> {
        let Some(batch) = self.unfinished(n_params)? else { return Ok(()) };
        if batch.count < self.batch_size() {
            self.open = Some(batch);
        } else {
            if self.batches.len() + 1 < self.capacity.max_batches {
                memory::push(&mut self.batches, batch)?;
            } else {
                let pairs = self
                    .batches
                    .chunks(2)
                    .map(|pair| pair[0].merged(pair.get(1).unwrap_or(&batch)).and_then(memory::shared));
                self.batches = memory::try_collect(pairs)?;
            }
            self.open = None;
        }
        self.pending.clear();
        Ok(())
    }

    /// The draws after the last whole batch, if there are any.
    fn unfinished(&self, n_params: usize) -> Result<Option<Arc<Batch>>> {
        if self.pending.is_empty() {
            return Ok(self.open.clone());
        }
        let pending = Batch::of(&self.pending, n_params, self.capacity.batch_width(n_params))?;
        memory::shared(match &self.open {
            Some(open) => open.merged(&pending)?,
            None => pending,
        })
        .map(Some)
    }

    /// The chain as it is now, sharing its batches.
    pub fn share(&self) -> Result<Self> {
        let (batches, pending) =
            (memory::collect(self.batches.iter().cloned())?, memory::collect(self.pending.iter().copied())?);
        Ok(Self { capacity: self.capacity, len: self.len, batches, open: self.open.clone(), pending })
    }
}

/// A chain at one moment, ready to be read.
pub struct ChainSoFar {
    pub chain: Chain,
    unfinished: Option<Arc<Batch>>,
}

impl ChainSoFar {
    pub fn new(chain: Chain, n_params: usize) -> Result<Self> {
        Ok(Self { unfinished: chain.unfinished(n_params)?, chain })
    }

    /// The batches of a range that starts between two, and ends between two or with the chain.
    pub fn batches(&self, draws: Range<usize>) -> impl Iterator<Item = &Batch> + Clone {
        let size = self.chain.batch_size();
        let (whole, unfinished) = (self.chain.batches.as_slice(), self.unfinished.as_ref());
        let first = draws.start / size;
        (first..first + draws.len().div_ceil(size))
            .filter_map(move |index| whole.get(index).or(unfinished))
            .map(Arc::as_ref)
    }
}
