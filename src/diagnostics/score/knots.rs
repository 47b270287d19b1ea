//! Section 3: the distinct values of a parameter in ascending order, each with its mean score.

use std::ops::Range;

use crate::error::Result;
use crate::numeric::moments::Extremes;
use crate::numeric::sort::Sorted;
use crate::runtime::memory;
use crate::runtime::progress::WorkCounter;

pub struct Knots {
    pub sorted: Sorted,
    pub values: Vec<f64>,
    pub scores: Vec<f64>,
    /// Where each value starts in `sorted`, and then the end.
    starts: Vec<usize>,
}

impl Knots {
    /// `draws` are finite, and as many as `scores`.
    pub fn new(draws: &[f64], scores: &[f64]) -> Result<Self> {
        let sorted = Sorted::new(draws, Extremes::of(draws)?.unwrap_or(Extremes::EMPTY))?;
        let (mut values, mut means, mut starts) = (Vec::new(), Vec::new(), vec![0]);
        let mut work_counter = WorkCounter::default();
        for ties in sorted.values().chunk_by(|a, b| a == b) {
            let start = starts[values.len()];
            let origins = &sorted.origins()[start..][..ties.len()];
            let shares = origins.iter().map(|&draw| scores[draw as usize] / ties.len() as f64);
            memory::push(&mut values, ties[0])?;
            memory::push(&mut means, shares.sum())?;
            memory::push(&mut starts, start + ties.len())?;
            work_counter.advance(ties.len())?;
        }
        Ok(Self { sorted, values, scores: means, starts })
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Where the draws with these values stood in the input.
    pub fn draws(&self, knots: Range<usize>) -> &[u32] {
        &self.sorted.origins()[self.starts[knots.start]..self.starts[knots.end]]
    }
}
