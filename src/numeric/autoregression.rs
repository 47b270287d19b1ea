//! The spectral density at frequency zero, from an autoregression.

use super::autocovariance::Autocovariance;
use super::chains::Chains;
use super::moments::Moments;
use crate::error::Result;

/// The fewest draws for which every candidate order leaves a degree of freedom.
pub const MIN_DRAWS: usize = 12;

/// ⌊10·log₁₀n⌋: how many lags it is customary to look at in a chain of n draws.
pub fn usual_lags(draws: usize) -> usize {
    (10.0 * (draws as f64).log10()) as usize
}

/// The highest order that is tried for chains of at least two draws.
pub fn max_order(draws: usize) -> usize {
    usual_lags(draws).min(draws - 2)
}

/// The Yule-Walker fit of order at most 10·log₁₀n that minimises AIC.
#[derive(Debug, Clone)]
pub struct Autoregression {
    pub moments: Moments,
    pub coefficients: Vec<f64>,
    /// With the divisor n − order − 1. It is 0 for a constant chain.
    pub innovation_variance: f64,
}

impl Autoregression {
    /// Fits all orders by the Levinson-Durbin recursion. `chain` has at least [`MIN_DRAWS`] standardized draws.
    pub fn fit(chain: &[f64]) -> Result<Self> {
        debug_assert!(chain.len() >= MIN_DRAWS);
        let moments = [Moments::of_long(chain)?];
        let gamma = Autocovariance::new(Chains::single(chain), &moments).up_to(max_order(chain.len()))?;
        Ok(Self::of_autocovariances(moments[0], &gamma))
    }

    /// Chooses among the orders that `gamma` allows, for a sample with these `moments`.
    pub fn of_autocovariances(moments: Moments, gamma: &[f64]) -> Self {
        let (n, max_order) = (moments.count, gamma.len() - 1);
        let (mut coefficients, mut variance) = (Vec::<f64>::new(), gamma[0]);
        let mut best = (n * variance.ln(), coefficients.clone(), variance);
        for order in 1..=max_order {
            let explained: f64 =
                coefficients.iter().zip(gamma[..order].iter().rev()).map(|(a, g)| a * g).sum();
            let reflection = (gamma[order] - explained) / variance;
            variance *= 1.0 - reflection * reflection;
            if variance.is_nan() || variance <= 0.0 {
                break;
            }
            let mirrored = coefficients.iter().zip(coefficients.iter().rev());
            coefficients = mirrored.map(|(a, b)| a - reflection * b).chain([reflection]).collect();
            let aic = n * variance.ln() + 2.0 * order as f64;
            if aic < best.0 {
                best = (aic, coefficients.clone(), variance);
            }
        }
        let (_, coefficients, variance) = best;
        let innovation_variance = variance * n / (n - coefficients.len() as f64 - 1.0);
        Self { moments, coefficients, innovation_variance }
    }

    /// S(0): n times the variance of the chain's mean, for large n.
    pub fn spectrum_at_zero(&self) -> f64 {
        self.innovation_variance / (1.0 - self.coefficients.iter().sum::<f64>()).powi(2)
    }
}
