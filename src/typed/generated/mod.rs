//! Written from the catalog by `make generate`. Do not edit.

#![allow(clippy::new_without_default)]

/// The stopping rules, for [`Monitor::require`](crate::monitor::Monitor::require).
pub mod rules;

mod handles;
pub use handles::*;

mod standard_family;
pub use standard_family::*;

mod scale_reduction_family;
pub use scale_reduction_family::*;

mod single_chain_family;
pub use single_chain_family::*;

mod precision_family;
pub use precision_family::*;

mod correlation_family;
pub use correlation_family::*;

mod density_family;
pub use density_family::*;

mod normality_family;
pub use normality_family::*;

mod markov_family;
pub use markov_family::*;

mod score_family;
pub use score_family::*;

mod target_family;
pub use target_family::*;

mod kernel_family;
pub use kernel_family::*;

mod overall_family;
pub use overall_family::*;

mod bounds_family;
pub use bounds_family::*;
