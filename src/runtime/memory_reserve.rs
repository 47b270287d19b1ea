//! Address space that is set aside while a run goes on, so that its draws can still be queried or saved once memory has
//! run out.
//!
//! Any allocation that is refused frees it, and is tried again. Only appends and a monitor's checks get no second try,
//! since the run would then go on until this was used up too.

use std::cell::Cell;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use memmap2::MmapMut;

use super::lock::acquire_within;

/// Never touched, and mapped apart from the heap, so it costs address space alone.
const BYTES: usize = 16 << 20;

/// While there is no room for it, it is asked for once in this many appends.
const RETRY_INTERVAL: usize = 1024;

static RESERVE: Mutex<Option<MmapMut>> = Mutex::new(None);
static IS_HELD: AtomicBool = AtomicBool::new(false);
static APPENDS_WITHOUT_RESERVE: AtomicUsize = AtomicUsize::new(0);

/// A check runs on several threads.
static ACTIVE_CHECKS: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static IS_APPENDING: Cell<bool> = const { Cell::new(false) };
}

/// Runs `append` with the reserve set aside, if there is room for it.
#[inline]
pub fn appending<T>(append: impl FnOnce() -> T) -> T {
    if !IS_HELD.load(Relaxed) {
        try_to_hold();
    }
    IS_APPENDING.with(|is_appending| {
        is_appending.set(true);
        let outcome = append();
        is_appending.set(false);
        outcome
    })
}

/// A monitor's check, until it is dropped.
pub struct Checking(());

impl Checking {
    pub fn begin() -> Self {
        ACTIVE_CHECKS.fetch_add(1, Relaxed);
        Self(())
    }
}

impl Drop for Checking {
    fn drop(&mut self) {
        ACTIVE_CHECKS.fetch_sub(1, Relaxed);
    }
}

/// After a refused allocation: frees the reserve, and tells whether to try again.
#[cold]
pub fn release() -> bool {
    // The lock is waited for only briefly, since its holder may have been lost to a `fork`.
    if let Some(mut reserve) = acquire_within(&RESERVE, Duration::from_millis(10)) {
        *reserve = None;
        IS_HELD.store(false, Relaxed);
        APPENDS_WITHOUT_RESERVE.store(0, Relaxed);
    }
    // Another thread of the same call may have freed it a moment ago.
    !IS_APPENDING.get() && ACTIVE_CHECKS.load(Relaxed) == 0
}

/// It is taken only if as much again stays free.
#[cold]
fn try_to_hold() {
    if !APPENDS_WITHOUT_RESERVE.fetch_add(1, Relaxed).is_multiple_of(RETRY_INTERVAL) {
        return;
    }
    let Some(mut reserve) = acquire_within(&RESERVE, Duration::ZERO) else { return };
    if let Ok(_spare) = MmapMut::map_anon(BYTES) {
        *reserve = MmapMut::map_anon(BYTES).ok();
        IS_HELD.store(reserve.is_some(), Relaxed);
    }
}
