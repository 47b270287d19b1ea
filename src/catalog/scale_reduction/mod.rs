//! Potential scale reduction: the family of Gelman and Rubin.

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[];
