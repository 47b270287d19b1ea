//! The Shapiro-Wilk test of normality, by Royston's (1992, 1995) approximations to its weights and its null law.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use super::moments::Moments;
use super::special::{normal_cdf, normal_quantile};
use crate::error::Result;
use crate::runtime::memory;

pub const MIN_SIZE: usize = 3;
pub const MAX_SIZE: usize = 5000;

/// Corrections to the two outermost weights, as polynomials in 1/√n.
const CORRECTIONS: [[f64; 6]; 2] = [
    [0.0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056],
    [0.0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

#[derive(Debug, Clone, Copy)]
pub struct Normality {
    pub w: f64,
    pub p_value: f64,
}

/// The test for samples of one size.
pub struct ShapiroWilk {
    /// One for each order statistic. They sum to 0, and their squares to 1.
    weights: Vec<f64>,
}

impl ShapiroWilk {
    /// `size` is from [`MIN_SIZE`] to [`MAX_SIZE`].
    pub fn new(size: usize) -> Result<Self> {
        if size == 3 {
            return Ok(Self { weights: vec![-FRAC_1_SQRT_2, 0.0, FRAC_1_SQRT_2] });
        }
        let n = size as f64;
        let score = |rank: usize| -normal_quantile((rank as f64 - 0.375) / (n + 0.25));
        let twice_squares = |values: &[f64]| 2.0 * values.iter().map(|value| value * value).sum::<f64>();

        // The weights of the upper half, from the outside in.
        let mut half = memory::collect((1..=size / 2).map(score))?;
        let norm = twice_squares(&half).sqrt();
        let (outer, inner) = half.split_at_mut(if size > 5 { 2 } else { 1 });
        for (weight, correction) in outer.iter_mut().zip(&CORRECTIONS) {
            *weight = *weight / norm + polynomial(correction, n.sqrt().recip());
        }
        let factor = ((1.0 - twice_squares(outer)) / twice_squares(inner)).sqrt();
        inner.iter_mut().for_each(|weight| *weight *= factor);

        let (lower, middle) = (half.iter().map(|weight| -weight), (size % 2 == 1).then_some(0.0));
        Ok(Self { weights: memory::collect(lower.chain(middle).chain(half.iter().rev().copied()))? })
    }

    /// Sorts the sample, which is finite. None if it is constant.
    pub fn test(&self, sample: &mut [f64]) -> Option<Normality> {
        sample.sort_unstable_by(f64::total_cmp);
        let Moments { mean, squares, .. } = Moments::of(sample);
        if squares == 0.0 {
            return None;
        }
        // 1 − W is the share of the variance that a line in the weights leaves. Summing that loses no digits near 1.
        let pairs = || sample.iter().map(|value| value - mean).zip(&self.weights);
        let slope: f64 = pairs().map(|(value, weight)| value * weight).sum();
        let rest = pairs().map(|(value, weight)| (value - slope * weight).powi(2)).sum::<f64>() / squares;
        Some(Normality { w: 1.0 - rest, p_value: p_value(sample.len(), rest) })
    }
}

/// `rest` is 1 − W.
fn p_value(size: usize, rest: f64) -> f64 {
    let n = size as f64;
    let (transformed, mean, log_sd) = match size {
        3 => return (1.0 - 6.0 / PI * rest.sqrt().asin()).max(0.0),
        4..=11 => (
            -(polynomial(&[-2.273, 0.459], n) - rest.ln()).max(0.0).ln(),
            polynomial(&[0.5440, -0.39978, 0.025054, -0.0006714], n),
            polynomial(&[1.3822, -0.77857, 0.062767, -0.0020322], n),
        ),
        _ => (
            rest.ln(),
            polynomial(&[-1.5861, -0.31082, -0.083751, 0.0038915], n.ln()),
            polynomial(&[-0.4803, -0.082676, 0.0030302], n.ln()),
        ),
    };
    normal_cdf((mean - transformed) / log_sd.exp())
}

/// The coefficients start with the constant.
fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().rfold(0.0, |sum, coefficient| sum * x + coefficient)
}
