//! Snapshots of draws and of monitors, and the use of whatever loads.

#![no_main]

use mcdiag::{Draws, Monitor};
use mcdiag_fuzz::accepted;
use mcdiag_fuzz::snapshot::{repaired, some_draws, use_draws, use_monitor};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    mcdiag::set_threads(1).unwrap();
    accepted(Draws::from_bytes(input));
    let Some(bytes) = repaired(input) else { return };
    if let Some(draws) = accepted(Draws::from_bytes(&bytes)) {
        // The repair overwrites the last byte, so it is free to choose.
        use_draws(&draws, input[input.len() - 1].into());
    }
    if let Some(monitor) = accepted(Monitor::from_bytes(&bytes)) {
        use_monitor(&monitor, some_draws());
    }
});
