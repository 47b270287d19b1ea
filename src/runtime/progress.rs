//! Progress reports and cancellation. Any thread may note progress; only the calling thread runs the callback.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

use crate::error::{Error, Result};

pub const REPORT_INTERVAL: Duration = Duration::from_millis(25);

/// The whole call, in the fixed-point units that count progress.
const WHOLE: u64 = 1 << 60;

/// Is told the share of the work that is done, and answers whether to go on.
pub type Callback = dyn Fn(f64) -> bool + Send + Sync;

/// The progress of one call.
pub struct Tracker<'a> {
    callback: Option<&'a Callback>,
    caller: usize,
    start: Instant,
    next_report_nanos: AtomicU64,
    done: AtomicU64,
    cancelled: AtomicBool,
}

/// Identifies a live thread. `std::thread::current` would allocate on the host's threads.
fn this_thread() -> usize {
    thread_local!(static MARKER: u8 = const { 0 });
    MARKER.with(|marker| std::ptr::from_ref(marker).addr())
}

impl<'a> Tracker<'a> {
    pub fn new(callback: Option<&'a Callback>) -> Self {
        Self {
            callback,
            caller: this_thread(),
            start: Instant::now(),
            next_report_nanos: AtomicU64::new(0),
            done: AtomicU64::new(0),
            cancelled: AtomicBool::new(false),
        }
    }

    pub fn whole(&self) -> Progress<'_> {
        Progress { tracker: self, share: WHOLE }
    }

    /// Makes the last report, of 1.
    pub fn finish(&self) -> Result<()> {
        self.done.store(WHOLE, Ordering::Relaxed);
        self.next_report_nanos.store(0, Ordering::Relaxed);
        self.whole().check()
    }
}

/// A share of a call's work.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    tracker: &'a Tracker<'a>,
    share: u64,
}

impl Progress<'_> {
    /// One of `parts` equal parts of this share.
    pub fn part(self, parts: usize) -> Self {
        Self { share: self.share / parts.max(1) as u64, ..self }
    }

    /// Counts this share as done, and fails if the call was cancelled.
    pub fn complete(self) -> Result<()> {
        if self.tracker.callback.is_some() {
            self.tracker.done.fetch_add(self.share, Ordering::Relaxed);
        }
        self.check()
    }

    /// Fails if the call was cancelled. Long loops call this every few milliseconds.
    pub fn check(self) -> Result<()> {
        self.report_if_due();
        if self.tracker.cancelled.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }

    pub fn report_if_due(self) {
        let tracker = self.tracker;
        let Some(callback) = tracker.callback else { return };
        if this_thread() != tracker.caller || tracker.cancelled.load(Ordering::Relaxed) {
            return;
        }
        let now = tracker.start.elapsed();
        if now.as_nanos() as u64 >= tracker.next_report_nanos.load(Ordering::Relaxed) {
            tracker.next_report_nanos.store((now + REPORT_INTERVAL).as_nanos() as u64, Ordering::Relaxed);
            let done = tracker.done.load(Ordering::Relaxed).min(WHOLE);
            tracker.cancelled.store(!callback(done as f64 / WHOLE as f64), Ordering::Relaxed);
        }
    }
}
