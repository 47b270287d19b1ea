//! The warm-up that is on record for a handle, and the draws after it.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::{Draws, Storage, stored};
use crate::error::Result;

impl Draws {
    /// The leading draws of each chain that are on record as warm-up.
    pub fn warmup(&self) -> usize {
        self.0.warmup.load(Ordering::Acquire)
    }

    /// Records so many leading draws of each chain as warm-up, as a monitor does when it stops. Diagnostics that
    /// estimate or judge then leave them out, unless they are given `skip` or `skip_fraction`. 0 clears the record.
    pub fn set_warmup(&self, n_draws: usize) -> Result<()> {
        super::check_length(0, n_draws)?;
        self.0.warmup.store(n_draws, Ordering::Release);
        Ok(())
    }

    /// A new handle without the first `skip` draws of each chain. Batches cannot be taken apart, so a bounded handle
    /// keeps them all, and has those draws on record as warm-up.
    pub(crate) fn after(&self, skip: usize) -> Result<Self> {
        if self.is_bounded() {
            let copy = Self::merge(&[self])?;
            return copy.set_warmup(skip).map(|()| copy);
        }
        let so_far = self.so_far()?;
        let chains = (0..so_far.n_chains()).map(|chain| {
            let len = so_far.n_draws(chain).saturating_sub(skip);
            stored::Chain::from_columns(len, self.n_params(), |parameter, column| {
                so_far.copy_column(chain, parameter, skip, 1, column);
                Ok(())
            })
        });
        Self::assemble(Storage::stored(chains)?, Arc::clone(so_far.names())).with_depth_limits_of(&so_far)
    }

    /// For a handle that was just made from others.
    pub(crate) fn with_warmup(self, n_draws: usize) -> Self {
        self.0.warmup.store(n_draws, Ordering::Release);
        self
    }
}
