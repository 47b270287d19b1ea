//! Batch means, pooled over chains: b/(ma − 1) times the sum of squares of the ma means about the mean of all draws.

use crate::error::Result;
use crate::numeric::chains::Chains;
use crate::numeric::cross_products::{dot, gram};
use crate::numeric::matrix::Matrix;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// `offsets` holds, for each of at least two batches of `size` draws, its mean less the mean of all draws.
pub fn variance(offsets: &[f64], size: usize) -> Result<f64> {
    Ok(dot(offsets, offsets)? * weight(offsets.len(), size))
}

/// As [`variance`], from the offsets of each parameter.
pub fn covariance(offsets: &[&[f64]], size: usize, progress: Progress<'_>) -> Result<Matrix> {
    let columns = memory::collect(offsets.iter().copied().map(Chains::single))?;
    Ok(gram(&columns, progress)? * weight(offsets[0].len(), size))
}

fn weight(count: usize, size: usize) -> f64 {
    size as f64 / (count as f64 - 1.0)
}
