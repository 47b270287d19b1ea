//! The spectral density matrix at frequency zero, from a vector autoregression.

use super::cholesky::Cholesky;
use super::matrix::{self, Matrix, product};
use crate::error::Result;
use crate::runtime::progress::Progress;

/// The most p × p matrices that a fit up to this order holds at once, besides the autocovariances.
pub fn matrices(max_order: usize) -> usize {
    2 * max_order + 12
}

pub struct Fit {
    /// S(0).
    pub spectrum: Matrix,
    pub aic: f64,
}

/// The Yule-Walker fit that minimises AIC, by Whittle's (1963) recursion.
///
/// `gamma[k]` is the covariance of x(t + k) with x(t), from `count` draws. `gamma[0]` is positive definite.
pub fn fit(gamma: &[Matrix], count: f64, progress: Progress<'_>) -> Result<Fit> {
    let p = gamma[0].nrows();
    matrix::probe(p, matrices(gamma.len() - 1))?;
    let (mut forward, mut backward) = (Predictor::new(&gamma[0]), Predictor::new(&gamma[0]));
    let (mut lowest_aic, mut spectrum) = (f64::INFINITY, gamma[0].clone());
    for order in 0..gamma.len() {
        let (ahead, behind) =
            (Cholesky::new(&forward.error, progress)?, Cholesky::new(&backward.error, progress)?);
        if !ahead.is_positive_definite() || !behind.is_positive_definite() {
            break;
        }
        let aic = count * ahead.log_determinant() + (2 * order * p * p) as f64;
        if aic < lowest_aic
            && let Some(fitted) = forward.spectrum_at_zero()?
        {
            (lowest_aic, spectrum) = (aic, fitted * (count / (count - (order * p + 1) as f64)));
        }
        let Some(mut unexplained) = gamma.get(order + 1).cloned() else { break };
        for (coefficient, gamma) in forward.coefficients.iter().zip(gamma[..=order].iter().rev()) {
            unexplained -= product(coefficient, gamma)?;
        }
        let transposed = unexplained.transpose();
        let newest = (
            product(&unexplained, &behind.inverse(progress)?)?,
            product(&transposed, &ahead.inverse(progress)?)?,
        );
        for (a, b) in forward.coefficients.iter_mut().zip(backward.coefficients.iter_mut().rev()) {
            let changes = (product(&newest.0, b)?, product(&newest.1, a)?);
            *a -= changes.0;
            *b -= changes.1;
        }
        forward.extend(newest.0, &transposed)?;
        backward.extend(newest.1, &unexplained)?;
    }
    Ok(Fit { spectrum, aic: lowest_aic })
}

/// The best linear prediction of a draw from those on one side of it, nearest first.
struct Predictor {
    coefficients: Vec<Matrix>,
    /// The covariance of its error.
    error: Matrix,
}

impl Predictor {
    fn new(variance: &Matrix) -> Self {
        Self { coefficients: Vec::new(), error: variance.clone() }
    }

    fn extend(&mut self, coefficient: Matrix, unexplained: &Matrix) -> Result<()> {
        self.error -= product(&coefficient, unexplained)?;
        matrix::symmetrize(&mut self.error);
        self.coefficients.push(coefficient);
        Ok(())
    }

    /// Φ⁻¹ V Φ⁻ᵀ with Φ = I − Σ coefficients. None if the fit has a unit root.
    fn spectrum_at_zero(&self) -> Result<Option<Matrix>> {
        let identity = Matrix::identity(self.error.nrows(), self.error.nrows());
        let inverse = self.coefficients.iter().fold(identity, |phi, a| phi - a).lu().try_inverse();
        inverse.map(|inverse| matrix::congruent(&inverse, &self.error)).transpose()
    }
}
