//! The variance σ² in the central limit theorem for a mean, and the error of the mean (Roy 2020, section 2.1).

use super::autoregressive::PooledFit;
use super::estimator::{Asymptotic, Estimator};
use super::lugsail::{self, UseCorrection};
use super::{batch_size, initial_sequence, windows};
use crate::diagnostics::deviations::{Center, Deviations};
use crate::draws::Summarized;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::moments::Moments;
use crate::numeric::special::t_critical;
use crate::outcome::{Estimate, Outcome};
use crate::runtime::progress::Progress;

/// σ², in standard units. It is never negative.
pub fn of(
    parameter: &dyn Summarized,
    estimator: Estimator,
    progress: Progress<'_>,
) -> Outcome<Asymptotic<f64>> {
    let min_draws = estimator.min_draws(parameter.shape().chains, parameter.shape().grain);
    let caveats = parameter.require_varying(min_draws)?;
    let estimate =
        of_deviations(&Deviations::new(parameter, Center::Pooled, min_draws)?, estimator, progress)?;
    Ok(Asymptotic { flags: estimate.flags | caveats, ..estimate })
}

/// The same from deviations about the grand mean, which vary and are long enough for the estimator.
pub fn of_deviations(
    deviations: &Deviations,
    estimator: Estimator,
    progress: Progress<'_>,
) -> Result<Asymptotic<f64>> {
    let (chains, grain) = (deviations.chains(), deviations.grain);
    let estimate = match estimator {
        Estimator::Windowed { window, batch_size, lugsail } => {
            let batches = batch_size::choose(window, batch_size, lugsail, &[chains], grain, progress)?;
            let plain = |b| windows::variance(window, chains, b);
            lugsail::corrected(batches, lugsail, UseCorrection::IfPositiveDefinite, plain, progress)?
        }
        Estimator::Autoregression => Asymptotic::unbatched(PooledFit::new(chains)?.variance()),
        Estimator::InitialSequence => Asymptotic::unbatched(initial_sequence::variance(chains, progress)?),
    };
    Ok(Asymptotic { value: estimate.value.max(0.0) * grain as f64, ..estimate })
}

pub fn precision(
    parameter: &dyn Summarized,
    estimator: Estimator,
    progress: Progress<'_>,
) -> Outcome<Precision> {
    Ok(Precision::new(&of(parameter, estimator, progress)?, parameter.pooled_moments()?))
}

/// How well the mean of some draws is known, in their units.
pub struct Precision {
    pub ess: f64,
    pub mcse: f64,
    pub freedom: f64,
    pub flags: Flags,
}

impl Precision {
    /// `pooled` are the moments of all draws, which vary.
    pub fn new(variance: &Asymptotic<f64>, pooled: Moments) -> Self {
        let ess = capped_ess(pooled.count, pooled.variance() / variance.value);
        Self {
            ess: ess.value,
            mcse: pooled.sd() / ess.value.sqrt(),
            freedom: variance.freedom(),
            flags: variance.flags | ess.flags,
        }
    }

    /// Of the interval with confidence 1 − α.
    pub fn half_width(&self, alpha: f64) -> f64 {
        t_critical(alpha, self.freedom) * self.mcse
    }
}

/// S times the efficiency, which is capped at log₁₀S as in the standard summary, but never below 1.
pub fn capped_ess(count: f64, efficiency: f64) -> Estimate {
    let cap = count.log10().max(1.0);
    Estimate { value: count * efficiency.min(cap), flags: Flags::ESS_CAPPED.when(efficiency > cap) }
}
