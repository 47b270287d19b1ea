//! A chain that owns its draws.
//!
//! New draws go to a short tail, one after another. A full tail is transposed into a block, from which each
//! parameter is read in one run. Blocks never change, so queries share them and hold no lock while they work.

use std::sync::Arc;

use super::view::{DRAWS_PER_BAND, View};
use crate::error::Result;
use crate::runtime::{memory, parallel};

/// The tail is sealed when it is as long as all blocks, or at about this many values, while it is still in cache...
const TAIL_VALUES: usize = 1 << 14;

/// ...but not before a parameter's run in the block fills a few cache lines.
const MIN_TAIL_DRAWS: usize = 32;

struct Block {
    /// The index in the chain of the first draw.
    start: usize,
    len: usize,
    /// Each parameter's draws in turn.
    values: Vec<f64>,
}

#[derive(Default)]
pub struct Chain {
    blocks: Vec<Arc<Block>>,
    tail: Option<Arc<Vec<f64>>>,
    len: usize,
}

impl Chain {
    /// A chain of `len` draws, of which `fill` writes each parameter's in turn.
    pub fn from_columns(
        len: usize,
        n_params: usize,
        mut fill: impl FnMut(usize, &mut [f64]) -> Result<()>,
    ) -> Result<Self> {
        if len == 0 {
            return Ok(Self::default());
        }
        let mut values = memory::zeroed(memory::product(len, n_params))?;
        values.chunks_exact_mut(len).enumerate().try_for_each(|(param, column)| fill(param, column))?;
        Self::from_values(len, values)
    }

    /// A chain of `len` draws, at least one, from each parameter's in turn.
    pub fn from_values(len: usize, values: Vec<f64>) -> Result<Self> {
        Ok(Self {
            blocks: memory::collect([memory::shared(Block { start: 0, len, values })?])?,
            tail: None,
            len,
        })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    fn tail_start(&self) -> usize {
        self.blocks.last().map_or(0, |block| block.start + block.len)
    }

    fn tail(&self, n_params: usize) -> View<'_> {
        View::of_rows(self.tail.as_deref().map_or(&[], Vec::as_slice), n_params)
    }

    /// Appends all of `draws`, or on an error nothing.
    pub fn append(&mut self, draws: View<'_>) -> Result<()> {
        let pending = (self.len - self.tail_start()).saturating_add(draws.n_draws());
        let is_full = pending >= MIN_TAIL_DRAWS
            && (pending >= self.tail_start() || memory::product(pending, draws.n_params()) >= TAIL_VALUES);
        let tail = match &mut self.tail {
            Some(tail) => tail,
            none => none.insert(memory::shared(Vec::new())?),
        };
        match Arc::get_mut(tail) {
            Some(tail) if !is_full => {
                memory::reserve(tail, memory::product(draws.n_draws(), draws.n_params()))?;
                (0..draws.n_draws()).for_each(|draw| draws.push_row(draw, tail));
            }
            _ if draws.n_draws() == 0 => {}
            // A tail that a query is reading is sealed early.
            _ => self.seal(draws, pending)?,
        }
        self.len += draws.n_draws();
        Ok(())
    }

    /// As [`Self::append`], straight into a block, so that no memory goes to a tail.
    pub fn append_sealed(&mut self, draws: View<'_>) -> Result<()> {
        self.seal(draws, self.len - self.tail_start() + draws.n_draws())?;
        self.len += draws.n_draws();
        Ok(())
    }

    /// Moves the tail and `draws`, `len` in all, into a new block.
    fn seal(&mut self, draws: View<'_>, len: usize) -> Result<()> {
        let n_params = draws.n_params();
        memory::reserve(&mut self.blocks, 1)?;
        let mut values = memory::zeroed(memory::product(len, n_params))?;
        let tail = self.tail(n_params);
        for (source, offset) in [(tail, 0), (draws, tail.n_draws())] {
            for band in
                parallel::ranges(source.n_draws(), if source.is_draw_major() { DRAWS_PER_BAND } else { len })
            {
                for (param, column) in values.chunks_exact_mut(len).enumerate() {
                    source.copy_column(0, param, band.start, 1, &mut column[offset..][band.clone()]);
                }
            }
        }
        self.blocks.push(memory::shared(Block { start: self.tail_start(), len, values })?);
        match self.tail.as_mut().and_then(Arc::get_mut) {
            Some(tail) => tail.clear(),
            None => self.tail = None,
        }
        Ok(())
    }

    /// The chain as it is now, sharing its memory.
    pub fn share(&self) -> Result<Self> {
        Ok(Self {
            blocks: memory::collect(self.blocks.iter().cloned())?,
            tail: self.tail.clone(),
            len: self.len,
        })
    }

    /// Fills `out` with every `step`th draw of one parameter, from draw `start`.
    pub fn copy_column(
        &self,
        n_params: usize,
        param: usize,
        mut start: usize,
        step: usize,
        mut out: &mut [f64],
    ) {
        let first = self.blocks.partition_point(|block| block.start + block.len <= start);
        for block in &self.blocks[first..] {
            if out.is_empty() {
                return;
            }
            let run =
                block.values[param * block.len..][..block.len].get(start - block.start..).unwrap_or_default();
            let (piece, rest) = out.split_at_mut(run.len().div_ceil(step).min(out.len()));
            if step == 1 {
                piece.copy_from_slice(&run[..piece.len()]);
            } else {
                piece.iter_mut().zip(run.iter().step_by(step)).for_each(|(slot, &value)| *slot = value);
            }
            (start, out) = (start.saturating_add(piece.len().saturating_mul(step)), rest);
        }
        self.tail(n_params).copy_column(0, param, start.saturating_sub(self.tail_start()), step, out);
    }
}
