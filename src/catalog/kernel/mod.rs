//! Diagnostics that use the sampler's transition kernel.

mod annotated;
mod liu_liu_rubin;
mod ritter_tanner;
mod roberts;
mod sampler;
mod times;
mod total_variation;
mod zellner_min;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[
    &ritter_tanner::ENTRY,
    &zellner_min::ENTRY,
    &liu_liu_rubin::ENTRY,
    &roberts::ENTRY,
    &total_variation::ENTRY,
];

/// What has to be in the draws, for every definition that counts iterations.
macro_rules! iterations {
    () => {
        "Store each chain's starting point as its first draw, and then its state after every iteration, warm-up \
        included, with all of the model's parameters. Time t is then the state after t iterations. If the start was \
        not stored, or with `skip`, or under `trajectory`, the first draw that is used counts as the start."
    };
}

/// Where K comes from.
macro_rules! kernel {
    () => {
        "K(x, y) is the density of one iteration from x to y. It is the model's `transition_density`, or failing \
        that the product of its conditional densities, for a Gibbs sampler that updates the blocks in their order, \
        each given the newest values of the others."
    };
}

use {iterations, kernel};
