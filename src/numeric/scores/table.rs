//! The score of each rank, which depends on the count alone.

use std::f64::consts::TAU;

use crate::error::Result;
use crate::numeric::special::normal_quantile;
use crate::runtime::parallel;
use crate::runtime::scratch::Buffer;

/// Neighbouring scores that share one Taylor series.
const SCORES_PER_SERIES: usize = 16;

/// Within this distance of its centre, the terms that the series lacks are below the rounding error.
const SERIES_RADIUS: f64 = 4e-4;

/// The score of a group of ties whose first and last 0-based places add up to `place_sum`.
pub fn score(place_sum: usize, count: usize) -> f64 {
    // The upper half mirrors the lower, which is the more accurate.
    let mirrored = 2 * (count - 1) - place_sum;
    let rank = place_sum.min(mirrored) as f64 / 2.0 + 1.0;
    let lower = normal_quantile((rank - 0.375) / (count as f64 + 0.25));
    if mirrored < place_sum { -lower } else { lower }
}

/// The scores of every `step`th sum of places.
pub fn table(count: usize, step: usize) -> Result<Buffer<f64>> {
    let mut table = Buffer::new(2 * (count - 1) / step + 1)?;
    let (len, half) = (table.len(), table.len().div_ceil(2));
    let (lower, upper) = table.split_at_mut(half);
    parallel::fill(lower, |range, out| {
        range
            .step_by(SCORES_PER_SERIES)
            .zip(out.chunks_mut(SCORES_PER_SERIES))
            .for_each(|(first, out)| fill_run(first, step, count, out));
    })?;
    parallel::fill(upper, |range, out| {
        out.iter_mut().zip(range).for_each(|(slot, i)| *slot = -lower[len - 1 - half - i]);
    })?;
    Ok(table)
}

fn fill_run(first: usize, step: usize, count: usize, out: &mut [f64]) {
    // The series is about the last, so that the score of the middle rank is exactly 0.
    let x = score((first + out.len() - 1) * step, count);
    let spacing = step as f64 / 2.0 / (count as f64 + 0.25) * TAU.sqrt() * (x * x / 2.0).exp();
    if spacing * SCORES_PER_SERIES as f64 > SERIES_RADIUS {
        return out.iter_mut().zip(first..).for_each(|(slot, i)| *slot = score(i * step, count));
    }
    let [second, third, fourth] = [x / 2.0, (1.0 + 2.0 * x * x) / 6.0, x * (7.0 + 6.0 * x * x) / 24.0];
    for (slot, back) in out.iter_mut().rev().zip(0..) {
        let u = f64::from(-back) * spacing;
        *slot = x + u * (1.0 + u * (second + u * (third + u * fourth)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::assert_close;

    #[test]
    fn the_series_has_the_digits_of_the_quantile_function() {
        for (count, step) in [(70_001, 1), (400_000, 2), (3_000_001, 2)] {
            let table = table(count, step).unwrap();
            for (index, &value) in table.iter().enumerate().step_by(7) {
                assert_close(value, score(index * step, count), 4e-15);
            }
        }
    }
}
