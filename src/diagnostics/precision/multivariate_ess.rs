//! Multivariate effective sample size and the confidence region of the means (Vats, Flegal & Jones 2019).

use super::asymptotic_variance::capped_ess;
use super::minimum_ess::unit_ball_root;
use crate::flags::Flags;
use crate::numeric::special::{chi_square_critical, f_critical};

/// How well a vector of means is known.
pub struct JointPrecision {
    pub ess: f64,
    /// |Λ|^(1/2p) in the caller's units: the geometric mean of the standard deviations along the principal axes.
    pub generalized_sd: f64,
    pub flags: Flags,
    dimension: usize,
    freedom: f64,
}

/// Of the two p × p matrices, in standard units. Λ is positive definite.
#[derive(Clone, Copy)]
pub struct LogDeterminants {
    pub dimension: usize,
    /// Of Λ, the covariance of all draws.
    pub sample: f64,
    /// Of Σ.
    pub asymptotic: f64,
    /// The log of the product of the parameters' scales.
    pub log_scale: f64,
}

impl JointPrecision {
    /// Roy (2020), equation (5), for `count` draws in all. Σ has `freedom` degrees of freedom, at least p.
    pub fn new(determinants: LogDeterminants, count: f64, freedom: f64) -> Self {
        let LogDeterminants { dimension, sample, asymptotic, log_scale } = determinants;
        let ess = capped_ess(count, ((sample - asymptotic) / dimension as f64).exp());
        let generalized_sd = ((sample / 2.0 + log_scale) / dimension as f64).exp();
        Self { ess: ess.value, generalized_sd, flags: ess.flags, dimension, freedom }
    }

    /// The p-th root of the volume of the 1 − α region, in the caller's units. For p = 1, twice the half-width.
    pub fn volume_root(&self, alpha: f64) -> f64 {
        let squared_radius = hotelling_critical(alpha, self.dimension as f64, self.freedom) / self.ess;
        unit_ball_root(self.dimension) * squared_radius.sqrt() * self.generalized_sd
    }
}

/// The point that Hotelling's T² exceeds with probability `alpha`.
fn hotelling_critical(alpha: f64, p: f64, freedom: f64) -> f64 {
    if freedom.is_infinite() {
        return chi_square_critical(alpha, p);
    }
    p * freedom / (freedom - p + 1.0) * f_critical(alpha, p, freedom - p + 1.0)
}
