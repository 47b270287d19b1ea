//! The symmetric parts of the autocovariance matrices of several columns, lag after lag.
//!
//! The first lags come from cross-products. If the sequence runs long, the rest come from one inverse FFT for each
//! pair of columns, as many lags at a time as take no more memory than the draws.

use std::ops::Range;
use std::sync::Arc;

use num_complex::Complex64;
use realfft::{ComplexToReal, RealFftPlanner, RealToComplex};

use super::direct::center;
use super::fft::{fast_length, misused, probe_plans};
use crate::error::Result;
use crate::numeric::chains::Chains;
use crate::numeric::cross_products;
use crate::numeric::matrix::{self, Matrix};
use crate::numeric::simd::vectorized;
use crate::runtime::progress::Progress;
use crate::runtime::scratch::{self, Buffer};
use crate::runtime::{memory, parallel};

/// A round of FFTs costs about as much as this many lags by cross-products.
const MAX_DIRECT_LAGS: usize = 32;

/// However few the draws, a round may keep this many numbers.
const MIN_VALUES_PER_ROUND: usize = 1 << 22;

struct Plan {
    forward: Arc<dyn RealToComplex<f64>>,
    inverse: Arc<dyn ComplexToReal<f64>>,
}

impl Plan {
    fn new(size: usize) -> Result<Self> {
        probe_plans(size)?;
        let mut planner = RealFftPlanner::new();
        Ok(Self { forward: planner.plan_fft_forward(size), inverse: planner.plan_fft_inverse(size) })
    }
}

pub struct CrossCovariance<'a> {
    columns: &'a [Chains<'a>],
    progress: Progress<'a>,
    /// Of each column, chain after chain. Empty until needed.
    spectra: Vec<Buffer<Complex64>>,
    held: Range<usize>,
    /// `sums[i]` has the lags in `held` for column i with column 0, then with column 1, and so on to itself.
    sums: Vec<Vec<f64>>,
}

impl<'a> CrossCovariance<'a> {
    /// The columns are already centred.
    pub fn new(columns: &'a [Chains<'a>], progress: Progress<'a>) -> Self {
        Self { columns, progress, spectra: Vec::new(), held: 0..0, sums: Vec::new() }
    }

    /// (Γ + Γᵀ)/2 at a lag less than the length of a chain, averaged over chains and with divisor n.
    pub fn at(&mut self, lag: usize) -> Result<Matrix> {
        let (order, count) = (self.columns.len(), self.columns[0].pooled().len() as f64);
        if lag < MAX_DIRECT_LAGS {
            let mut sums = cross_products::lagged(self.columns, lag, self.progress)?;
            matrix::symmetrize(&mut sums);
            return Ok(sums / count);
        }
        if !self.held.contains(&lag) {
            self.hold_from(lag)?;
        }
        let mut gamma = matrix::zeros(order, order)?;
        for (i, sums) in self.sums.iter().enumerate() {
            for (j, lags) in sums.chunks(self.held.len()).enumerate() {
                gamma[(i, j)] = lags[lag - self.held.start] / count;
            }
        }
        gamma.fill_upper_triangle_with_lower_triangle();
        Ok(gamma)
    }

    fn hold_from(&mut self, first: usize) -> Result<()> {
        let (order, shape, progress) = (self.columns.len(), self.columns[0], self.progress);
        let half = fast_length(shape.len());
        let plan = scratch::cached(half, || Plan::new(2 * half))?;
        if self.spectra.is_empty() {
            self.spectra = parallel::map(self.columns.iter(), |&column| transform(column, &plan, progress))?;
        }
        let lags = (MIN_VALUES_PER_ROUND.max(order * shape.pooled().len()) / (order * (order + 1) / 2))
            .max(MAX_DIRECT_LAGS);
        let held = first..shape.len().min(first + lags);
        (self.held, self.sums) = (0..0, Vec::new());
        self.sums = parallel::map(self.spectra.iter().enumerate(), |(i, spectrum)| {
            let mut sums = memory::with_capacity((i + 1) * held.len())?;
            let (mut total, mut products) = (Buffer::new(half + 1)?, Buffer::new(2 * half)?);
            let mut work = Buffer::new(plan.inverse.get_scratch_len())?;
            for other in &self.spectra[..=i] {
                progress.check()?;
                cospectrum(spectrum, other, &mut total);
                plan.inverse.process_with_scratch(&mut total, &mut products, &mut work).map_err(misused)?;
                sums.extend(products[held.clone()].iter().map(|product| product / (2 * half) as f64));
            }
            Ok(sums)
        })?;
        self.held = held;
        Ok(())
    }
}

/// The spectrum of each chain, padded with zeros to the size of the plan.
fn transform(column: Chains<'_>, plan: &Plan, progress: Progress<'_>) -> Result<Buffer<Complex64>> {
    let bins = plan.forward.complex_len();
    let mut spectra = Buffer::new(memory::product(bins, column.count()))?;
    let (mut padded, mut work) =
        (Buffer::new(plan.forward.len())?, Buffer::new(plan.forward.get_scratch_len())?);
    for (chain, spectrum) in column.iter().zip(spectra.chunks_mut(bins)) {
        progress.check()?;
        center(chain, 0.0, &mut padded);
        plan.forward.process_with_scratch(&mut padded, spectrum, &mut work).map_err(misused)?;
    }
    Ok(spectra)
}

/// The real part of the cross-spectrum, summed over chains: the transform of the symmetric part.
fn cospectrum(left: &[Complex64], right: &[Complex64], total: &mut [Complex64]) {
    total.fill(Complex64::ZERO);
    vectorized!(_ => for (left, right) in left.chunks(total.len()).zip(right.chunks(total.len())) {
        for ((total, a), b) in total.iter_mut().zip(left).zip(right) {
            total.re += a.re * b.re + a.im * b.im;
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};
    use crate::runtime::progress::Tracker;

    #[test]
    fn both_paths_match_the_definition() {
        let tracker = Tracker::new(None);
        for_all_samples(|values| {
            let n = values.len() / 6;
            let columns: Vec<_> = (0..3).map(|j| Chains::new(&values[2 * n * j..][..2 * n], 2)).collect();
            let plain = |i: usize, j: usize, lag: usize| {
                let chains = columns[i].iter().zip(columns[j].iter());
                chains.flat_map(|(x, y)| x[lag..].iter().zip(y)).map(|(a, b)| a * b).sum::<f64>()
                    / (2 * n) as f64
            };
            let mut fast = CrossCovariance::new(&columns, tracker.whole());
            for lag in [0, 1, 31, n / 2, 32, 33, n.saturating_sub(1)].into_iter().filter(|&lag| lag < n) {
                let gamma = fast.at(lag).unwrap();
                for (i, j) in [(0, 0), (0, 2), (2, 1)] {
                    let tolerance = 1e-11 * plain(i, i, 0).sqrt() * plain(j, j, 0).sqrt();
                    assert_close(gamma[(i, j)], plain(i, j, lag).midpoint(plain(j, i, lag)), tolerance);
                }
            }
        });
    }
}
