//! Chains of zeros and ones, packed into bits.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::chains::{Chains, Series, segments, segments_of};
use super::moments::Moments;
use super::simd::{load, vectorized};
use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::Buffer;

pub const WORD_BITS: usize = u64::BITS as usize;

/// Draw `i` of a chain is bit `i % 64` of its word `i / 64`. Bits past the end are 0.
pub struct Indicator {
    words: Buffer<u64>,
    len: usize,
    ones: Vec<u64>,
}

impl Indicator {
    /// Marks the draws that are at most `threshold`. Chains must not be empty.
    pub fn at_most(chains: Chains<'_>, threshold: f64) -> Result<Self> {
        let (len, stride) = (chains.len(), chains.len().div_ceil(WORD_BITS));
        let mut words = Buffer::new(stride * chains.count())?;
        let tasks = parallel::ranges(words.len(), GRAIN / WORD_BITS).zip(words.chunks_mut(GRAIN / WORD_BITS));
        parallel::for_each(tasks, |(range, out)| {
            for (chain, part, out) in segments_of(stride, range, out) {
                let draws = &chains.chain(chain)[part.start * WORD_BITS..len.min(part.end * WORD_BITS)];
                vectorized!(simd => for (draws, slot) in draws.chunks(WORD_BITS).zip(out) {
                    *slot = pack(simd, draws, threshold);
                });
            }
            Ok(())
        })?;
        let count_ones =
            |chain: &[u64]| vectorized!(_ => chain.iter().map(|word| u64::from(word.count_ones())).sum());
        let ones = memory::collect(words.chunks(stride).map(count_ones))?;
        Ok(Self { words, len, ones })
    }

    /// Swaps zeros and ones if ones are the majority.
    pub fn into_sparse(mut self) -> Self {
        if 2 * self.ones.iter().sum::<u64>() > (self.len * self.count()) as u64 {
            let stride = self.len.div_ceil(WORD_BITS);
            for (chain, ones) in self.words.chunks_mut(stride).zip(&mut self.ones) {
                chain.iter_mut().for_each(|word| *word = !*word);
                chain[stride - 1] &= u64::MAX >> (stride * WORD_BITS - self.len);
                *ones = self.len as u64 - *ones;
            }
        }
        self
    }

    /// The number of chains.
    pub fn count(&self) -> usize {
        self.ones.len()
    }

    /// Draws per chain.
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn words(&self, chain: usize) -> &[u64] {
        let stride = self.len.div_ceil(WORD_BITS);
        &self.words[chain * stride..][..stride]
    }

    /// How many draws of each chain are marked.
    pub fn ones(&self) -> &[u64] {
        &self.ones
    }

    /// The words of a chain that `draws` touch, by index, without the bits outside them.
    #[inline]
    fn clipped(&self, chain: usize, draws: Range<usize>) -> impl Iterator<Item = (usize, u64)> {
        let words = self.words(chain);
        segments(WORD_BITS, draws).map(|(index, part)| {
            (index, words[index] & (u64::MAX << part.start) & (u64::MAX >> (WORD_BITS - part.end)))
        })
    }

    /// How many of these draws of a chain are marked.
    pub fn ones_in(&self, chain: usize, draws: Range<usize>) -> u64 {
        self.clipped(chain, draws).map(|(_, word)| u64::from(word.count_ones())).sum()
    }

    /// Calls `visit` with each marked draw of a chain within `draws`.
    pub fn for_each_one(&self, chain: usize, draws: Range<usize>, mut visit: impl FnMut(usize)) {
        for (index, mut word) in self.clipped(chain, draws) {
            while word != 0 {
                visit(index * WORD_BITS + word.trailing_zeros() as usize);
                word &= word - 1;
            }
        }
    }

    pub fn moments(&self) -> Result<Vec<Moments>> {
        let count = self.len as f64;
        memory::collect(self.ones.iter().map(|&ones| {
            let mean = ones as f64 / count;
            Moments { count, mean, squares: mean * (count - ones as f64) }
        }))
    }

    pub fn unpack(&self) -> Result<Series> {
        let mut values = Buffer::new(self.len * self.count())?;
        parallel::fill(&mut values, |range, out| {
            for (chain, part, out) in segments_of(self.len, range, out) {
                let words = self.words(chain);
                part.zip(out).for_each(|(i, slot)| {
                    *slot = f64::from((words[i / WORD_BITS] >> (i % WORD_BITS)) as u8 & 1)
                });
            }
        })?;
        Ok(Series::new(values, self.count()))
    }
}

#[inline(always)]
fn pack<S: Simd>(simd: S, draws: &[f64], threshold: f64) -> u64 {
    let lanes = S::f64s::LEN;
    let mut word = 0;
    if let Ok(full) = <&[f64; WORD_BITS]>::try_from(draws) {
        for at in (0..WORD_BITS / lanes).map(|vector| vector * lanes) {
            word |= load(simd, full, at).simd_le(threshold).to_bitmask() << at;
        }
    } else {
        for (at, &draw) in draws.iter().enumerate() {
            word |= u64::from(draw <= threshold) << at;
        }
    }
    word
}
