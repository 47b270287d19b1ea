//! Written from the catalog by `make generate`. Do not edit.

mod flags;
pub use flags::*;

mod standard;
pub use standard::*;

mod normality;
pub use normality::*;

mod markov;
pub use markov::*;
