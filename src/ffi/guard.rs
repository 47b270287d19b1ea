//! Keeps panics, and their messages, inside the library.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::error::mcd_error;
use crate::error::{Error, Result};
use crate::runtime::{memory, pool};

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `body`, and turns a panic into an error.
pub fn contain<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    static SILENCE: Once = Once::new();
    if !std::thread::panicking() {
        SILENCE.call_once(|| {
            // A host written in Rust shares the hook, and still hears of its own panics.
            let hosts = panic::take_hook();
            panic::set_hook(Box::new(move |info| {
                if !GUARDED.get() && !pool::on_worker() {
                    hosts(info);
                }
            }));
        });
    }
    let outer = GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    GUARDED.set(outer);
    outcome.unwrap_or_else(|payload| {
        let text =
            payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        Err(Error::Internal(text.unwrap_or("a panic without a message").to_owned()))
    })
}

/// The body of an export that can fail: gives NULL on success, else an error for the caller to free.
pub fn guard(body: impl FnOnce() -> Result<()>) -> *mut mcd_error {
    memory::headroom().map_or_else(|error| mcd_error::give(&error), |()| guard_lightly(body))
}

/// As [`guard`], without the check of free memory: for an export that seldom allocates, and may run at every draw.
pub fn guard_lightly(body: impl FnOnce() -> Result<()>) -> *mut mcd_error {
    match contain(body) {
        Ok(()) => std::ptr::null_mut(),
        Err(error) => mcd_error::give(&error),
    }
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;
    use crate::runtime::parallel;
    use crate::runtime::progress::Tracker;

    #[test]
    fn a_panic_on_any_thread_becomes_an_error() {
        let on_caller = contain::<()>(|| panic!("fault {}", 1));
        assert_eq!(on_caller, Err(Error::Internal("fault 1".into())));

        let tracker = Tracker::new(None);
        let job = || parallel::for_each(0..8, |_| panic!("fault 2"));
        let on_workers = contain(|| pool::run(tracker.whole(), usize::MAX, job));
        assert_eq!(on_workers, Err(Error::Internal("fault 2".into())));
    }

    #[test]
    fn a_contained_panic_prints_nothing() {
        let arguments = ["--nocapture", "a_panic_on_any_thread_becomes_an_error"];
        let output = Command::new(std::env::current_exe().unwrap()).args(arguments).output().unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains(" 1 passed"));
        assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    }
}
