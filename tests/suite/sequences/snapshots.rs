//! Calls on snapshots and files.

use super::dice::Text;
use super::options::listed;
use super::*;

const CSV: &str = "# num_samples = 3\nlp__,energy__,y.1\n1,2,3\n4,5,6.5\n";

type ToBytes<T> = unsafe extern "C" fn(*const T, *mut *mut u8, *mut usize) -> *mut mcd_error;

struct Calls<T> {
    to_bytes: ToBytes<T>,
    from_bytes: unsafe extern "C" fn(*const u8, usize, *mut *mut T) -> *mut mcd_error,
    save: unsafe extern "C" fn(*const T, *const c_char) -> *mut mcd_error,
    load: unsafe extern "C" fn(*const c_char, *mut *mut T) -> *mut mcd_error,
}

/// The buffer came with this size, and is not used again.
unsafe fn take(bytes: *mut u8, size: usize) -> Vec<u8> {
    // SAFETY: as the caller vouches.
    unsafe {
        let copy = std::slice::from_raw_parts(bytes, size).to_vec();
        mcd_bytes_free(bytes, size);
        copy
    }
}

/// Of a live handle. None if it is too large.
pub fn of_draws(draws: *const mcd_draws) -> Option<Vec<u8>> {
    let (mut bytes, mut size) = (null_mut(), 0);
    // SAFETY: see the module.
    unsafe {
        if_it_fits(mcd_draws_to_bytes(draws, &raw mut bytes, &raw mut size)).map(|()| take(bytes, size))
    }
}

impl Session {
    /// Within the session's folder, or null.
    fn file(&mut self) -> Text {
        let name = self.dice.pick(&["first", "first", "first", "second", "absent/file", "first/file", "."]);
        Text((!self.dice.one_in(40)).then(|| c(self.path(name).to_str().unwrap())))
    }

    pub fn draws_snapshot(&mut self) {
        let calls = Calls {
            to_bytes: mcd_draws_to_bytes,
            from_bytes: mcd_draws_from_bytes,
            save: mcd_draws_save,
            load: mcd_draws_load,
        };
        let draws = self.draws.pick(&mut self.dice);
        let made = self.snapshot(&calls, draws, of_draws);
        self.draws.keep(made);
    }

    pub fn monitor_snapshot(&mut self) {
        let calls = Calls {
            to_bytes: mcd_monitor_to_bytes,
            from_bytes: mcd_monitor_from_bytes,
            save: mcd_monitor_save,
            load: mcd_monitor_load,
        };
        let monitor = self.monitors.pick(&mut self.dice);
        let made = self.snapshot(&calls, monitor, monitors::describe);
        self.monitors.keep(made);
    }

    /// A whole snapshot must load, and give a handle of which `see` shows the same.
    fn snapshot<T, Seen: PartialEq>(
        &mut self,
        calls: &Calls<T>,
        handle: *const T,
        see: fn(*const T) -> Seen,
    ) -> Result<*mut T, Failure> {
        let mut size = 0;
        let size_out = if self.dice.one_in(40) { null_mut() } else { &raw mut size };
        // SAFETY: see the module.
        unsafe {
            let made = self.make(format_args!("to_bytes"), |out| (calls.to_bytes)(handle, out, size_out));
            // What does not fit in memory would fill the disk.
            let bytes = take(made.inspect_err(|_| assert_eq!(size, 0))?, size);
            if self.dice.one_in(3) {
                let (target, source) = (self.file(), self.file());
                _ = self.call(format_args!("save"), || (calls.save)(handle, target.get()));
                return self.make(format_args!("load"), |out| (calls.load)(source.get(), out));
            }
            let len = if self.dice.one_in(4) { self.dice.below(size) } else { size };
            let first = self.dice.or_null(bytes.as_ptr());
            let made = self
                .make(format_args!("from_bytes({len} of {size})"), |out| (calls.from_bytes)(first, len, out));
            match &made {
                Ok(copy) => assert!(len == size && see(*copy) == see(handle)),
                Err(failure) => assert!(len < size || failure.code == MCD_ERROR_NULL_POINTER, "{failure:?}"),
            }
            made
        }
    }

    pub fn read(&mut self) {
        if self.dice.one_in(2) {
            std::fs::write(self.path("first"), &CSV[..CSV.len() - self.dice.pick(&[0, 0, 3, 30])]).unwrap();
        }
        let (files, count) = ([self.file(), self.file()], self.dice.index(3));
        let (pointers, followed) = (files.each_ref().map(Text::get), self.draws.pick(&mut self.dice));
        let first = if count <= files.len() { self.dice.or_null(pointers.as_ptr()) } else { null_mut() };
        // SAFETY: see the module.
        unsafe {
            _ = self.get(format_args!("refresh"), -1, |out| mcd_draws_refresh(followed, out));
            string(mcd_draws_note(followed, self.dice.index(2)));
            let made = self.with_options(&listed(catalog::read_options()), null(), |session, options| {
                session.make(format_args!("read({count}, {options:?})"), |out| {
                    mcd_draws_read(first, count, options.get(), out)
                })
            });
            self.draws.keep(made);
        }
    }
}
