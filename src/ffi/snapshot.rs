//! Snapshots.

use std::ffi::c_char;

use super::draws::mcd_draws;
use super::error::mcd_error;
use super::guard::guard;
use super::monitor::mcd_monitor;
use super::pointers::{self, borrow, give_handle, give_named, path};
use crate::draws::Draws;
use crate::error::Result;
use crate::monitor::Monitor;

/// Hands bytes to the caller. The pointers must keep the header's rules.
unsafe fn give_bytes(
    bytes: *mut *mut u8,
    size: *mut usize,
    make: impl FnOnce() -> Result<Vec<u8>>,
) -> *mut mcd_error {
    let give_both = || {
        let mut made = std::ptr::slice_from_raw_parts_mut(std::ptr::null_mut(), 0);
        let give_pointer =
            || make().map(|bytes| made = Box::into_raw(bytes.into_boxed_slice())).map(|()| made.cast());
        // SAFETY: the caller vouches for the pointers. Both are checked before either is written.
        unsafe { pointers::check(size, "size").and_then(|()| give_named(bytes, "bytes", give_pointer)) }?;
        // SAFETY: as above.
        unsafe { give_named(size, "size", || Ok(made.len())) }
    };
    guard(give_both)
}

/// Writes a snapshot of the draws so far, of any kind of handle, to a file. The file is replaced at once or not at
/// all, so a write that fails leaves the old one whole. Snapshots are checksummed, the same on every platform, and
/// readable by every later version. A run that is resumed from one gives the same results to the last bit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_save(draws: *const mcd_draws, file: *const c_char) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { borrow(draws, "draws")?.0.save(path(file, "file")?) })
}

/// Reads a snapshot of draws into a new handle, ready for more appends. That of a view gives stored draws.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_load(file: *const c_char, out: *mut *mut mcd_draws) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || Draws::load(path(file, "file")?).map(mcd_draws)) })
}

/// As `mcd_draws_save`, to a new buffer. Free it with `mcd_bytes_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_to_bytes(
    draws: *const mcd_draws,
    bytes: *mut *mut u8,
    size: *mut usize,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { give_bytes(bytes, size, || borrow(draws, "draws")?.0.to_bytes()) }
}

/// As `mcd_draws_load`, from a buffer, which is not kept.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_from_bytes(
    bytes: *const u8,
    size: usize,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        give_handle(out, || Draws::from_bytes(pointers::slice(bytes, size, "bytes")?).map(mcd_draws))
    })
}

/// As `mcd_draws_save`, for a monitor: its options, rules, clock, place in the schedule and status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_save(
    monitor: *const mcd_monitor,
    file: *const c_char,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { borrow(monitor, "monitor")?.0.save(path(file, "file")?) })
}

/// Reads a snapshot of a monitor into a new handle. Its clock goes on from where it stood, and it has no progress
/// callback. To go on past a spent budget, make a new monitor instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_load(file: *const c_char, out: *mut *mut mcd_monitor) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || Monitor::load(path(file, "file")?).map(mcd_monitor)) })
}

/// As `mcd_monitor_save`, to a new buffer. Free it with `mcd_bytes_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_to_bytes(
    monitor: *const mcd_monitor,
    bytes: *mut *mut u8,
    size: *mut usize,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { give_bytes(bytes, size, || borrow(monitor, "monitor")?.0.to_bytes()) }
}

/// As `mcd_monitor_load`, from a buffer, which is not kept.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_from_bytes(
    bytes: *const u8,
    size: usize,
    out: *mut *mut mcd_monitor,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        give_handle(out, || Monitor::from_bytes(pointers::slice(bytes, size, "bytes")?).map(mcd_monitor))
    })
}

/// Frees a buffer from `mcd_draws_to_bytes` or `mcd_monitor_to_bytes`. `size` must be the one that came with it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_bytes_free(bytes: *mut u8, size: usize) {
    // SAFETY: with its size, the pointer is the boxed slice that `give_bytes` gave out.
    unsafe { pointers::free(std::ptr::slice_from_raw_parts_mut(bytes, size)) }
}
