//! The combinations of some columns that set slow movement apart from fast.
//!
//! They diagonalise both Γ₀ and the symmetric part of ΣΓₖ/k², and so are the same after any linear change of the
//! columns. The later lags reveal a memory that skips the first; with more weight, their noise would choose.

use super::chains::Chains;
use super::cholesky::Cholesky;
use super::matrix::{self, Matrix};
use super::simd::vectorized;
use crate::error::{Error, Result};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

pub struct Directions {
    /// Column k has the weights of direction k, which has variance 1.
    weights: Matrix,
    /// Takes the directions back to the columns.
    pub loadings: Matrix,
    /// That of Γ₀.
    pub log_determinant: f64,
}

impl Directions {
    /// From the autocovariances Γₖ. None if Γ₀ is singular or the only one.
    pub fn new(gamma: Vec<Matrix>, progress: Progress<'_>) -> Result<Option<Self>> {
        let variance = &gamma[0];
        let (order, factor) = (variance.nrows(), Cholesky::new(variance, progress)?);
        if !factor.is_positive_definite() || gamma.len() == 1 {
            return Ok(None);
        }
        matrix::probe(order, 5)?;
        let mut whitener = Matrix::identity(order, order);
        factor.whiten(&mut whitener, progress)?;
        let lagged: Matrix = (1..gamma.len()).map(|lag| &gamma[lag] / (lag * lag) as f64).sum();
        let correlation = matrix::congruent(&whitener, &lagged)?;
        // The QR algorithm takes two or three sweeps for each.
        let eigen = correlation.try_symmetric_eigen(f64::EPSILON, 100 * order);
        let eigen = eigen.ok_or_else(|| Error::Internal("eigenvalues did not converge".into()))?;
        let weights = matrix::product(&whitener.transpose(), &eigen.eigenvectors)?;
        let loadings = matrix::product(variance, &weights)?;
        Ok(Some(Self { loadings, weights, log_determinant: factor.log_determinant() }))
    }

    /// The draws of one direction, chain after chain.
    pub fn project(&self, direction: usize, columns: &[Chains<'_>]) -> Result<Vec<f64>> {
        let mut sums: Vec<f64> = memory::zeroed(columns[0].pooled().len())?;
        for (column, &weight) in columns.iter().zip(self.weights.column(direction).iter()) {
            vectorized!(_ => for (sum, draw) in sums.iter_mut().zip(column.pooled()) {
                *sum += weight * draw;
            });
        }
        Ok(sums)
    }
}
