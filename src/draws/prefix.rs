//! The draws that a handle had at one moment.

use std::sync::Arc;

use super::stored::Chain;
use super::view::View;
use crate::labels::Names;

pub enum Source {
    Stored(Vec<Chain>),
    Borrowed(View<'static>),
}

pub struct Prefix {
    pub(super) source: Source,
    pub(super) names: Arc<Names>,
}

impl Prefix {
    pub fn names(&self) -> &Arc<Names> {
        &self.names
    }

    pub fn n_chains(&self) -> usize {
        match &self.source {
            Source::Stored(chains) => chains.len(),
            Source::Borrowed(view) => view.n_chains(),
        }
    }

    pub fn n_draws(&self, chain: usize) -> usize {
        match &self.source {
            Source::Stored(chains) => chains[chain].len(),
            Source::Borrowed(view) => view.n_draws(),
        }
    }

    /// Whether reading one parameter drags its neighbours through the cache.
    pub fn is_draw_major(&self) -> bool {
        matches!(self.source, Source::Borrowed(view) if view.is_draw_major())
    }

    /// Fills `out` with every `step`th draw of one parameter, from draw `start`.
    pub fn copy_column(&self, chain: usize, param: usize, start: usize, step: usize, out: &mut [f64]) {
        match &self.source {
            Source::Stored(chains) => chains[chain].copy_column(self.names.len(), param, start, step, out),
            Source::Borrowed(view) => view.copy_column(chain, param, start, step, out),
        }
    }
}
