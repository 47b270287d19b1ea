//! Numerical kernels. The speed lives here, so that a diagnostic can be read beside its paper.

pub mod autocovariance;
pub mod autoregression;
pub mod cells;
pub mod chains;
pub mod cholesky;
pub mod cross_products;
pub mod cubature;
pub mod decay;
pub mod density;
pub mod directions;
pub mod indicator;
pub mod log_sum;
pub mod matrix;
pub mod moments;
pub mod moving_sums;
pub mod neighbours;
pub mod pairs;
pub mod patterns;
pub mod permute;
pub mod piecewise;
pub mod powers;
pub mod quantile;
pub mod random;
pub mod scores;
pub mod select;
pub mod shapiro_wilk;
pub mod simd;
pub mod sort;
pub mod special;
pub mod spectral_radius;
pub mod standardize;
pub mod transition;
pub mod vector_autoregression;

#[cfg(test)]
pub mod testing;
