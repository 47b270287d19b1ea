//! Files and byte formats.

mod atomic;
#[cfg(feature = "read")]
pub mod read;
pub mod snapshot;

use std::fs::File;
use std::path::Path;

use crate::error::{Error, Result};

const BUFFER_BYTES: usize = 1 << 16;

/// A file to read, and its size.
fn open_regular(path: &Path) -> Result<(u64, File)> {
    let open = || {
        // Opening a pipe would wait for a writer.
        if !path.metadata()?.is_file() {
            return Err(std::io::Error::other("it is not a regular file"));
        }
        File::open(path).and_then(|file| Ok((file.metadata()?.len(), file)))
    };
    open().map_err(|error| failed("read", path, &error))
}

fn failed(doing: &str, path: &Path, error: &std::io::Error) -> Error {
    Error::Io(format!("could not {doing} {}: {error}", path.display()))
}
