//! What the fuzz targets share. A panic is a finding.

#[path = "../../tests/suite/files/settings.rs"]
mod settings;
pub mod snapshot;
pub mod text;

use mcdiag::{Draws, Error, Format, Result, Table};
pub use settings::options;

/// Any error but an internal one is a fair answer to bad input.
pub fn accepted<T>(outcome: Result<T>) -> Option<T> {
    outcome.inspect_err(|error| assert!(!matches!(error, Error::Internal(_)), "{error}")).ok()
}

pub fn write_out(table: &Table) {
    for format in [Format::Text, Format::Csv, Format::Json] {
        table.format(format).unwrap();
    }
}

pub fn assert_survives_a_snapshot(draws: &Draws) {
    let bytes = draws.to_bytes().unwrap();
    assert!(Draws::from_bytes(&bytes).unwrap().to_bytes().unwrap() == bytes);
}
