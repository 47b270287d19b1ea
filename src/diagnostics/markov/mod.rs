//! Methods that rest on the structure of the Markov chain: its states, rate, couplings and regenerations.

pub mod coupling;
pub mod finite_chain;
pub mod garren_smith;
pub mod regeneration;
