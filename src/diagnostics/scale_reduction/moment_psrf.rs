//! Scale reduction measured by absolute central moments: Brooks & Gelman (1998), equation (3.1).

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::Chains;
use crate::numeric::powers;
use crate::outcome::Outcome;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::progress::Progress;

pub const MIN_DRAWS: usize = 2;

/// Moments are held as their roots, which are lengths, so that no order takes them out of range.
#[derive(Debug, Clone, Copy)]
pub struct MomentPsrf {
    /// The root of (3.1).
    pub psrf: f64,
    /// The root of its numerator.
    pub pooled_scale: f64,
    /// The root of its denominator.
    pub within_scale: f64,
    pub flags: Flags,
}

pub fn moment_psrf(parameter: &Parameter<'_>, order: f64) -> Outcome<MomentPsrf> {
    let flags = parameter.require_varying(MIN_DRAWS)?;
    let (draws, units, progress) = (parameter.standardized()?, parameter.units()?, parameter.progress());
    let (chains, moments, grand_mean) = (draws.chains(), draws.moments()?, draws.pooled_moments()?.mean);
    let (m, n) = (chains.count() as f64, chains.len() as f64);
    let pooled = root_moment(chains, |_| grand_mean, order, m * n - 1.0, progress)?;
    let within = root_moment(chains, |chain| moments[chain].mean, order, m * (n - 1.0), progress)?;
    Ok(MomentPsrf {
        psrf: pooled / within,
        pooled_scale: units.length(pooled),
        within_scale: units.length(within),
        flags,
    })
}

/// (Σ |x − centre of its chain|^order / divisor)^(1/order).
fn root_moment(
    chains: Chains<'_>,
    centre: impl Fn(usize) -> f64 + Sync,
    order: f64,
    divisor: f64,
    progress: Progress<'_>,
) -> Result<f64> {
    let reaches = chains.iter().enumerate().map(|(chain, draws)| powers::reach(draws, centre(chain)));
    let unit = reaches.fold(0.0, f64::max);
    if unit == 0.0 {
        return Ok(0.0);
    }
    let sums = parallel::map(parallel::ranges(chains.pooled().len(), GRAIN), |range| {
        progress.check()?;
        let sum = |(chain, part)| powers::sum(&chains.chain(chain)[part], centre(chain), unit, order);
        Ok(chains.segments(range).map(sum).sum::<f64>())
    })?;
    Ok(unit * (sums.iter().sum::<f64>() / divisor).powf(order.recip()))
}
