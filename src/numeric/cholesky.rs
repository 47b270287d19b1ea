//! The Cholesky factor of a covariance matrix, its determinant, and the columns that make it singular.
//!
//! nalgebra's factorisation gives up at the first such column. This one passes over it and goes on.

use fearless_simd::prelude::*;

use super::cross_products::dot_with;
use super::matrix::{self, Matrix};
use super::simd::vectorized;
use crate::error::Result;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

/// A column is dependent if those before it leave no more than this share of its variance unexplained. Much
/// below it, rounding in the matrix would decide.
const MIN_UNEXPLAINED_SHARE: f64 = 1e-10;

/// Columns that are brought up to date in one pass over the factor.
const PANEL: usize = 32;

/// Rows of the factor between checks for cancellation.
const ROWS_PER_CHECK: usize = 256;

/// LLᵀ for the independent columns of a symmetric matrix.
pub struct Cholesky {
    /// Row k of L starts the column `independent[k]`.
    factor: Matrix,
    independent: Vec<usize>,
    dependent: Vec<usize>,
}

impl Cholesky {
    pub fn new(matrix: &Matrix, progress: Progress<'_>) -> Result<Self> {
        Self::with_max_rank(matrix, matrix.nrows(), progress)
    }

    /// For a matrix whose rank cannot exceed `max_rank`, whatever rounding makes it seem.
    pub fn with_max_rank(matrix: &Matrix, max_rank: usize, progress: Progress<'_>) -> Result<Self> {
        let order = matrix.nrows();
        let mut factor = matrix::zeros(order, order)?;
        let (mut independent, mut dependent) = (memory::with_capacity(order)?, memory::with_capacity(order)?);
        for panel in parallel::ranges(order, PANEL) {
            if independent.len() == max_rank {
                dependent.extend(panel);
                continue;
            }
            let factor = &mut factor.as_mut_slice()[..panel.end * order];
            for ranks in parallel::ranges(independent.len(), ROWS_PER_CHECK) {
                progress.check()?;
                vectorized!(simd => for rank in ranks {
                    eliminate(simd, matrix, factor, rank, independent[rank], panel.start);
                });
            }
            vectorized!(simd => {
                for column in panel {
                    let (rank, variance) = (independent.len(), matrix[(column, column)]);
                    let row = &mut factor[column * order..][..=rank];
                    let unexplained = variance - dot_with(simd, &row[..rank], &row[..rank]);
                    if rank < max_rank && unexplained > MIN_UNEXPLAINED_SHARE * variance.abs() {
                        row[rank] = unexplained.sqrt();
                        independent.push(column);
                        eliminate(simd, matrix, factor, rank, column, column + 1);
                    } else {
                        dependent.push(column);
                    }
                }
            });
        }
        Ok(Self { factor, independent, dependent })
    }

    pub fn independent(&self) -> &[usize] {
        &self.independent
    }

    /// The columns without which the matrix is positive definite. Of two that are alike, it is the later.
    pub fn dependent(&self) -> &[usize] {
        &self.dependent
    }

    pub fn is_positive_definite(&self) -> bool {
        self.dependent.is_empty()
    }

    /// −∞ unless the matrix is positive definite.
    pub fn log_determinant(&self) -> f64 {
        if !self.is_positive_definite() {
            return f64::NEG_INFINITY;
        }
        2.0 * self.independent.iter().map(|&k| self.factor[(k, k)].ln()).sum::<f64>()
    }

    /// Replaces each column x by L⁻¹x. The matrix must be positive definite.
    pub fn whiten(&self, columns: &mut Matrix, progress: Progress<'_>) -> Result<()> {
        let order = self.factor.nrows();
        assert!(self.is_positive_definite() && columns.nrows() == order);
        for panel in columns.as_mut_slice().chunks_mut(PANEL * order) {
            for rows in parallel::ranges(order, ROWS_PER_CHECK) {
                progress.check()?;
                vectorized!(simd => for k in rows {
                    let row = &self.factor.as_slice()[k * order..];
                    for column in panel.chunks_mut(order) {
                        column[k] = (column[k] - dot_with(simd, &row[..k], &column[..k])) / row[k];
                    }
                });
            }
        }
        Ok(())
    }

    /// The matrix must be positive definite.
    pub fn inverse(&self, progress: Progress<'_>) -> Result<Matrix> {
        let order = self.factor.nrows();
        matrix::probe(order, 3)?;
        let mut root = Matrix::identity(order, order);
        self.whiten(&mut root, progress)?;
        matrix::product(&root.transpose(), &root)
    }
}

/// Finds entry `rank` of the rows of L that the columns of `factor` hold, from `first` on.
#[inline(always)]
fn eliminate<S: Simd>(simd: S, matrix: &Matrix, factor: &mut [f64], rank: usize, pivot: usize, first: usize) {
    let order = matrix.nrows();
    let (earlier, later) = factor.split_at_mut(first * order);
    let (known, entries) = (&earlier[pivot * order..][..=rank], &matrix.as_slice()[pivot * order + first..]);
    for (row, entry) in later.chunks_mut(order).zip(entries) {
        row[rank] = (entry - dot_with(simd, &row[..rank], &known[..rank])) / known[rank];
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::numeric::random::generator;
    use crate::numeric::testing::{FORCED_LEVEL, assert_close};
    use crate::runtime::progress::Tracker;

    fn sample(draws: usize, order: usize) -> Matrix {
        let mut rng = generator(1, order as u64);
        Matrix::from_fn(draws, order, |_, _| rng.random::<f64>() - 0.5)
    }

    #[test]
    fn the_determinant_and_inverse_match_those_by_elimination() {
        let tracker = Tracker::new(None);
        for (_, level) in crate::numeric::simd::available() {
            FORCED_LEVEL.set(Some(level));
            for order in [1, 2, 7, 32, 33, 101] {
                let draws = sample(order + 20, order);
                let matrix = draws.transpose() * draws;
                let cholesky = Cholesky::new(&matrix, tracker.whole()).unwrap();
                assert_close(cholesky.log_determinant(), matrix.clone().lu().determinant().ln(), 1e-10);
                let product = cholesky.inverse(tracker.whole()).unwrap() * matrix;
                assert_close((product - Matrix::identity(order, order)).amax(), 0.0, 1e-11);
            }
        }
    }

    #[test]
    fn dependent_columns_are_found_at_any_scale() {
        let (tracker, mut draws) = (Tracker::new(None), sample(200, 70));
        draws.column_mut(0).fill(0.0);
        draws.set_column(5, &(draws.column(2) * 1e-40));
        draws.set_column(40, &(draws.column(3) * 1e30 - draws.column(39) * 3e30));
        draws.column_mut(41).scale_mut(1e-60);
        let cholesky = Cholesky::new(&(draws.transpose() * draws), tracker.whole()).unwrap();
        assert_eq!(cholesky.dependent(), [0, 5, 40]);
        assert_eq!(cholesky.log_determinant(), f64::NEG_INFINITY);

        let indefinite = Matrix::from_vec(2, 2, vec![1.0, 2.0, 2.0, 1.0]);
        assert_eq!(Cholesky::new(&indefinite, tracker.whole()).unwrap().dependent(), [1]);
    }
}
