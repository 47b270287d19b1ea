//! Errors.

use std::borrow::Cow;
use std::ffi::{CStr, CString, c_char};

use super::pointers;
use crate::error::Error;
use crate::runtime::memory;

/// The code of a NULL error, that is, of success. Codes never change, and later versions may add more.
pub const MCD_OK: i32 = 0;
/// A required pointer was NULL.
pub const MCD_ERROR_NULL_POINTER: i32 = 1;
/// An argument was out of range, of the wrong length, or not UTF-8.
pub const MCD_ERROR_INVALID_ARGUMENT: i32 = 2;
/// No diagnostic, rule or format has the given name.
pub const MCD_ERROR_UNKNOWN_NAME: i32 = 3;
/// An option was unknown, missing, of the wrong type or out of range.
pub const MCD_ERROR_INVALID_OPTION: i32 = 4;
/// The draws lack what the diagnostic needs, such as a second chain.
pub const MCD_ERROR_UNSUITABLE_DRAWS: i32 = 5;
/// This kind of handle cannot do what was asked, such as append to a view, or rank the draws of a bounded one.
pub const MCD_ERROR_UNSUPPORTED: i32 = 6;
/// An allocation was refused.
pub const MCD_ERROR_OUT_OF_MEMORY: i32 = 7;
/// The progress callback asked to stop.
pub const MCD_ERROR_CANCELLED: i32 = 8;
/// A fault in this library. Please report it.
pub const MCD_ERROR_INTERNAL: i32 = 9;
/// A file could not be read or written.
pub const MCD_ERROR_IO: i32 = 10;
/// A file or buffer is truncated, corrupt, or of another kind.
pub const MCD_ERROR_INVALID_FILE: i32 = 11;
/// A snapshot was written in a format that is newer than this library.
pub const MCD_ERROR_NEWER_VERSION: i32 = 12;
/// A callback of the model reported a failure, or gave a value that it must not.
pub const MCD_ERROR_CALLBACK: i32 = 13;

/// Why a call failed.
pub struct mcd_error {
    code: i32,
    message: Cow<'static, CStr>,
}

/// For when there is no memory even for a message. It is never freed.
static EXHAUSTED: mcd_error =
    mcd_error { code: MCD_ERROR_OUT_OF_MEMORY, message: Cow::Borrowed(c"out of memory") };

impl mcd_error {
    /// For the caller to free.
    pub(super) fn give(error: &Error) -> *mut Self {
        if matches!(error, Error::OutOfMemory { .. }) && memory::probe(4096).is_err() {
            return std::ptr::from_ref(&EXHAUSTED).cast_mut();
        }
        Box::into_raw(Box::new(Self::new(error)))
    }

    fn new(error: &Error) -> Self {
        let code = match error {
            Error::NullPointer(_) => MCD_ERROR_NULL_POINTER,
            Error::InvalidArgument(_) => MCD_ERROR_INVALID_ARGUMENT,
            Error::UnknownName(_) => MCD_ERROR_UNKNOWN_NAME,
            Error::InvalidOption(_) => MCD_ERROR_INVALID_OPTION,
            Error::UnsuitableDraws(_) => MCD_ERROR_UNSUITABLE_DRAWS,
            Error::Unsupported(_) => MCD_ERROR_UNSUPPORTED,
            Error::OutOfMemory { .. } => MCD_ERROR_OUT_OF_MEMORY,
            Error::Cancelled => MCD_ERROR_CANCELLED,
            Error::Io(_) => MCD_ERROR_IO,
            Error::InvalidFile(_) => MCD_ERROR_INVALID_FILE,
            Error::NewerVersion(_) => MCD_ERROR_NEWER_VERSION,
            Error::Callback(_) => MCD_ERROR_CALLBACK,
            Error::Internal(_) => MCD_ERROR_INTERNAL,
        };
        Self { code, message: CString::new(error.to_string().replace('\0', " ")).unwrap_or_default().into() }
    }
}

/// Makes an error, for a layer over the library to return as its own. It is NULL for the code `MCD_OK` only. The
/// message is copied; NULL stands for an empty one, and bytes that are not UTF-8 become U+FFFD. If memory is exhausted,
/// the error says that instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_error_new(code: i32, message: *const c_char) -> *mut mcd_error {
    if code == MCD_OK {
        return std::ptr::null_mut();
    }
    // SAFETY: the caller keeps the header's pointer rules.
    let message = if message.is_null() { c"" } else { unsafe { CStr::from_ptr(message) } };
    // A byte can become three, in a text that grows by doubling and is then copied.
    if memory::probe(memory::product(message.count_bytes(), 9).saturating_add(4096)).is_err() {
        return std::ptr::from_ref(&EXHAUSTED).cast_mut();
    }
    let message = CString::new(message.to_string_lossy().as_bytes()).unwrap_or_default().into();
    Box::into_raw(Box::new(mcd_error { code, message }))
}

/// One of the `MCD_ERROR_` codes, or `MCD_OK` for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_error_code(error: *const mcd_error) -> i32 {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { error.as_ref() }.map_or(MCD_OK, |error| error.code)
}

/// What went wrong and what would be right, in English. The error owns the text. For NULL it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_error_message(error: *const mcd_error) -> *const c_char {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { error.as_ref() }.map_or(c"".as_ptr(), |error| error.message.as_ptr())
}

/// Frees an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_error_free(error: *mut mcd_error) {
    if !std::ptr::eq(error, &raw const EXHAUSTED) {
        // SAFETY: the caller keeps the header's pointer rules.
        unsafe { pointers::free(error) }
    }
}
