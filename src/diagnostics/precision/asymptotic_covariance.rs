//! The matrix Σ in the central limit theorem for a vector of means (Vats, Flegal & Jones 2019).

use super::estimator::{Asymptotic, Estimator};
use super::lugsail::{self, UseCorrection};
use super::{autoregressive, batch_size, initial_sequence, windows};
use crate::diagnostics::deviations::{self, Center};
use crate::diagnostics::joint::Joint;
use crate::draws::Frame;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::Chains;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix::Matrix;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// The most p × p matrices that are held at once, but for the lags of an autoregression.
const MAX_LIVE_MATRICES: usize = 6;

/// Loads the parameters, if there is room for the estimate and for so many `more_matrices`.
pub fn load<'a>(
    frame: Frame<'a>,
    selected: &'a [usize],
    estimator: Estimator,
    more_matrices: usize,
    progress: Progress<'a>,
) -> Result<Joint<'a>> {
    let min_draws = estimator.min_draws(frame.chains().len(), frame.batch_size());
    let mut joint =
        Joint::load(frame, selected, Center::Pooled, min_draws, MAX_LIVE_MATRICES + more_matrices, progress)?;
    estimator.caution(frame.len()).into_iter().try_for_each(|note| joint.remark(note))?;
    Ok(joint)
}

/// The factor of Λ, the covariance of all draws of the usable parameters. Notes the dependent ones.
pub fn sample_factor(joint: &mut Joint<'_>) -> Result<Cholesky> {
    let (positions, freedom) = (joint.usable_positions()?, joint.frame.size() - 1);
    let factor = Cholesky::with_max_rank(&(joint.products()? / freedom as f64), freedom, joint.progress)?;
    let dependent = memory::collect(factor.dependent().iter().map(|&index| positions[index]))?;
    joint.note_singular("The covariance of the draws", freedom, &dependent)?;
    Ok(factor)
}

/// Σ of the independent parameters at `positions`, and its log determinant. Flags and notes it if singular.
pub fn estimate(
    joint: &mut Joint<'_>,
    estimator: Estimator,
    positions: &[usize],
) -> Result<(Asymptotic<Matrix>, f64)> {
    let progress = std::mem::replace(&mut joint.method_progress, joint.progress);
    let parameters = memory::collect(positions.iter().flat_map(|&position| &joint.parameters[position]))?;
    let mut sigma =
        of_columns(&deviations::columns(&parameters)?, joint.frame.batch_size(), estimator, progress)?;
    let factor = factor(&sigma, joint.progress)?;
    // One variance may be 0, as that of alternating draws is, without being at odds with another.
    let dependent = if positions.len() == 1 { &[] } else { factor.dependent() };
    sigma.flags |= Flags::SINGULAR.when(!dependent.is_empty());
    let problem = match sigma.batches {
        Some(batches) if batches.count <= positions.len() => format!(
            "The asymptotic covariance is singular: {} batches are too few for {} parameters. {} would help.",
            batches.count,
            positions.len(),
            if batches.grain > 1 && batches.size == batches.grain {
                "A larger `max_batches`"
            } else {
                "More draws or a smaller `batch_size`"
            }
        ),
        _ => {
            "The asymptotic covariance is not positive definite. More draws or another `estimator` may help."
                .into()
        }
    };
    joint.note(&problem, &memory::collect(dependent.iter().map(|&index| positions[index]))?)?;
    let (chains, grain) = (joint.frame.chains().len(), joint.frame.batch_size());
    if let Estimator::Windowed { window, batch_size: None, .. } = estimator
        && sigma.batch_size()
            == (grain * batch_size::largest(window, chains, joint.frame.len() / grain, positions.len()))
                as f64
    {
        joint.remark(
            "The batch size is at its limit for these draws, so the errors may be larger than they seem. More draws, \
             fewer parameters or `estimator` = ar would help.",
        )?;
    }
    Ok((sigma, factor.log_determinant()))
}

/// Σ, from deviations about the grand mean that are linearly independent and long enough for the estimator.
/// Its diagonal is never negative.
fn of_columns(
    columns: &[Chains<'_>],
    grain: usize,
    estimator: Estimator,
    progress: Progress<'_>,
) -> Result<Asymptotic<Matrix>> {
    let mut sigma = match estimator {
        Estimator::Windowed { window, batch_size, lugsail } => {
            let batches = batch_size::choose(window, batch_size, lugsail, columns, grain, progress)?;
            let accept = match batch_size {
                Some(_) => UseCorrection::IfPositiveDefinite,
                None => UseCorrection::guarding(batches, columns.len()),
            };
            let plain = |b| windows::covariance(window, columns, b, progress.part(2));
            lugsail::corrected(batches, lugsail, accept, plain, progress)
        }
        Estimator::Autoregression => autoregressive::covariance(columns, progress).map(Asymptotic::unbatched),
        Estimator::InitialSequence => {
            initial_sequence::covariance(columns, progress.uncounted()).map(Asymptotic::unbatched)
        }
    }?;
    sigma.value *= grain as f64;
    for k in 0..columns.len() {
        sigma.value[(k, k)] = sigma.value[(k, k)].max(0.0);
    }
    Ok(sigma)
}

/// The factor of Σ. With no more batches than parameters, an estimate counts as singular: that by batch means is
/// so, and the others are too nearly so for their determinants to mean anything.
fn factor(sigma: &Asymptotic<Matrix>, progress: Progress<'_>) -> Result<Cholesky> {
    Cholesky::with_max_rank(
        &sigma.value,
        sigma.batches.map_or(usize::MAX, |batches| batches.count - 1),
        progress,
    )
}
