//! Yu's L¹ distance between a chain's kernel estimate p and the target f, scaled by an estimate ĉ of its constant.
//!
//! |p − ĉf| = p + ĉf − 2 min(p, ĉf). The first has a closed integral, the second is the same for every chain but
//! for ĉ, and the third is 0 away from the draws.

use std::f64::consts::TAU;

use super::space::Space;
use crate::draws::Points;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::cubature::{self, Bounds, Effort, Evaluation, Integral, Point};
use crate::numeric::density::{Density, Smoothing, bandwidth};
use crate::numeric::log_sum::log_sum;
use crate::numeric::special::normal_cdf;
use crate::outcome::{Outcome, require};
use crate::runtime::progress::Progress;
use crate::runtime::{memory, pool};

pub const MIN_DRAWS: usize = 10;

/// A kernel estimate in more dimensions is far from any target.
pub const MAX_DIMENSION: usize = 3;

/// The bandwidths from its centre at which a kernel ends.
const KERNEL_RADIUS: f64 = 6.0;

/// Below this share of a sum of kernels, what is left without one of them is lost in rounding.
const MIN_LEAVE_ONE_OUT_SHARE: f64 = 1e-4;

/// A chain's kernel estimate.
pub struct Estimate {
    pub spots: Vec<Evaluation>,
    pub step: usize,
    bandwidths: Vec<f64>,
    density: Density,
    /// At each of the spots.
    logs: Vec<f64>,
}

pub struct Distance {
    pub distance: f64,
    pub integration_error: f64,
    /// log ĉ.
    pub log_normalizer: f64,
    /// The integrals over the region of p and of ĉf.
    pub masses: [f64; 2],
}

impl Estimate {
    /// From at most `size` evenly spaced draws. `bandwidths` are in the caller's units.
    pub fn new(
        chain: &Points,
        space: &Space<'_>,
        (size, bandwidths): (usize, Option<Point>),
        progress: Progress<'_>,
    ) -> Outcome<Self> {
        require(chain.stillness().is_empty(), Flags::CONSTANT_CHAIN)?;
        let (dimension, step) = (space.dimension(), chain.len().div_ceil(size));
        let spots = space.spots(&memory::collect(chain.iter().step_by(step))?, progress)?;
        let axes = memory::try_collect(
            (0..dimension).map(|k| memory::collect(spots.iter().map(|spot| spot.point[k]))),
        )?;
        let bandwidths = memory::try_collect((0..dimension).map(|k| -> Result<f64> {
            if let Some(given) = bandwidths {
                return Ok(space.inward_length(k, given[k]));
            }
            let mut sorted = memory::collect(axes[k].iter().copied())?;
            sorted.sort_unstable_by(f64::total_cmp);
            Ok(bandwidth::normal_reference(bandwidth::spread(&sorted), sorted.len(), dimension))
        }))?;
        require(bandwidths.iter().all(|bandwidth| (1e-12..1e12).contains(bandwidth)), Flags::NOT_FOUND)?;

        let axes: Vec<&[f64]> = axes.iter().map(Vec::as_slice).collect();
        let density = Density::joint(&axes, &bandwidths, Smoothing::Fixed, progress)?;
        let centres = memory::collect(spots.iter().flat_map(|spot| spot.point[..dimension].iter().copied()))?;
        let logs =
            pool::run(progress, memory::product(spots.len(), 256), || density.log_at(&centres, progress))?;
        Ok(Self { spots, step, bandwidths, density, logs })
    }

    /// `target` is the integral of f over the region.
    pub fn distance(
        &self,
        space: &Space<'_>,
        target: Integral,
        effort: Effort,
        progress: Progress<'_>,
    ) -> Outcome<Distance> {
        let log_normalizer = self.log_normalizer(progress)?;
        let masses = [self.mass(&space.region), (log_normalizer + target.log_value).exp()];
        if masses[1] == f64::INFINITY {
            return Ok(Distance { distance: masses[1], integration_error: 0.0, log_normalizer, masses });
        }
        let overlap = self.overlap(space, log_normalizer, effort, progress)?;
        Ok(Distance {
            distance: (masses[0] + masses[1] - 2.0 * overlap[0]).max((masses[0] - masses[1]).abs()),
            integration_error: (log_normalizer + target.log_error).exp() + 2.0 * overlap[1],
            log_normalizer,
            masses,
        })
    }

