//! Owned handles. Each passes the ABI only pointers that it got from the ABI and has not freed.

mod draws;
mod model;
mod monitor;
mod report;
mod snapshot;
mod table;

use std::ffi::{CStr, CString, c_char};
use std::ptr::{null, null_mut, with_exposed_provenance};

use mcdiag::ffi::*;

pub use draws::*;
pub use model::*;
pub use monitor::*;
pub use snapshot::*;
pub use table::*;

#[derive(Debug, PartialEq)]
pub struct Failure {
    pub code: i32,
    pub message: String,
}

impl Failure {
    #[track_caller]
    pub fn assert(&self, code: i32, words: &[&str]) {
        assert!(self.code == code && words.iter().all(|word| self.message.contains(word)), "{self:?}");
    }
}

pub fn c(text: &str) -> CString {
    CString::new(text).unwrap()
}

/// `pointer` is null or a string of the library's.
pub unsafe fn string(pointer: *const c_char) -> Option<String> {
    // SAFETY: as the caller vouches.
    (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_str().unwrap().to_owned())
}

pub fn check(error: *mut mcd_error) -> Result<(), Failure> {
    // SAFETY: a fresh error or null, freed once.
    unsafe {
        let failure =
            Failure { code: mcd_error_code(error), message: string(mcd_error_message(error)).unwrap() };
        mcd_error_free(error);
        if error.is_null() { Ok(()) } else { Err(failure) }
    }
}

fn create<T>(call: impl FnOnce(*mut *mut T) -> *mut mcd_error) -> Result<*mut T, Failure> {
    let mut out = null_mut();
    check(call(&raw mut out)).inspect_err(|_| assert!(out.is_null())).map(|()| out)
}

pub fn set_threads(count: usize) {
    check(mcd_set_threads(count)).unwrap();
}

struct Options(*mut mcd_options);

impl Options {
    /// `name=value;...`, with lists separated by spaces. A live `Model` or `Draws` prints as a value for it.
    fn parse(text: &str) -> Self {
        // SAFETY: see the module.
        unsafe {
            let options = create(|out| mcd_options_new(out)).unwrap();
            for (name, value) in text.split(';').filter_map(|option| option.split_once('=')) {
                let handle = value.strip_prefix('@').and_then(|address| address.parse::<usize>().ok());
                let numbers = value.split_whitespace().map(str::parse).collect::<Result<Vec<f64>, _>>();
                let outcome = match (handle, numbers) {
                    (Some(at), _) if name == "model" => {
                        mcd_options_set_model(options, with_exposed_provenance(at))
                    }
                    (Some(at), _) => {
                        mcd_options_set_draws(options, c(name).as_ptr(), with_exposed_provenance(at))
                    }
                    (_, Ok(numbers)) => {
                        mcd_options_set_numbers(options, c(name).as_ptr(), numbers.as_ptr(), numbers.len())
                    }
                    (_, Err(_)) => mcd_options_set_text(options, c(name).as_ptr(), c(value).as_ptr()),
                };
                check(outcome).unwrap();
            }
            Self(options)
        }
    }
}

impl Drop for Options {
    fn drop(&mut self) {
        // SAFETY: see the module.
        unsafe { mcd_options_free(self.0) }
    }
}
