//! Written from the catalog by `make generate`. Do not edit.

mod flags;
pub use flags::*;

mod standard;
pub use standard::*;

mod scale_reduction;
pub use scale_reduction::*;

mod precision;
pub use precision::*;
