//! Multivariate effective sample size and the confidence region of the means (Vats, Flegal & Jones 2019).

use super::asymptotic_covariance::{estimate, sample_factor};
use super::asymptotic_variance::{Precision, capped_ess, of_deviations};
use super::estimator::{Asymptotic, Estimator};
use super::minimum_ess::unit_ball_root;
use crate::diagnostics::deviations::{Deviations, log_scale};
use crate::diagnostics::joint::Joint;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix::Matrix;
use crate::numeric::moments::Moments;
use crate::numeric::special::{chi_square_critical, f_critical};
use crate::runtime::{memory, parallel};

pub struct MultivariateEss {
    /// None if a parameter is unusable or a matrix singular.
    pub precision: Option<JointPrecision>,
    /// NaN if there is none.
    pub batch_size: f64,
    pub flags: Flags,
}

/// How well a vector of means is known.
pub struct JointPrecision {
    pub ess: f64,
    /// |Λ|^(1/2p) in the caller's units: the geometric mean of the standard deviations along the principal axes.
    pub generalized_sd: f64,
    pub dimension: usize,
    /// Of Σ; at least p.
    freedom: f64,
}

/// Roy (2020), equation (5): S(|Λ|/|Σ|)^(1/p).
pub fn of(joint: &mut Joint<'_>, estimator: Estimator) -> Result<MultivariateEss> {
    let dimension = joint.parameters.len();
    let flags: Flags = (0..dimension).map(|position| joint.flags(position)).collect();
    let undefined =
        |batch_size, more: Flags| Ok(MultivariateEss { precision: None, batch_size, flags: flags | more });
    if !joint.faults().is_empty() {
        return undefined(f64::NAN, Flags::empty());
    }
    let log_det_lambda = sample_factor(joint)?.log_determinant();
    if !log_det_lambda.is_finite() {
        return undefined(f64::NAN, Flags::SINGULAR);
    }
    let earlier_notes = joint.notes.len();
    let (mut sigma, log_det_sigma) = estimate(joint, estimator, &joint.usable_positions()?)?;
    let mut log_ratio = log_det_lambda - log_det_sigma;
    if sigma.flags.contains(Flags::SINGULAR)
        || dimension > 1 && joint.parameters.iter().flatten().any(alternates)
    {
        let later_notes = joint.notes.len();
        match with_antithetic_apart(joint, estimator, &sigma)? {
            Some(found) => {
                joint.notes.drain(earlier_notes..later_notes);
                (sigma, log_ratio) = found;
            }
            None => joint.notes.truncate(later_notes),
        }
    }
    if sigma.flags.contains(Flags::SINGULAR) {
        return undefined(sigma.batch_size(), sigma.flags);
    }

    let (p, log_scale) =
        (dimension as f64, log_scale(joint.parameters.iter().flatten().map(|parameter| parameter.units)));
    let ess = capped_ess(joint.frame.size() as f64, (log_ratio / p).exp());
    let generalized_sd = ((log_det_lambda / 2.0 + log_scale) / p).exp();
    let precision = JointPrecision { ess: ess.value, generalized_sd, dimension, freedom: sigma.freedom() };
    Ok(MultivariateEss {
        precision: Some(precision),
        batch_size: sigma.batch_size(),
        flags: flags | sigma.flags | ess.flags,
    })
}

fn alternates(parameter: &Deviations) -> bool {
    parameter.chains().iter().all(|chain| chain.windows(3).all(|three| three[0] == three[2]))
}

/// A parameter that alternates has no error, which makes Σ singular or nearly so. This gives Σ of the parameters whose
/// own ESS is not capped, and ln(|Λ|/|Σ|) with the cap for each of the others. None if there are no others, or Σ is
/// singular even so.
fn with_antithetic_apart(
    joint: &mut Joint<'_>,
    estimator: Estimator,
    whole: &Asymptotic<Matrix>,
) -> Result<Option<(Asymptotic<Matrix>, f64)>> {
    let (each, size) = (of_each(joint, estimator)?, joint.frame.size() as f64);
    let is_capped = |position: &usize| each[*position].flags.contains(Flags::ESS_CAPPED);
    let rest = memory::collect((0..each.len()).filter(|position| !is_capped(position)))?;
    if rest.len() == each.len() {
        return Ok(None);
    }
    let mut log_ratio: f64 =
        (0..each.len()).filter(is_capped).map(|position| (each[position].ess / size).ln()).sum();
    let mut sigma = Asymptotic { batches: whole.batches, ..Asymptotic::unbatched(Matrix::zeros(0, 0)) };
    if !rest.is_empty() {
        let lambda = joint.products()?.select_rows(&rest).select_columns(&rest) / (size - 1.0);
        let log_det_sigma;
        (sigma, log_det_sigma) = estimate(joint, estimator, &rest)?;
        log_ratio += Cholesky::new(&lambda, joint.progress)?.log_determinant() - log_det_sigma;
    }
    sigma.flags |= Flags::ESS_CAPPED;
    Ok((log_ratio.is_finite() && sigma.freedom() >= each.len() as f64).then_some((sigma, log_ratio)))
}

/// The precision of each parameter by itself. All are usable, and vary.
pub fn of_each(joint: &Joint<'_>, estimator: Estimator) -> Result<Vec<Precision>> {
    let progress = joint.progress;
    parallel::map(joint.usable()?.into_iter(), |parameter| {
        progress.check()?;
        let pooled = Moments::pooled(parameter.moments.iter().copied());
        Ok(Precision::new(&of_deviations(parameter, estimator, progress)?, pooled))
    })
}

/// A parameter with a lower ESS has hardly mixed. Chains that keep apart have about one effective draw each.
pub fn least_credible_ess(chains: usize) -> f64 {
    (10 * chains).max(100) as f64
}

impl JointPrecision {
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
