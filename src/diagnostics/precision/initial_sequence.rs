//! The multivariate initial sequence estimator of Dai & Jones (2017). For one parameter it is Geyer's (1992)
//! initial positive sequence.

use super::autoregressive::about_zero;
use super::spread::Spread;
use crate::error::Result;
use crate::numeric::autocovariance::Autocovariance;
use crate::numeric::autocovariance::cross::CrossCovariance;
use crate::numeric::chains::Chains;
use crate::numeric::matrix::Matrix;
use crate::runtime::progress::Progress;

pub fn variance(deviations: Chains<'_>, progress: Progress<'_>) -> Result<f64> {
    let moments = about_zero(deviations)?;
    let mut gamma = Autocovariance::new(deviations, &moments);
    truncated_sum(deviations.len(), usize::MAX, |lag| gamma.at(lag), progress)
}

pub fn covariance(columns: &[Chains<'_>], progress: Progress<'_>) -> Result<Matrix> {
    let mut gamma = CrossCovariance::new(columns, progress);
    // By lag S/p the noise in the sum exceeds the sum itself, and more lags only add to it.
    let hopeless = columns[0].pooled().len() / columns.len();
    truncated_sum(columns[0].len(), hopeless, |lag| gamma.at(lag), progress)
}

/// Σₖ = −γ₀ + 2(γ₀ + γ₁ + … + γ₂ₖ₊₁): from the first that is positive definite, the last before the determinant
/// stops growing. The search for that first one ends at the lag `hopeless`.
fn truncated_sum<T: Spread>(
    n: usize,
    hopeless: usize,
    mut gamma: impl FnMut(usize) -> Result<T>,
    progress: Progress<'_>,
) -> Result<T> {
    let mut sum = gamma(0)?.combine(1.0, &gamma(1)?, 2.0);
    let mut size = sum.size(progress)?;
    for k in 1..n / 2 {
        if size.is_none() && 2 * k >= hopeless {
            break;
        }
        let next = gamma(2 * k)?.combine(1.0, &gamma(2 * k + 1)?, 1.0).combine(2.0, &sum, 1.0);
        let next_size = next.size(progress)?;
        if size.is_some() && next_size <= size {
            break;
        }
        (sum, size) = (next, next_size);
    }
    Ok(sum)
}
