//! The statistics, one method to a file: typed Rust in, typed Rust out.
//!
//! m is the number of chains, n the draws per chain, and S = mn.

pub mod standard;
