//! Lagged products by vectorised dot products, sixteen lags to a pass.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::MAX_DIRECT_LAGS;
use crate::error::Result;
use crate::numeric::chains::Chains;
use crate::numeric::moments::Moments;
use crate::numeric::simd::{load, vectorized};
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::Buffer;

const LAGS: usize = 16;

/// Draws centred at a time, few enough for the first-level cache.
const DRAWS_PER_PIECE: usize = 1024;

/// Appends sums, [`LAGS`] at a time, up to `last_lag` at least, which is below [`MAX_DIRECT_LAGS`].
pub fn extend(chains: Chains<'_>, moments: &[Moments], last_lag: usize, sums: &mut Vec<f64>) -> Result<()> {
    let lags = sums.len()..(last_lag + 1).next_multiple_of(LAGS);
    let overhang = lags.end + 3 * LAGS;
    let parts = parallel::map(parallel::ranges(chains.pooled().len(), GRAIN), |range| {
        let mut centred = Buffer::new(chains.len().min(DRAWS_PER_PIECE) + overhang)?;
        let (centred, mut totals) = (&mut *centred, [0.0; MAX_DIRECT_LAGS]);
        vectorized!(simd => sweep_all(simd, chains, moments, range, lags.clone(), centred, &mut totals));
        Ok(totals)
    })?;
    memory::reserve(sums, lags.len())?;
    sums.extend(lags.map(|lag| parts.iter().map(|part| part[lag]).sum::<f64>()));
    Ok(())
}

/// After the first sweep the draws of `range` are in cache.
#[inline(always)]
fn sweep_all<S: Simd>(
    simd: S,
    chains: Chains<'_>,
    moments: &[Moments],
    range: Range<usize>,
    lags: Range<usize>,
    centred: &mut [f64],
    totals: &mut [f64],
) {
    for first_lag in lags.step_by(Products::<S>::LAGS_PER_SWEEP) {
        let mut products = Products::new(simd);
        for (chain, part) in chains.segments(range.clone()) {
            for start in part.clone().step_by(DRAWS_PER_PIECE) {
                let (draws, len) = (&chains.chain(chain)[start..], DRAWS_PER_PIECE.min(part.end - start));
                let centred = &mut centred[..len + first_lag + 3 * LAGS];
                center(draws, moments[chain].mean, centred);
                products.add(simd, &centred[..len], &centred[first_lag..]);
            }
        }
        products.write(&mut totals[first_lag..]);
    }
}

/// Fills `out` with deviations from `mean`, and with zeros past the end of `draws`.
#[inline(always)]
pub fn center(draws: &[f64], mean: f64, out: &mut [f64]) {
    let (deviations, padding) = out.split_at_mut(draws.len().min(out.len()));
    for (deviation, draw) in deviations.iter_mut().zip(draws) {
        *deviation = draw - mean;
    }
    padding.fill(0.0);
}

/// One vector of partial sums per lag.
struct Products<S: Simd>([S::f64s; LAGS]);

impl<S: Simd> Products<S> {
    /// Lags per sweep. Their sums must stay in registers.
    const LAGS_PER_SWEEP: usize = if S::f64s::LEN >= 8 { 16 } else { 8 };

    #[inline(always)]
    fn new(simd: S) -> Self {
        Self([S::f64s::splat(simd, 0.0); LAGS])
    }

    /// Adds Σ early\[i\] · late\[i + lag\]. `late` is longer than `early` by three times [`LAGS`].
    ///
    /// Loads that straddle cache lines limit the speed, so each serves twice: with the current vector of
    /// `early` for a lag in the first half of the sweep, and with the one half a sweep back for the second half.
    #[inline(always)]
    fn add(&mut self, simd: S, early: &[f64], late: &[f64]) {
        let (lanes, half) = (S::f64s::LEN, Self::LAGS_PER_SWEEP / 2);
        let whole = early.len() / half * half;
        let mut ending = [0.0; LAGS];
        ending[..early.len() - whole].copy_from_slice(&early[whole..]);
        let mut sums = self.0;
        let mut behind = [S::f64s::splat(simd, 0.0); 2];
        for (early, late) in [(&early[..whole], late), (&ending[..2 * half], &late[whole..])] {
            for (step, early) in early.chunks_exact(half).enumerate() {
                let late = &late[step * half..][..2 * half];
                for (vector, behind) in behind.iter_mut().enumerate().take(half / lanes) {
                    let current = load(simd, early, vector * lanes);
                    for shift in 0..half {
                        let shifted = load(simd, late, vector * lanes + shift);
                        sums[shift] = current.mul_add(shifted, sums[shift]);
                        sums[half + shift] = behind.mul_add(shifted, sums[half + shift]);
                    }
                    *behind = current;
                }
            }
        }
        self.0 = sums;
    }

    #[inline(always)]
    fn write(self, totals: &mut [f64]) {
        for (lag, total) in totals[..Self::LAGS_PER_SWEEP].iter_mut().enumerate() {
            *total = self.0[lag].reduce_sum();
        }
    }
}
