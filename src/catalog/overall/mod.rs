//! Diagnostics that are made of others.

mod assess;
pub mod trajectory;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[&assess::ENTRY, &trajectory::ENTRY];
