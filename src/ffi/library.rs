//! The library as a whole: its version, threads and instruction set.

use std::ffi::c_char;

use super::error::mcd_error;
use super::guard::guard;
use crate::numeric::simd;
use crate::runtime::pool;

/// The version of the library that is running, as "major.minor.patch". Never free it.
#[unsafe(no_mangle)]
pub extern "C" fn mcd_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// That version as major * 1000000 + minor * 1000 + patch. A program can use any library whose number is at least
/// the `MCD_VERSION_NUMBER` that it was compiled with.
#[unsafe(no_mangle)]
pub extern "C" fn mcd_version_number() -> i32 {
    const {
        match i32::from_str_radix(env!("MCDIAG_VERSION_NUMBER"), 10) {
            Ok(number) => number,
            Err(_) => panic!("build.rs sets a number"),
        }
    }
}

/// Sets how many threads later calls may use, for the whole process: 1 starts no thread, and 0 (the default) means
/// one per core. Results do not depend on it. Threads start with the first call large enough to need them, and
/// end when the count changes, so setting 1 releases them.
#[unsafe(no_mangle)]
pub extern "C" fn mcd_set_threads(count: usize) -> *mut mcd_error {
    guard(|| pool::set_threads(count))
}

/// How many threads a call may use.
#[unsafe(no_mangle)]
pub extern "C" fn mcd_threads() -> usize {
    pool::threads()
}

/// The vector instructions of the library's own kernels: "avx512", "avx2", "sse4.2" or "portable". They are the best that the
/// processor has, unless the environment variable MCDIAG_SIMD names a lesser set. Never free the text.
#[unsafe(no_mangle)]
pub extern "C" fn mcd_simd() -> *const c_char {
    simd::chosen().0.as_ptr()
}
