//! Memory that appends may not take, so that the draws can still be queried or saved once the rest is used up.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use memmap2::MmapMut;

use super::lock::acquire_within;
use super::memory;
use crate::error::{Error, Result};

/// Never touched, and mapped apart from the heap, so it costs address space alone.
const BYTES: usize = 16 << 20;

static FUND: Mutex<Option<MmapMut>> = Mutex::new(None);
static IS_HELD: AtomicBool = AtomicBool::new(false);

/// Runs `append` with the fund set aside, and frees the fund if memory runs out.
#[inline]
pub fn appending(append: impl FnOnce() -> Result<()>) -> Result<()> {
    if !IS_HELD.load(Ordering::Relaxed) {
        hold(true)?;
    }
    append().or_else(|error| match error {
        Error::OutOfMemory { .. } => hold(false).and(Err(error)),
        _ => Err(error),
    })
}

/// The lock is not waited for, since its holder may have been lost to a `fork`.
#[cold]
fn hold(is_wanted: bool) -> Result<()> {
    let Some(mut fund) = acquire_within(&FUND, Duration::ZERO) else { return Ok(()) };
    if fund.is_some() != is_wanted {
        *fund = is_wanted
            .then(|| memory::allocate::<u8, _>(BYTES, || MmapMut::map_anon(BYTES).ok()))
            .transpose()?;
        IS_HELD.store(is_wanted, Ordering::Relaxed);
    }
    Ok(())
}
