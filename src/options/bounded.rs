//! The options of bounded storage.

use super::{Accepts, Arguments, Bounds, Fallback, Options, Setting};
use crate::draws::Draws;
use crate::draws::bounded::Capacity;
use crate::error::Result;
use crate::runtime::progress::Tracker;

const MAX_BATCHES: Setting = Setting::new(
    "max_batches",
    Accepts::Number(Bounds {
        holds: |x| x % 2.0 == 0.0 && (Capacity::MIN_BATCHES as f64..=1e9).contains(&x),
        words: "that is even, from 32 to 1e9",
    }),
    // With half as many, the variance from one long chain is noisy enough to cost a point of coverage.
    Fallback::Numbers(&[2048.0]),
    "When a chain has this many batches, they merge in pairs.",
);

const CROSS_PRODUCTS: Setting = Setting::new(
    "cross_products",
    Accepts::Boolean,
    Fallback::Numbers(&[0.0]),
    "Whether to keep what the multivariate statistics need.",
);

const MAX_DRAWS: Setting = Setting::new(
    "max_draws",
    Accepts::Count(0),
    Fallback::Automatic("all"),
    "The leading draws of each chain to use.",
);

pub const SETTINGS: &[Setting] = &[MAX_BATCHES, CROSS_PRODUCTS];
pub const CONDENSE_SETTINGS: &[Setting] = &[MAX_BATCHES, CROSS_PRODUCTS, MAX_DRAWS];

fn capacity(arguments: &Arguments<'_>) -> Capacity {
    Capacity {
        max_batches: arguments.count("max_batches"),
        cross_products: arguments.count("cross_products") == 1,
    }
}

impl Draws {
    /// Empty chains that keep the moments of batches in place of the draws, in memory that does not grow with the
    /// run. The options are `max_batches` (2048) and `cross_products` (0).
    pub fn new_bounded(n_chains: usize, n_params: usize, options: &Options) -> Result<Self> {
        let arguments = Arguments::check(options, SETTINGS.iter().collect(), "a bounded handle")?;
        Self::with_capacity(n_chains, n_params, capacity(&arguments))
    }

    /// A new bounded handle with these draws, or with fewer batches if they are bounded already. The options are those
    /// of [`Self::new_bounded`], and `max_draws`, which cuts the chains short.
    pub fn condense(&self, options: &Options) -> Result<Self> {
        let arguments = Arguments::check(options, CONDENSE_SETTINGS.iter().collect(), "condense")?;
        let max_draws = arguments.optional_count("max_draws").unwrap_or(usize::MAX);
        let tracker = Tracker::new(options.progress());
        tracker.whole().check()?;
        let condensed = self.condense_to(capacity(&arguments), max_draws, tracker.whole())?;
        tracker.finish().map(|()| condensed)
    }
}
