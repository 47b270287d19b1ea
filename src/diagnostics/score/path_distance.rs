//! Section 5: the distances between the chains' piecewise exponential densities.

use super::knots::Knots;
use super::mean::largest;
use super::path_density::{Method, estimate};
use super::scores::Scored;
use crate::draws::Summarized;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::moments::Moments;
use crate::numeric::pairs::pairs;
use crate::numeric::piecewise::Distances;
use crate::outcome::{Outcome, require};
use crate::runtime::{memory, parallel};

/// D₁ and D₂, each for every pair of chains in the order of [`pairs`].
pub fn distances(parameter: &Scored<'_>) -> Outcome<[Vec<f64>; 2]> {
    let (draws, scores) = (parameter.draws.standardized()?.chains(), parameter.scores.chains());
    let unit = parameter.draws.units()?.length(1.0);
    let estimates = parallel::map(draws.iter().zip(scores.iter()), |(draws, scores)| {
        Ok(estimate(&Knots::new(draws, scores)?, unit, Method::Exponential, [None; 2]))
    })?;
    let estimates = memory::try_collect(estimates)?;
    let found = parallel::map(memory::collect(pairs(draws.count()))?.into_iter(), |(i, j)| {
        estimates[i].0.distances(&estimates[j].0)
    })?;
    let first = memory::collect(found.iter().map(|&Distances { absolute, .. }| absolute.clamp(0.0, 2.0)))?;
    let second = memory::collect(found.iter().map(|&Distances { squared, .. }| squared / unit))?;
    require(first.iter().chain(&second).all(|distance| distance.is_finite()), Flags::NOT_FOUND)?;
    Ok([first, second])
}

/// The mean of the distances between pairs of `chains`, and that less and plus `critical` standard errors, within
/// 0 and `most`. Pairs that share a chain are dependent, so the error is by the jackknife over chains, which
/// takes three.
pub fn mean_and_band(distances: &[f64], chains: usize, critical: f64, most: f64) -> Result<[f64; 3]> {
    let unit = largest(distances).max(f64::MIN_POSITIVE);
    let mean = Moments::of_each(distances.iter().map(|distance| distance / unit)).mean;
    if chains < 3 {
        return Ok([mean * unit, f64::NAN, f64::NAN]);
    }
    let mut sums = memory::zeroed::<f64>(chains)?;
    for ((i, j), distance) in pairs(chains).zip(distances) {
        sums[i] += distance / unit;
        sums[j] += distance / unit;
    }
    // Leaving out a chain takes its sum from that of all pairs, and leaves (m − 1)(m − 2)/2 of them.
    let m = chains as f64;
    let half_width = critical * 2.0 * Moments::of(&sums).sd() / ((m - 2.0) * m.sqrt());
    Ok([mean * unit, ((mean - half_width) * unit).max(0.0), ((mean + half_width) * unit).min(most)])
}
