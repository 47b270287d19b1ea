//! Checks on each chain by itself: stationarity, run length and mixing.

mod cusum;
mod geweke;
mod hairiness;
mod heidelberger_welch;
mod raftery_lewis;

use super::entry::Entry;
use crate::options::Setting;

pub const ENTRIES: &[&Entry] =
    &[&geweke::ENTRY, &heidelberger_welch::ENTRY, &raftery_lewis::ENTRY, &cusum::ENTRY, &hairiness::ENTRY];

const ALPHA: Setting = Setting::fraction("alpha", &[0.05], "The level of the test.");
