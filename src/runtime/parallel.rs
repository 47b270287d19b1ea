//! Loops that spread over the pool when run on it, and are plain loops elsewhere.
//!
//! Callers cut work into tasks by the shape of the data alone and combine the results in task order. That is
//! why results are bit-identical for any thread count.

use std::ops::Range;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use super::{memory, pool, progress, scratch};
use crate::error::{Error, Result};

/// Values per task: enough to dwarf the cost of handing it over, few enough to stay in cache.
pub const GRAIN: usize = 1 << 15;

/// Runs `task` on each item. After a failure no further task starts. Between tasks the call may report its progress
/// and be cancelled, so no lock may be held.
pub fn for_each<I>(items: I, task: impl Fn(I::Item) -> Result<()> + Sync) -> Result<()>
where
    I: ExactSizeIterator + Send,
{
    let workers = if items.len() > 1 && pool::on_worker() { rayon::current_num_threads() } else { 1 };
    if workers == 1 {
        return in_turn(items, task);
    }
    let helpers = workers.min(items.len()) - 1;
    let queue = Mutex::new(items);
    let failed = AtomicBool::new(false);
    let failure = Mutex::new(None);
    let next = || queue.lock().ok().filter(|_| !failed.load(Ordering::Relaxed))?.next();
    let work = || {
        if let Err(error) = in_turn(std::iter::from_fn(next), &task) {
            failed.store(true, Ordering::Relaxed);
            if let Ok(mut failure) = failure.lock() {
                failure.get_or_insert(error);
            }
        }
    };
    rayon::in_place_scope(|scope| {
        for _ in 0..helpers {
            let help = progress::handed_on(work);
            scope.spawn(|_| help());
        }
        work();
    });
    failure.into_inner().ok().flatten().map_or(Ok(()), Err::<(), Error>)
}

/// A loop of one task, as all those of a small call are, pays for no check.
fn in_turn<T>(items: impl Iterator<Item = T>, task: impl Fn(T) -> Result<()>) -> Result<()> {
    scratch::recycling(|| {
        items.enumerate().try_for_each(|(index, item)| {
            if index > 0 {
                progress::check()?;
            }
            task(item)
        })
    })
}

/// The results of `task` on each item, in order.
pub fn map<I, T: Send>(items: I, task: impl Fn(I::Item) -> Result<T> + Sync) -> Result<Vec<T>>
where
    I: ExactSizeIterator + Send,
{
    let mut slots: Vec<Option<T>> = memory::collect((0..items.len()).map(|_| None))?;
    for_each(items.zip(&mut slots), |(item, slot)| task(item).map(|result| *slot = Some(result)))?;
    let mut results = memory::with_capacity(slots.len())?;
    results.extend(slots.into_iter().flatten());
    Ok(results)
}

/// `0..len` in consecutive ranges of `size`.
pub fn ranges(len: usize, size: usize) -> impl ExactSizeIterator<Item = Range<usize>> + Send + Clone {
    (0..len.div_ceil(size)).map(move |index| index * size..len.min((index + 1) * size))
}

/// Lets `task` fill `out` piece by piece, given where each piece lies.
pub fn fill<T: Send>(out: &mut [T], task: impl Fn(Range<usize>, &mut [T]) + Sync) -> Result<()> {
    for_each(ranges(out.len(), GRAIN).zip(out.chunks_mut(GRAIN)), |(range, piece)| {
        task(range, piece);
        Ok(())
    })
}
