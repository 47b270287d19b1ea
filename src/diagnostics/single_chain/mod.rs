//! Checks on each chain by itself: stationarity, run length and mixing.

pub mod cusum;
mod dichotomy;
pub mod geweke;
pub mod hairiness;
pub mod heidelberger_welch;
pub mod raftery_lewis;
