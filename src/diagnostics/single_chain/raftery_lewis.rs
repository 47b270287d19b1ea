//! Raftery and Lewis's run length for a quantile: Brooks & Roberts (1998), section 5.2, with the formulas of
//! Chauveau & Diebolt (1998), section 5.1.

use super::dichotomy;
use crate::draws::{Parameter, Summarized};
use crate::flags::Flags;
use crate::numeric::indicator::Indicator;
use crate::numeric::patterns::Patterns;
use crate::numeric::special::normal_quantile;
use crate::outcome::{Outcome, require};
use crate::runtime::progress::Progress;

/// [`Target::minimum`] for the 2.5% quantile, to within 0.005 with confidence 0.95.
pub const MIN_DRAWS: usize = 3746;

/// The search for a thinning ends when fewer draws than this are left.
const MIN_THINNED: usize = 12;

/// Ties may move the odds of the indicator from those asked for by up to this factor.
const MAX_ODDS_RATIO: f64 = 4.0;

/// The run is to estimate P(x ≤ quantile) = `probability` to within `accuracy`, with `confidence`.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    pub probability: f64,
    pub accuracy: f64,
    pub confidence: f64,
    /// How near the indicator's law must be to its limit after burn-in.
    pub tolerance: f64,
}

impl Target {
    /// The run length if the draws were independent.
    pub fn minimum(self) -> f64 {
        self.length(self.probability * (1.0 - self.probability))
    }

    /// Whether an indicator with this share of so many draws stands for another quantile than the one asked for.
    fn is_missed_by(self, share: f64, draws: f64) -> bool {
        let ratio = share * (1.0 - self.probability) / (self.probability * (1.0 - share));
        // Even without ties the share is off by up to one draw.
        ratio.max(ratio.recip()) > MAX_ODDS_RATIO && (share - self.probability).abs() * draws > 2.0
    }

    /// The run length for an indicator with this limiting variance.
    fn length(self, variance: f64) -> f64 {
        (variance * (normal_quantile((1.0 - self.confidence) / 2.0) / self.accuracy).powi(2)).ceil().max(1.0)
    }
}

/// Lengths are whole numbers of draws before thinning.
#[derive(Debug, Clone, Copy)]
pub struct RafteryLewis {
    pub thinning: usize,
    pub burn_in: f64,
    /// With the burn-in.
    pub total: f64,
    /// Of the draws at which the indicator is 1.
    pub share: f64,
    /// Whether the chain has `total` draws, and they are for the quantile asked for.
    pub is_enough: bool,
    pub flags: Flags,
}

/// For a parameter with one chain, which must be as long as [`Target::minimum`].
pub fn raftery_lewis(parameter: &Parameter<'_>, target: Target) -> Outcome<RafteryLewis> {
    parameter.require_varying((target.minimum() as usize).max(MIN_THINNED))?;
    let (indicator, flags) = dichotomy::at_quantile(parameter.chains().pooled(), target.probability)?;
    let (thinning, Patterns { pairs, .. }) = first_order_thinning(&indicator, parameter.progress())?;

    // A chain that never leaves a state, or never stays in either, has no limit to approach.
    let is_ergodic = pairs[0][1] > 0 && pairs[1][0] > 0 && pairs[0][0] + pairs[1][1] > 0;
    require(is_ergodic, flags | Flags::NOT_FOUND)?;
    let [alpha, beta] = [0, 1].map(|i| pairs[i][1 - i] as f64 / (pairs[i][0] + pairs[i][1]) as f64);
    let (eigenvalue, distance) = (1.0 - alpha - beta, alpha.max(beta) / (alpha + beta));
    let burn_in = if distance > target.tolerance {
        ((target.tolerance / distance).ln() / eigenvalue.abs().ln()).ceil().max(1.0)
    } else {
        0.0
    };
    let length = target.length(alpha * beta * (1.0 + eigenvalue) / (alpha + beta).powi(3));
    let (k, draws) = (thinning as f64, indicator.len() as f64);
    let (total, share) = (k * (burn_in + length), indicator.ones()[0] as f64 / draws);
    let is_missed = target.is_missed_by(share, draws);
    Ok(RafteryLewis {
        thinning,
        burn_in: k * burn_in,
        total,
        share,
        is_enough: draws >= total && !is_missed,
        flags: flags | Flags::NOT_FOUND.when(is_missed),
    })
}

/// The least thinning at which BIC prefers first- to second-order dependence. All of them cost O(n log n).
fn first_order_thinning(indicator: &Indicator, progress: Progress<'_>) -> Outcome<(usize, Patterns)> {
    for thinning in 1..=(indicator.len() - 1) / (MIN_THINNED - 1) {
        progress.check()?;
        let (patterns, length) = (Patterns::of(indicator, thinning), indicator.len().div_ceil(thinning));
        if likelihood_ratio(patterns.triples) < 2.0 * ((length - 2) as f64).ln() {
            return Ok((thinning, patterns));
        }
    }
    Err(Flags::NOT_FOUND.into())
}

/// G² for the independence of a triple's ends given its middle.
fn likelihood_ratio(triples: [[[u64; 2]; 2]; 2]) -> f64 {
    let n = |i: usize, j: usize, k: usize| triples[i][j][k] as f64;
    let cells = (0..8).map(|cell| (cell / 4, cell / 2 % 2, cell % 2));
    let terms = cells.filter(|&(i, j, k)| n(i, j, k) > 0.0).map(|(i, j, k)| {
        let middles = n(0, j, 0) + n(0, j, 1) + n(1, j, 0) + n(1, j, 1);
        let fitted = (n(i, j, 0) + n(i, j, 1)) * (n(0, j, k) + n(1, j, k)) / middles;
        n(i, j, k) * (n(i, j, k) / fitted).ln()
    });
    2.0 * terms.sum::<f64>()
}
