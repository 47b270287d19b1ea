//! The law of one iteration from a draw that is picked at random: Brooks & Roberts (1998), equation (15).
//!
//! A Metropolis-Hastings kernel is a density for the moves that it accepts, and a point mass where it stays.

use rand::RngExt;

use super::fault::{Checked, Fault, between, positive, positive_target, target, valid};
use super::transition::{Densities, Transition};
use crate::error::Result;
use crate::flags::Flags;
use crate::model::{Callback, Evaluator, quote};
use crate::numeric::log_sum::LogSum;
use crate::runtime::memory;

pub enum Sampler<'a> {
    /// Its iteration has a density, as a Gibbs scan does.
    Smooth(Transition<'a>),
    Metropolis(Evaluator<'a>),
}

/// A draw, with the repeats that follow it.
pub struct Source<'a> {
    point: &'a [f64],
    repeats: usize,
    /// π there, for Metropolis-Hastings.
    target: f64,
}

pub struct Mixture<'a> {
    sources: Vec<Source<'a>>,
    /// For each draw, its place among the sources.
    places: Vec<usize>,
}

impl<'a> Mixture<'a> {
    pub fn new(sampler: &Sampler<'_>, draws: impl ExactSizeIterator<Item = &'a [f64]>) -> Checked<Self> {
        let (mut sources, mut places) = (Vec::<Source<'a>>::new(), memory::with_capacity(draws.len())?);
        for point in draws {
            match (sources.last_mut(), sampler) {
                (Some(last), _) if last.point == point => last.repeats += 1,
                (_, Sampler::Smooth(_)) => {
                    memory::push(&mut sources, Source { point, repeats: 1, target: 0.0 })?
                }
                (_, &Sampler::Metropolis(model)) => {
                    memory::push(
                        &mut sources,
                        Source { point, repeats: 1, target: positive_target(model, point)? },
                    )?;
                }
            }
            places.push(sources.len() - 1);
        }
        Ok(Self { sources, places })
    }

    pub fn pick(&self, random: &mut impl RngExt) -> &Source<'a> {
        &self.sources[self.places[random.random_range(0..self.places.len() as u64) as usize]]
    }

    /// The point mass at a source, up to a factor that all mixtures of as many draws share.
    pub fn mass_at(&self, source: &Source<'_>) -> f64 {
        self.sources.iter().filter(|own| own.point == source.point).map(|own| own.repeats as f64).sum()
    }

    /// The density of a move to where `probe` went, up to such a factor.
    pub fn density_at(&self, probe: &mut MoveSampler<'_>) -> Checked<f64> {
        let term = |sum: LogSum, source: &Source<'_>| {
            Checked::Ok(sum.plus(probe.density_from(source)? + (source.repeats as f64).ln()))
        };
        Ok(self.sources.iter().try_fold(LogSum::EMPTY, term)?.log_sum())
    }
}

/// Makes moves, for one task, and remembers where the last one went.
pub struct MoveSampler<'a> {
    kind: Kind<'a>,
    to: Vec<f64>,
}

enum Kind<'a> {
    Smooth(Evaluator<'a>, Densities<'a>),
    /// With π where the move went.
    Metropolis(Evaluator<'a>, f64),
}

impl<'a> MoveSampler<'a> {
    pub fn new(sampler: &'a Sampler<'a>) -> Result<Self> {
        let (model, kind) = match sampler {
            Sampler::Smooth(kernel) => (kernel.model, Kind::Smooth(kernel.model, kernel.densities()?)),
            &Sampler::Metropolis(model) => (model, Kind::Metropolis(model, f64::NAN)),
        };
        Ok(Self { kind, to: memory::zeroed(model.n_params())? })
    }

    pub fn point(&self) -> &[f64] {
        &self.to
    }

    /// Draws or proposes a move, and gives the probability that it is accepted.
    pub fn leave(&mut self, source: &Source<'_>, seed: u64) -> Checked<f64> {
        let (from, to) = (source.point, self.to.as_mut_slice());
        match &mut self.kind {
            Kind::Smooth(model, _) => {
                model.transition_draw(from, seed, to)?;
                finite(Callback::TransitionDraw, from, to).map(|()| 1.0)
            }
            Kind::Metropolis(model, arrival) => {
                model.proposal_draw(from, seed, to)?;
                finite(Callback::ProposalDraw, from, to)?;
                *arrival = target(*model, to)?;
                if *arrival == f64::NEG_INFINITY {
                    return Ok(0.0);
                }
                let forth = positive(proposal(*model, from, to)?, || {
                    format!("The density of the proposal that was drawn {}", between(from, to))
                })?;
                Ok(((*arrival - source.target) + (proposal(*model, to, from)? - forth)).min(0.0).exp())
            }
        }
    }

    /// For Metropolis-Hastings, q(x, y) α(x, y) = min(q(x, y), q(y, x) π(y)/π(x)).
    fn density_from(&mut self, source: &Source<'_>) -> Checked<f64> {
        let (from, to) = (source.point, self.to.as_slice());
        match self.kind {
            Kind::Smooth(_, ref mut densities) => densities.of(from, to),
            Kind::Metropolis(model, arrival) => match proposal(model, from, to)? {
                f64::NEG_INFINITY => Ok(f64::NEG_INFINITY),
                forth => Ok(forth.min(proposal(model, to, from)? + (arrival - source.target))),
            },
        }
    }
}

fn proposal(model: Evaluator<'_>, from: &[f64], to: &[f64]) -> Checked<f64> {
    valid(model.proposal_density(from, to)?, Callback::ProposalDensity, || between(from, to))
}

fn finite(callback: Callback, from: &[f64], to: &[f64]) -> Checked<()> {
    if to.iter().all(|value| value.is_finite()) {
        return Ok(());
    }
    let note = format!(
        "The model's callback `{callback}` moved from {} to {}, which is not finite.",
        quote(from),
        quote(to)
    );
    Err(Fault::Undefined(Flags::NON_FINITE, note))
}
