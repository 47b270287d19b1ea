//! One autoregression for all chains, fitted to their autocovariances about the grand mean.

use crate::error::Result;
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::autoregression::{Autoregression, max_order};
use crate::numeric::chains::Chains;
use crate::numeric::cross_products::lagged;
use crate::numeric::matrix::{self, Matrix};
use crate::numeric::moments::Moments;
use crate::numeric::vector_autoregression;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

pub struct PooledFit {
    fit: Autoregression,
    gamma: Vec<f64>,
}

impl PooledFit {
    pub fn new(deviations: Chains<'_>) -> Result<Self> {
        let gamma =
            Autocovariance::new(deviations, &about_zero(deviations)?).up_to(max_order(deviations.len()))?;
        let count = deviations.pooled().len() as f64;
        let fit = Autoregression::of_autocovariances(
            Moments { count, mean: 0.0, squares: count * gamma[0] },
            &gamma,
        );
        Ok(Self { fit, gamma })
    }

    pub fn variance(&self) -> f64 {
        self.fit.spectrum_at_zero()
    }

    /// Σ|k|γₖ/Σγₖ and Σk²γₖ/Σγₖ over all lags of the fitted process, which set the bias of a lag window.
    ///
    /// They follow from G(z) = Σγₖzᵏ over k ≥ 0. Its product with φ(z) = 1 − Σφⱼzʲ is a polynomial N(z), since
    /// the autocovariances obey the autoregression from its order on.
    pub fn lag_moments(&self) -> [f64; 2] {
        let (coefficients, gamma) = (&self.fit.coefficients, &self.gamma);
        let phi = || std::iter::once(1.0).chain(coefficients.iter().map(|a| -a));
        let terms = (0..coefficients.len().max(1))
            .map(|k| phi().zip(gamma[..=k].iter().rev()).map(|(a, g)| a * g).sum());
        let ([n0, n1, n2], [phi0, phi1, phi2]) = (power_sums(terms), power_sums(phi()));
        let g0 = n0 / phi0;
        let g1 = (n1 - g0 * phi1) / phi0;
        let g2 = (n2 - 2.0 * g1 * phi1 - g0 * phi2) / phi0;
        [g1, g2].map(|moment| 2.0 * moment / (2.0 * g0 - gamma[0]))
    }
}

/// Σcₖ, Σkcₖ and Σk²cₖ.
fn power_sums(terms: impl Iterator<Item = f64>) -> [f64; 3] {
    terms.zip(0..).fold([0.0; 3], |[s0, s1, s2], (term, k)| {
        [s0 + term, s1 + f64::from(k) * term, s2 + f64::from(k * k) * term]
    })
}

/// The columns are linearly independent.
pub fn covariance(columns: &[Chains<'_>], progress: Progress<'_>) -> Result<Matrix> {
    let count = columns[0].pooled().len();
    // With more coefficients to an equation than half the draws, AIC begins to favour a perfect fit.
    let max_order = max_order(columns[0].len()).min(count / (2 * columns.len()));
    matrix::probe(columns.len(), max_order + 1 + vector_autoregression::matrices(max_order))?;
    let gamma = (0..=max_order).map(|lag| lagged(columns, lag, progress).map(|sums| sums / count as f64));
    vector_autoregression::spectrum_at_zero(&memory::try_collect(gamma)?, count as f64, progress)
}

/// Moments that make [`Autocovariance`] take the chains as they are, and not about their own means.
pub fn about_zero(chains: Chains<'_>) -> Result<Vec<Moments>> {
    memory::filled(Moments { count: chains.len() as f64, ..Moments::default() }, chains.count())
}
