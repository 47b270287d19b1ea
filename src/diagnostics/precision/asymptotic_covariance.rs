//! The matrix Σ in the central limit theorem for a vector of means (Vats, Flegal & Jones 2019).

use super::estimator::{Asymptotic, Estimator};
use super::{autoregressive, batch_size, initial_sequence, lugsail, windows};
use crate::error::Result;
use crate::numeric::chains::Chains;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::cross_products::gram;
use crate::numeric::matrix::Matrix;
use crate::runtime::progress::Progress;

/// The most p × p matrices that are held at once, but for the lags of an autoregression.
pub const MATRICES: usize = 6;

/// The factor of Λ, the covariance of all draws, from their deviations about the grand mean.
pub fn sample_factor(columns: &[Chains<'_>], progress: Progress<'_>) -> Result<Cholesky> {
    let freedom = columns[0].pooled().len() - 1;
    Cholesky::with_max_rank(&(gram(columns, progress)? / freedom as f64), freedom, progress)
}

/// Σ, from deviations about the grand mean that are linearly independent and long enough for the estimator.
pub fn of_draws(
    columns: &[Chains<'_>],
    estimator: Estimator,
    progress: Progress<'_>,
) -> Result<Asymptotic<Matrix>> {
    match estimator {
        Estimator::Windowed { window, batch_size, lugsail } => {
            let batches = batch_size::choose(window, batch_size, lugsail, columns, progress)?;
            lugsail::corrected(
                batches,
                lugsail,
                |b| windows::covariance(window, columns, b, progress),
                progress,
            )
        }
        Estimator::Autoregression => autoregressive::covariance(columns, progress).map(Asymptotic::unbatched),
        Estimator::InitialSequence => {
            initial_sequence::covariance(columns, progress).map(Asymptotic::unbatched)
        }
    }
}

/// The factor of Σ. With no more batches than parameters, an estimate counts as singular: that by batch means is
/// so, and the others are too nearly so for their determinants to mean anything.
pub fn factor(sigma: &Asymptotic<Matrix>, progress: Progress<'_>) -> Result<Cholesky> {
    Cholesky::with_max_rank(
        &sigma.value,
        sigma.batches.map_or(usize::MAX, |batches| batches.count - 1),
        progress,
    )
}
