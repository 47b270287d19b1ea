//! Density estimates, and distances between chains.

pub mod clusters;
pub mod curve;
pub mod divergence;
pub mod margin;
