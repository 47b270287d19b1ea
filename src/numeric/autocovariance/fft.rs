//! Lagged products by real FFT.
//!
//! To get L lags, chains are cut into blocks of L draws, and each block is correlated with itself and the next.
//! That costs O(n log L) and stays in cache. Spectra add up, so all chains share one inverse transform.

use std::ops::Range;
use std::sync::Arc;

use num_complex::Complex64;
use realfft::{ComplexToReal, RealFftPlanner, RealToComplex};

use super::direct::center;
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
    let plan = scratch::cached(block, || Plan::new(2 * block))?;
    let blocks = len.div_ceil(block);
    // A task that ends within a chain transforms one block more than its share.
    let per_task = (GRAIN / block).max(if blocks > 1 { 8 } else { 1 });
    let mut spectra = parallel::map(parallel::ranges(blocks * chains.count(), per_task), |range| {
        let mut correlator = Correlator::new(&plan)?;
        for (chain, part) in segments(blocks, range) {
            correlator.add(chains.chain(chain), moments[chain].mean, part)?;
        }
        Ok(correlator.total)
    })?;
    let (total, others) = spectra.split_at_mut(1);
    let total = &mut *total[0];
    for other in others {
        total.iter_mut().zip(&**other).for_each(|(total, term)| *total += term);
    }

    let (mut products, mut work) = (Buffer::new(2 * block)?, Buffer::new(plan.inverse.get_scratch_len())?);
    plan.inverse.process_with_scratch(total, &mut products, &mut work).map_err(misused)?;
    let new = &products[sums.len()..block.min(len)];
    memory::reserve(sums, new.len())?;
    sums.extend(new.iter().map(|product| product / (2 * block) as f64));
    Ok(())
}

/// The least of 2ᵏ and 3·2ᵏ that is at least `len`.
pub fn fast_length(len: usize) -> usize {
    len.next_power_of_two().min(3 * len.div_ceil(3).next_power_of_two())
}

pub fn misused(error: realfft::FftError) -> Error {
    Error::Internal(error.to_string())
}

pub struct Plan {
    pub forward: Arc<dyn RealToComplex<f64>>,
    pub inverse: Arc<dyn ComplexToReal<f64>>,
}

impl Plan {
    pub fn new(size: usize) -> Result<Self> {
        // The twiddle factors of both directions take about 24 bytes a point.
        memory::probe(memory::product(size, 48))?;
        let mut planner = RealFftPlanner::new();
        Ok(Self { forward: planner.plan_fft_forward(size), inverse: planner.plan_fft_inverse(size) })
    }
}

/// Sums the cross-spectra of blocks.
struct Correlator<'a> {
    plan: &'a Plan,
    padded: Buffer<f64>,
    work: Buffer<Complex64>,
    this: Buffer<Complex64>,
    next: Buffer<Complex64>,
    total: Buffer<Complex64>,
}

impl<'a> Correlator<'a> {
    fn new(plan: &'a Plan) -> Result<Self> {
        let (size, bins) = (plan.forward.len(), plan.forward.complex_len());
        Ok(Self {
            plan,
            padded: Buffer::new(size)?,
            work: Buffer::new(plan.forward.get_scratch_len())?,
            this: Buffer::new(bins)?,
            next: Buffer::new(bins)?,
            total: Buffer::zeroed(bins)?,
        })
    }

    /// Puts the spectrum of a block, padded to twice its length, in `next`. False if the chain ends before it.
    fn transform(&mut self, chain: &[f64], mean: f64, index: usize) -> Result<bool> {
        let (block, padded) = (self.padded.len() / 2, &mut *self.padded);
        let Some(draws) = chain.chunks(block).nth(index) else { return Ok(false) };
        vectorized!(_ => center(draws, mean, padded));
        self.plan.forward.process_with_scratch(padded, &mut self.next, &mut self.work).map_err(misused)?;
        Ok(true)
    }

    fn add(&mut self, chain: &[f64], mean: f64, blocks: Range<usize>) -> Result<()> {
        self.transform(chain, mean, blocks.start)?;
        for index in blocks {
            std::mem::swap(&mut self.this, &mut self.next);
            let has_next = self.transform(chain, mean, index + 1)?;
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
        Ok(())
    }
}
