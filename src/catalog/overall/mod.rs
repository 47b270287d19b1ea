//! Diagnostics that are made of others.

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[];
