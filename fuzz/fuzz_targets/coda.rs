//! A CODA index and its chains.

#![no_main]

use libfuzzer_sys::Corpus;
use mcdiag_fuzz::text::Case;

libfuzzer_sys::fuzz_target!(|input: &[u8]| -> Corpus {
    let case = Case::new(input);
    // Else the search drifts to CSV, which has far more code to reach.
    if !case.files.first().is_some_and(|index| may_be_index(index)) {
        return Corpus::Reject;
    }
    case.read();
    Corpus::Keep
});

/// Whether its first two lines each end in two counts. The NULs of UTF-16 are passed over.
fn may_be_index(file: &[u8]) -> bool {
    let text = String::from_utf8_lossy(file).replace('\0', "");
    let is_entry = |line: &str| {
        let words: Vec<_> = line.split_ascii_whitespace().collect();
        matches!(words[..], [_, .., first, last] if first.parse::<u64>().and(last.parse::<u64>()).is_ok())
    };
    text.split(['\n', '\r']).filter(|line| !line.trim_ascii().is_empty()).take(2).all(is_entry)
}
