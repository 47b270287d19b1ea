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
        let (count, mut values) = (draws.len() / n_params, memory::zeroed(width)?);
        if count == 1 {
            // A draw is its own origin, so nothing needs summing.
            let [min, max, mean, ..] = parts(&mut values, n_params);
            min.copy_from_slice(draws);
            max.copy_from_slice(draws);
            mean.iter_mut()
                .zip(draws)
                .for_each(|(mean, x)| *mean = if x.is_finite() { 0.0 } else { f64::NAN });
            return Ok(Self { count, n_params, values });
        }
        let mut work = memory::zeroed(3 * n_params)?;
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
        let (ours, theirs) = (self.marginals(), other.marginals());
        let [min, max, mean, squares, own_ratio, other_ratio, gap] =
            [min, max, mean, squares, own_ratio, other_ratio, gap].map(|row| &mut row[..n_params]);
        vectorized!(_ => for index in 0..n_params {
            let (ours, theirs) = (Marginal::at(ours, index), Marginal::at(theirs, index));
            let extremes = ours.extremes.union(theirs.extremes);
            let units = Units::new(extremes);
            let (a, b) = (ours.in_units(units), theirs.in_units(units));
            (own_ratio[index], other_ratio[index]) = (ours.ratio_to(units), theirs.ratio_to(units));
            (min[index], max[index], gap[index]) = (extremes.min, extremes.max, b.mean - a.mean);
            mean[index] = a.mean + (b.mean - a.mean) * share;
            squares[index] = a.squares + b.squares + (b.mean - a.mean).powi(2) * weight;
        });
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

    #[inline(always)]
    fn marginals(&self) -> (f64, [&[f64]; MARGINAL_ROWS]) {
        let row = |row: usize| &self.values[row * self.n_params..][..self.n_params];
        (self.count as f64, [row(0), row(1), row(2), row(3)])
    }

    #[inline]
    pub fn marginal(&self, parameter: usize) -> Marginal {
        Marginal::at(self.marginals(), parameter)
    }

    /// Those of a parameter with each before it, in the batch's own units. They must be kept.
    pub fn cross_products(&self, parameter: usize) -> &[f64] {
        &self.values[MARGINAL_ROWS * self.n_params + parameter * parameter.saturating_sub(1) / 2..]
            [..parameter]
    }
}

/// One parameter of a batch.
#[derive(Clone, Copy)]
pub struct Marginal {
    /// Of no meaning unless [`Self::is_finite`].
    pub extremes: Extremes,
    /// In the units of those extremes.
    own: Moments,
}

impl Marginal {
    #[inline(always)]
    fn at((count, [min, max, mean, squares]): (f64, [&[f64]; MARGINAL_ROWS]), index: usize) -> Self {
        Self {
            extremes: Extremes { min: min[index], max: max[index] },
            own: Moments { count, mean: mean[index], squares: squares[index] },
        }
    }

    pub fn is_finite(self) -> bool {
        [self.extremes.min, self.extremes.max, self.own.mean, self.own.squares]
            .iter()
            .all(|value| value.is_finite())
    }

    /// The sum of the draws, if all are finite.
    pub fn total(self) -> Option<f64> {
        self.is_finite().then(|| self.own.count * Units::new(self.extremes).location(self.own.mean))
    }

    /// What turns the batch's own lengths into `units`, which come from extremes at least as wide.
    #[inline(always)]
    pub fn ratio_to(self, units: Units) -> f64 {
        Units::new(self.extremes).ratio_to(units)
    }

    #[inline(always)]
    pub fn in_units(self, units: Units) -> Moments {
        let (origin, ratio) = (Units::new(self.extremes).origin_and_factor().0, self.ratio_to(units));
        Moments {
            mean: units.standardizer()(origin) + self.own.mean * ratio,
            squares: self.own.squares * ratio * ratio,
            ..self.own
        }
    }
}
