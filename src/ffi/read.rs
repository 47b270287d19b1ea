//! Reading files.

use std::ffi::c_char;

use super::draws::mcd_draws;
use super::error::mcd_error;
use super::guard::{contain, guard};
use super::options::{mcd_options, or_defaults};
use super::pointers::{self, borrow, give_handle, give_named, text_or_null};
use super::table::mcd_table;
use crate::catalog;
use crate::draws::Draws;
use crate::runtime::memory;

/// Reads files into a new handle, and names its parameters. Their contents tell the format: Stan CSV (a file per
/// chain), plain CSV (a file per chain, or a column `chain` or `.chain`), CODA (the index, then a file per chain) or
/// snapshots. A file that is damaged, ambiguous or not a Markov chain gives `MCD_ERROR_INVALID_FILE`, with the line
/// and column. See `mcd_draws_note` for what was left out. A line may have 256 MiB and 10,000,000 columns. Options:
/// - `parameters`: the columns to keep, by name or by the index that they would have if all were kept. The others
///   take no memory, and need not be numbers (default: all)
/// - `keep_sampler_columns`: 1 to keep `divergent__` and the like too, after those (default: 0)
/// - `keep_warmup`: 1 to keep the warm-up draws that Stan saved (default: 0)
/// - `follow`: 1 for CSV files that are still being written; see `mcd_draws_refresh`. Until each of them exists and
///   has its header, the call gives `MCD_ERROR_IO`, and can be tried again (default: 0)
/// - `separator` (tab, semicolon, bar, comma or space) and `decimal` (point or comma), where a file leaves doubt
/// - `encoding`: for files that are neither UTF-8 nor UTF-16, a name such as "windows-1252"
///
/// A progress callback in `options` serves this call only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_read(
    paths: *const *const c_char,
    n_paths: usize,
    options: *const mcd_options,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let paths = unsafe { pointers::slice(paths, n_paths, "paths") }?.iter().enumerate();
        // SAFETY: the caller keeps the header's pointer rules.
        let paths = paths.map(|(index, &path)| unsafe { pointers::path(path, &format!("paths[{index}]")) });
        let paths = memory::try_collect(paths)?;
        // SAFETY: the caller keeps the header's pointer rules.
        unsafe { give_handle(out, || Draws::read(&paths, or_defaults(options)).map(mcd_draws)) }
    })
}

/// Appends the whole lines that files read with `follow` have gained, without waiting for any. `*finished` is 1 once
/// all the files are complete, and else 0; only Stan's files tell when they are. A handle that follows no files gives
/// `MCD_ERROR_UNSUPPORTED`, and a file that was overwritten `MCD_ERROR_INVALID_FILE`. No draw is lost to an error: a
/// later call goes on from the same place. This alone of all calls may fail half done: when memory runs out, some
/// chains may have gained their draws already.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_refresh(draws: *mut mcd_draws, finished: *mut i32) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        give_named(finished, "finished", || borrow(draws, "draws")?.0.refresh().map(i32::from))
    })
}

/// A remark on what was read from files or left out, in English, or NULL past the last. The handle owns the text
/// until it is freed, or any thread refreshes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_note(draws: *const mcd_draws, index: usize) -> *const c_char {
    // SAFETY: the caller keeps the header's pointer rules.
    let notes = || unsafe { borrow(draws, "draws") }?.0.note_labels();
    contain(|| Ok(text_or_null(notes()?.as_ref().and_then(|notes| notes.get_c(index)))))
        .unwrap_or(std::ptr::null())
}

/// As `mcd_catalog_options`, for `mcd_draws_read`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_read_options(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::read_options().map(mcd_table)) })
}
