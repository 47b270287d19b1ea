//! Roy (2020), equation (6): the effective sample size at which a confidence region is small beside the target.

use std::f64::consts::PI;

use crate::numeric::special::chi_square_critical;

/// The ESS at which the p-th root of the volume of the 1 − α region is ε times |Λ|^(1/2p).
pub fn minimum_ess(dimension: usize, alpha: f64, epsilon: f64) -> f64 {
    (unit_ball_root(dimension) / epsilon).powi(2) * chi_square_critical(alpha, dimension as f64)
}

/// The p-th root of the volume of the unit ball, 2π^(p/2)/(pΓ(p/2)).
pub fn unit_ball_root(dimension: usize) -> f64 {
    let p = dimension as f64;
    PI.sqrt() * (-libm::lgamma(p / 2.0 + 1.0) / p).exp()
}
