//! Section 3: the log of a ratio of normalising constants is the integral of the mean score along a path.

use std::ops::Range;

use super::knots::Knots;
use super::scores::Scored;
use crate::diagnostics::precision::initial_sequence;
use crate::draws::Summarized;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::Chains;
use crate::numeric::moments::Moments;
use crate::outcome::{Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress;

pub const MIN_DRAWS: usize = 12;

pub struct LogRatio {
    pub value: f64,
    pub standard_error: f64,
    pub integration_error: f64,
    pub ends: [f64; 2],
    /// The share of the path that lies within the range of the draws.
    pub coverage: f64,
    /// The distinct values of the parameter.
    pub points: usize,
}

/// The path runs between `ends`, or else between the extremes of the draws.
pub fn log_ratio(parameter: &Scored<'_>, ends: Option<[f64; 2]>) -> Outcome<LogRatio> {
    let (units, extremes) = (parameter.draws.units()?, parameter.draws.require_finite(MIN_DRAWS)?);
    let (draws, scores) =
        (parameter.draws.standardized()?.chains(), parameter.scores.standardized()?.chains());
    let knots = Knots::new(draws.pooled(), scores.pooled())?;
    let ends = ends.unwrap_or([extremes.min, extremes.max]);
    let path = ends.map(units.standardizer());
    require(knots.len() > 1 && (path[1] - path[0]).is_normal(), Flags::NOT_FOUND)?;

    let weights = weights(&knots.values, path)?;
    let mean = weighted(&weights, knots.scores.iter().copied());
    let terms = weighted_residuals(&knots, &weights, draws.pooled(), scores.pooled())?;
    let variance =
        initial_sequence::variance(Chains::new(&terms, draws.count()), parameter.draws.progress())?;

    let (score_units, length) = (parameter.scores.units()?, path[1] - path[0]);
    let integral = |score: f64| units.length(score) * length;
    let covered = path[1].min(knots.values[knots.len() - 1]) - path[0].max(knots.values[0]);
    let ratio = LogRatio {
        value: integral(score_units.location(mean)),
        standard_error: integral(score_units.length((variance.max(0.0) * terms.len() as f64).sqrt())),
        integration_error: integral(score_units.length(rule_error(&knots, path, mean)?)),
        ends,
        coverage: covered.max(0.0) / length,
        points: knots.len(),
    };
    require((ratio.value + ratio.standard_error + ratio.integration_error).is_finite(), Flags::NOT_FOUND)?;
    Ok(ratio)
}

/// The weight of each knot in the mean over the path of a function that is linear between the knots, and constant
/// beyond them.
fn weights(knots: &[f64], [start, end]: [f64; 2]) -> Result<Vec<f64>> {
    let (mut weights, last) = (memory::zeroed::<f64>(knots.len())?, knots.len() - 1);
    weights[0] = (end.min(knots[0]) - start).max(0.0);
    weights[last] = (end - start.max(knots[last])).max(0.0);
    progress::each(knots.windows(2).enumerate(), |(cell, pair)| {
        let (from, to) = (pair[0].max(start), pair[1].min(end));
        if from < to {
            let share = (from - pair[0]).midpoint(to - pair[0]) / (pair[1] - pair[0]);
            weights[cell] += (1.0 - share) * (to - from);
            weights[cell + 1] += share * (to - from);
        }
    })?;
    weights.iter_mut().for_each(|weight| *weight /= end - start);
    Ok(weights)
}

fn weighted(weights: &[f64], values: impl Iterator<Item = f64>) -> f64 {
    weights.iter().zip(values).map(|(weight, value)| weight * value).sum()
}

/// A third of the change from dropping every other knot (Richardson). With two knots, the most that a monotone
/// score allows.
fn rule_error(knots: &Knots, path: [f64; 2], mean: f64) -> Result<f64> {
    let last = knots.len() - 1;
    if last == 1 {
        return Ok((knots.scores[1] - knots.scores[0]).abs() / 2.0);
    }
    let kept = (0..last).step_by(2).chain([last]);
    let coarse = weights(&memory::collect(kept.clone().map(|knot| knots.values[knot]))?, path)?;
    Ok((weighted(&coarse, kept.map(|knot| knots.scores[knot])) - mean).abs() / 3.0)
}

/// What each draw adds to the error of the mean: its weight, times its score less the expected one. That is a line
/// fitted to each run of knots with at least √S draws.
fn weighted_residuals(knots: &Knots, weights: &[f64], draws: &[f64], scores: &[f64]) -> Result<Vec<f64>> {
    let (mut terms, least) = (memory::zeroed::<f64>(draws.len())?, draws.len().isqrt().max(6));
    let mut fit = |run: Range<usize>| {
        let members = || knots.draws(run.clone()).iter().map(|&draw| draw as usize);
        let [x, u] = [draws, scores].map(|values| Moments::of_each(members().map(|draw| values[draw])));
        let product: f64 = members().map(|draw| (draws[draw] - x.mean) * (scores[draw] - u.mean)).sum();
        let slope = if x.squares > 0.0 { product / x.squares } else { 0.0 };
        let unbiased = (x.count / (x.count - 1.0 - f64::from(x.squares > 0.0))).sqrt();
        for knot in run.clone() {
            let ties = knots.draws(knot..knot + 1);
            for draw in ties.iter().map(|&draw| draw as usize) {
                let residual = scores[draw] - u.mean - slope * (draws[draw] - x.mean);
                terms[draw] = weights[knot] / ties.len() as f64 * residual * unbiased;
            }
        }
    };
    let mut start = 0;
    progress::each(1..=knots.len(), |end| {
        let is_enough = |run: Range<usize>| knots.draws(run).len() >= least;
        if end == knots.len() || (is_enough(start..end) && is_enough(end..knots.len())) {
            fit(start..end);
            start = end;
        }
    })?;
    Ok(terms)
}
