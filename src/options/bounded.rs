//! The options of bounded storage.

use super::{Bounds, Options, Spec, options};
use crate::draws::Draws;
use crate::draws::bounded::Capacity;
use crate::error::Result;
use crate::runtime::progress::Tracker;

const BATCH_COUNTS: Bounds = Bounds {
    holds: |x| x % 2.0 == 0.0 && (Capacity::MIN_BATCHES as f64..=1e9).contains(&x),
    words: "that is even, from 32 to 1e9",
};

/// With half as many, the variance from one long chain is noisy enough to cost a point of coverage.
const DEFAULT_BATCHES: usize = 2048;

options! {
    pub struct BoundedOptions {
        /// When a chain has this many batches, they merge in pairs.
        max_batches: usize = Spec::whole(BATCH_COUNTS).or(DEFAULT_BATCHES),
        /// Whether to keep what the multivariate statistics need.
        cross_products: bool = Spec::boolean(false),
    }
}

options! {
    pub struct CondenseOptions {
        bounded: BoundedOptions,
        /// The leading draws of each chain to use.
        max_draws: Option<usize> = Spec::count(0).automatic("all"),
    }
}

impl BoundedOptions {
    fn capacity(&self) -> Capacity {
        Capacity { max_batches: *self.max_batches, cross_products: *self.cross_products }
    }
}

impl Draws {
    /// Empty chains that keep the moments of batches in place of the draws, in memory that does not grow with the
    /// run. The options are `max_batches` (2048) and `cross_products` (0).
    pub fn new_bounded(n_chains: usize, n_params: usize, options: &Options) -> Result<Self> {
        Self::with_capacity(
            n_chains,
            n_params,
            options.read_as::<BoundedOptions>("a bounded handle")?.capacity(),
        )
    }

    /// A new bounded handle with these draws, or with fewer batches if they are bounded already. The options are those
    /// of [`Self::new_bounded`], and `max_draws`, which cuts the chains short.
    pub fn condense(&self, options: &Options) -> Result<Self> {
        let CondenseOptions { bounded, max_draws } = options.read_as("condense")?;
        let tracker = Tracker::new(options.progress());
        tracker.whole().check()?;
        let condensed =
            self.condense_to(bounded.capacity(), max_draws.unwrap_or(usize::MAX), tracker.whole())?;
        tracker.finish().map(|()| condensed)
    }
}
