//! Checks on one chain of Hamiltonian Monte Carlo, from the sampler's own columns.

use crate::draws::{Parameter, Summarized};
use crate::outcome::{Estimate, Outcome};

pub const MIN_DRAWS: usize = 2;

/// The energy Bayesian fraction of missing information (Betancourt 2016): Σ(Eₜ − Eₜ₋₁)²/Σ(Eₜ − mean)².
pub fn ebfmi(energy: &Parameter<'_>) -> Outcome<Estimate> {
    energy.require_varying(MIN_DRAWS)?;
    let energy = energy.standardized()?;
    let jumps: f64 = energy.chains().pooled().windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum();
    Ok(Estimate::clean(jumps / energy.pooled_moments()?.squares))
}

pub fn divergences(divergent: &Parameter<'_>) -> Outcome<Estimate> {
    count(divergent, |mark| mark != 0.0)
}

pub fn depth_limit_hits(depth: &Parameter<'_>, max_depth: usize) -> Outcome<Estimate> {
    count(depth, |depth| depth >= max_depth as f64)
}

fn count(column: &Parameter<'_>, holds: impl Fn(f64) -> bool) -> Outcome<Estimate> {
    column.require_finite(1)?;
    Ok(Estimate::clean(column.chains().pooled().iter().filter(|&&value| holds(value)).count() as f64))
}
