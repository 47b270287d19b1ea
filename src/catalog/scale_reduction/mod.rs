//! Potential scale reduction: the family of Gelman and Rubin.

mod multivariate_psrf;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[&multivariate_psrf::ENTRY];
