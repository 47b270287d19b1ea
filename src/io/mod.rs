//! Files and byte formats.

mod atomic;
pub mod snapshot;

use std::path::Path;

use crate::error::Error;

fn failed(doing: &str, path: &Path, error: &std::io::Error) -> Error {
    Error::Io(format!("could not {doing} {}: {error}", path.display()))
}
