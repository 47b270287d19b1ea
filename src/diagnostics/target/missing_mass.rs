//! Dixit & Roy's Tool 2: the mass of the target that the draws account for, against its integral.
//!
//! Among n independent draws, the ball about one that reaches its kth neighbour holds a share of their law whose
//! logarithm has the mean ψ(k) − ψ(n) (Kozachenko & Leonenko 1987). The target's mass in the ball, over that share,
//! is then the mass that the draws stand for.

use std::array::from_fn;
use std::f64::consts::PI;

use rand::{Rng, RngExt};
use rand_distr::StandardNormal;
use statrs::function::gamma::{digamma, ln_gamma};

use super::sample::{NEIGHBOURS, Sample};
use super::space::{CALLBACKS_PER_TASK, Space};
use crate::draws::Points;
use crate::error::Result;
use crate::numeric::cubature::{Effort, Evaluation, Integral, Point};
use crate::numeric::log_sum::log_sum;
use crate::numeric::matrix::Matrix;
use crate::numeric::moments::Moments;
use crate::numeric::random::generator;
use crate::outcome::Outcome;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

pub const MIN_DRAWS: usize = 20;

/// The weight of the centre in the mean over a ball. It keeps the mean positive in a corner of the support.
const CENTRE_WEIGHT: f64 = 0.05;

/// Neighbouring balls overlap, which multiplies the variance of their mean by up to about this.
const OVERLAP_VARIANCE_FACTOR: f64 = 2.0;

pub struct MissingMass {
    pub missing: f64,
    pub standard_error: f64,
    pub log_reached: f64,
    pub integral: Integral,
    pub size: usize,
    pub step: usize,
    pub is_independent: bool,
    /// Whether most balls are small enough for the target to vary little across them.
    pub is_resolved: bool,
}

pub fn missing_mass(
    points: &Points,
    space: &Space<'_>,
    (size, seed): (usize, u64),
    effort: Effort,
    progress: Progress<'_>,
) -> Outcome<MissingMass> {
    let sample = Sample::new(points, space, size, progress)?;
    let spots = space.spots(&sample.draws, progress.part(16))?;
    let (n, d, each) = (spots.len(), space.dimension() as f64, progress.part(4).part(spots.len()));
    let means = parallel::map(parallel::ranges(n, CALLBACKS_PER_TASK), |draws| {
        let mut rng = generator(seed, draws.start as u64);
        memory::try_collect(draws.map(|draw| {
            each.complete()?;
            log_mean_over_ball(space, &spots[draw], sample.radii[draw], &sample.shape, &mut rng)
        }))
    })?;
    space.require_valid()?;
    let integral = space.integral(&spots, effort, progress.part(2))?;

    let means = || means.iter().flatten();
    let log_unit_volume =
        d / 2.0 * PI.ln() - ln_gamma(d / 2.0 + 1.0) + sample.shape.diagonal().map(f64::ln).sum();
    let masses = Moments::of_each(means().zip(&sample.radii).map(|(mean, radius)| mean + d * radius.ln()));
    // A draw where the target is 0 makes the divergence infinite.
    let is_possible = spots.iter().all(|spot| spot.log > f64::NEG_INFINITY) && masses.mean.is_finite();
    let log_reached = match is_possible {
        true => masses.mean + log_unit_volume + digamma(n as f64) - digamma(NEIGHBOURS as f64),
        false => f64::NEG_INFINITY,
    };
    let log_share = log_reached - integral.log_value;
    let share = log_share.exp();
    let uneven = means().zip(&spots).filter(|&(mean, spot)| (mean - spot.log).abs() > 1.0).count();
    Ok(MissingMass {
        missing: -log_share.exp_m1(),
        standard_error: if share > 0.0 {
            share * (OVERLAP_VARIANCE_FACTOR * masses.variance() / n as f64).sqrt()
        } else {
            0.0
        },
        log_reached,
        integral,
        size: n,
        step: sample.step,
        is_independent: sample.is_independent,
        is_resolved: 2 * uneven < n,
    })
}

/// From the centre, and from 2d points on random perpendicular axes, at the distance that is exact for a quadratic.
fn log_mean_over_ball(
    space: &Space<'_>,
    centre: &Evaluation,
    radius: f64,
    shape: &Matrix,
    rng: &mut impl Rng,
) -> Result<f64> {
    let (dimension, d) = (space.dimension(), space.dimension() as f64);
    let distance = radius * (d / (d + 2.0) / (1.0 - CENTRE_WEIGHT)).sqrt();
    let mirror: Point = from_fn(|k| if k < dimension { rng.sample(StandardNormal) } else { 0.0 });
    let length: f64 = mirror.iter().map(|x| x * x).sum();
    let mut log_mean = centre.log + CENTRE_WEIGHT.ln();
    for axis in 0..dimension {
        let reflected = |k: usize| f64::from(k == axis) - 2.0 * mirror[k] * mirror[axis] / length;
        let along =
            |k: usize| if k < dimension { (0..=k).map(|j| shape[(k, j)] * reflected(j)).sum() } else { 0.0 };
        for step in [distance, -distance] {
            let log = space.log_density(&from_fn(|k| centre.point[k] + step * along(k)))?;
            log_mean = log_sum([log_mean, log + ((1.0 - CENTRE_WEIGHT) / (2.0 * d)).ln()]);
        }
    }
    Ok(log_mean)
}
