//! Diagnostics that are made of others.

pub mod assess;
pub mod trajectory;
mod warmup;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[&assess::ENTRY, &warmup::ENTRY, &trajectory::ENTRY];
