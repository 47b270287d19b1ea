//! Section 2: the score has mean 0, which its means in independent chains can test.

use std::ops::Range;

use super::scores::Scored;
use crate::draws::Summarized;
use crate::flags::Flags;
use crate::numeric::moments::Moments;
use crate::numeric::quantile::edge;
use crate::numeric::special::{f_survival, t_critical};
use crate::outcome::Outcome;
use crate::runtime::memory;

/// How the chains are cut into batches, whose means are taken as independent and normal.
#[derive(Clone, Copy)]
pub struct Batches {
    pub per_chain: usize,
    /// In all chains: at least 2.
    pub count: usize,
    critical: f64,
}

/// Student's test of a mean.
pub struct Band {
    pub mean: f64,
    pub standard_error: f64,
    pub lower: f64,
    pub upper: f64,
    pub t: f64,
    pub p_value: f64,
    pub flags: Flags,
}

impl Batches {
    pub fn new(chains: usize, per_chain: usize, alpha: f64) -> Self {
        let count = memory::product(chains, per_chain);
        Self { per_chain, count, critical: t_critical(alpha, (count - 1) as f64) }
    }

    pub fn freedom(self) -> f64 {
        (self.count - 1) as f64
    }

    /// The chain of a batch, and its draws among `len`.
    pub fn locate(self, batch: usize, len: usize) -> (usize, Range<usize>) {
        let part = batch % self.per_chain;
        (batch / self.per_chain, edge(part, len, self.per_chain)..edge(part + 1, len, self.per_chain))
    }

    /// The mean score of each.
    pub fn means(self, parameter: &Scored<'_>) -> Outcome<Vec<f64>> {
        let (chains, units) = (parameter.scores.standardized()?.chains(), parameter.scores.units()?);
        let mean = |(chain, draws): (usize, Range<usize>)| Moments::of(&chains.chain(chain)[draws]).mean;
        Ok(memory::collect(
            (0..self.count).map(|batch| units.location(mean(self.locate(batch, chains.len())))),
        )?)
    }

    /// From one finite mean for each batch.
    pub fn test(self, means: &[f64], expected: f64) -> Band {
        let unit = largest(means).max(f64::MIN_POSITIVE);
        let moments = Moments::of_each(means.iter().map(|mean| mean / unit));
        let error = moments.sd() / moments.count.sqrt();
        let t = (moments.mean - expected / unit) / error;
        Band {
            mean: moments.mean * unit,
            standard_error: error * unit,
            lower: (moments.mean - self.critical * error) * unit,
            upper: (moments.mean + self.critical * error) * unit,
            t,
            p_value: if t.is_nan() { t } else { f_survival(t * t, 1.0, self.freedom()) },
            flags: Flags::CONSTANT_TRANSFORM.when(error == 0.0),
        }
    }
}

pub fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |largest, value| value.abs().max(largest))
}

/// Minus the mean score over its standard deviation: for a normal target, how many sds the draws are too high.
pub fn shift(parameter: &Scored<'_>) -> Outcome<f64> {
    let (moments, units) = (parameter.scores.pooled_moments()?, parameter.scores.units()?);
    Ok(-(moments.mean - units.standardizer()(0.0)) / moments.sd())
}
