//! The draws that a handle had at one moment.

use std::ops::Range;
use std::sync::Arc;

use super::bounded::{Capacity, ChainSoFar};
use super::origin::Origin;
use super::stored;
use super::view::View;
use crate::labels::Names;

pub enum Source {
    Stored(Vec<stored::Chain>),
    Bounded(Vec<ChainSoFar>),
    Borrowed(View<'static>),
}

pub struct DrawsSoFar {
    pub(super) source: Source,
    pub(super) names: Arc<Names>,
    pub(super) origin: Option<Arc<Origin>>,
    pub(super) warmup: usize,
}

impl DrawsSoFar {
    pub fn names(&self) -> &Arc<Names> {
        &self.names
    }

    /// The leading draws of each chain that were on record as warm-up.
    pub fn warmup(&self) -> usize {
        self.warmup
    }

    /// The sampler's limit on the tree depth, if the chain came from a file that states it.
    pub fn depth_limit(&self, chain: usize) -> Option<usize> {
        self.origin.as_ref()?.depth_limit(chain)
    }

    pub fn n_chains(&self) -> usize {
        match &self.source {
            Source::Stored(chains) => chains.len(),
            Source::Bounded(chains) => chains.len(),
            Source::Borrowed(view) => view.n_chains(),
        }
    }

    pub fn n_draws(&self, chain: usize) -> usize {
        match &self.source {
            Source::Stored(chains) => chains[chain].len(),
            Source::Bounded(chains) => chains[chain].chain.len,
            Source::Borrowed(view) => view.n_draws(),
        }
    }

    /// The chains, if only their batches are kept.
    pub fn bounded(&self) -> Option<&[ChainSoFar]> {
        match &self.source {
            Source::Bounded(chains) => Some(chains),
            _ => None,
        }
    }

    pub fn capacity(&self) -> Option<Capacity> {
        Some(self.bounded()?[0].chain.capacity)
    }

    /// Whether reading one parameter drags its neighbours through the cache.
    pub fn is_draw_major(&self) -> bool {
        matches!(self.source, Source::Borrowed(view) if view.is_draw_major())
    }

    /// The largest part of `draws` that can be read in all of `chains`, and the size of the batches that it comes in.
    pub fn readable(&self, chains: &[usize], draws: Range<usize>) -> (Range<usize>, usize) {
        let Some(all) = self.bounded() else { return (draws, 1) };
        let size = chains.iter().map(|&chain| all[chain].chain.batch_size()).max().unwrap_or(1);
        let ends_all = chains.iter().all(|&chain| self.n_draws(chain) == draws.end);
        let end = if ends_all { draws.end } else { draws.end / size * size };
        (draws.start.next_multiple_of(size).min(end)..end, size)
    }

    /// Fills `out` with every `step`th draw of one parameter, from draw `start`. The draws must be kept.
    pub fn copy_column(&self, chain: usize, param: usize, start: usize, step: usize, out: &mut [f64]) {
        match &self.source {
            Source::Stored(chains) => chains[chain].copy_column(self.names.len(), param, start, step, out),
            Source::Borrowed(view) => view.copy_column(chain, param, start, step, out),
            Source::Bounded(_) => unreachable!("a bounded handle has no draws to copy"),
        }
    }
}
