//! Gaussian kernel density estimates, with a fixed or an adaptive bandwidth (Silverman 1986, section 5.3).
//!
//! There is no grid, so heavy tails and outliers cost no accuracy. Draws should be in standard units.

pub mod bandwidth;
mod mixture;
pub mod quadrature;

use std::f64::consts::TAU;

use rand::{Rng, RngExt};
use rand_distr::StandardNormal;

use super::moments::Moments;
use crate::error::Result;
use crate::runtime::progress::{Progress, WorkCounter};
use crate::runtime::{memory, parallel};
use mixture::{Kernels, Mixture};

/// In one dimension, draws within this share of a bandwidth become one kernel with their mean and variance.
const MERGE_DISTANCE: f64 = 1.0 / 16.0;

/// In several dimensions, the pilot estimate rests on at most this many evenly spaced draws.
const PILOT_DRAWS: usize = 4096;

/// No kernel is narrower than this share of its distance from 0, so that doubles can resolve it.
const RESOLUTION: f64 = 64.0 * f64::EPSILON;

/// Bandwidths are kept within this factor of 1, so that draws can be divided by them.
const MAX_BANDWIDTH: f64 = 1e300;

/// Terms summed between checks for cancellation.
const TERMS_PER_TASK: usize = 1 << 21;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Smoothing {
    /// Each kernel is widened by (pilot density/its geometric mean)^(−½), the pilot being the fixed estimate.
    Adaptive,
    Fixed,
}

pub struct Density {
    /// One for each axis. They are the units of the kernels.
    bandwidths: Vec<f64>,
    kernels: Kernels,
    mixture: Mixture,
}

impl Density {
    /// From one or more draws in ascending order, in O(n log n).
    pub fn univariate(
        sorted: &[f64],
        bandwidth: f64,
        smoothing: Smoothing,
        progress: Progress<'_>,
    ) -> Result<Self> {
        let bandwidth = bandwidth.clamp(MAX_BANDWIDTH.recip(), MAX_BANDWIDTH);
        let runs = merge(sorted, bandwidth)?;
        let widths = |factors: &[f64]| {
            let width = |(run, factor): (&Moments, &f64)| (factor * factor + run.squares / run.count).sqrt();
            memory::collect(runs.iter().zip(factors).map(width))
        };
        let mut kernels = Kernels {
            dimension: 1,
            centres: memory::collect(runs.iter().map(|run| run.mean))?,
            widths: widths(&memory::filled(1.0, runs.len())?)?,
            weights: memory::collect(runs.iter().map(|run| run.count / sorted.len() as f64))?,
        };
        if smoothing == Smoothing::Adaptive {
            let log_pilot = log_sums(&kernels, &Mixture::new(&kernels)?, &kernels.centres, progress)?;
            kernels.widths = widths(&local_factors(log_pilot, &kernels.weights))?;
        }
        Self::new(vec![bandwidth], kernels)
    }

    /// From the draws of each axis, which are equally many and at least two, with a bandwidth for each.
    pub fn joint(
        axes: &[&[f64]],
        bandwidths: &[f64],
        smoothing: Smoothing,
        progress: Progress<'_>,
    ) -> Result<Self> {
        let bandwidths =
            memory::collect(bandwidths.iter().map(|h| h.clamp(MAX_BANDWIDTH.recip(), MAX_BANDWIDTH)))?;
        let (dimension, count) = (axes.len(), axes[0].len());
        let mut centres = memory::with_capacity(memory::product(dimension, count))?;
        for draw in 0..count {
            centres.extend(axes.iter().zip(&bandwidths).map(|(axis, bandwidth)| axis[draw] / bandwidth));
        }
        let (widths, weights) = (memory::filled(1.0, count)?, memory::filled((count as f64).recip(), count)?);
        let mut kernels = Kernels { dimension, centres, widths, weights };
        if smoothing == Smoothing::Adaptive {
            kernels.widths = local_factors(thinned_log_pilot(&kernels, progress)?, &kernels.weights);
        }
        Self::new(bandwidths, kernels)
    }

    fn new(bandwidths: Vec<f64>, mut kernels: Kernels) -> Result<Self> {
        for (width, centre) in kernels.widths.iter_mut().zip(kernels.centres.chunks(kernels.dimension)) {
            *width = centre.iter().fold(*width, |width, x| width.max(RESOLUTION * x.abs()));
        }
        Ok(Self { bandwidths, mixture: Mixture::new(&kernels)?, kernels })
    }

    /// The logarithm of the density at points that lie one after another. It is finite everywhere.
    pub fn log_at(&self, points: &[f64], progress: Progress<'_>) -> Result<Vec<f64>> {
        let scaled = memory::collect(points.iter().zip(self.bandwidths.iter().cycle()).map(|(x, h)| x / h))?;
        let log_volume: f64 = self.bandwidths.iter().map(|bandwidth| (TAU.sqrt() * bandwidth).ln()).sum();
        let mut logs = log_sums(&self.kernels, &self.mixture, &scaled, progress)?;
        logs.iter_mut().for_each(|log| *log -= log_volume);
        Ok(logs)
    }

