//! Transition matrices of finite Markov chains, and their algebra.
//!
//! The weight of going from one state to another is at `(to, from)`, so the ways out of a state lie together in a column.

mod classes;
mod reduction;
mod returns;
mod weights;

pub use reduction::Ergodic;
pub use returns::ReturnTimes;
pub use weights::{counts, weights};
