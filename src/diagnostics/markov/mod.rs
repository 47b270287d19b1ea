//! Methods that rest on the structure of the Markov chain: its states, rate, couplings and regenerations.

pub mod coupling;
