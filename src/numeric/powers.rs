//! Sums of powers of absolute deviations.

use fearless_simd::prelude::*;

use super::simd::{self, vectorized};

/// Whole orders up to this are taken by multiplication.
const MAX_MULTIPLIED: f64 = 16.0;

/// The largest |x − centre|.
pub fn reach(values: &[f64], centre: f64) -> f64 {
    vectorized!(simd => largest_deviation(simd, values, centre))
}

/// Σ (|x − centre|/unit)^order. With the [`reach`] as the unit, no order overflows or loses the largest term.
pub fn sum(values: &[f64], centre: f64, unit: f64, order: f64) -> f64 {
    if order.fract() == 0.0 && order <= MAX_MULTIPLIED {
        vectorized!(simd => whole_powers(simd, values, centre, unit, order as u32))
    } else {
        values.iter().map(|value| ((value - centre).abs() / unit).powf(order)).sum()
    }
}

#[inline(always)]
fn largest_deviation<S: Simd>(simd: S, values: &[f64], centre: f64) -> f64 {
    let [a, b, c, d] = simd::fold(
        simd,
        values,
        centre,
        S::f64s::splat(simd, 0.0),
        #[inline(always)]
        |largest, x| largest.max((x - centre).abs()),
    );
    a.max(b).max(c.max(d)).reduce_max()
}

#[inline(always)]
fn whole_powers<S: Simd>(simd: S, values: &[f64], centre: f64, unit: f64, order: u32) -> f64 {
    let [a, b, c, d] = simd::fold(
        simd,
        values,
        centre,
        S::f64s::splat(simd, 0.0),
        #[inline(always)]
        |sum, x| {
            let base = (x - centre).abs() / unit;
            let mut power = base;
            for _ in 1..order {
                power *= base;
            }
            sum + power
        },
    );
    ((a + b) + (c + d)).reduce_sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};

    #[test]
    fn reach_and_sums_match_plain_loops() {
        for_all_samples(|values| {
            let centre = values[0] + 0.5;
            let deviations = values.iter().map(|value| (value - centre).abs());
            assert_eq!(reach(values, centre), deviations.clone().fold(0.0, f64::max));
            let unit = reach(values, centre).max(0.5);
            for order in [1, 3, 16] {
                let expected: f64 = deviations.clone().map(|deviation| (deviation / unit).powi(order)).sum();
                assert_close(sum(values, centre, unit, f64::from(order)), expected, 1e-11 * expected);
            }
        });
    }
}
