//! Numerical kernels. The speed lives here, so that a diagnostic can be read beside its paper.

pub mod autocovariance;
pub mod autoregression;
pub mod chains;
pub mod density;
pub mod indicator;
pub mod inner_products;
pub mod moments;
pub mod quantile;
pub mod random;
pub mod scores;
pub mod simd;
pub mod sort;
pub mod special;
pub mod standardize;

#[cfg(test)]
pub mod testing;
