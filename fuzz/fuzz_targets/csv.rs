//! Stan's CSV and plain CSV, whole or still growing.

#![no_main]

use mcdiag_fuzz::text::Case;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let case = Case::new(input);
    if case.follows { case.follow() } else { case.read() }
});
