//! A bounded handle from one of any kind, small enough to send.

use super::bounded::{self, Capacity};
use super::copy::SharedChain;
use super::{Draws, Needs, Storage, View};
use crate::error::Result;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

/// Draws are turned from columns into rows this many at a time.
const DRAWS_PER_TRANSPOSE: usize = 64;

impl Draws {
    /// The first `max_draws` of each chain in bounded storage, of at most the capacity that they have already.
    pub(crate) fn condense_to(
        &self,
        capacity: Capacity,
        max_draws: usize,
        progress: Progress<'_>,
    ) -> Result<Self> {
        let (so_far, n_params) = (self.so_far()?, self.n_params());
        if capacity.cross_products {
            Needs::CrossProducts.check(&so_far, "a multivariate summary")?;
        }
        let progress = progress.part(so_far.n_chains());
        let chains = (0..so_far.n_chains()).map(|chain| {
            let condensed = match so_far.bounded() {
                Some(chains) => chains[chain].chain.coarsened(capacity, max_draws, n_params),
                None => {
                    let len = so_far.n_draws(chain).min(max_draws);
                    summed(&self.shared_chain(chain, 0, len)?, len, n_params, capacity, progress)
                }
            }?;
            progress.complete().map(|()| condensed)
        });
        Ok(Self::assemble(Storage::bounded(chains)?, so_far.names().clone()).with_warmup(so_far.warmup()))
    }
}

fn summed(
    shared: &SharedChain,
    len: usize,
    n_params: usize,
    capacity: Capacity,
    progress: Progress<'_>,
) -> Result<bounded::Chain> {
    let mut chain = bounded::Chain::new(capacity);
    let mut rows = memory::zeroed(memory::product(DRAWS_PER_TRANSPOSE.min(len), n_params))?;
    for band in parallel::ranges(len, DRAWS_PER_TRANSPOSE) {
        progress.check()?;
        let rows = &mut rows[..band.len() * n_params];
        shared.visit(band, 0..n_params, true, |first, param, run| {
            let places = rows[first * n_params + param..].iter_mut().step_by(n_params);
            places.zip(run).for_each(|(place, &value)| *place = value);
        });
        rows.chunks_exact(n_params).try_for_each(|row| chain.append(View::of_rows(row, n_params)))?;
    }
    Ok(chain)
}
