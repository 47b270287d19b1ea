//! What a variance and a covariance matrix have in common, so that a rule for both is written once.

use crate::error::Result;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix::Matrix;
use crate::runtime::progress::Progress;

pub trait Spread: Sized {
    /// weight·self + other_weight·other.
    fn combine(self, weight: f64, other: &Self, other_weight: f64) -> Self;

    /// A number that grows with the determinant. None unless this is positive definite.
    fn size(&self, progress: Progress<'_>) -> Result<Option<f64>>;
}

impl Spread for f64 {
    fn combine(self, weight: f64, other: &Self, other_weight: f64) -> Self {
        weight * self + other_weight * other
    }

    fn size(&self, _: Progress<'_>) -> Result<Option<f64>> {
        Ok((*self > 0.0).then_some(*self))
    }
}

impl Spread for Matrix {
    fn combine(mut self, weight: f64, other: &Self, other_weight: f64) -> Self {
        for (entry, other) in self.as_mut_slice().iter_mut().zip(other.as_slice()) {
            *entry = entry.combine(weight, other, other_weight);
        }
        self
    }

    fn size(&self, progress: Progress<'_>) -> Result<Option<f64>> {
        let cholesky = Cholesky::new(self, progress)?;
        Ok(cholesky.is_positive_definite().then(|| cholesky.log_determinant()))
    }
}
