//! Yu and Mykland's CUSUM path: Brooks & Roberts (1998), section 2.3.

use rand::RngExt;
use rand_distr::StandardNormal;

use crate::draws::{Parameter, Summarized};
use crate::numeric::moments::Moments;
use crate::numeric::random;
use crate::outcome::Outcome;
use crate::runtime::progress;
use crate::runtime::scratch::Buffer;

pub const MIN_DRAWS: usize = 2;

/// One value per draw, in the draws' units.
pub struct Cusum {
    pub path: Buffer<f64>,
    /// The path of independent normal draws with the chain's variance.
    pub benchmark: Buffer<f64>,
}

/// For a parameter with one chain.
pub fn cusum(parameter: &Parameter<'_>, seed: u64) -> Outcome<Cusum> {
    parameter.require_varying(MIN_DRAWS)?;
    let (standardized, units) = (parameter.standardized()?, parameter.units()?);
    let (draws, moments) = (standardized.chains().pooled(), standardized.pooled_moments()?);
    let (mut normals, mut generator) = (Buffer::<f64>::new(draws.len())?, random::generator(seed, 0));
    progress::each(&mut *normals, |slot| *slot = moments.sd() * generator.sample::<f64, _>(StandardNormal))?;

    let path_of = |draws: &[f64], mean: f64| {
        let mut path = Buffer::zeroed(draws.len())?;
        progress::each(path.iter_mut().zip(partial_sums(draws, mean)), |(slot, sum)| {
            *slot = units.length(sum)
        })?;
        Outcome::Ok(path)
    };
    Ok(Cusum {
        path: path_of(draws, moments.mean)?,
        benchmark: path_of(&normals, Moments::of(&normals).mean)?,
    })
}

/// Σ (x − mean) over the first t draws, for t from 1 to n − 1. The sum over all n is 0 by definition.
pub fn partial_sums(draws: &[f64], mean: f64) -> impl Iterator<Item = f64> {
    let mut sum = 0.0;
    draws[..draws.len() - 1].iter().map(move |draw| {
        sum += draw - mean;
        sum
    })
}
