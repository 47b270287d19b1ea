//! Methods that rest on the structure of the Markov chain: its states, rate, couplings and regenerations.

mod coupling;
mod finite_chain;
mod garren_smith;
mod regeneration;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] =
    &[&finite_chain::ENTRY, &garren_smith::ENTRY, &regeneration::ENTRY, &coupling::ENTRY];
