//! The catalog in Rust's types. `generated` has a function, options and a row for each entry, and the rest serves it.

#[rustfmt::skip]
pub mod generated;
mod monitor;
mod options;
mod results;
#[allow(unsafe_code)]
mod view;

pub use monitor::Rule;
pub use options::Parameters;
pub use results::Results;
pub use view::DrawsView;

/// What the generated code uses.
mod prelude {
    pub(super) use super::monitor::Named;
    pub(super) use super::options::{progress_option, typed_options, window_options};
    pub(super) use super::results::{Cells, FromCells};
    pub(super) use super::{DrawsView, Parameters, Results, Rule};
    pub(super) use crate::catalog::run;
    pub(super) use crate::draws::Draws;
    pub(super) use crate::error::Result;
    pub(super) use crate::flags::Flags;
    pub(super) use crate::model::Model;
    pub(super) use crate::options::Options as Untyped;
}
