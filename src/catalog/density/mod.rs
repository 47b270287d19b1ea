//! Density estimates, and distances between chains.

mod chain_divergence;
pub mod curve;

use super::entry::Entry;
use crate::numeric::density::Smoothing;
use crate::options::Spec;

pub const ENTRIES: &[&Entry] = &[&curve::ENTRY, &chain_divergence::ENTRY];

const SMOOTHING: Spec<Smoothing> =
    Spec::choice().about("Whether kernels widen where the draws are sparse, or all have one bandwidth.");
