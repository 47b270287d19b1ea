//! Replacing a file all at once, or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::{BUFFER_BYTES, failed};
use crate::error::{Error, Result};
use crate::runtime::memory;

/// Writes a temporary file beside `path`, flushes it to the disk, and only then renames it over `path`. A file that
/// was there keeps its permissions, and a symbolic link keeps pointing to it.
pub fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&target).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(Error::Io(format!(
            "could not write {}: it exists and is not a regular file",
            path.display()
        )));
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    memory::probe(BUFFER_BYTES)?;
    let attempt = || {
        // Unlike the crate's default, `create_new` gives the permissions of any new file.
        let temporary =
            tempfile::Builder::new().prefix(".mcdiag-").make_in(folder, |path| File::create_new(path))?;
        if let Some(old) = old {
            temporary.as_file().set_permissions(old.permissions())?;
        }
        let mut buffered = BufWriter::with_capacity(BUFFER_BYTES, temporary.as_file());
        write(&mut buffered)?;
        buffered.into_inner()?.sync_all()?;
        temporary.persist(&target)?;
        // The new file is in place. Not every system can also flush the folder's entry for it.
        drop(File::open(folder).and_then(|folder| folder.sync_all()));
        Ok(())
    };
    attempt().map_err(|error| failed("write", path, &error))
}
