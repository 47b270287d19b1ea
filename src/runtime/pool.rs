//! The library's own threads. Rayon's global pool is never used, since it hangs in a forked child.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::lock::acquire_within;
use super::memory;
use super::progress::{self, Progress, REPORT_INTERVAL};
use crate::error::{Error, Result};

const MAX_THREADS: usize = 4096;

const STACK_BYTES: usize = 2 << 20;

/// A thread that starts allocates infallibly, and the job needs memory too: with less to spare, none starts.
const SPARE_STACKS: usize = 16;

/// Jobs on fewer values than this end sooner than sleeping threads wake.
const MIN_PARALLEL_VALUES: usize = 30_000;

/// `POOL` is held only to swap a pointer, so it stays locked this long only if its holder was lost to a `fork`.
const POOL_LOCK_TIMEOUT: Duration = Duration::from_millis(20);

static REQUESTED: AtomicUsize = AtomicUsize::new(0);
static CORES: AtomicUsize = AtomicUsize::new(0);
static POOL: Mutex<Option<Arc<Pool>>> = Mutex::new(None);

thread_local! {
    static IS_WORKER: Cell<bool> = const { Cell::new(false) };
}

struct Pool {
    rayon: Option<rayon::ThreadPool>,
    workers: Vec<JoinHandle<()>>,
    process: u32,
    /// Held by the call that is using the workers.
    in_use: Mutex<()>,
}

impl Pool {
    fn start(count: usize) -> Option<Self> {
        memory::probe((count + SPARE_STACKS) * STACK_BYTES).ok()?;
        let mut pool =
            Self { rayon: None, workers: Vec::new(), process: std::process::id(), in_use: Mutex::new(()) };
        let spawn = |worker: rayon::ThreadBuilder| {
            let builder =
                thread::Builder::new().name(format!("mcdiag-{}", worker.index())).stack_size(STACK_BYTES);
            pool.workers.push(builder.spawn(|| {
                IS_WORKER.set(true);
                worker.run();
            })?);
            Ok(())
        };
        pool.rayon =
            Some(rayon::ThreadPoolBuilder::new().num_threads(count).spawn_handler(spawn).build().ok()?);
        Some(pool)
    }

    fn serves(&self, count: usize) -> bool {
        self.process == std::process::id() && self.workers.len() == count
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        let (rayon, workers) = (self.rayon.take(), std::mem::take(&mut self.workers));
        if self.process == std::process::id() {
            drop(rayon);
            workers.into_iter().for_each(|worker| drop(worker.join()));
        } else {
            // The threads belong to the parent process, and may have held the pool's locks at the fork.
            std::mem::forget((rayon, workers));
        }
    }
}

/// Sets how many threads later calls may use: 1 starts no thread, and 0 (the default) means one per core.
///
/// Threads that are no longer wanted end as soon as the calls that use them return.
pub fn set_threads(count: usize) -> Result<()> {
    if count > MAX_THREADS {
        return Err(Error::InvalidArgument(format!(
            "`count` must be at most {MAX_THREADS}, or 0 for one thread per core, but is {count}"
        )));
    }
    REQUESTED.store(count, Ordering::Relaxed);
    let count = threads();
    let retired = acquire_within(&POOL, POOL_LOCK_TIMEOUT)
        .and_then(|mut slot| slot.take_if(|pool| !pool.serves(count)));
    drop(retired);
    Ok(())
}

/// How many threads a call may use.
pub fn threads() -> usize {
    match (REQUESTED.load(Ordering::Relaxed), CORES.load(Ordering::Relaxed)) {
        (0, 0) => {
            let cores = thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS);
            CORES.store(cores, Ordering::Relaxed);
            cores
        }
        (0, count) | (count, _) => count,
    }
}

pub fn on_worker() -> bool {
    IS_WORKER.get()
}

/// The pool for this process and thread count, or none if the work must stay on the calling thread.
fn current() -> Option<Arc<Pool>> {
    let count = threads();
    if count == 1 {
        return None;
    }
    let existing = acquire_within(&POOL, POOL_LOCK_TIMEOUT)?.clone();
    existing.filter(|pool| pool.serves(count)).or_else(|| {
        let pool = Arc::new(Pool::start(count)?);
        let retired =
            acquire_within(&POOL, POOL_LOCK_TIMEOUT).map(|mut slot| slot.replace(Arc::clone(&pool)));
        drop(retired);
        Some(pool)
    })
}

/// Runs a job that reads about `values` numbers: on the pool if that pays and it is free, so that [`super::parallel`] can
/// spread it, and else on this thread. Meanwhile this thread serves the progress callback.
pub fn run<T: Send>(
    progress: Progress<'_>,
    values: usize,
    job: impl FnOnce() -> Result<T> + Send,
) -> Result<T> {
    let pool = (values >= MIN_PARALLEL_VALUES && !on_worker()).then(current).flatten();
    // A job that queued behind another could neither start nor be cancelled until that one ended.
    let turn = pool
        .as_ref()
        .and_then(|pool| Some((pool.rayon.as_ref()?, acquire_within(&pool.in_use, Duration::ZERO)?)));
    let Some((rayon, _in_use)) = turn else {
        return job();
    };
    let mut result = Err(Error::Internal("a job ended without a result".into()));
    let (job, ended) = (progress::handed_on(job), Signal::default());
    rayon.in_place_scope(|scope| {
        scope.spawn(|_| {
            let _even_on_a_panic = SignalOnDrop(&ended);
            result = job();
        });
        while !ended.wait(REPORT_INTERVAL) {
            progress.report_if_due();
        }
    });
    result
}

/// Runs a job whose loops all stay on this thread, even if it is a worker that a callback has called back from.
pub fn on_this_thread<T>(job: impl FnOnce() -> T) -> T {
    struct RestoreOnDrop(bool);
    impl Drop for RestoreOnDrop {
        fn drop(&mut self) {
            IS_WORKER.set(self.0);
        }
    }
    let _even_on_a_panic = RestoreOnDrop(IS_WORKER.replace(false));
    job()
}

/// Not a channel, which would leave memory allocated on the host's thread.
#[derive(Default)]
struct Signal(Mutex<bool>, Condvar);

impl Signal {
    /// Whether it was raised within `timeout`.
    fn wait(&self, timeout: Duration) -> bool {
        let Ok(raised) = self.0.lock() else { return true };
        self.1.wait_timeout_while(raised, timeout, |raised| !*raised).map_or(true, |(raised, _)| *raised)
    }
}

/// Raises a signal when dropped.
struct SignalOnDrop<'a>(&'a Signal);

impl Drop for SignalOnDrop<'_> {
    fn drop(&mut self) {
        *self.0.0.lock().unwrap_or_else(PoisonError::into_inner) = true;
        self.0.1.notify_one();
    }
}
