//! The matrix Σ in the central limit theorem for a vector of means (Vats, Flegal & Jones 2019).

use super::estimator::{Asymptotic, Estimator};
use super::lugsail::{self, Accept};
use super::{autoregressive, batch_size, initial_sequence, windows};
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
/// Its diagonal is never negative.
pub fn of_draws(
    columns: &[Chains<'_>],
    estimator: Estimator,
    progress: Progress<'_>,
) -> Result<Asymptotic<Matrix>> {
    let mut sigma = match estimator {
        Estimator::Windowed { window, batch_size, lugsail } => {
            let batches = batch_size::choose(window, batch_size, lugsail, columns, progress)?;
            let accept = match batch_size {
                Some(_) => Accept::IfPositiveDefinite,
                None => Accept::guarding(batches, columns.len()),
            };
            let plain = |b| windows::covariance(window, columns, b, progress);
            lugsail::corrected(batches, lugsail, accept, plain, progress)
        }
        Estimator::Autoregression => autoregressive::covariance(columns, progress).map(Asymptotic::unbatched),
        Estimator::InitialSequence => {
            initial_sequence::covariance(columns, progress).map(Asymptotic::unbatched)
        }
    }?;
    for k in 0..columns.len() {
        sigma.value[(k, k)] = sigma.value[(k, k)].max(0.0);
    }
    Ok(sigma)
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
