//! Correlations within and between parameters.
