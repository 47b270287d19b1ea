//! What the fuzz targets share. A panic is a finding.

pub mod snapshot;
pub mod text;

use mcdiag::{Draws, Error, Format, Options, Result, Table};

/// Any error but an internal one is a fair answer to bad input.
pub fn accepted<T>(outcome: Result<T>) -> Option<T> {
    outcome.inspect_err(|error| assert!(!matches!(error, Error::Internal(_)), "{error}")).ok()
}

/// `name=value;...`, with lists separated by spaces.
pub fn options(text: &str) -> Options {
    let mut options = Options::new();
    for (name, value) in text.split(';').filter_map(|option| option.split_once('=')) {
        match value.split_whitespace().map(str::parse).collect::<Result<Vec<f64>, _>>() {
            Ok(numbers) => options.set_numbers(name, &numbers).unwrap(),
            Err(_) => options.set_text(name, value).unwrap(),
        }
    }
    options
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
