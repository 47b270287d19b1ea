//! Progress reports and cancellation. Any thread may note progress; only the calling thread runs the callback.
//!
//! Code that knows its share of the work is given a [`Progress`]. Kernels are not: they [`check`] on the call that
//! their thread is working for. Either may run the host's callback, so neither is for use under a lock.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

use crate::error::{Error, Result};

/// From the end of one report to the next, so that a slow callback cannot starve the call.
pub const REPORT_INTERVAL: Duration = Duration::from_millis(25);

/// The whole call, in the fixed-point units that count progress.
const UNITS_PER_CALL: u64 = 1 << 60;

/// The steps of a plain loop between checks: a few milliseconds at most.
const STEPS_PER_CHECK: usize = 1 << 15;

/// Is told the share of the work that is done, and answers whether to go on.
pub type Callback = dyn Fn(f64) -> bool + Send + Sync;

thread_local! {
    // Empty outside a call, so it needs no destructor, and none is registered on the host's threads.
    static CURRENT: ManuallyDrop<Cell<Option<Arc<WatchedCall>>>> = const { ManuallyDrop::new(Cell::new(None)) };
}

#[cfg(test)]
thread_local! {
    /// Makes every check on this thread a report, so that a test can cancel at each in turn.
    pub static REPORTS_EVERY_CHECK: Cell<bool> = const { Cell::new(false) };
}

/// A call that has a callback.
struct WatchedCall {
    callback: Arc<Callback>,
    caller: usize,
    start: Instant,
    next_report_nanos: AtomicU64,
    done: AtomicU64,
    cancelled: AtomicBool,
}

/// Identifies a live thread. `std::thread::current` would allocate on the host's threads.
fn this_thread() -> usize {
    CURRENT.with(|current| std::ptr::from_ref(current).addr())
}

impl WatchedCall {
    fn check(&self) -> Result<()> {
        self.report_if_due();
        if self.cancelled.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }

    fn report_if_due(&self) {
        if this_thread() != self.caller || self.cancelled.load(Ordering::Relaxed) || !self.is_due() {
            return;
        }
        let fraction = self.done.load(Ordering::Relaxed).min(UNITS_PER_CALL) as f64 / UNITS_PER_CALL as f64;
        self.cancelled.store(!unwatched(|| (self.callback)(fraction)), Ordering::Relaxed);
        let next = self.start.elapsed() + REPORT_INTERVAL;
        self.next_report_nanos.store(next.as_nanos() as u64, Ordering::Relaxed);
    }

    fn is_due(&self) -> bool {
        #[cfg(test)]
        if REPORTS_EVERY_CHECK.get() {
            return true;
        }
        self.start.elapsed().as_nanos() as u64 >= self.next_report_nanos.load(Ordering::Relaxed)
    }
}

/// While it lives, this thread works for another call than before, or for none.
struct Scope(Option<Arc<WatchedCall>>);

impl Scope {
    #[inline]
    fn enter(watch: Option<Arc<WatchedCall>>) -> Self {
        Self(CURRENT.with(|current| current.replace(watch)))
    }
}

impl Drop for Scope {
    #[inline]
    fn drop(&mut self) {
        CURRENT.with(|current| current.set(self.0.take()));
    }
}

/// Runs the host's code. What that asks of the library is no part of this call.
#[inline]
pub fn unwatched<T>(host: impl FnOnce() -> T) -> T {
    let _restored = Scope::enter(None);
    host()
}

/// Makes a job that another thread runs a part of this thread's call.
pub(super) fn handed_on<T>(job: impl FnOnce() -> T) -> impl FnOnce() -> T {
    let watch = Scope::enter(None).0.clone();
    move || {
        let _restored = Scope::enter(watch);
        job()
    }
}

/// Whether the call that this thread is working for has a callback.
pub(super) fn is_watched() -> bool {
    Scope::enter(None).0.is_some()
}

