//! Diagnostics that are made of others.

pub mod advice;
pub mod assess;
pub mod chance;
