//! Transition matrices of finite Markov chains, and their algebra.

mod classes;
mod reduction;
mod returns;
mod square;

pub use reduction::Ergodic;
pub use returns::ReturnTimes;
pub use square::Square;
