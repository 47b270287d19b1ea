//! What bounded storage keeps of a run of consecutive draws.

use crate::error::Result;
use crate::numeric::moments::{Extremes, Moments};
use crate::numeric::simd::vectorized;
use crate::numeric::standardize::Units;
use crate::runtime::memory;

/// The rows of [`Batch::values`] that have a number per parameter.
const MARGINAL_ROWS: usize = 4;

/// Means and sums of squares are in the [`Units`] of the batch's own extremes, so that no scale overflows them, no
/// offset cancels in them, and a wild early draw costs later batches no digits.
#[derive(Debug)]
pub struct Batch {
    pub count: usize,
    n_params: usize,
    /// Every parameter's minimum, then maximum, mean and centred sum of squares. Then, if they are kept, the
    /// centred cross-products of parameters (1, 0), (2, 0), (2, 1) and so on. A mean is NaN or infinite if a draw was.
    values: Vec<f64>,
}

/// The number of doubles in a batch.
pub fn width(n_params: usize, cross_products: bool) -> usize {
    let pairs = if cross_products { memory::product(n_params, n_params - 1) / 2 } else { 0 };
    memory::product(n_params, MARGINAL_ROWS).saturating_add(pairs)
}

/// The minima, maxima, means, squares and cross-products.
fn parts(values: &mut [f64], n_params: usize) -> [&mut [f64]; 5] {
    let mut rest = values;
    let [min, max, mean, squares] =
        [(); MARGINAL_ROWS].map(|()| rest.split_off_mut(..n_params).unwrap_or_default());
    [min, max, mean, squares, rest]
}

/// The cross-products of each parameter with those before it.
fn triangle(mut cross: &mut [f64]) -> impl Iterator<Item = (usize, &mut [f64])> {
    (1..).map_while(move |row| Some((row, cross.split_off_mut(..row)?)))
}

impl Batch {
    /// `values` has the [`width`] of a batch.
    pub fn from_values(count: usize, n_params: usize, values: Vec<f64>) -> Self {
        Self { count, n_params, values }
    }

    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Of one or more draws, which follow one another in `draws`.
    pub fn of(draws: &[f64], n_params: usize, width: usize) -> Result<Self> {
        let (mut values, mut work) = (memory::zeroed(width)?, memory::zeroed(3 * n_params)?);
        let count = draws.len() / n_params;
        let ([min, max, mean, squares, cross], [origin, factor, deviation, ..]) =
            (parts(&mut values, n_params), parts(&mut work, n_params));
        vectorized!(_ => {
            min.copy_from_slice(&draws[..n_params]);
            max.copy_from_slice(&draws[..n_params]);
            for draw in draws.chunks_exact(n_params) {
                for ((min, max), &x) in min.iter_mut().zip(&mut *max).zip(draw) {
                    (*min, *max) = (if x < *min { x } else { *min }, if x > *max { x } else { *max });
                }
            }
            for (((origin, factor), &min), &max) in origin.iter_mut().zip(&mut *factor).zip(&*min).zip(&*max) {
                (*origin, *factor) = Units::new(Extremes { min, max }).origin_and_factor();
            }
            for draw in draws.chunks_exact(n_params) {
                for (((sum, x), origin), factor) in mean.iter_mut().zip(draw).zip(&*origin).zip(&*factor) {
                    *sum += (x - origin) * factor;
                }
            }
            mean.iter_mut().for_each(|sum| *sum /= count as f64);
            for draw in draws.chunks_exact(n_params) {
                let standardized = draw.iter().zip(&*origin).zip(&*factor).map(|((x, origin), factor)| (x - origin) * factor);
                for (((squares, deviation), x), mean) in squares.iter_mut().zip(&mut *deviation).zip(standardized).zip(&*mean) {
                    *deviation = x - mean;
                    *squares += *deviation * *deviation;
                }
                for (row, products) in triangle(cross) {
                    products.iter_mut().zip(&*deviation).for_each(|(product, other)| *product += deviation[row] * other);
                }
            }
        });
        Ok(Self { count, n_params, values })
    }

    /// Of the draws of both.
    pub fn merged(&self, other: &Self) -> Result<Self> {
        let n_params = self.n_params;
        let (mut values, mut work) = (memory::zeroed(self.values.len())?, memory::zeroed(3 * n_params)?);
        let ([min, max, mean, squares, cross], [own_ratio, other_ratio, gap, ..]) =
            (parts(&mut values, n_params), parts(&mut work, n_params));
        let count = self.count + other.count;
        let (share, weight) =
            (other.count as f64 / count as f64, self.count as f64 * other.count as f64 / count as f64);
        for index in 0..n_params {
            let extremes = self.extremes(index).union(other.extremes(index));
            let units = Units::new(extremes);
            let (a, b) = (self.moments(index, units), other.moments(index, units));
            (own_ratio[index], other_ratio[index]) =
                (self.units(index).ratio_to(units), other.units(index).ratio_to(units));
            (min[index], max[index], gap[index]) = (extremes.min, extremes.max, b.mean - a.mean);
            mean[index] = a.mean + gap[index] * share;
            squares[index] = a.squares + b.squares + gap[index] * gap[index] * weight;
        }
        for (row, products) in triangle(cross) {
            let terms = self.cross_products(row).iter().zip(other.cross_products(row));
            for (column, (product, (a, b))) in products.iter_mut().zip(terms).enumerate() {
                *product = a * own_ratio[row] * own_ratio[column]
                    + b * other_ratio[row] * other_ratio[column]
                    + gap[row] * gap[column] * weight;
            }
        }
        Ok(Self { count, n_params, values })
    }

    /// Of no meaning unless [`Self::is_finite`].
    #[inline]
    pub fn extremes(&self, parameter: usize) -> Extremes {
        Extremes { min: self.values[parameter], max: self.values[self.n_params + parameter] }
    }

    pub fn is_finite(&self, parameter: usize) -> bool {
        (0..MARGINAL_ROWS).all(|row| self.values[row * self.n_params + parameter].is_finite())
    }

    #[inline]
    pub fn units(&self, parameter: usize) -> Units {
        Units::new(self.extremes(parameter))
    }

    /// In `units`, which come from extremes at least as wide as the batch's own.
    #[inline]
    pub fn moments(&self, parameter: usize, units: Units) -> Moments {
        let (own, [mean, squares]) =
            (self.units(parameter), [2, 3].map(|row| self.values[row * self.n_params + parameter]));
        let ratio = own.ratio_to(units);
        Moments {
            count: self.count as f64,
            mean: units.standardizer()(own.location(0.0)) + mean * ratio,
            squares: squares * ratio * ratio,
        }
    }

    /// Those of a parameter with each before it, in the batch's own units. They must be kept.
    pub fn cross_products(&self, parameter: usize) -> &[f64] {
        &self.values[MARGINAL_ROWS * self.n_params + parameter * parameter.saturating_sub(1) / 2..]
            [..parameter]
    }
}