    /// Points drawn from the estimate, one after another. Their kernels are chosen by systematic sampling.
    pub fn simulate(&self, count: usize, rng: &mut impl Rng) -> Result<Vec<f64>> {
        let Kernels { dimension, widths, weights, .. } = &self.kernels;
        let mut points = memory::with_capacity(memory::product(count, *dimension))?;
        let (offset, mut kernel, mut mass) = (rng.random::<f64>(), 0, weights[0]);
        for point in 0..count {
            while mass < (point as f64 + offset) / count as f64 && kernel + 1 < weights.len() {
                kernel += 1;
                mass += weights[kernel];
            }
            for (centre, bandwidth) in self.kernels.centre(kernel).iter().zip(&self.bandwidths) {
                points.push((centre + widths[kernel] * rng.sample::<f64, _>(StandardNormal)) * bandwidth);
            }
        }
        Ok(points)
    }
}

/// The moments, in bandwidths, of runs of draws that span at most [`MERGE_DISTANCE`].
fn merge(mut sorted: &[f64], bandwidth: f64) -> Result<Vec<Moments>> {
    let (mut runs, mut work_counter) = (Vec::new(), WorkCounter::default());
    while let Some(&first) = sorted.first() {
        let (mut count, mut sum, mut squares) = (0, 0.0, 0.0);
        for offset in
            sorted.iter().map(|x| (x - first) / bandwidth).take_while(|&offset| offset <= MERGE_DISTANCE)
        {
            (count, sum, squares) = (count + 1, sum + offset, squares + offset * offset);
        }
        sorted = &sorted[count..];
        work_counter.advance(count)?;
        let (count, shift) = (count as f64, sum / count as f64);
        let run = Moments { count, mean: first / bandwidth + shift, squares: squares - sum * shift };
        memory::push(&mut runs, run)?;
    }
    Ok(runs)
}

/// The logarithm of the fixed estimate at each draw, but for a constant. A draw's own kernel always counts, and
/// up to [`PILOT_DRAWS`] stand for the others.
fn thinned_log_pilot(all: &Kernels, progress: Progress<'_>) -> Result<Vec<f64>> {
    let step = all.len().div_ceil(PILOT_DRAWS);
    let kept = all.len().div_ceil(step);
    let thinned = Kernels {
        dimension: all.dimension,
        centres: memory::collect(all.centres.chunks(all.dimension).step_by(step).flatten().copied())?,
        widths: memory::filled(1.0, kept)?,
        weights: memory::filled(1.0, kept)?,
    };
    let mut logs = log_sums(&thinned, &Mixture::new(&thinned)?, &all.centres, progress)?;
    for (draw, log) in logs.iter_mut().enumerate() {
        let own = f64::from(draw % step == 0);
        *log = ((log.exp() - own).max(0.0) * (all.len() - 1) as f64 / (kept as f64 - own)).ln_1p();
    }
    Ok(logs)
}

fn local_factors(mut log_pilot: Vec<f64>, weights: &[f64]) -> Vec<f64> {
    let mean: f64 = log_pilot.iter().zip(weights).map(|(log, weight)| log * weight).sum();
    log_pilot.iter_mut().for_each(|log| *log = ((mean - *log) / 2.0).exp());
    log_pilot
}

fn log_sums(
    kernels: &Kernels,
    mixture: &Mixture,
    points: &[f64],
    progress: Progress<'_>,
) -> Result<Vec<f64>> {
    let (dimension, per_task) = (kernels.dimension, (TERMS_PER_TASK / kernels.centres.len()).max(8));
    let mut logs = memory::zeroed(points.len() / dimension)?;
    parallel::for_each(
        logs.chunks_mut(per_task).zip(points.chunks(per_task * dimension)),
        |(logs, points)| {
            logs.iter_mut()
                .zip(points.chunks(dimension))
                .for_each(|(log, point)| *log = mixture.log_sum(point));
            progress.check()
        },
    )?;
    Ok(logs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::random::generator;
    use crate::numeric::testing::assert_close;
    use crate::runtime::progress::Tracker;

    #[test]
    fn the_thinned_pilot_is_the_full_one_but_for_sampling_error() {
        for count in [500, 3 * PILOT_DRAWS - 1] {
            let mut rng = generator(1, 0);
            let centres = (0..2 * count).map(|_| 5.0 * rng.sample::<f64, _>(StandardNormal)).collect();
            let all = Kernels { dimension: 2, centres, widths: vec![1.0; count], weights: vec![1.0; count] };
            let thinned = thinned_log_pilot(&all, Tracker::new(None).whole()).unwrap();
            let (full, step) = (Mixture::new(&all).unwrap(), count.div_ceil(PILOT_DRAWS) as f64);
            for draw in (0..count).step_by(100) {
                // Keeping one term in `step`, none above 1, gives a variance of at most step − 1 times the sum.
                let sum = full.log_sum(all.centre(draw)).exp();
                assert_close(thinned[draw].exp(), sum, 1e-10 * sum + 4.0 * ((step - 1.0) * sum).sqrt());
            }
        }
    }
}
