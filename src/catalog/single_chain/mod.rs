//! Checks on each chain by itself: stationarity, run length and mixing.

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[];
