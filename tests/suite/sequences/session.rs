//! Live handles, and the checks around every call.

use std::fmt::{Arguments, Debug};
use std::path::PathBuf;

use super::*;

const MAX_LIVE: usize = 4;

pub struct Owned<T>(pub *mut T, pub unsafe extern "C" fn(*mut T));

impl<T> Drop for Owned<T> {
    fn drop(&mut self) {
        // SAFETY: the handle came with this function to free it, and is not used again.
        unsafe { (self.1)(self.0) }
    }
}

/// The live handles of one kind, with the newest last.
pub struct Pool<T>(Vec<Owned<T>>, unsafe extern "C" fn(*mut T));

impl<T> Pool<T> {
    pub fn keep(&mut self, handle: Result<*mut T, Failure>) {
        self.0.extend(handle.map(|handle| Owned(handle, self.1)));
        self.0.drain(..self.0.len().saturating_sub(MAX_LIVE));
    }

    /// Mostly the newest, and sometimes null.
    pub fn pick(&self, dice: &mut Dice) -> *mut T {
        let age = if dice.one_in(3) { dice.below(self.0.len()) } else { 0 };
        dice.or_null(self.0.iter().nth_back(age).map_or(null(), |handle| handle.0.cast_const()))
    }

    fn free_one(&mut self, dice: &mut Dice) {
        let index = dice.below(self.0.len() + 1);
        drop(if index < self.0.len() { self.0.remove(index) } else { Owned(null_mut(), self.1) });
    }
}

pub struct Session {
    pub dice: Dice,
    pub draws: Pool<mcd_draws>,
    pub monitors: Pool<mcd_monitor>,
    pub tables: Pool<mcd_table>,
    folder: Option<tempfile::TempDir>,
}

impl Session {
    /// It starts with draws and a monitor, unless the calls for them were odd.
    pub fn new(seed: u64) -> Self {
        eprintln!("session {seed}");
        let mut session = Self {
            dice: Dice::new(seed),
            draws: Pool(Vec::new(), mcd_draws_free),
            monitors: Pool(Vec::new(), mcd_monitor_free),
            tables: Pool(Vec::new(), mcd_table_free),
            folder: None,
        };
        let start = [Self::new_view, Self::new_view, Self::new_stored, Self::new_bounded];
        session.dice.pick(&start)(&mut session);
        session.new_monitor();
        session
    }

    pub fn free(&mut self) {
        match self.dice.below(3) {
            0 => self.draws.free_one(&mut self.dice),
            1 => self.monitors.free_one(&mut self.dice),
            _ => self.tables.free_one(&mut self.dice),
        }
    }

    pub fn path(&mut self, name: &str) -> PathBuf {
        let make = || tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        self.folder.get_or_insert_with(make).path().join(name)
    }

    /// All that a call could change. A monitor's own snapshot would not do, since it holds the clock.
    fn state(&self) -> Vec<Vec<u8>> {
        let draws = self.draws.0.iter().map(|draws| snapshots::of_draws(draws.0).unwrap_or_default());
        let monitors = self.monitors.0.iter().map(|monitor| monitors::describe(monitor.0).into_bytes());
        let files = self.folder.iter().flat_map(|folder| folder.path().read_dir().unwrap());
        draws.chain(monitors).chain(files.map(|file| std::fs::read(file.unwrap().path()).unwrap())).collect()
    }

    pub fn call(&self, what: Arguments<'_>, call: impl FnOnce() -> *mut mcd_error) -> Result<(), Failure> {
        eprintln!("{what}");
        let before = self.state();
        options::REPORTS.set(0);
        check(call()).inspect_err(|failure| {
            eprintln!("  {:.100}", failure.message);
            assert!(failure.code != MCD_ERROR_INTERNAL && !failure.message.is_empty(), "{what}: {failure:?}");
            assert!(self.state() == before, "{what} changed something, and gave {failure:?}");
        })
    }

    /// A call that writes to `out` if and only if it succeeds. `unset` is no valid result.
    pub fn get<T: Copy + PartialEq + Debug>(
        &mut self,
        what: Arguments<'_>,
        unset: T,
        call: impl FnOnce(*mut T) -> *mut mcd_error,
    ) -> Result<T, Failure> {
        let mut value = unset;
        let out = if self.dice.one_in(40) { null_mut() } else { &raw mut value };
        let outcome = self.call(what, || call(out));
        assert_eq!(outcome.is_ok(), value != unset, "{what}: {outcome:?}");
        outcome.map(|()| value)
    }

    pub fn make<T>(
        &mut self,
        what: Arguments<'_>,
        call: impl FnOnce(*mut *mut T) -> *mut mcd_error,
    ) -> Result<*mut T, Failure> {
        let unset = std::ptr::without_provenance_mut(usize::MAX);
        self.get(what, unset, call).inspect(|made| assert!(!made.is_null(), "{what}"))
    }
}
