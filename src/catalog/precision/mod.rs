//! The precision of means: asymptotic variances and what follows from them.

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[];
