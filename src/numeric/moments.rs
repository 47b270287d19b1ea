//! Means, variances and extremes.

use fearless_simd::prelude::*;

use super::simd::{self, vectorized};
use crate::error::Result;
use crate::runtime::parallel::{self, GRAIN};

/// The count, mean and centred sum of squares of a sample. A constant sample has a variance of exactly 0.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Moments {
    pub count: f64,
    pub mean: f64,
    pub squares: f64,
}

impl Moments {
    pub fn of(values: &[f64]) -> Self {
        // Both passes over a piece find it in the first-level cache.
        let pieces = values.chunks(2048).map(|piece| vectorized!(simd => two_pass(simd, piece)));
        Self::pooled(pieces)
    }

    /// As [`Self::of`], spread over the threads.
    pub fn of_long(values: &[f64]) -> Result<Self> {
        if values.len() <= GRAIN {
            return Ok(Self::of(values));
        }
        Ok(Self::pooled(parallel::map(values.chunks(GRAIN), |piece| Ok(Self::of(piece)))?))
    }

    pub fn of_each(values: impl IntoIterator<Item = f64>) -> Self {
        Self::pooled(values.into_iter().map(|mean| Self { count: 1.0, mean, squares: 0.0 }))
    }

    /// The moments of the union of several samples (Chan, Golub & LeVeque's update).
    pub fn pooled(samples: impl IntoIterator<Item = Self>) -> Self {
        let merge = |a: Self, b: Self| {
            let (count, gap) = (a.count + b.count, b.mean - a.mean);
            let shift = gap * (b.count / count);
            Self { count, mean: a.mean + shift, squares: a.squares + b.squares + gap * shift * a.count }
        };
        samples.into_iter().filter(|sample| sample.count > 0.0).reduce(merge).unwrap_or_default()
    }

    /// With divisor count − 1. That of a single value is 0.
    pub fn variance(self) -> f64 {
        self.squares / (self.count - 1.0).max(1.0)
    }

    pub fn sd(self) -> f64 {
        self.variance().sqrt()
    }
}

/// The second pass also sums the deviations, which removes the rounding error of the first.
#[inline(always)]
fn two_pass<S: Simd>(simd: S, values: &[f64]) -> Moments {
    let (count, zero) = (values.len() as f64, S::f64s::splat(simd, 0.0));
    let [a, b, c, d] = simd::fold(
        simd,
        values,
        0.0,
        zero,
        #[inline(always)]
        |sum, x| sum + x,
    );
    let rough = ((a + b) + (c + d)).reduce_sum() / count;
    let [a, b, c, d] = simd::fold(
        simd,
        values,
        rough,
        (zero, zero),
        #[inline(always)]
        |(sum, squares), x| {
            let deviation = x - rough;
            (sum + deviation, deviation.mul_add(deviation, squares))
        },
    );
    let sum = ((a.0 + b.0) + (c.0 + d.0)).reduce_sum();
    let squares = ((a.1 + b.1) + (c.1 + d.1)).reduce_sum();
    Moments { count, mean: rough + sum / count, squares: (squares - sum * (sum / count)).max(0.0) }
}

/// The variances within and between chains, from which every form of R-hat is made.
#[derive(Debug, Clone, Copy)]
pub struct Components {
    /// The mean of the chains' variances, W.
    pub within: f64,
    /// The moments of the chains' means. Their variance is B/n.
    pub means: Moments,
}

impl Components {
    pub fn of(chains: &[Moments]) -> Self {
        Self {
            within: chains.iter().map(|chain| chain.variance()).sum::<f64>() / chains.len() as f64,
            means: Moments::of_each(chains.iter().map(|chain| chain.mean)),
        }
    }
}

/// The smallest and largest of some finite values.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Extremes {
    pub min: f64,
    pub max: f64,
}

impl Extremes {
    pub const EMPTY: Self = Self { min: f64::INFINITY, max: f64::NEG_INFINITY };

    /// None if a value is NaN or infinite.
    pub fn of(values: &[f64]) -> Result<Option<Self>> {
        let scan = |piece: &[f64]| vectorized!(simd => scan(simd, piece));
        if values.len() <= GRAIN {
            return Ok(scan(values));
        }
        let pieces = parallel::map(values.chunks(GRAIN), |piece| Ok(scan(piece)))?;
        Ok(pieces.into_iter().try_fold(Self::EMPTY, |all, piece| piece.map(|piece| all.union(piece))))
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    pub fn varies(self) -> bool {
        self.min < self.max
    }

    /// Whether they differ in their last eight bits at most, as sums of the same total do.
    pub fn differ_by_rounding(self) -> bool {
        self.max - self.min <= 256.0 * f64::EPSILON * self.max.abs()
    }
}

#[inline(always)]
fn scan<S: Simd>(simd: S, values: &[f64]) -> Option<Extremes> {
    let Some(&first) = values.first() else { return Some(Extremes::EMPTY) };
    let (start, zero) = (S::f64s::splat(simd, first), S::f64s::splat(simd, 0.0));
    // x * 0 is NaN exactly when x is not finite.
    let [a, b, c, d] = simd::fold(
        simd,
        values,
        first,
        (start, start, zero),
        #[inline(always)]
        |(min, max, poison), x| (min.min(x), max.max(x), x.mul_add(zero, poison)),
    );
    let extremes = Extremes {
        min: a.0.min(b.0).min(c.0.min(d.0)).reduce_min(),
        max: a.1.max(b.1).max(c.1.max(d.1)).reduce_max(),
    };
    (((a.2 + b.2) + (c.2 + d.2)).reduce_sum() == 0.0).then_some(extremes)
}

/// Whether all values are equal.
pub fn is_constant(values: &[f64]) -> bool {
    values.iter().all(|&value| value == values[0])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};

    #[test]
    fn moments_and_extremes_match_plain_loops() {
        for_all_samples(|values| {
            let count = values.len() as f64;
            let mean = values.iter().sum::<f64>() / count;
            let squares: f64 = values.iter().map(|x| (x - mean).powi(2)).sum();
            let size = values.iter().fold(0.0f64, |size, x| size.max(x.abs()));
            let moments = Moments::of_long(values).unwrap();
            assert_eq!(moments.count, count);
            assert_close(moments.mean, mean, 1e-11 * size);
            assert_close(moments.squares, squares, 1e-10 * squares + 1e-20 * size * size * count);

            let extremes = Extremes::of(values).unwrap().unwrap();
            assert_eq!(extremes.min, values.iter().copied().fold(f64::INFINITY, f64::min));
            assert_eq!(extremes.max, values.iter().copied().fold(f64::NEG_INFINITY, f64::max));
        });
    }

    #[test]
    fn a_constant_has_its_own_mean_and_no_variance() {
        for len in [1, 3, 10, 1000, 2049, 100_003] {
            for value in [0.1, -1e9 - 0.3, 1.0 / 3.0] {
                let moments = Moments::of_long(&vec![value; len]).unwrap();
                assert_eq!((moments.mean, moments.squares), (value, 0.0));
            }
        }
    }

    #[test]
    fn a_non_finite_value_is_seen_at_any_place() {
        for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            for place in 0..75 {
                let mut values = [1.0; 75];
                values[place] = bad;
                assert_eq!(Extremes::of(&values).unwrap(), None);
            }
        }
    }
}
