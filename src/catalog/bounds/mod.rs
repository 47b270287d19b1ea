//! Bounds and exact draws, which need no run of the sampler.

mod drift_bound;
mod drift_constants;
mod gaussian_gibbs_rate;
mod independence_bound;
mod perfect_sample;

use super::entry::Entry;
use crate::error::{Error, Result};
use crate::options::{Bounds, Numbers, Spec, options};
use crate::runtime::memory;

pub const ENTRIES: &[&Entry] = &[
    &drift_bound::ENTRY,
    &drift_constants::ENTRY,
    &independence_bound::ENTRY,
    &gaussian_gibbs_rate::ENTRY,
    &perfect_sample::ENTRY,
];

const ITERATIONS: Bounds =
    Bounds { holds: |n| n >= 0.0 && n.fract() == 0.0, words: "that is whole and not negative" };

options! {
    struct BoundOptions {
        /// The total variation distance that the burn-in must reach.
        tolerance: f64 = Spec::fraction(0.01),
        /// After how many iterations to give the bound.
        iterations: Option<Numbers> = Spec::numbers(ITERATIONS).automatic("the burn-in"),
    }
}

const STEPS: Spec<usize> =
    Spec::count(1).or(1).about("The iterations of the sampler that the constants treat as one move.");

/// The points of a model in an option that lists them one after another.
fn points<'a>(option: &str, values: &'a [f64], dimension: usize) -> Result<Vec<&'a [f64]>> {
    if !values.len().is_multiple_of(dimension) {
        return Err(Error::InvalidOption(format!(
            "option `{option}` must hold whole points of the model's {dimension} parameters, but has {} numbers",
            values.len()
        )));
    }
    memory::collect(values.chunks(dimension))
}
