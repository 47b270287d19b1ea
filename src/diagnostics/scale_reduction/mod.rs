//! Potential scale reduction: the family of Gelman and Rubin.

pub mod multivariate_psrf;
