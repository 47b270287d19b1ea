//! The mass that the moves from several starts have in common: ε = ∫ min K(start, y) dy.

use super::drift_constants::Simulation;
use crate::error::{Error, Result};
use crate::model::quote;
use crate::numeric::moments::{Extremes, Moments};
use crate::numeric::quantile::edge;
use crate::numeric::random::generator;
use crate::numeric::sort::Sorted;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

/// With more coordinates, bins fine enough to tell two laws apart hold no draws.
pub const MAX_BINNED_DIMENSION: usize = 3;

/// Keeps these random numbers apart from those that measured the drift.
const STREAM_OFFSET: u64 = 1 << 63;

pub struct Overlap {
    pub epsilon: f64,
    pub error: f64,
}

/// Draws y from the starts in equal shares, and averages min K/mean K, which lies between 0 and 1. The error is
/// the standard error.
pub fn by_density(simulation: Simulation<'_>, starts: &[&[f64]], progress: Progress<'_>) -> Result<Overlap> {
    let each = simulation.simulations.div_ceil(starts.len()).max(2);
    let strata = parallel::map(starts.iter().enumerate(), |(index, start)| {
        let (mut shares, mut logs) = (memory::with_capacity(each)?, memory::zeroed::<f64>(starts.len())?);
        simulation.each_move(start, each, &mut generator(simulation.seed, STREAM_OFFSET | index as u64), |y| {
            for (log, from) in logs.iter_mut().zip(starts) {
                *log = super::require_density("transition_density", y, simulation.model.transition_density(from, y)?)?;
            }
            if logs[index] == f64::NEG_INFINITY {
                return Err(Error::Callback(format!(
                    "the model's callback `transition_draw` moved from {} to {}, which `transition_density` rules out",
                    quote(start),
                    quote(y)
                )));
            }
            let least = logs.iter().copied().fold(f64::INFINITY, f64::min);
            let total: f64 = logs.iter().map(|log| (log - least).exp()).sum();
            shares.push(if least == f64::NEG_INFINITY { 0.0 } else { starts.len() as f64 / total });
            Ok(())
        })?;
        progress.part(starts.len()).complete().map(|()| Moments::of(&shares))
    })?;
    let count = starts.len() as f64;
    Ok(Overlap {
        epsilon: strata.iter().map(|stratum| stratum.mean).sum::<f64>() / count,
        error: (strata.iter().map(|stratum| stratum.variance()).sum::<f64>() / each as f64).sqrt() / count,
    })
}

/// Adds up, over bins, the least share of any start's moves. Each coordinate is cut at quantiles of all the moves.
/// The error is the change when the bins are twice as wide.
pub fn by_bins(simulation: Simulation<'_>, starts: &[&[f64]], progress: Progress<'_>) -> Result<Overlap> {
    let (dimension, simulations) = (simulation.model.n_params(), simulation.simulations);
    let moves = parallel::map(starts.iter().enumerate(), |(index, start)| {
        let mut ends = memory::with_capacity(memory::product(simulations, dimension))?;
        let mut random = generator(simulation.seed, STREAM_OFFSET | index as u64);
        simulation.each_move(start, simulations, &mut random, |end| memory::extend(&mut ends, end))?;
        progress.part(starts.len()).complete().map(|()| ends)
    })?;
    let bins = 2 * (simulations as f64).powf(1.0 / (dimension + 2) as f64).ceil() as usize;
    let cuts = parallel::map(0..dimension, |axis| {
        let all = memory::collect(
            moves.iter().flat_map(|ends| ends.iter().skip(axis).step_by(dimension).copied()),
        )?;
        let sorted = Sorted::new(&all, Extremes::of(&all)?.expect("finite moves"))?;
        memory::collect((1..bins).map(|cut| sorted.values()[edge(cut, all.len(), bins)]))
    })?;
    let shared = |width: usize| -> Result<f64> {
        let mut least = memory::filled(usize::MAX, bins.pow(dimension as u32))?;
        for ends in &moves {
            let mut counts = memory::zeroed::<usize>(least.len())?;
            for end in ends.chunks(dimension) {
                let places =
                    cuts.iter().zip(end).map(|(cuts, value)| cuts.partition_point(|cut| cut < value) / width);
                counts[places.fold(0, |cell, place| cell * bins + place)] += 1;
            }
            least.iter_mut().zip(counts).for_each(|(least, count)| *least = count.min(*least));
            progress.check()?;
        }
        Ok(least.iter().sum::<usize>() as f64 / simulations as f64)
    };
    let epsilon = shared(1)?;
    Ok(Overlap { epsilon, error: shared(2)? - epsilon })
}
