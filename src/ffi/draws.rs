//! Draws.

use std::ffi::c_char;

use super::error::mcd_error;
use super::guard::{contain, guard, guard_lightly};
use super::options::{mcd_options, or_defaults};
use super::pointers::{self, borrow, give, give_handle, text_or_null};
use crate::draws::{Axis, Draws, View};
use crate::runtime::memory;

/// The draws of several chains. Threads may append while others query: a query sees the draws that each chain had
/// when it began, and does not hold appends up.
pub struct mcd_draws(pub(super) Draws);

/// Makes empty chains that keep a copy of what is appended. Free them with `mcd_draws_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_new(
    n_chains: usize,
    n_params: usize,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || Draws::new(n_chains, n_params).map(mcd_draws)) })
}

/// Makes empty chains whose memory does not grow with the run: they keep the moments of batches, which double in
/// size, in place of the draws. A diagnostic that needs the draws returns `MCD_ERROR_UNSUPPORTED` and names an
/// alternative, and `skip` is rounded up to a whole batch. Options:
/// - `max_batches`: when a chain has this many, they merge in pairs. A batch takes 32 bytes per parameter (an even
///   number from 32; default: 2048)
/// - `cross_products`: 1 to keep what the multivariate statistics need, for 4p(p - 1) more bytes a batch (default: 0)
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_new_bounded(
    n_chains: usize,
    n_params: usize,
    options: *const mcd_options,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        give_handle(out, || Draws::new_bounded(n_chains, n_params, or_defaults(options)).map(mcd_draws))
    })
}

/// Makes a read-only handle on the caller's array, without copying it. Draw d of chain c and parameter p is
/// `values[d * draw_stride + c * chain_stride + p * param_stride]`; strides count doubles, and may be negative or 0.
/// The array must be alive, and must not change, during any call that reads the handle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_view(
    values: *const f64,
    n_draws: usize,
    n_chains: usize,
    n_params: usize,
    draw_stride: isize,
    chain_stride: isize,
    param_stride: isize,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    let draws = Axis { len: n_draws, stride: draw_stride };
    let chains = Axis { len: n_chains, stride: chain_stride };
    let params = Axis { len: n_params, stride: param_stride };
    // SAFETY: the caller keeps the header's pointer rules, and keeps the array as stated above.
    guard(|| unsafe {
        give_handle(out, || Draws::borrowing(View::new(values, draws, chains, params)?).map(mcd_draws))
    })
}

/// Makes a handle with the chains of all `count` parts, in order, just as if they had been appended to it. The parts
/// must have the same parameters and names, and all be bounded with the same options or none. They are unchanged,
/// and later appends to either side do not reach the other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_merge(
    parts: *const *const mcd_draws,
    count: usize,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let parts = unsafe { pointers::slice(parts, count, "parts") }?.iter().enumerate();
        let parts = memory::try_collect(parts.map(|(index, &part)| {
            // SAFETY: the caller keeps the header's pointer rules.
            unsafe { borrow(part, &format!("parts[{index}]")) }.map(|part| &part.0)
        }))?;
        // SAFETY: the caller keeps the header's pointer rules.
        unsafe { give_handle(out, || Draws::merge(&parts).map(mcd_draws)) }
    })
}

/// Appends one draw to a chain. `n_params` is the length of `values`, and must be the handle's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_append(
    draws: *mut mcd_draws,
    chain: usize,
    values: *const f64,
    n_params: usize,
) -> *mut mcd_error {
    guard_lightly(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let draws = &unsafe { borrow(draws, "draws") }?.0;
        draws.check_width("n_params", n_params)?;
        // SAFETY: the caller keeps the header's pointer rules.
        draws.append(chain, unsafe { pointers::slice(values, n_params, "values") }?)
    })
}

/// Appends `n_draws` draws to a chain: all of them, or on an error none. Parameter p of draw d is
/// `values[d * draw_stride + p * param_stride]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_append_block(
    draws: *mut mcd_draws,
    chain: usize,
    values: *const f64,
    n_draws: usize,
    draw_stride: isize,
    param_stride: isize,
) -> *mut mcd_error {
    guard_lightly(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let draws = &unsafe { borrow(draws, "draws") }?.0;
        let rows = Axis { len: n_draws, stride: draw_stride };
        let params = Axis { len: draws.n_params(), stride: param_stride };
        // SAFETY: the caller vouches for the array, and the view ends with this call.
        draws.append_block(chain, unsafe { View::new(values, rows, Axis::SINGLE, params) }?)
    })
}

/// Puts the first `n_draws` of each chain on record as warm-up, as a monitor does when it stops; 0 clears the record. No
/// draw is removed. Diagnostics that estimate or judge leave those draws out and say so in a note, unless they are
/// given `skip` or `skip_fraction`. Those that are about the start of a run, such as `mcd_trace`, keep them: see the column
/// `drops_warmup` of `mcd_catalog_diagnostics`. Snapshots, merges and condensed handles carry the record.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_set_warmup(draws: *mut mcd_draws, n_draws: usize) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { borrow(draws, "draws") }?.0.set_warmup(n_draws))
}

/// The leading draws of each chain that are on record as warm-up, and 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_warmup(draws: *const mcd_draws) -> usize {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { draws.as_ref() }.map_or(0, |draws| draws.0.warmup())
}

/// Names the parameters, which are otherwise "p0", "p1" and so on. `count` must be the handle's number of
/// parameters. The names are copied. Tables that already exist keep the old ones.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_set_names(
    draws: *mut mcd_draws,
    names: *const *const c_char,
    count: usize,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let draws = &unsafe { borrow(draws, "draws") }?.0;
        draws.check_width("count", count)?;
        // SAFETY: the caller keeps the header's pointer rules.
        let names = unsafe { pointers::slice(names, count, "names") }?.iter().enumerate();
        // SAFETY: the caller keeps the header's pointer rules.
        let names = names.map(|(index, &name)| unsafe { pointers::text(name, &format!("names[{index}]")) });
        draws.set_names(&memory::try_collect(names)?)
    })
}

/// The name of a parameter, or NULL if there is no such parameter. The handle owns the text until it is freed or
/// any thread sets its names again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_name(draws: *const mcd_draws, parameter: usize) -> *const c_char {
    // SAFETY: the caller keeps the header's pointer rules.
    let names = || unsafe { borrow(draws, "draws") }?.0.names();
    contain(|| Ok(text_or_null(names()?.labels()?.get_c(parameter)))).unwrap_or(std::ptr::null())
}

/// The number of chains, or 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_n_chains(draws: *const mcd_draws) -> usize {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { draws.as_ref() }.map_or(0, |draws| draws.0.n_chains())
}

/// The number of parameters, or 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_n_params(draws: *const mcd_draws) -> usize {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { draws.as_ref() }.map_or(0, |draws| draws.0.n_params())
}

/// 1 for a handle that keeps batches in place of draws, else 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_is_bounded(draws: *const mcd_draws) -> i32 {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { draws.as_ref() }.is_some_and(|draws| draws.0.is_bounded()).into()
}

/// Gives the number of draws that a chain has now.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_n_draws(
    draws: *const mcd_draws,
    chain: usize,
    out: *mut usize,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard_lightly(|| unsafe { give(out, || borrow(draws, "draws")?.0.n_draws(chain)) })
}

/// Frees a handle. Its tables stay valid, and a view's array is left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_free(draws: *mut mcd_draws) {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { pointers::free(draws) }
}
