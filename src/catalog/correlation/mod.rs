//! Correlations within and between parameters.

mod autocorrelation;
mod cross_correlation;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[&autocorrelation::ENTRY, &cross_correlation::ENTRY];
