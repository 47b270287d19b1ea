//! Draws as whole points, for a model to be evaluated at.

use std::slice::ChunksExact;

use super::scan::no_draws;
use super::view::DRAWS_PER_BAND;
use super::window::Frame;
use crate::error::Result;
use crate::flags::Flags;
use crate::outcome::{Outcome, require};
use crate::runtime::progress::WorkCounter;
use crate::runtime::scratch::Buffer;
use crate::runtime::{memory, parallel};

/// A copy of a frame, chain after chain and draw after draw.
pub struct Points {
    values: Buffer<f64>,
    n_chains: usize,
    len: usize,
    dimension: usize,
}

impl Points {
    /// `coordinates` are parameters of the handle, at least one.
    pub fn load(frame: Frame<'_>, coordinates: &[usize]) -> Result<Self> {
        if frame.so_far().bounded().is_some() {
            return Err(no_draws());
        }
        let (n_chains, len, dimension) = (frame.chains().len(), frame.len(), coordinates.len());
        let mut values = Buffer::new(memory::product(frame.size(), dimension))?;
        parallel::for_each(values.chunks_mut((len * dimension).max(1)).enumerate(), |(position, chain)| {
            let (mut column, mut work_counter) = ([0.0; DRAWS_PER_BAND], WorkCounter::default());
            for (band, rows) in
                parallel::ranges(len, DRAWS_PER_BAND).zip(chain.chunks_mut(DRAWS_PER_BAND * dimension))
            {
                for (place, &parameter) in coordinates.iter().enumerate() {
                    frame.copy(position, parameter, band.start, &mut column[..band.len()]);
                    rows.chunks_mut(dimension).zip(column).for_each(|(row, value)| row[place] = value);
                    work_counter.advance(DRAWS_PER_BAND)?;
                }
            }
            Ok(())
        })?;
        Ok(Self { values, n_chains, len, dimension })
    }

    /// `dimension` other values for each of these points, in their order.
    pub fn alongside(&self, values: Buffer<f64>, dimension: usize) -> Self {
        assert_eq!(values.len(), self.iter().len() * dimension);
        Self { values, dimension, ..*self }
    }

    pub fn n_chains(&self) -> usize {
        self.n_chains
    }

    /// Draws per chain.
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// `chain` is a position among the frame's chains.
    pub fn at(&self, chain: usize, draw: usize) -> &[f64] {
        &self.values[(chain * self.len + draw) * self.dimension..][..self.dimension]
    }

    /// Every point, chain after chain.
    pub fn iter(&self) -> ChunksExact<'_, f64> {
        self.values.chunks_exact(self.dimension)
    }

    /// Passes if the chains have so many draws, all finite.
    pub fn require_finite(&self, min_draws: usize) -> Outcome<()> {
        let is_finite = self.values.iter().all(|value| value.is_finite());
        let faults = Flags::TOO_SHORT.when(self.len < min_draws) | Flags::NON_FINITE.when(!is_finite);
        require(faults.is_empty(), faults)
    }

    /// Whether a coordinate has one value in a chain, or in all of them. There must be draws.
    pub fn stillness(&self) -> Flags {
        let (chains, mut flags) = (0..self.n_chains, Flags::empty());
        for coordinate in 0..self.dimension {
            let at = |chain, draw| self.at(chain, draw)[coordinate];
            let is_still = |chain| (1..self.len).all(|draw| at(chain, draw) == at(chain, 0));
            if chains.clone().all(|chain| at(chain, 0) == at(0, 0) && is_still(chain)) {
                flags |= Flags::CONSTANT;
            } else if chains.clone().any(is_still) {
                flags |= Flags::CONSTANT_CHAIN;
            }
        }
        flags
    }
}
