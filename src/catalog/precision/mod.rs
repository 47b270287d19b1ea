//! The precision of means: asymptotic variances and what follows from them.

mod asymptotic_covariance;
mod asymptotic_variance;
mod minimum_ess;
mod multivariate_ess;
mod running_mean;
mod stable_rhat;

use super::entry::Entry;
use crate::diagnostics::precision::estimator::Estimator;
use crate::error::Result;
use crate::table::{Column, Table};

pub const ENTRIES: &[&Entry] = &[
    &asymptotic_variance::ENTRY,
    &asymptotic_covariance::ENTRY,
    &multivariate_ess::ENTRY,
    &minimum_ess::ENTRY,
    &stable_rhat::ENTRY,
    &running_mean::ENTRY,
];

const BATCH_SIZE_USED: Column =
    Column::count("batch_size", "The batch size that was used; NaN for `ar` and `initial_sequence`.");

/// Adds the estimator's note, if it has one for chains of `draws`.
fn with_caution(mut table: Table, estimator: Estimator, draws: usize) -> Result<Table> {
    estimator.caution(draws).into_iter().try_for_each(|note| table.add_note(note))?;
    Ok(table)
}
