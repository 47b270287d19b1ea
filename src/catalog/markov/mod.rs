//! Methods that rest on the structure of the Markov chain: its states, rate, couplings and regenerations.

mod coupling;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[&coupling::ENTRY];
