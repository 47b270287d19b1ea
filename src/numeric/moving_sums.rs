//! Sums over batches and moving windows of each chain, at a cost that does not grow with their width.

use std::f64::consts::PI;

use fearless_simd::prelude::*;

use super::chains::Chains;
use super::simd::{self, vectorized};
use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::Buffer;

/// The means of the ⌊n/size⌋ batches from the start of each chain. `size` is from 1 to n, here and below.
pub fn batch_means(chains: Chains<'_>, size: usize) -> Result<Buffer<f64>> {
    each_chain(chains, chains.len() / size, |chain, means| {
        vectorized!(simd => for (mean, batch) in means.iter_mut().zip(chain.chunks_exact(size)) {
            *mean = sum(simd, batch) / size as f64;
        });
    })
}

/// The sums of the n − size + 1 windows that lie within each chain.
pub fn whole_windows(chains: Chains<'_>, size: usize) -> Result<Buffer<f64>> {
    each_chain(chains, chains.len() - size + 1, |chain, sums| slide(chain, size, size - 1, sums))
}

/// The sums of the n + size − 1 windows that overlap each chain.
pub fn all_windows(chains: Chains<'_>, size: usize) -> Result<Buffer<f64>> {
    each_chain(chains, chains.len() + size - 1, |chain, sums| slide(chain, size, 0, sums))
}

/// For each draw, the sum of those at a distance k below `size`, weighted by (1 + cos(πk/size))/2.
///
/// The cosine of a difference is a sum of two products, so three plain moving sums give it.
pub fn raised_cosine(chains: Chains<'_>, size: usize) -> Result<Buffer<f64>> {
    let period = memory::collect((0..2 * size).map(|t| (PI * t as f64 / size as f64).sin_cos()))?;
    each_chain(chains, chains.len(), |chain, out| {
        let (mut plain, mut sines, mut cosines) = (0.0, 0.0, 0.0);
        for (draw, (sin, cos)) in chain[..size].iter().zip(&period) {
            (plain, sines, cosines) = (plain + draw, sines + draw * sin, cosines + draw * cos);
        }
        for (t, (slot, (sin, cos))) in out.iter_mut().zip(period.iter().cycle()).enumerate() {
            *slot = (plain + sines * sin + cosines * cos) / 2.0;
            // The draws that enter and leave are half a period from this one, and have no weight.
            let change = chain.get(t + size).unwrap_or(&0.0) - t.checked_sub(size).map_or(0.0, |t| chain[t]);
            (plain, sines, cosines) = (plain + change, sines - change * sin, cosines - change * cos);
        }
    })
}

#[inline(always)]
fn sum<S: Simd>(simd: S, values: &[f64]) -> f64 {
    if values.len() < 4 * S::f64s::LEN {
        return values.iter().sum();
    }
    let [a, b, c, d] = simd::fold(
        simd,
        values,
        0.0,
        S::f64s::splat(simd, 0.0),
        #[inline(always)]
        |sum, x| sum + x,
    );
    ((a + b) + (c + d)).reduce_sum()
}

/// Fills `sums` with those of the windows that end at draw `first_end`, which is below `size`, and after.
fn slide(chain: &[f64], size: usize, first_end: usize, sums: &mut [f64]) {
    let mut sum: f64 = chain[..first_end].iter().sum();
    for (end, slot) in (first_end..).zip(sums) {
        sum += chain.get(end).unwrap_or(&0.0) - end.checked_sub(size).map_or(0.0, |start| chain[start]);
        *slot = sum;
    }
}

/// Lets `fill` derive `len` values from each chain.
fn each_chain(
    chains: Chains<'_>,
    len: usize,
    fill: impl Fn(&[f64], &mut [f64]) + Sync,
) -> Result<Buffer<f64>> {
    let mut derived = Buffer::new(memory::product(len, chains.count()))?;
    let per_task = (GRAIN / chains.len()).max(1);
    parallel::for_each(derived.chunks_mut(per_task * len).enumerate(), |(task, out)| {
        for (offset, out) in out.chunks_mut(len).enumerate() {
            fill(chains.chain(task * per_task + offset), out);
        }
        Ok(())
    })?;
    Ok(derived)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};

    #[test]
    fn sums_match_their_definitions() {
        for_all_samples(|values| {
            let chains = Chains::new(values, if values.len() % 2 == 0 { 2 } else { 1 });
            let (n, last) = (chains.len(), chains.chain(chains.count() - 1));
            let tolerance = 1e-13 * last.iter().map(|draw| draw.abs()).sum::<f64>();
            let check = |derived: Result<Buffer<f64>>, len: usize, weight: &dyn Fn(usize, usize) -> f64| {
                let derived = derived.unwrap();
                assert_eq!(derived.len(), len * chains.count());
                for at in [0, len / 3, len - 1] {
                    let expected = last.iter().enumerate().map(|(t, draw)| draw * weight(at, t)).sum();
                    assert_close(derived[derived.len() - len + at], expected, 20.0 * tolerance);
                }
            };
            for b in [1, n.isqrt(), n] {
                check(batch_means(chains, b), n / b, &|at, t| f64::from(t / b == at) / b as f64);
                check(whole_windows(chains, b), n - b + 1, &|at, t| f64::from(at <= t && t < at + b));
                check(all_windows(chains, b), n + b - 1, &|at, t| f64::from(t <= at && at < t + b));
                check(raised_cosine(chains, b), n, &|at, t| match at.abs_diff(t) {
                    k if k < b => (1.0 + (PI * k as f64 / b as f64).cos()) / 2.0,
                    _ => 0.0,
                });
            }
        });
    }
}
