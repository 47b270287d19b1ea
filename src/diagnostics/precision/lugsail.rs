//! The lugsail correction of Vats & Flegal (2022), which turns an estimator's downward bias upward.

use super::estimator::{Asymptotic, Batches};
use super::spread::Spread;
use crate::error::Result;
use crate::flags::Flags;
use crate::runtime::progress::Progress;

/// The least batch size to which the correction with this ratio applies: the short batches need two draws,
/// and one grain.
pub fn min_batch_size(ratio: f64, grain: usize) -> usize {
    if ratio == 1.0 { 1 } else { (grain.max(2) as f64 * ratio).ceil() as usize }
}

/// When the corrected estimate is used.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UseCorrection {
    IfPositiveDefinite,
    /// Only if, further, its determinant exceeds the plain estimate's.
    IfLarger,
}

impl UseCorrection {
    /// With few batches for its order, the corrected matrix is often positive definite only just. Its determinant
    /// is then far too small, and the ESS would rise as the chains move apart and the batches grow.
    pub fn guarding(batches: Batches, parameters: usize) -> Self {
        if parameters > 1 && batches.count < 15 * parameters {
            Self::IfLarger
        } else {
            Self::IfPositiveDefinite
        }
    }
}

/// 2Σ(b) − Σ(⌊b/r⌋), where `plain` gives Σ for a batch size in grains. Σ(b) stands in, flagged, if b < 2r or the result is
/// not accepted.
pub fn corrected<T: Spread>(
    batches: Batches,
    ratio: f64,
    accept: UseCorrection,
    plain: impl Fn(usize) -> Result<T>,
    progress: Progress<'_>,
) -> Result<Asymptotic<T>> {
    let long = plain(batches.size / batches.grain)?;
    if ratio > 1.0 && batches.size >= min_batch_size(ratio, batches.grain) {
        let value = plain((batches.size as f64 / ratio) as usize / batches.grain)?.combine(-1.0, &long, 2.0);
        let to_exceed = if accept == UseCorrection::IfLarger { long.size(progress)? } else { None };
        if value.size(progress)? > to_exceed {
            return Ok(Asymptotic { value, batches: Some(batches), flags: Flags::empty() });
        }
    }
    Ok(Asymptotic { value: long, batches: Some(batches), flags: Flags::PLAIN_ESTIMATOR.when(ratio > 1.0) })
}
