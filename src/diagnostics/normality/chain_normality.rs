//! Whether sums over parallel chains are normal yet (Chauveau & Diebolt 1998, sections 3.1 and 4.2).

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::moments::Moments;
use crate::numeric::shapiro_wilk::{Normality, ShapiroWilk};
use crate::numeric::special::t_critical;
use crate::outcome::Outcome;
use crate::runtime::{memory, scratch};

pub const MIN_DRAWS: usize = 1;

/// What the sums S of a function over each of m chains of n draws say.
#[derive(Debug, Clone, Copy)]
pub struct Sums {
    /// None if the sums are all equal.
    pub normality: Option<Normality>,
    /// Equation (21): the mean of S/n.
    pub mean: f64,
    pub standard_error: f64,
    /// Equation (22): Σ(S − mean S)²/(nm).
    pub variance: f64,
}

impl Sums {
    /// From each chain's S/n, which it sorts. There are 3 to 5,000 chains.
    pub fn of_means(means: &mut [f64], draws: usize) -> Result<Self> {
        let test = scratch::cached(means.len(), || ShapiroWilk::new(means.len()))?;
        let (normality, moments) = (test.test(means), Moments::of(means));
        Ok(Self {
            normality,
            mean: moments.mean,
            standard_error: (moments.variance() / moments.count).sqrt(),
            variance: draws as f64 * moments.squares / moments.count,
        })
    }

    /// Equal sums are not normal.
    pub fn is_normal(&self, alpha: f64) -> bool {
        self.normality.is_some_and(|test| test.p_value >= alpha)
    }
}

/// The multiple of [`Sums::standard_error`] on each side of Student's interval.
pub fn critical_value(confidence: f64, chains: usize) -> f64 {
    t_critical(1.0 - confidence, chains as f64 - 1.0)
}

/// The sums of x for `order` 1, and else of (x − mean of all draws)^order.
pub fn chain_normality(parameter: &Parameter<'_>, order: usize) -> Outcome<(Sums, Flags)> {
    let caveats = parameter.require_varying(MIN_DRAWS)?;
    let (units, draws) = (parameter.units()?, parameter.standardized()?);
    let powers;
    let series = if order == 1 {
        draws
    } else {
        let centre = draws.pooled_moments()?.mean;
        powers = draws.chains().map(move |draw| (draw - centre).powi(order as i32))?;
        &powers
    };
    let mut means = memory::collect(series.moments()?.iter().map(|chain| chain.mean))?;

    // The same values in another order give sums that differ by rounding, and that noise can look normal.
    let (pooled, first) = (series.pooled_moments()?, means[0]);
    let rounding = 8.0 * f64::EPSILON * (pooled.mean.abs() + pooled.sd());
    if means.iter().all(|mean| (mean - first).abs() <= rounding) {
        means.fill(pooled.mean);
    }

    let sums = Sums::of_means(&mut means, series.chains().len())?;
    let lengths = |value: f64, power: usize| (0..power).fold(value, |value, _| units.length(value));
    let sums = Sums {
        mean: if order == 1 { units.location(sums.mean) } else { lengths(sums.mean, order) },
        standard_error: lengths(sums.standard_error, order),
        variance: lengths(sums.variance, 2 * order),
        ..sums
    };
    Ok((sums, caveats | Flags::CONSTANT_TRANSFORM.when(sums.normality.is_none())))
}
