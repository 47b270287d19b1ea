//! Correlations within and between parameters.

pub mod autocorrelation;
pub mod cross_correlation;
