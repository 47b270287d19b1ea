//! One autoregression for all chains, fitted to their autocovariances about the grand mean.

use crate::error::Result;
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::autoregression::{Autoregression, max_order};
use crate::numeric::chains::Chains;
use crate::numeric::cross_products::lagged;
use crate::numeric::directions::Directions;
use crate::numeric::matrix::{self, Matrix};
use crate::numeric::moments::Moments;
use crate::numeric::vector_autoregression::{self, Fit};
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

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

/// Σ from a vector autoregression, with or without prewhitening (Andrews & Monahan 1992) as AIC prefers.
///
/// Each order of a vector autoregression costs p² coefficients, so by itself it would drop a slow direction among
/// many fast ones.
pub fn covariance(columns: &[Chains<'_>], progress: Progress<'_>) -> Result<Matrix> {
    let (p, count) = (columns.len(), columns[0].pooled().len());
    // With more coefficients to an equation than half the draws, AIC begins to favour a perfect fit.
    let max_order = max_order(columns[0].len()).min(count / (2 * p));
    matrix::probe(p, max_order + 4 + vector_autoregression::matrices(max_order))?;
    let each = progress.part(2 * (max_order + 1));
    let fit = |columns: &[Chains<'_>]| -> Result<_> {
        let gamma = (0..=max_order).map(|lag| lagged(columns, lag, each).map(|sums| sums / count as f64));
        let gamma = memory::try_collect(gamma)?;
        Ok((vector_autoregression::fit(&gamma, count as f64, progress)?, gamma))
    };
    let (plain, gamma) = fit(columns)?;
    if p == 1 {
        return Ok(plain.spectrum);
    }
    let Some(directions) = Directions::new(gamma, progress)? else { return Ok(plain.spectrum) };
    let whitened = prewhiten(columns, directions, |residuals| Ok(fit(residuals)?.0), progress)?;
    Ok(if whitened.aic < plain.aic { whitened.spectrum } else { plain.spectrum })
}

/// Gives each direction an autoregression of its own, and their residuals to `fit`. The result is for the columns.
fn prewhiten(
    columns: &[Chains<'_>],
    directions: Directions,
    fit: impl FnOnce(&[Chains<'_>]) -> Result<Fit>,
    progress: Progress<'_>,
) -> Result<Fit> {
    let (chains, count) = (columns[0].count(), columns[0].pooled().len() as f64);
    let filtered = parallel::map(0..columns.len(), |direction| {
        progress.check()?;
        let draws = directions.project(direction, columns)?;
        let draws = Chains::new(&draws, chains);
        let coefficients = PooledFit::new(draws)?.fit.coefficients;
        Ok((residuals(draws, &coefficients)?, coefficients))
    })?;
    let rest = fit(&memory::collect(filtered.iter().map(|(residuals, _)| Chains::new(residuals, chains)))?)?;

    let (mut loadings, mut aic) = (directions.loadings, rest.aic + count * directions.log_determinant);
    for (mut loading, (_, coefficients)) in loadings.column_iter_mut().zip(&filtered) {
        loading /= 1.0 - coefficients.iter().sum::<f64>();
        aic += 2.0 * coefficients.len() as f64;
    }
    Ok(Fit { spectrum: matrix::congruent(&loadings, &rest.spectrum)?, aic })
}

/// The errors of prediction, with zeros before and after each chain as in the Yule-Walker equations. Their length
/// does not depend on the order.
fn residuals(chains: Chains<'_>, coefficients: &[f64]) -> Result<Vec<f64>> {
    let len = chains.len() + max_order(chains.len());
    let mut all = memory::zeroed(memory::product(len, chains.count()))?;
    for (chain, residuals) in chains.iter().zip(all.chunks_mut(len)) {
        residuals[..chain.len()].copy_from_slice(chain);
        for (lag, coefficient) in (1..).zip(coefficients) {
            residuals[lag..]
                .iter_mut()
                .zip(chain)
                .for_each(|(residual, draw)| *residual -= coefficient * draw);
        }
    }
    Ok(all)
}

/// Moments that make [`Autocovariance`] take the chains as they are, and not about their own means.
pub fn about_zero(chains: Chains<'_>) -> Result<Vec<Moments>> {
    memory::filled(Moments { count: chains.len() as f64, ..Moments::default() }, chains.count())
}
