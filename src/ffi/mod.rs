//! The C interface. Each export guards against panics, checks its pointers and calls safe Rust.
//!
//! The comments on the exports become `include/mcdiag.h`, so they speak to the C reader. The pointer rules that
//! make a call sound are the same for all, and stand at the top of that header: a pointer is NULL or valid for
//! its type and stated length, a string ends in NUL, and a handle is not used after it is freed.

#![allow(non_camel_case_types, clippy::missing_safety_doc)]

// The header declares things in this order.
mod error;

mod library;

mod draws;

mod copy;

mod model;

mod options;

mod table;

#[cfg(feature = "report")]
mod report;

mod figure;

mod monitor;

mod snapshot;

#[cfg(feature = "read")]
mod read;

mod catalog;

mod diagnostics;

mod guard;
mod pointers;

pub use catalog::*;
pub use copy::*;
pub use diagnostics::*;
pub use draws::*;
pub use error::*;
pub use figure::*;
pub use library::*;
pub use model::*;
pub use monitor::*;
pub use options::*;
#[cfg(feature = "read")]
pub use read::*;
#[cfg(feature = "report")]
pub use report::*;
pub use snapshot::*;
pub use table::*;
