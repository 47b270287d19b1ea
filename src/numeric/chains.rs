//! Equally long chains of one quantity, stored one after another.

use std::cell::OnceCell;
use std::ops::Range;

use super::moments::Moments;
use super::simd::vectorized;
use crate::error::{Error, Result};
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::{Buffer, once};

#[derive(Debug, Clone, Copy)]
pub struct Chains<'a> {
    values: &'a [f64],
    count: usize,
}

impl<'a> Chains<'a> {
    pub fn new(values: &'a [f64], count: usize) -> Self {
        assert!(count > 0 && values.len().is_multiple_of(count));
        Self { values, count }
    }

    pub fn single(values: &'a [f64]) -> Self {
        Self::new(values, 1)
    }

    /// The number of chains.
    pub fn count(self) -> usize {
        self.count
    }

    /// Draws per chain.
    pub fn len(self) -> usize {
        self.values.len() / self.count
    }

    pub fn pooled(self) -> &'a [f64] {
        self.values
    }

    pub fn chain(self, index: usize) -> &'a [f64] {
        let len = self.len();
        &self.values[index * len..][..len]
    }

    pub fn iter(self) -> impl ExactSizeIterator<Item = &'a [f64]> + Clone + Send {
        let len = self.len();
        (0..self.count).map(move |index| &self.values[index * len..][..len])
    }

    /// The chains that a range of the pooled draws crosses, each with its part of the range.
    pub fn segments(self, pooled: Range<usize>) -> impl Iterator<Item = (usize, Range<usize>)> {
        segments(self.len(), pooled)
    }

    /// The moments of each chain.
    pub fn moments(self) -> Result<Vec<Moments>> {
        let mut moments = memory::filled(Moments::default(), self.count)?;
        let per_task = (GRAIN / self.len().max(1)).max(1);
        parallel::for_each(moments.chunks_mut(per_task).enumerate(), |(task, out)| {
            for (offset, slot) in out.iter_mut().enumerate() {
                *slot = Moments::of_long(self.chain(task * per_task + offset))?;
            }
            Ok(())
        })?;
        Ok(moments)
    }

    /// The same chains with `transform` applied to every draw.
    pub fn map(self, transform: impl Fn(f64) -> f64 + Sync + Copy) -> Result<Series> {
        let mut values = Buffer::new(self.values.len())?;
        parallel::fill(&mut values, |range, out| {
            let source = &self.values[range];
            vectorized!(_ => for (slot, &value) in out.iter_mut().zip(source) {
                *slot = transform(value);
            });
        })?;
        Ok(Series::new(values, self.count))
    }

    /// The draws that [`Series::split`] leaves out.
    pub fn middles(self) -> impl Iterator<Item = f64> {
        self.iter().filter(|chain| chain.len() % 2 == 1).map(|chain| chain[chain.len() / 2])
    }
}

/// Cuts a range of pooled draws at the ends of chains of `len` draws: (chain, range within the chain).
pub fn segments(len: usize, pooled: Range<usize>) -> impl Iterator<Item = (usize, Range<usize>)> {
    let chains = if pooled.is_empty() { 0..0 } else { pooled.start / len..pooled.end.div_ceil(len) };
    chains.map(move |chain| {
        (chain, pooled.start.saturating_sub(chain * len)..len.min(pooled.end - chain * len))
    })
}

/// As [`segments`], with the part of `out` that stands for each. `out` is as long as the range.
pub fn segments_of<T>(
    len: usize,
    pooled: Range<usize>,
    mut out: &mut [T],
) -> impl Iterator<Item = (usize, Range<usize>, &mut [T])> {
    segments(len, pooled).map(move |(chain, part)| {
        let piece = out.split_off_mut(..part.len()).unwrap_or_default();
        (chain, part, piece)
    })
}

/// Chains that own their draws, and remember what was derived from them.
pub struct Series {
    values: Buffer<f64>,
    count: usize,
    halves: OnceCell<Buffer<f64>>,
    moments: OnceCell<Vec<Moments>>,
}

impl Series {
    pub fn new(values: Buffer<f64>, count: usize) -> Self {
        Self { values, count, halves: OnceCell::new(), moments: OnceCell::new() }
    }

    pub fn chains(&self) -> Chains<'_> {
        Chains::new(&self.values, self.count)
    }

    /// The moments of each chain.
    pub fn moments(&self) -> Result<&[Moments]> {
        once(&self.moments, || self.chains().moments()).map(Vec::as_slice)
    }

    pub fn pooled_moments(&self) -> Result<Moments> {
        Ok(Moments::pooled(self.moments()?.iter().copied()))
    }

    /// Each chain's first and last ⌊n/2⌋ draws as two chains. Nothing is copied if n is even.
    pub fn split(&self) -> Result<Chains<'_>> {
        let chains = self.chains();
        let (len, half) = (chains.len(), chains.len() / 2);
        if len == 2 * half {
            return Ok(Chains::new(&self.values, 2 * self.count));
        }
        let halves = once(&self.halves, || {
            let mut halves = Buffer::new(2 * half * self.count)?;
            parallel::fill(&mut halves, |range, out| {
                for (index, part, out) in segments_of(half, range, out) {
                    out.copy_from_slice(&chains.chain(index / 2)[index % 2 * (len - half)..][part]);
                }
            })?;
            Ok::<_, Error>(halves)
        })?;
        Ok(Chains::new(halves, 2 * self.count))
    }
}
