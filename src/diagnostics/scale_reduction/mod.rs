//! Potential scale reduction: the family of Gelman and Rubin.

pub mod gelman_rubin;
pub mod interval_psrf;
pub mod moment_psrf;
pub mod multivariate_psrf;
