//! Brooks's index of how often a CUSUM path turns: Brooks & Roberts (1998), equations (5) and (6).

use super::dichotomy;
use crate::draws::{Parameter, Summarized};
use crate::flags::Flags;
use crate::numeric::patterns::Patterns;
use crate::numeric::special::{normal_cdf, normal_quantile};
use crate::outcome::{Outcome, require};
use crate::runtime::scratch::Buffer;

pub const MIN_DRAWS: usize = 12;

/// The default spacing leaves at least this many draws: the effective sample size that a chain should have.
const MIN_THINNED_DRAWS: usize = 100;

#[derive(Debug, Clone, Copy)]
pub struct Hairiness {
    pub index: f64,
    /// The mean of the index for independent draws.
    pub expected: f64,
    /// Its standard deviation for independent draws.
    pub sd: f64,
    pub flags: Flags,
}

impl Hairiness {
    pub fn band(self, alpha: f64) -> [f64; 2] {
        let half_width = -normal_quantile(alpha / 2.0) * self.sd;
        [self.expected - half_width, self.expected + half_width]
    }

    /// Two-sided.
    pub fn p_value(self) -> f64 {
        2.0 * normal_cdf(-(self.index - self.expected).abs() / self.sd)
    }
}

/// It depends on the length alone. A spacing fitted to the autocorrelation would let every chain pass.
pub fn default_spacing(draws: usize) -> usize {
    (draws / MIN_THINNED_DRAWS).max(1)
}

/// As printed, for a parameter with one chain. The path turns where the draws cross their mean.
pub fn printed(parameter: &Parameter<'_>) -> Outcome<Hairiness> {
    let flags = parameter.require_varying(MIN_DRAWS)?;
    let standardized = parameter.standardized()?;
    let (draws, mean) = (standardized.chains().pooled(), standardized.pooled_moments()?.mean);
    let crosses = |&(&a, &b): &(&f64, &f64)| ((a < mean) & (mean < b)) | ((b < mean) & (mean < a));
    let (turns, n) = (draws.iter().zip(&draws[1..]).filter(crosses).count() as f64, draws.len() as f64);
    Ok(Hairiness { index: turns / n, expected: 0.5, sd: (4.0 * n).sqrt().recip(), flags })
}

/// From one draw in `spacing`, about their median, for a parameter with one chain.
///
/// The mean and variance of the number of turns are those of the runs test, given how many draws lie on each side.
/// Without ties they come to the printed ones.
pub fn corrected(parameter: &Parameter<'_>, spacing: usize) -> Outcome<Hairiness> {
    parameter.require_varying(MIN_DRAWS)?;
    let spaced = parameter.chains().pooled().iter().step_by(spacing);
    require(spaced.len() >= MIN_DRAWS, Flags::TOO_SHORT)?;
    let mut kept = Buffer::new(spaced.len())?;
    kept.iter_mut().zip(spaced).for_each(|(slot, &draw)| *slot = draw);

    let (sides, flags) = dichotomy::at_quantile(&kept, 0.5)?;
    let Patterns { pairs, .. } = Patterns::of(&sides, 1);
    let (turns, n, below) = ((pairs[0][1] + pairs[1][0]) as f64, kept.len() as f64, sides.ones()[0] as f64);
    let mean = 2.0 * below * (n - below) / n;
    let variance = mean * (mean - 1.0) / (n - 1.0);
    Ok(Hairiness { index: turns / n, expected: mean / n, sd: variance.sqrt() / n, flags })
}