/// Fails if the call that this thread is working for was cancelled.
pub fn check() -> Result<()> {
    Scope::enter(None).0.as_deref().map_or(Ok(()), WatchedCall::check)
}

/// For a loop whose steps are too short to [`check`] at each.
#[derive(Default)]
pub struct WorkCounter(usize);

impl WorkCounter {
    /// Counts so many steps of a few nanoseconds, and checks once they add up.
    #[inline]
    pub fn advance(&mut self, steps: usize) -> Result<()> {
        self.0 += steps;
        if self.0 < STEPS_PER_CHECK {
            return Ok(());
        }
        self.0 = 0;
        check()
    }
}

/// Shows `visit` each item in turn, with a [`WorkCounter`].
#[inline]
pub fn each<T>(items: impl IntoIterator<Item = T>, mut visit: impl FnMut(T)) -> Result<()> {
    let mut work_counter = WorkCounter::default();
    items.into_iter().try_for_each(|item| {
        visit(item);
        work_counter.advance(1)
    })
}

/// The progress of one call, which this thread works for until it is dropped.
pub struct Tracker {
    watch: Option<Arc<WatchedCall>>,
    _scope: Scope,
}

impl Tracker {
    pub fn new(callback: Option<&Arc<Callback>>) -> Self {
        let watch = callback.map(|callback| {
            Arc::new(WatchedCall {
                callback: Arc::clone(callback),
                caller: this_thread(),
                start: Instant::now(),
                next_report_nanos: AtomicU64::new(0),
                done: AtomicU64::new(0),
                cancelled: AtomicBool::new(false),
            })
        });
        Self { _scope: Scope::enter(watch.clone()), watch }
    }

    pub fn whole(&self) -> Progress<'_> {
        Progress { watch: self.watch.as_deref(), share: UNITS_PER_CALL }
    }

    /// Makes the last report, of 1.
    pub fn finish(&self) -> Result<()> {
        let Some(watch) = &self.watch else { return Ok(()) };
        watch.done.store(UNITS_PER_CALL, Ordering::Relaxed);
        watch.next_report_nanos.store(0, Ordering::Relaxed);
        watch.check()
    }
}

/// A share of a call's work.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    watch: Option<&'a WatchedCall>,
    share: u64,
}

impl Progress<'_> {
    /// One of `parts` equal parts of this share.
    pub fn part(self, parts: usize) -> Self {
        Self { share: self.share / parts.max(1) as u64, ..self }
    }

    /// No share at all, for work that is slight or that cannot be foreseen.
    pub fn uncounted(self) -> Self {
        Self { share: 0, ..self }
    }

    /// Counts this share as done, and fails if the call was cancelled.
    pub fn complete(self) -> Result<()> {
        if let Some(watch) = self.watch {
            watch.done.fetch_add(self.share, Ordering::Relaxed);
        }
        self.check()
    }

    /// Fails if the call was cancelled. Long loops call this every few milliseconds.
    #[inline]
    pub fn check(self) -> Result<()> {
        self.watch.map_or(Ok(()), WatchedCall::check)
    }

    pub fn report_if_due(self) {
        self.watch.into_iter().for_each(WatchedCall::report_if_due);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cancellation_reaches_the_work_that_is_handed_on_and_no_other() {
        let refuse: Arc<Callback> = Arc::new(|_| false);
        let tracker = Tracker::new(Some(&refuse));
        assert_eq!(check(), Err(Error::Cancelled));
        let job = handed_on(check);
        let elsewhere = std::thread::spawn(|| (job(), check())).join().unwrap();
        assert_eq!(elsewhere, (Err(Error::Cancelled), Ok(())));

        let inner = Tracker::new(None);
        assert_eq!(check(), Ok(()));
        drop(inner);
        assert_eq!((check(), unwatched(check)), (Err(Error::Cancelled), Ok(())));
        drop(tracker);
        assert_eq!((check(), Arc::strong_count(&refuse)), (Ok(()), 1));
    }
}
