//! Keeps panics, and their messages, inside the library.

use std::any::Any;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, Once};
use std::time::Duration;

use super::error::mcd_error;
use crate::error::{Error, Result};
use crate::runtime::lock::acquire_within;
use crate::runtime::{memory, pool};

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// The messages of the latest panics, each with its file and line. Only the hook is told the place, and it may run on a
/// worker.
static PLACES: Mutex<Vec<(String, String)>> = Mutex::new(Vec::new());
const MAX_PLACES: usize = 64;
const PATIENCE: Duration = Duration::from_millis(100);

/// Runs `body`, and turns a panic into an error.
pub fn contain<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    static SILENCE: Once = Once::new();
    if !std::thread::panicking() {
        SILENCE.call_once(|| {
            // A host written in Rust shares the hook, and still hears of its own panics.
            let hosts = panic::take_hook();
            panic::set_hook(Box::new(move |info| {
                if !GUARDED.get() && !pool::on_worker() {
                    return hosts(info);
                }
                if let (Some(mut places), Some(place)) = (acquire_within(&PLACES, PATIENCE), info.location())
                {
                    places.truncate(MAX_PLACES);
                    places.insert(
                        0,
                        (message_of(info.payload()).into(), format!("{}:{}", place.file(), place.line())),
                    );
                }
            }));
        });
    }
    let outer = GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    GUARDED.set(outer);
    outcome.unwrap_or_else(|payload| Err(internal(message_of(&*payload))))
}

fn message_of(payload: &dyn Any) -> &str {
    let text =
        payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
    text.unwrap_or("a panic without a message")
}

#[cold]
fn internal(message: &str) -> Error {
    let places = acquire_within(&PLACES, PATIENCE);
    let found = places.iter().flat_map(|places| places.iter()).find(|(known, _)| known == message);
    Error::Internal(found.map_or(message.into(), |(_, place)| format!("{message} (at {place})")))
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
        let (on_caller, line) = (contain::<()>(|| panic!("fault {}", 1)), line!());
        assert_eq!(on_caller, Err(Error::Internal(format!("fault 1 (at {}:{line})", file!()))));
        assert!(on_caller.unwrap_err().to_string().contains("issue tracker"));

        let tracker = Tracker::new(None);
        let (job, line) = (|| parallel::for_each(0..8, |_| panic!("fault 2")), line!());
        let on_workers = contain(|| pool::run(tracker.whole(), usize::MAX, job));
        assert_eq!(on_workers, Err(Error::Internal(format!("fault 2 (at {}:{line})", file!()))));
    }

    #[test]
    fn a_contained_panic_prints_nothing() {
        let arguments = ["--nocapture", "a_panic_on_any_thread_becomes_an_error"];
        let output = Command::new(std::env::current_exe().unwrap()).args(arguments).output().unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains(" 1 passed"));
        assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    }
}
