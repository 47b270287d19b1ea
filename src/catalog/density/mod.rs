//! Density estimates, and distances between chains.

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[];