    /// ĉ is the mean over the draws of p/f, with p made from the draws at other places.
    fn log_normalizer(&self, progress: Progress<'_>) -> Outcome<f64> {
        let (spots, n) = (&self.spots, self.spots.len());
        let log_peak: f64 = self.bandwidths.iter().map(|bandwidth| -(TAU.sqrt() * bandwidth).ln()).sum();
        let mut order = memory::collect(0..n)?;
        order.sort_unstable_by(|&a, &b| spots[a].point.partial_cmp(&spots[b].point).unwrap_or(a.cmp(&b)));
        let mut terms = Vec::new();
        for repeats in order.chunk_by(|&a, &b| spots[a].point == spots[b].point) {
            require(repeats.len() < n, Flags::CONSTANT_CHAIN)?;
            let (Evaluation { point, log }, own) = (spots[repeats[0]], repeats.len() as f64);
            let others = (self.logs[repeats[0]] - log_peak).exp() * n as f64 - own;
            let log_others = if others > MIN_LEAVE_ONE_OUT_SHARE * own {
                others.ln()
            } else {
                progress.check()?;
                let exponent = |other: &Evaluation| {
                    let gaps =
                        self.bandwidths.iter().enumerate().map(|(k, h)| (other.point[k] - point[k]) / h);
                    -gaps.map(|gap| gap * gap).sum::<f64>() / 2.0
                };
                log_sum(spots.iter().filter(|other| other.point != point).map(exponent))
            };
            memory::push(&mut terms, log_others + (own / (n as f64 - own)).ln() - log)?;
        }
        Ok(log_sum(terms.iter().copied()) + log_peak - (n as f64).ln())
    }

    /// The integral of p.
    fn mass(&self, region: &Bounds) -> f64 {
        let within = |spot: &Evaluation, k: usize| {
            let below = |end: f64| normal_cdf((end - spot.point[k]) / self.bandwidths[k]);
            below(region.upper[k]) - below(region.lower[k])
        };
        let kernels =
            self.spots.iter().map(|spot| (0..region.dimension).map(|k| within(spot, k)).product::<f64>());
        kernels.sum::<f64>() / self.spots.len() as f64
    }

    /// The integral of min(p, ĉf), and its error.
    fn overlap(
        &self,
        space: &Space<'_>,
        log_normalizer: f64,
        effort: Effort,
        progress: Progress<'_>,
    ) -> Outcome<[f64; 2]> {
        let dimension = space.dimension();
        let near = Bounds::new(dimension, |k| {
            let (along, reach) =
                (self.spots.iter().map(|spot| spot.point[k]), KERNEL_RADIUS * self.bandwidths[k]);
            let (min, max) = (along.clone().fold(f64::MAX, f64::min), along.fold(f64::MIN, f64::max));
            ((min - reach).max(space.region.lower[k]), (max + reach).min(space.region.upper[k]))
        });
        if near.widths()[..dimension].iter().any(|&width| width <= 0.0) {
            return Ok([0.0; 2]);
        }
        let lesser = |(spot, log): (&Evaluation, &f64)| Evaluation {
            log: log.min(log_normalizer + spot.log),
            ..*spot
        };
        let known = space.known(&memory::collect(self.spots.iter().zip(&self.logs).map(lesser))?)?;
        let integrand = |point: &Point| {
            let log = self.density.log_at(&point[..dimension], progress)?[0];
            Ok(log.min(log_normalizer + space.log_density(point)?))
        };
        let overlap = cubature::integrate(&near, known, (effort, false), &integrand, progress)?;
        space.require_valid()?;
        Ok([overlap.log_value, overlap.log_error].map(f64::exp))
    }
}
