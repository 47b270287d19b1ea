//! Cowles & Rosenthal (1998): a drift condition, estimated by simulating the transition from chosen starts.

use rand::RngExt;
use rand_xoshiro::Xoshiro256PlusPlus;

use super::drift_bound::least_level;
use crate::error::{Error, Result};
use crate::model::{Evaluator, quote};
use crate::numeric::moments::Moments;
use crate::numeric::random::generator;
use crate::numeric::special::t_critical;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

/// `steps` iterations of the model's sampler, taken as one.
#[derive(Clone, Copy)]
pub struct Simulation<'a> {
    pub model: Evaluator<'a>,
    pub steps: usize,
    pub simulations: usize,
    pub seed: u64,
}

impl Simulation<'_> {
    /// Gives `visit` the end of each of `count` independent moves from `start`.
    pub fn each_move(
        self,
        start: &[f64],
        count: usize,
        random: &mut Xoshiro256PlusPlus,
        mut visit: impl FnMut(&[f64]) -> Result<()>,
    ) -> Result<()> {
        let (mut from, mut to) = (memory::zeroed(start.len())?, memory::zeroed(start.len())?);
        for _ in 0..count {
            to.copy_from_slice(start);
            for _ in 0..self.steps {
                std::mem::swap(&mut from, &mut to);
                self.model.transition_draw(&from, random.random(), &mut to)?;
                super::require_finite("transition_draw", &from, &to)?;
            }
            visit(&to)?;
        }
        Ok(())
    }
}

/// V at a start, and an upper confidence limit for its mean after one move.
#[derive(Clone, Copy)]
pub struct Drift {
    pub before: f64,
    pub after: f64,
}

/// The limits hold at all starts at once with this `confidence`.
pub fn measure(
    simulation: Simulation<'_>,
    starts: &[&[f64]],
    confidence: f64,
    progress: Progress<'_>,
) -> Result<Vec<Drift>> {
    let Simulation { model, simulations, seed, .. } = simulation;
    let critical =
        t_critical((2.0 * (1.0 - confidence) / starts.len() as f64).min(1.0), (simulations - 1) as f64);
    parallel::map(starts.iter().enumerate(), |(index, start)| {
        let mut values = memory::with_capacity(simulations)?;
        let keep = |end: &[f64]| drift(model, end).map(|value| values.push(value));
        simulation.each_move(start, simulations, &mut generator(seed, index as u64), keep)?;
        let unit = values.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        values.iter_mut().for_each(|value| *value /= unit);
        let moments = Moments::of(&values);
        let after = unit * (moments.mean + critical * moments.sd() / (simulations as f64).sqrt());
        progress.part(starts.len()).complete()?;
        Ok(Drift { before: drift(model, start)?, after })
    })
}

fn drift(model: Evaluator<'_>, x: &[f64]) -> Result<f64> {
    match model.drift(x)? {
        value if (0.0..f64::INFINITY).contains(&value) => Ok(value),
        value => Err(Error::Callback(format!(
            "the model's callback `drift` must be finite and not negative, but is {value:?} at {}",
            quote(x)
        ))),
    }
}

/// The least b for which λV + b lies above every limit.
pub fn intercept(drifts: &[Drift], lambda: f64) -> f64 {
    drifts.iter().map(|drift| drift.after - lambda * drift.before).fold(0.0, f64::max)
}

/// The slope of the line above every limit that is lowest on average over the starts, or else of the nearest such
/// line that is flatter than 1. These lines are the edges of the upper convex hull. None if V is the same at all starts.
pub fn slope(drifts: &[Drift]) -> Result<Option<f64>> {
    let mut sorted = memory::collect(drifts.iter().copied())?;
    sorted.sort_unstable_by(|a, b| a.before.total_cmp(&b.before).then(b.after.total_cmp(&a.after)));
    sorted.dedup_by_key(|drift| drift.before);
    let between = |a: Drift, b: Drift| (b.after - a.after) / (b.before - a.before);
    let mut hull: Vec<Drift> = memory::with_capacity(sorted.len())?;
    for next in sorted {
        while matches!(hull[..], [.., a, b] if between(a, b) <= between(b, next)) {
            hull.pop();
        }
        hull.push(next);
    }
    let middle: f64 = drifts.iter().map(|drift| drift.before / drifts.len() as f64).sum();
    let mut edges = hull.windows(2).map(|edge| (edge[1].before, between(edge[0], edge[1])));
    let chosen = edges.clone().find(|&(end, slope)| end >= middle && slope < 1.0).or(edges.next_back());
    Ok(chosen.map(|(_, slope)| slope.max(0.0)))
}

/// What the level of the small set should exceed, since at the least level itself the bound never falls.
pub fn margin(lambda: f64, b: f64) -> f64 {
    1.25 * least_level(lambda, b)
}

/// The least V of a start beyond the [`margin`].
pub fn level(drifts: &[Drift], lambda: f64, b: f64) -> Option<f64> {
    drifts.iter().map(|drift| drift.before).filter(|&level| level > margin(lambda, b)).reduce(f64::min)
}

/// The starts with V ≤ `level`, and the level that they reach: nothing is known of the moves from beyond them.
pub fn small_set<'a>(starts: &[&'a [f64]], drifts: &[Drift], level: f64) -> Result<(f64, Vec<&'a [f64]>)> {
    // A start that was computed to lie on the edge is in it.
    const ROUNDING_FACTOR: f64 = 1.0 + 1e-12;
    let inside = starts.iter().zip(drifts).filter(|(_, drift)| drift.before <= level * ROUNDING_FACTOR);
    let reached = inside.clone().map(|(_, drift)| drift.before).fold(0.0, f64::max).min(level);
    Ok((reached, memory::collect(inside.map(|(&start, _)| start))?))
}
