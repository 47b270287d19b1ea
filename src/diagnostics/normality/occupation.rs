//! The time that each chain has spent in each cell.

use super::chain_normality::Sums;
use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::progress::WorkCounter;

/// The visits of each chain to each cell in its first `time` draws.
pub struct Occupation<'a> {
    labels: &'a [u32],
    chains: usize,
    time: usize,
    /// By cell and then chain. A last cell takes the draws outside the region.
    visits: Vec<usize>,
    shares: Vec<f64>,
}

impl<'a> Occupation<'a> {
    pub fn new(labels: &'a [u32], chains: usize, cells: usize) -> Result<Self> {
        let visits = memory::zeroed(memory::product(cells + 1, chains))?;
        Ok(Self { labels, chains, time: 0, visits, shares: memory::zeroed(chains)? })
    }

    pub fn advance_to(&mut self, time: usize) -> Result<()> {
        let mut work_counter = WorkCounter::default();
        for (chain, labels) in self.labels.chunks(self.labels.len() / self.chains).enumerate() {
            for &cell in &labels[self.time..time] {
                self.visits[cell as usize * self.chains + chain] += 1;
            }
            work_counter.advance(time - self.time)?;
        }
        self.time = time;
        Ok(())
    }

    pub fn time(&self) -> usize {
        self.time
    }

    /// The draws so far in all chains.
    pub fn size(&self) -> f64 {
        (self.time * self.chains) as f64
    }

    pub fn mass(&self, cells: impl IntoIterator<Item = usize>) -> f64 {
        let visits = cells.into_iter().flat_map(|cell| &self.visits[cell * self.chains..][..self.chains]);
        visits.sum::<usize>() as f64 / self.size()
    }

    pub fn sums(&mut self, cell: usize) -> Result<Sums> {
        for (share, &visits) in self.shares.iter_mut().zip(&self.visits[cell * self.chains..]) {
            *share = visits as f64 / self.time as f64;
        }
        Sums::of_means(&mut self.shares, self.time)
    }
}

/// Whether the chains that visit the region in their second halves fall into groups with no cell in common there.
/// The first halves would link chains that merely share a start.
pub fn is_divided(labels: &[u32], chains: usize, cells: usize) -> Result<bool> {
    let draws = labels.len() / chains;
    let mut late = Occupation { time: draws / 2, ..Occupation::new(labels, chains, cells)? };
    late.advance_to(draws)?;
    let visits = |chain: usize, cell: usize| late.visits[cell * chains + chain] > 0;
    let mut apart = memory::collect((0..chains).filter(|&chain| (0..cells).any(|cell| visits(chain, cell))))?;
    let (mut joined, mut is_reached) = (Vec::from_iter(apart.pop()), memory::filled(false, cells)?);
    while let Some(chain) = joined.pop() {
        for cell in (0..cells).filter(|&cell| visits(chain, cell)) {
            if !std::mem::replace(&mut is_reached[cell], true) {
                memory::reserve(&mut joined, apart.len())?;
                joined.extend(apart.extract_if(.., |&mut other| visits(other, cell)));
            }
        }
    }
    Ok(!apart.is_empty())
}
