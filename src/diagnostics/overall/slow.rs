//! A slow component that hides under fast noise. Every estimate of the Monte Carlo error then stops looking too soon,
//! and is too small.
//!
//! b times the variance of the means of batches of b draws levels off at the long-run variance, once b is a few
//! autocorrelation times. With a hidden component it seems to level off, and then grows again.

use super::chance::Mixing;
use super::fault::Fault;
use crate::diagnostics::standard::ess;
use crate::draws::{Loaded, Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Extremes, Moments};
use crate::numeric::scores::normal_scores;
use crate::numeric::sort::Sorted;
use crate::numeric::special::f_survival;
use crate::outcome::Outcome;
use crate::runtime::memory;
use crate::runtime::scratch::Buffer;

/// The fewest batches, in all chains together, whose variance is used.
const MIN_BATCHES: usize = 8;

/// Batches of this many autocorrelation times should be nearly independent.
const LONG_ENOUGH: f64 = 4.0;

/// The long-run variance is read from this many batches in all, and a short-run one from many.
const FEW_BATCHES: f64 = 24.0;
const MANY_BATCHES: f64 = 200.0;

/// A variance that is too small by this factor makes a 95% interval cover 91% of the time.
const MATTERS: f64 = 1.3;

/// The chances of a false finding.
#[derive(Clone, Copy)]
pub struct Levels {
    /// That there is a slow component.
    pub is_there: f64,
    /// That it makes the reported error too small.
    pub matters: f64,
    /// Whether it also matters that the run is not yet long beside it. A stop would otherwise come just when the run
    /// has seen too little of it.
    pub is_wary: bool,
}

/// The fault comes with the factor by which the run must grow.
pub fn find(
    loaded: &Loaded<'_>,
    draws: Option<&Parameter<'_>>,
    levels: Levels,
) -> Outcome<Option<(Fault, f64)>> {
    let (parameter, profile) = (loaded.summarized(), Profile::of(loaded.summarized())?);
    if profile.p_value() >= levels.is_there {
        return Ok(None);
    }
    // One brief excursion into a heavy tail can feign a slow component, but not among the ranks.
    if !levels.is_wary && Profile::of_ranks(parameter)?.p_value() >= levels.matters {
        return Ok(None);
    }
    let ess = match draws {
        Some(draws) => ess::mean(draws)?.value,
        None => Mixing::of(parameter)?.ess,
    };
    let reported = parameter.pooled_moments()?.count * profile.variance / ess;
    let short_run = profile.at(MANY_BATCHES).filter(|_| levels.is_wary);
    let factor =
        [reported].into_iter().chain(short_run).find_map(|lower| profile.exceeds(lower, levels.matters));
    // The estimate catches up only slowly, once the run is long enough to show the component's autocorrelation.
    Ok(factor.map(|factor| (Fault::Slow { factor: factor.sqrt() }, 2.0 * factor)))
}

/// The variance of batch means at one size, times that size.
#[derive(Clone, Copy)]
struct Scale {
    size: f64,
    batches: f64,
    variance: f64,
}

/// For batches of 1, 2, 4 and so on grains.
struct Profile {
    scales: Vec<Scale>,
    /// Of the draws.
    variance: f64,
}

impl Profile {
    fn of(parameter: &dyn Summarized) -> Outcome<Self> {
        let (grain, variance) = (parameter.shape().grain as f64, parameter.pooled_moments()?.variance());
        Self::new(parameter.batch_means()?.chains(), grain, variance)
    }

    fn of_ranks(parameter: &dyn Summarized) -> Outcome<Self> {
        let batches = parameter.batch_means()?.chains();
        let sorted =
            Sorted::new(batches.pooled(), Extremes::of(batches.pooled())?.ok_or(Flags::NON_FINITE)?)?;
        let scores = Series::new(normal_scores(&sorted)?, batches.count());
        Self::new(scores.chains(), 1.0, scores.pooled_moments()?.variance())
    }

    /// `batches` are the means of `size` draws each.
    fn new(batches: Chains<'_>, mut size: f64, variance: f64) -> Outcome<Self> {
        let (chains, mut len) = (batches.count(), batches.len());
        let (mut means, mut scales) = (Buffer::copy_of(batches.pooled())?, Vec::new());
        while chains * len >= MIN_BATCHES {
            let all = Moments::of_long(&means[..chains * len])?;
            memory::push(&mut scales, Scale { size, batches: all.count, variance: size * all.variance() })?;
            halve(&mut means, chains, len)?;
            (len, size) = (len / 2, 2.0 * size);
        }
        Ok(Self { scales, variance })
    }

    /// That the variance does not grow again after it has first levelled off.
    fn p_value(&self) -> f64 {
        let time = |scale: &Scale| (scale.variance / self.variance).max(1.0);
        let Some(level) = self.scales.iter().position(|scale| scale.size >= LONG_ENOUGH * time(scale)) else {
            return 1.0;
        };
        let (base, longer) = (self.scales[level], &self.scales[level + 1..]);
        // An autoregression's batches fall short of its long-run variance by this share.
        let bias = 1.0 - (time(&base) - time(&base).recip()) / (2.0 * base.size);
        let test = |scale: &Scale| {
            // An analysis of variance of the short batches within the long ones.
            let freedom = base.batches - scale.batches;
            let within =
                (base.variance * (base.batches - 1.0) - scale.variance * (scale.batches - 1.0)) / freedom;
            f_survival(scale.variance * bias / within.max(0.0), scale.batches - 1.0, freedom)
        };
        // Neighbouring sizes give nearly the same test.
        longer.iter().map(test).fold(1.0, f64::min) * (longer.len() as f64 / 2.0).max(1.0)
    }

    /// The variance by the longest batches of which there are this many.
    fn at(&self, batches: f64) -> Option<f64> {
        let coarsest = self.scales.iter().rposition(|scale| scale.batches >= batches)?;
        let (finer, coarser) = (self.scales[coarsest], self.scales.get(coarsest + 1));
        // Between two sizes, so that the result does not jump as the run grows.
        Some(coarser.map_or(finer.variance, |coarser| {
            let weight = (finer.batches / batches).ln() / (finer.batches / coarser.batches).ln();
            finer.variance + weight * (coarser.variance - finer.variance)
        }))
    }

    /// By what factor long batches give a larger variance than `variance`, if that is more than chance at this level.
    fn exceeds(&self, variance: f64, level: f64) -> Option<f64> {
        let factor = self.at(FEW_BATCHES)? / variance;
        (factor > MATTERS && f_survival(factor, FEW_BATCHES - 1.0, f64::INFINITY) < level).then_some(factor)
    }
}

/// Replaces the `len` values of each chain by the means of their pairs, packed to the front.
fn halve(values: &mut [f64], chains: usize, len: usize) -> Result<()> {
    for chain in 0..chains {
        crate::runtime::progress::check()?;
        for pair in 0..len / 2 {
            let first = chain * len + 2 * pair;
            values[chain * (len / 2) + pair] = 0.5 * (values[first] + values[first + 1]);
        }
    }
    Ok(())
}
