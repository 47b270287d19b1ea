//! Memory that appends may not take, so that the draws can still be queried or saved once the rest is used up.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::lock::acquire_within;
use super::memory;
use crate::error::{Error, Result};

/// Never touched, so it costs address space alone.
const BYTES: usize = 16 << 20;

static FUND: Mutex<Vec<u8>> = Mutex::new(Vec::new());
static IS_HELD: AtomicBool = AtomicBool::new(false);

/// Runs `append` with the fund set aside, and frees the fund if memory runs out.
#[inline]
pub fn appending(append: impl FnOnce() -> Result<()>) -> Result<()> {
    if !IS_HELD.load(Ordering::Relaxed) {
        hold(BYTES)?;
    }
    append().or_else(|error| match error {
        Error::OutOfMemory { .. } => hold(0).and(Err(error)),
        _ => Err(error),
    })
}

/// The lock is not waited for, since its holder may have been lost to a `fork`.
#[cold]
fn hold(bytes: usize) -> Result<()> {
    let Some(mut fund) = acquire_within(&FUND, Duration::ZERO) else { return Ok(()) };
    if fund.capacity() != bytes {
        *fund = if bytes == 0 { Vec::new() } else { memory::with_capacity(bytes)? };
        IS_HELD.store(bytes > 0, Ordering::Relaxed);
    }
    Ok(())
}
