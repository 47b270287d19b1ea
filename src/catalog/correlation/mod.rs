//! Correlations within and between parameters.

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[];
