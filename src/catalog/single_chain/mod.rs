//! Checks on each chain by itself: stationarity, run length and mixing.

mod cusum;
mod geweke;
mod hairiness;
mod heidelberger_welch;
mod raftery_lewis;

use super::entry::Entry;
use crate::options::{Accepts, Bounds, Fallback, Setting};

pub const ENTRIES: &[&Entry] =
    &[&geweke::ENTRY, &heidelberger_welch::ENTRY, &raftery_lewis::ENTRY, &cusum::ENTRY, &hairiness::ENTRY];

const ALPHA: Setting = fraction("alpha", &[0.05], "The level of the test.");

/// An option above 0 and below 1.
const fn fraction(name: &'static str, default: &'static [f64; 1], about: &'static str) -> Setting {
    Setting::new(name, Accepts::Number(Bounds::PROBABILITY), Fallback::Numbers(default), about)
}
