//! Checks on one chain of Hamiltonian Monte Carlo, from the sampler's own columns.

use crate::draws::{Loaded, Parameter, Summarized};
use crate::flags::Flags;
use crate::labels::Role;
use crate::outcome::{Estimate, Outcome};

pub const MIN_DRAWS: usize = 2;

/// The default limit on the tree depth in Stan, PyMC, NumPyro, BlackJAX and Turing.
pub const USUAL_MAX_DEPTH: usize = 10;

/// The energy Bayesian fraction of missing information (Betancourt 2016): Σ(Eₜ − Eₜ₋₁)²/Σ(Eₜ − mean)².
pub fn ebfmi(energy: &Parameter<'_>) -> Outcome<Estimate> {
    energy.require_varying(MIN_DRAWS)?;
    let energy = energy.standardized()?;
    let jumps: f64 = energy.chains().pooled().windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum();
    Ok(Estimate::clean(jumps / energy.pooled_moments()?.squares))
}

/// A mark that is NaN says nothing.
pub fn is_marked(mark: f64) -> bool {
    mark != 0.0 && !mark.is_nan()
}

pub fn divergences(divergent: &Parameter<'_>) -> Outcome<Estimate> {
    count(divergent, is_marked)
}

/// A column that shows which draws reached the limit on the tree depth.
#[derive(Debug, Clone, Copy)]
pub struct DepthColumn {
    pub column: usize,
    pub role: Role,
}

impl DepthColumn {
    /// The one that says it most directly, of those that `find` gives.
    pub fn among(find: impl Fn(Role) -> Option<usize>) -> Option<Self> {
        let roles = [Role::DepthReached, Role::Depth, Role::Steps];
        roles.into_iter().find_map(|role| Some(Self { column: find(role)?, role }))
    }

    /// A full tree of depth d has 2^d − 1 steps.
    fn depth(self, value: f64) -> f64 {
        if self.role == Role::Steps { (value + 1.0).log2() } else { value }
    }

    pub fn is_hit(self, value: f64, max_depth: usize) -> bool {
        if self.role == Role::DepthReached { is_marked(value) } else { self.depth(value) >= max_depth as f64 }
    }

    /// The greatest depth in the column, or 0 if that cannot be told.
    pub fn deepest(self, column: &Loaded<'_>) -> f64 {
        column.summarized().extremes().map_or(0.0, |extremes| self.depth(extremes.max).ceil())
    }

    pub fn hits(self, column: &Parameter<'_>, max_depth: usize) -> Outcome<Estimate> {
        count(column, |value| self.is_hit(value, max_depth))
    }
}

/// Values that are not finite are flagged, and do not hide the others.
fn count(column: &Parameter<'_>, holds: impl Fn(f64) -> bool) -> Outcome<Estimate> {
    let values = column.chains().pooled();
    if !values.iter().any(|value| value.is_finite()) {
        column.require_finite(1)?;
    }
    let count = values.iter().filter(|&&value| holds(value)).count();
    Ok(Estimate { value: count as f64, flags: Flags::NON_FINITE.when(column.extremes().is_none()) })
}
