//! Written from the catalog by `make generate`. Do not edit.

mod flags;
pub use flags::*;

mod standard;
pub use standard::*;

mod correlation;
pub use correlation::*;

mod density;
pub use density::*;

mod markov;
pub use markov::*;
