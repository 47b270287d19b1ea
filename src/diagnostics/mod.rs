//! The statistics, one method to a file: typed Rust in, typed Rust out.
//!
//! m is the number of chains, n the draws per chain, and S = mn.

pub mod bounds;
pub mod correlation;
pub mod density;
pub mod deviations;
pub mod joint;
pub mod kernel;
pub mod markov;
pub mod normality;
pub mod overall;
pub mod precision;
pub mod scale_reduction;
pub mod score;
pub mod single_chain;
pub mod standard;
pub mod target;
pub mod warmup;
