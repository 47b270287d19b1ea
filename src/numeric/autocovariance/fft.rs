//! Lagged products by FFT.
//!
//! To get L lags, chains are cut into blocks of L draws, and each block is correlated with itself and the next.
//! That costs O(n log L) and stays in cache. Spectra add up, so all chains share one inverse transform.
//! Two chains go through as the parts of one complex series, whose lagged products have the sum of theirs as real part.

use std::ops::Range;
use std::sync::Arc;

use num_complex::Complex64;
use realfft::{ComplexToReal, RealFftPlanner};
use rustfft::{Fft, FftPlanner};

use crate::error::{Error, Result};
use crate::numeric::chains::{Chains, segments};
use crate::numeric::moments::Moments;
use crate::numeric::simd::vectorized;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::{self, Buffer};

/// Extends `sums` to at least `lags` lags, or to all that there are.
pub fn extend(chains: Chains<'_>, moments: &[Moments], lags: usize, sums: &mut Vec<f64>) -> Result<()> {
    let len = chains.len();
    let block = fast_length(if 4 * lags < len { lags } else { len });
    let plan = scratch::cached(block, || PairPlan::new(2 * block))?;
    let blocks = len.div_ceil(block);
    // A task that ends within a chain transforms one block more than its share.
    let per_task = (GRAIN / 2 / block).max(if blocks > 1 { 8 } else { 1 });
    let mut spectra =
        parallel::map(parallel::ranges(blocks * chains.count().div_ceil(2), per_task), |range| {
            let mut correlator = Correlator::new(&*plan.forward)?;
            for (pair, part) in segments(blocks, range) {
                let chain =
                    |index: usize| moments.get(index).map(|moments| (chains.chain(index), moments.mean));
                correlator.add([chain(2 * pair), chain(2 * pair + 1)].map(Option::unwrap_or_default), part);
            }
            Ok(correlator.total)
        })?;
    let (total, others) = spectra.split_at_mut(1);
    let total = &mut *total[0];
    for other in others {
        total.iter_mut().zip(&**other).for_each(|(total, term)| *total += term);
    }
    // Twice the spectrum of the real part.
    total[0] += total[0].conj();
    for bin in 1..=block {
        total[bin] += total[2 * block - bin].conj();
    }

    let (mut products, mut work) = (Buffer::new(2 * block)?, Buffer::new(plan.inverse.get_scratch_len())?);
    plan.inverse.process_with_scratch(&mut total[..=block], &mut products, &mut work).map_err(misused)?;
    let new = &products[sums.len()..block.min(len)];
    memory::reserve(sums, new.len())?;
    let scale = 0.25 / block as f64;
    sums.extend(new.iter().map(|product| product * scale));
    Ok(())
}

/// The least of 2ᵏ and 3·2ᵏ that is at least `len`.
pub fn fast_length(len: usize) -> usize {
    len.next_power_of_two().min(3 * len.div_ceil(3).next_power_of_two())
}

pub fn misused(error: realfft::FftError) -> Error {
    Error::Internal(error.to_string())
}

/// Fails unless there is room for the twiddle factors of two transforms, which take about 24 bytes a point.
pub fn probe_plans(size: usize) -> Result<()> {
    memory::probe(memory::product(size, 48))
}

struct PairPlan {
    forward: Arc<dyn Fft<f64>>,
    inverse: Arc<dyn ComplexToReal<f64>>,
}

impl PairPlan {
    fn new(size: usize) -> Result<Self> {
        probe_plans(size)?;
        Ok(Self {
            forward: FftPlanner::new().plan_fft_forward(size),
            inverse: RealFftPlanner::new().plan_fft_inverse(size),
        })
    }
}

/// Two chains with their means. The second may be empty.
type Pair<'a> = [(&'a [f64], f64); 2];

/// Sums the cross-spectra of blocks.
struct Correlator<'a> {
    forward: &'a dyn Fft<f64>,
    work: Buffer<Complex64>,
    this: Buffer<Complex64>,
    next: Buffer<Complex64>,
    total: Buffer<Complex64>,
}

impl<'a> Correlator<'a> {
    fn new(forward: &'a dyn Fft<f64>) -> Result<Self> {
        Ok(Self {
            forward,
            work: Buffer::new(forward.get_inplace_scratch_len())?,
            this: Buffer::new(forward.len())?,
            next: Buffer::new(forward.len())?,
            total: Buffer::zeroed(forward.len())?,
        })
    }

    /// Puts the spectrum of a block, padded to twice its length, in `next`. False if the chains end before it.
    fn transform(&mut self, [(a, a_mean), (b, b_mean)]: Pair<'_>, index: usize) -> bool {
        let (block, next) = (self.next.len() / 2, &mut *self.next);
        let Some(a) = a.chunks(block).nth(index) else { return false };
        // An empty chain stands for zeros.
        let (b, b_mean, b_weight) = b.chunks(block).nth(index).map_or((a, 0.0, 0.0), |b| (b, b_mean, 1.0));
        vectorized!(_ => for ((slot, a), b) in next.iter_mut().zip(a).zip(b) {
            *slot = Complex64::new(a - a_mean, (b - b_mean) * b_weight);
        });
        next[a.len()..].fill(Complex64::ZERO);
        self.forward.process_with_scratch(next, &mut self.work);
        true
    }

    fn add(&mut self, pair: Pair<'_>, blocks: Range<usize>) {
        self.transform(pair, blocks.start);
        for index in blocks {
            std::mem::swap(&mut self.this, &mut self.next);
            let has_next = self.transform(pair, index + 1);
            let (total, this, next) = (&mut *self.total, &*self.this, &*self.next);
            vectorized!(_ => if has_next {
                // A delay of one block, half the period, turns the sign of every other frequency.
                for (bin, ((total, this), next)) in total.iter_mut().zip(this).zip(next).enumerate() {
                    *total += this.conj() * (this + next * if bin % 2 == 0 { 1.0 } else { -1.0 });
                }
            } else {
                for (total, this) in total.iter_mut().zip(this) {
                    *total += Complex64::new(this.norm_sqr(), 0.0);
                }
            });
        }
    }
}
