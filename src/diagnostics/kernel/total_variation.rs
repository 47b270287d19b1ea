//! The total variation diagnostic of Brooks, Dellaportas and Roberts: Brooks & Roberts (1998), section 3.2.4.

use rand::RngExt;

use super::fault::{Checked, all, positive};
use super::mixture::{Mixture, MoveSampler, Sampler};
use crate::draws::Points;
use crate::model::quote;
use crate::numeric::moments::Moments;
use crate::numeric::quantile::edge;
use crate::numeric::random::generator;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

pub const MIN_DRAWS: usize = 2;

#[derive(Debug, Clone, Copy)]
pub struct Design {
    /// n₀.
    pub batch_size: usize,
    /// The most draws of a batch that its mixture is made of.
    pub kernels: usize,
    /// Per chain and batch; at least 2.
    pub simulations: usize,
    pub seed: u64,
}

/// What the moves simulated from one chain j showed.
struct Moves {
    /// Element i has the values of r_ij, and element j their means over the other i.
    r: Vec<Moments>,
    rejection_rate: f64,
}

/// The distances in one batch.
pub struct Distances(Vec<Moves>);

impl Distances {
    /// The distance between two chains, and its standard error.
    pub fn between(&self, i: usize, j: usize) -> [f64; 2] {
        mean_of([self.0[i].r[j], self.0[j].r[i]].into_iter())
    }

    /// B_l, equation (16), and its standard error.
    pub fn mean(&self) -> [f64; 2] {
        mean_of(self.0.iter().enumerate().map(|(j, moves)| moves.r[j]))
    }

    pub fn rejection_rate(&self) -> f64 {
        Moments::of_each(self.0.iter().map(|moves| moves.rejection_rate)).mean
    }
}

/// The mean of the means of independent samples, and its standard error.
fn mean_of(samples: impl ExactSizeIterator<Item = Moments>) -> [f64; 2] {
    let count = samples.len() as f64;
    let add = |(sum, variance), one: Moments| (sum + one.mean, variance + one.variance() / one.count);
    let (sum, variance): (f64, f64) = samples.fold((0.0, 0.0), add);
    [sum / count, variance.sqrt() / count]
}

/// Batch 0 starts at draw 1.
pub fn total_variation(
    points: &Points,
    sampler: &Sampler<'_>,
    design: Design,
    batch: usize,
    progress: Progress<'_>,
) -> Checked<Distances> {
    let (chains, kept) = (points.n_chains(), design.kernels.min(design.batch_size));
    let draw = |index: usize| batch * design.batch_size + edge(index + 1, design.batch_size, kept);
    let mixtures =
        all(0..chains, |chain| Mixture::new(sampler, (0..kept).map(|index| points.at(chain, draw(index)))))?;

    let progress = progress.part(memory::product(chains, design.simulations));
    let from_chain = |j: usize| {
        let mut random = generator(design.seed, (batch * chains + j) as u64);
        let (mut probe, mut r) = (MoveSampler::new(sampler)?, memory::zeroed(chains)?);
        let (mut moments, mut rejected) = (memory::filled(Moments::default(), chains)?, 0.0);
        for _ in 0..design.simulations {
            rejected += 1.0 - simulate(&mixtures, j, &mut probe, &mut random, &mut r)?;
            r[j] = r.iter().sum::<f64>() / (chains - 1) as f64;
            moments
                .iter_mut()
                .zip(&r)
                .for_each(|(all, &r)| *all = Moments::pooled([*all, Moments::of_each([r])]));
            progress.complete()?;
        }
        Ok(Moves { r: moments, rejection_rate: rejected / design.simulations as f64 })
    };
    all(0..chains, from_chain).map(Distances)
}

/// Writes 1 − min(1, K_i/K_j) for each i, at one move from K_j. A proposal counts both as accepted and as rejected,
/// each by its probability. Gives that of acceptance.
fn simulate(
    mixtures: &[Mixture<'_>],
    j: usize,
    probe: &mut MoveSampler<'_>,
    random: &mut impl RngExt,
    r: &mut [f64],
) -> Checked<f64> {
    let (source, others) =
        (mixtures[j].pick(random), || mixtures.iter().enumerate().filter(|&(i, _)| i != j));
    let accepted = probe.leave(source, random.random())?;
    r.fill(0.0);
    if accepted > 0.0 {
        let own = mixtures[j].density_at(probe)?;
        let own =
            positive(own, || format!("The density of the move that was drawn to {}", quote(probe.point())))?;
        for (i, other) in others() {
            r[i] -= accepted * (other.density_at(probe)? - own).min(0.0).exp_m1();
        }
    }
    if accepted < 1.0 {
        let own = mixtures[j].mass_at(source);
        for (i, other) in others() {
            r[i] += (1.0 - accepted) * (1.0 - (other.mass_at(source) / own).min(1.0));
        }
    }
    Ok(accepted)
}
