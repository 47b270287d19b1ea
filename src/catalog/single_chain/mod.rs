//! Checks on each chain by itself: stationarity, run length and mixing.

mod cusum;
mod geweke;
mod hairiness;
mod heidelberger_welch;
mod raftery_lewis;

use super::entry::Entry;
use crate::options::Spec;

pub const ENTRIES: &[&Entry] =
    &[&geweke::ENTRY, &heidelberger_welch::ENTRY, &raftery_lewis::ENTRY, &cusum::ENTRY, &hairiness::ENTRY];

const ALPHA: Spec<f64> = Spec::fraction(0.05).about("The level of the test.");
