//! A mutex that cannot hang a forked child.

use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};
use std::time::{Duration, Instant};

use crate::error::{Error, Result};

/// Far longer than any live thread holds a lock.
const LOCK_TIMEOUT: Duration = Duration::from_secs(5);

/// A lock held by another thread at a `fork` is never released in the child. There, waiting ends in an error.
pub struct Lock<T> {
    mutex: Mutex<T>,
    creator: u32,
}

impl<T> Lock<T> {
    /// `creator` is the id of this process.
    pub fn new(value: T, creator: u32) -> Self {
        Self { mutex: Mutex::new(value), creator }
    }

    #[inline]
    pub fn acquire(&self) -> Result<MutexGuard<'_, T>> {
        try_acquire(&self.mutex).map_or_else(|| self.wait(LOCK_TIMEOUT), Ok)
    }

    #[cold]
    fn wait(&self, patience: Duration) -> Result<MutexGuard<'_, T>> {
        if std::process::id() == self.creator {
            return Ok(self.mutex.lock().unwrap_or_else(PoisonError::into_inner));
        }
        acquire_within(&self.mutex, patience).ok_or_else(|| {
            Error::Unsupported(
                "another thread was using this handle when the process forked, so the child cannot use it"
                    .into(),
            )
        })
    }
}

/// Poison is ignored: every critical section does its fallible work before it changes anything.
#[inline]
fn try_acquire<T>(mutex: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    match mutex.try_lock() {
        Ok(guard) => Some(guard),
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}

/// Takes the mutex unless it stays locked for `patience`.
pub fn acquire_within<T>(mutex: &Mutex<T>, patience: Duration) -> Option<MutexGuard<'_, T>> {
    let start = Instant::now();
    loop {
        let guard = try_acquire(mutex);
        if guard.is_some() || start.elapsed() >= patience {
            return guard;
        }
        std::thread::sleep(Duration::from_micros(50));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lock_inherited_while_held_gives_an_error() {
        let lock = Lock::new(7, std::process::id().wrapping_add(1));
        assert_eq!(*lock.acquire().unwrap(), 7);
        std::mem::forget(lock.acquire().unwrap());
        let error = lock.wait(Duration::from_millis(1)).unwrap_err();
        assert!(error.to_string().contains("forked"), "{error}");
    }
}
