//! From C's pointers to Rust's references, with an error that names the argument.
//!
//! Every `unsafe fn` here asks that a pointer which is not null be valid for its type and length while the result
//! is in use.

use std::ffi::{CStr, c_char, c_void};
use std::mem::MaybeUninit;
use std::path::Path;

use crate::error::{Error, Result};
use crate::runtime::memory::{self, refusal};

/// The host's own pointer, which is only ever handed back to its callbacks.
#[derive(Clone, Copy)]
pub struct User(pub *mut c_void);

// SAFETY: the library never reads through the pointer, and hands it back only on a thread that the host has called
// from, unless the host has declared its callbacks thread-safe.
unsafe impl Send for User {}
// SAFETY: as for `Send`.
unsafe impl Sync for User {}

impl User {
    /// A closure that named the field would capture the bare pointer.
    pub fn pointer(self) -> *mut c_void {
        self.0
    }
}

pub fn check<T>(pointer: *const T, argument: &str) -> Result<()> {
    if pointer.is_null() {
        Err(refusal(|| Error::NullPointer(argument.into())))
    } else if !pointer.is_aligned() {
        Err(refusal(|| Error::InvalidArgument(format!("`{argument}` is not aligned for its type"))))
    } else {
        Ok(())
    }
}

pub unsafe fn borrow<'a, T>(pointer: *const T, argument: &str) -> Result<&'a T> {
    // SAFETY: not null and aligned; the caller vouches for the rest.
    check(pointer, argument).map(|()| unsafe { &*pointer })
}

/// Nothing else may use the value meanwhile.
pub unsafe fn borrow_mut<'a, T>(pointer: *mut T, argument: &str) -> Result<&'a mut T> {
    // SAFETY: not null and aligned; the caller vouches for the rest.
    check(pointer, argument).map(|()| unsafe { &mut *pointer })
}

/// As [`give_named`], for the argument `out`.
pub unsafe fn give<T>(out: *mut T, make: impl FnOnce() -> Result<T>) -> Result<()> {
    // SAFETY: the caller vouches for `out`.
    unsafe { give_named(out, "out", make) }
}

/// Writes the result of `make` to `out`, which is left alone on an error.
pub unsafe fn give_named<T>(out: *mut T, argument: &str, make: impl FnOnce() -> Result<T>) -> Result<()> {
    check(out, argument)?;
    let value = make()?;
    // SAFETY: the caller vouches for `out`, whose old contents are not read.
    unsafe { borrow_mut(out.cast::<MaybeUninit<T>>(), argument) }?.write(value);
    Ok(())
}

/// Hands a new handle to the caller.
pub unsafe fn give_handle<T>(out: *mut *mut T, make: impl FnOnce() -> Result<T>) -> Result<()> {
    // SAFETY: the caller vouches for `out`.
    unsafe { give(out, || Ok(Box::into_raw(Box::new(make()?)))) }
}

/// `handle` is null, or came from [`give_handle`] and is not used again.
pub unsafe fn free<T: ?Sized>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: it came from `Box::into_raw`, and this is its last use.
        drop(unsafe { Box::from_raw(handle) });
    }
}

/// An empty array may have any pointer.
pub unsafe fn slice<'a, T>(pointer: *const T, count: usize, argument: &str) -> Result<&'a [T]> {
    if count == 0 {
        return Ok(&[]);
    }
    check(pointer, argument)?;
    if count > isize::MAX as usize / size_of::<T>() {
        return Err(Error::InvalidArgument(format!(
            "`{argument}` cannot have {count} elements: no array is so long"
        )));
    }
    // SAFETY: not null, aligned and not too long; the caller vouches for the rest.
    Ok(unsafe { std::slice::from_raw_parts(pointer, count) })
}

pub unsafe fn text<'a>(pointer: *const c_char, argument: &str) -> Result<&'a str> {
    check(pointer, argument)?;
    // SAFETY: not null; the caller vouches for the terminating NUL.
    unsafe { CStr::from_ptr(pointer) }.to_str().map_err(|error| {
        Error::InvalidArgument(format!("`{argument}` must be UTF-8, but byte {} is not", error.valid_up_to()))
    })
}

/// A file name may hold any bytes where the system allows that.
pub unsafe fn path<'a>(pointer: *const c_char, argument: &str) -> Result<&'a Path> {
    #[cfg(unix)]
    {
        use std::os::unix::ffi::OsStrExt;
        check(pointer, argument)?;
        // SAFETY: not null; the caller vouches for the terminating NUL.
        Ok(Path::new(std::ffi::OsStr::from_bytes(unsafe { CStr::from_ptr(pointer) }.to_bytes())))
    }
    #[cfg(not(unix))]
    // SAFETY: the caller vouches for the pointer.
    unsafe { text(pointer, argument) }.map(Path::new)
}

pub fn text_or_null(text: Option<&CStr>) -> *const c_char {
    text.map_or(std::ptr::null(), CStr::as_ptr)
}

pub unsafe fn texts<'a>(array: *const *const c_char, count: usize, argument: &str) -> Result<Vec<&'a str>> {
    // SAFETY: the caller vouches for the array and its strings.
    unsafe {
        let each = slice(array, count, argument)?.iter().enumerate();
        memory::try_collect(each.map(|(index, &item)| text(item, &format!("{argument}[{index}]"))))
    }
}
