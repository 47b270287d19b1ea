//! Potential scale reduction: the family of Gelman and Rubin.

mod gelman_rubin;
mod interval_psrf;
mod moment_psrf;
mod multivariate_psrf;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] =
    &[&gelman_rubin::ENTRY, &interval_psrf::ENTRY, &moment_psrf::ENTRY, &multivariate_psrf::ENTRY];
