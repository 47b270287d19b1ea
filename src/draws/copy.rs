//! Copying draws out of a handle.

use std::ops::Range;

use super::view::{DRAWS_PER_BAND, View};
use super::{Draws, stored};
use crate::error::{Error, Result};
use crate::runtime::parallel;

/// Draws copied at a time where a parameter's lie side by side.
const DRAWS_PER_COPY: usize = 1024;

/// The draws that one chain had at one moment.
pub enum SharedChain {
    Stored { chain: stored::Chain, n_params: usize },
    Borrowed { view: View<'static>, chain: usize },
}

impl SharedChain {
    fn len(&self) -> usize {
        match self {
            Self::Stored { chain, .. } => chain.len(),
            Self::Borrowed { view, .. } => view.n_draws(),
        }
    }

    fn copy_column(&self, param: usize, start: usize, out: &mut [f64]) {
        match self {
            Self::Stored { chain, n_params } => chain.copy_column(*n_params, param, start, 1, out),
            Self::Borrowed { view, chain } => view.copy_column(*chain, param, start, 1, out),
        }
    }

    /// Shows `put` runs of one parameter's draws, with the place of the first among `draws`, and the parameter.
    /// `by_draw` asks for an order that suits an array in which the parameters of a draw lie together.
    pub fn visit(
        &self,
        draws: Range<usize>,
        params: Range<usize>,
        by_draw: bool,
        mut put: impl FnMut(usize, usize, &[f64]),
    ) {
        let mut run = [0.0; DRAWS_PER_COPY];
        for band in parallel::ranges(draws.len(), if by_draw { DRAWS_PER_BAND } else { DRAWS_PER_COPY }) {
            let run = &mut run[..band.len()];
            for param in params.clone() {
                self.copy_column(param, draws.start + band.start, run);
                put(band.start, param, run);
            }
        }
    }
}

impl Draws {
    /// Fills `out` with one parameter's draws in a chain, from `first_draw` on.
    pub fn copy_parameter(
        &self,
        chain: usize,
        parameter: usize,
        first_draw: usize,
        out: &mut [f64],
    ) -> Result<()> {
        let shared = self.shared_chain_with(chain, parameter, first_draw, out.len())?;
        shared.copy_column(parameter, first_draw, out);
        Ok(())
    }

    /// As [`Self::shared_chain`], after checking that the parameter exists.
    pub(crate) fn shared_chain_with(
        &self,
        chain: usize,
        parameter: usize,
        first_draw: usize,
        n_draws: usize,
    ) -> Result<SharedChain> {
        let n_params = self.n_params();
        if parameter >= n_params {
            return Err(Error::InvalidArgument(format!(
                "`parameter` must be less than the number of parameters, {n_params}, but is {parameter}"
            )));
        }
        self.shared_chain(chain, first_draw, n_draws)
    }

    /// A chain, after checking that it holds these draws.
    pub(crate) fn shared_chain(
        &self,
        chain: usize,
        first_draw: usize,
        n_draws: usize,
    ) -> Result<SharedChain> {
        self.check_chain(chain)?;
        let shared = self.0.storage.shared_chain(chain, self.n_params())?;
        let len = shared.len();
        if first_draw.checked_add(n_draws).is_none_or(|end| end > len) {
            return Err(Error::InvalidArgument(format!(
                "`first_draw` + `n_draws` must be at most the length of the chain, {len}, but is {first_draw} + {n_draws}"
            )));
        }
        Ok(shared)
    }
}
