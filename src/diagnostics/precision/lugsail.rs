//! The lugsail correction of Vats & Flegal (2022), which turns an estimator's downward bias upward.

use super::estimator::{Asymptotic, Batches};
use super::spread::Spread;
use crate::error::Result;
use crate::flags::Flags;
use crate::runtime::progress::Progress;

/// The least batch size to which the correction with this ratio applies.
pub fn min_batch_size(ratio: f64) -> usize {
    if ratio == 1.0 { 1 } else { (2.0 * ratio).ceil() as usize }
}

/// 2Σ(b) − Σ(⌊b/r⌋), where `plain` gives Σ for a batch size. Σ(b) stands in, flagged, if b < 2r or the result is
/// not positive definite.
pub fn corrected<T: Spread>(
    batches: Batches,
    ratio: f64,
    plain: impl Fn(usize) -> Result<T>,
    progress: Progress<'_>,
) -> Result<Asymptotic<T>> {
    let long = plain(batches.size)?;
    if ratio > 1.0 && batches.size >= min_batch_size(ratio) {
        let value = plain((batches.size as f64 / ratio) as usize)?.combine(-1.0, &long, 2.0);
        if value.size(progress)?.is_some() {
            return Ok(Asymptotic { value, batches: Some(batches), flags: Flags::empty() });
        }
    }
    Ok(Asymptotic { value: long, batches: Some(batches), flags: Flags::PLAIN_ESTIMATOR.when(ratio > 1.0) })
}
