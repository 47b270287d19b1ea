//! Copies of what a handle of draws holds.

use super::draws::mcd_draws;
use super::error::mcd_error;
use super::guard::guard;
use super::options::{mcd_options, or_defaults};
use super::pointers::{borrow, give_handle};
use crate::draws::{Axis, View};
use crate::error::{Error, Result};

/// Checks an array as a view's is checked, and gives what writes a run of one parameter's draws to it. Unless this
/// fails, every element that the axes reach from `values` must be writable while the result is in use.
unsafe fn writer(values: *mut f64, draws: Axis, params: Axis) -> Result<impl Fn(usize, usize, &[f64])> {
    // SAFETY: the view is never read.
    unsafe { View::new(values, draws, Axis::SINGLE, params) }?;
    for (axis, argument) in [(draws, "draw_stride"), (params, "param_stride")] {
        if axis.stride == 0 && axis.len > 1 && draws.len > 0 {
            return Err(Error::InvalidArgument(format!(
                "`{argument}` must not be 0, since values would overwrite each other"
            )));
        }
    }
    Ok(move |first: usize, param: usize, run: &[f64]| {
        assert!(first + run.len() <= draws.len && param < params.len);
        for (draw, &value) in (first..).zip(run) {
            // SAFETY: both indices are within their axes, whose reach was checked to fit an `isize`.
            unsafe {
                values.offset(draw as isize * draws.stride + param as isize * params.stride).write(value)
            }
        }
    })
}

/// Copies `n_draws` draws of a chain, from `first_draw` on, to the caller's array: parameter p of the d-th goes to
/// `values[d * draw_stride + p * param_stride]`. Strides count doubles, and may be negative. The array must not be
/// the one that `draws` views. A bounded handle has no draws to copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_copy(
    draws: *const mcd_draws,
    chain: usize,
    first_draw: usize,
    n_draws: usize,
    values: *mut f64,
    draw_stride: isize,
    param_stride: isize,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let draws = &unsafe { borrow(draws, "draws") }?.0;
        let shared = draws.shared_chain(chain, first_draw, n_draws)?;
        let rows = Axis { len: n_draws, stride: draw_stride };
        let params = Axis { len: draws.n_params(), stride: param_stride };
        // SAFETY: the caller vouches for the array, and the writer ends with this call.
        let write = unsafe { writer(values, rows, params) }?;
        let by_draw = param_stride.unsigned_abs() < draw_stride.unsigned_abs();
        shared.visit(first_draw..first_draw + n_draws, 0..params.len, by_draw, write);
        Ok(())
    })
}

/// As `mcd_draws_copy` for one parameter, whose draws go to `values[0]` to `values[n_draws - 1]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_copy_parameter(
    draws: *const mcd_draws,
    chain: usize,
    parameter: usize,
    first_draw: usize,
    n_draws: usize,
    values: *mut f64,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let shared =
            unsafe { borrow(draws, "draws") }?.0.shared_chain_with(chain, parameter, first_draw, n_draws)?;
        // SAFETY: the caller vouches for the array, and the writer ends with this call.
        let write = unsafe { writer(values, Axis { len: n_draws, stride: 1 }, Axis::SINGLE) }?;
        let all = first_draw..first_draw + n_draws;
        shared.visit(all, parameter..parameter + 1, false, |first, _, run| write(first, 0, run));
        Ok(())
    })
}

/// Makes a bounded handle from one of any kind, to send or keep a summary whose size does not grow with the run.
/// From stored draws or a view, it is what appending them would give. Options:
/// - `max_batches`, `cross_products`: as for `mcd_draws_new_bounded`. From a bounded handle, the smaller `max_batches`
///   applies; if that makes the batches larger, the last draws of a chain may be lost: fewer than a batch, and than 32
/// - `max_draws`: use only this many leading draws of each chain. A chain that is bounded already is cut as soon after
///   that as its batches allow (default: all)
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_draws_condense(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        give_handle(out, || borrow(draws, "draws")?.0.condense(or_defaults(options)).map(mcd_draws))
    })
}
