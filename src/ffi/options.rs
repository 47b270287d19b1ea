//! Options.

use std::ffi::{c_char, c_void};

use super::draws::mcd_draws;
use super::error::mcd_error;
use super::guard::guard;
use super::model::mcd_model;
use super::pointers::{self, User, borrow, borrow_mut, give_handle, text};
use crate::error::Result;
use crate::options::Options;

/// Named values for a diagnostic. Setting a name again replaces its value. Names and values are checked by the
/// diagnostic that gets them, which refuses any that it does not take. Calls may share one handle, as long as
/// nothing sets it meanwhile.
pub struct mcd_options(pub(super) Options);

/// Is told the share of a call that is done, from 0 to 1, and returns 0 to go on or anything else to cancel. It must
/// return normally: no longjmp, and no exception.
pub type mcd_progress_fn = Option<unsafe extern "C" fn(user: *mut c_void, fraction: f64) -> i32>;

/// NULL stands for the defaults. The pointer must keep the header's rules.
pub(super) unsafe fn or_defaults<'a>(options: *const mcd_options) -> &'a Options {
    // SAFETY: the caller vouches for the pointer.
    unsafe { options.as_ref() }.map_or(Options::defaults(), |options| &options.0)
}

/// The body of a setter. The pointers must keep the header's rules.
unsafe fn change(
    options: *mut mcd_options,
    name: *const c_char,
    set: impl FnOnce(&mut Options, &str) -> Result<()>,
) -> *mut mcd_error {
    // SAFETY: the caller vouches for the pointers, and for no other use of the options meanwhile.
    guard(|| unsafe { set(&mut borrow_mut(options, "options")?.0, text(name, "name")?) })
}

/// Makes options that are all at their defaults. Free them with `mcd_options_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_new(out: *mut *mut mcd_options) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || Ok(mcd_options(Options::new()))) })
}

/// Makes options with the values and callbacks of `options`, or the defaults for NULL. A later change to either does
/// not reach the other. Free them with `mcd_options_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_copy(
    options: *const mcd_options,
    out: *mut *mut mcd_options,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || Ok(mcd_options(or_defaults(options).clone()))) })
}

/// Sets a number, which also serves as a list of one. Yes and no are 1 and 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_set_number(
    options: *mut mcd_options,
    name: *const c_char,
    value: f64,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { change(options, name, |options, name| options.set_number(name, value)) }
}

/// Sets a list of numbers, which is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_set_numbers(
    options: *mut mcd_options,
    name: *const c_char,
    values: *const f64,
    count: usize,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe {
        change(options, name, |options, name| {
            options.set_numbers(name, pointers::slice(values, count, "values")?)
        })
    }
}

/// Sets a text, which is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_set_text(
    options: *mut mcd_options,
    name: *const c_char,
    value: *const c_char,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { change(options, name, |options, name| options.set_text(name, text(value, "value")?)) }
}

/// Sets a second set of draws. The options share them and see later appends, so `value` may be freed at once. A view's
/// array must last as long as the options are used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_set_draws(
    options: *mut mcd_options,
    name: *const c_char,
    value: *const mcd_draws,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { change(options, name, |options, name| options.set_draws(name, &borrow(value, "value")?.0)) }
}

/// Sets the option `model` to a copy of the model as it is now, or removes it if `model` is NULL. The model may be freed
/// at once; whatever its user pointer leads to must last as long as the options are used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_set_model(
    options: *mut mcd_options,
    model: *const mcd_model,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let options = &mut unsafe { borrow_mut(options, "options") }?.0;
        if model.is_null() {
            options.unset("model");
            return Ok(());
        }
        // SAFETY: as above.
        options.set_model(&unsafe { borrow(model, "model") }?.model)
    })
}

/// Returns an option to its default. It need not have been set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_unset(options: *mut mcd_options, name: *const c_char) -> *mut mcd_error {
    let unset = |options: &mut Options, name: &str| {
        options.unset(name);
        Ok(())
    };
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { change(options, name, unset) }
}

/// Sets a callback for calls with these options, or removes it if `callback` is NULL. It runs on the calling thread
/// only: with 0 at the start, after that at most every 25 ms, and with 1 at the end. A cancelled call returns
/// `MCD_ERROR_CANCELLED`. To cancel from another thread or a signal handler, have the callback read a flag.
/// What `user` leads to must last as long as the options, their copies or a monitor made with them are used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_set_progress(
    options: *mut mcd_options,
    callback: mcd_progress_fn,
    user: *mut c_void,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let (options, user) = (&mut unsafe { borrow_mut(options, "options") }?.0, User(user));
        let goes_on = callback.map(|callback| {
            // SAFETY: the host vouches that its callback can be called with its pointer while the options live.
            move |fraction| unsafe { callback(user.pointer(), fraction) } == 0
        });
        match goes_on {
            Some(goes_on) => options.set_progress(goes_on),
            None => options.unset_progress(),
        }
        Ok(())
    })
}

/// Frees options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_options_free(options: *mut mcd_options) {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { pointers::free(options) }
}
