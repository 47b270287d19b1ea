//! Written from the catalog by `make generate`. Do not edit.

use crate::ffi::{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table};

/// Whether the draws can be used and, if not, what to do. Start here. Brooks & Gelman (1998), section 5;
/// Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
///
/// `ess_bulk` and `ess_tail` fail below `min_ess` per chain. `rhat` fails above `max_rhat`, unless both ESS
/// suffice and an F test puts the difference between the half chains down to chance. `start` fails if the first
/// tenth of the chains differs from their second half in location or spread, or their very first draws lie far
/// out. `stray` fails if one of many chains is off by 0.3 sd and more than chance. `stuck` fails if a chain
/// never moves, unless the others mostly share its value. The tests use normal scores and share `alpha` among
/// all parameters. Too few draws fail as `length`, and a draw that is not finite as `finite`. Constant
/// parameters are not judged, nor are sampler columns (names that end in two underscores, but for `lp__`)
/// unless `parameters` lists them. `run_passed` is the verdict on the whole run, and the table's first note
/// puts it in words. For a parameter that fails, follow `advice`.
///
/// Needs 1 chain of 12 draws. Options:
/// - `max_rhat`: The limit on R-hat. (a number above 1; default: 1.01)
/// - `min_ess`: The least effective sample size per chain. (a number above 0; default: 100)
/// - `alpha`: The chance that the tests fail any parameter of a healthy run. (a number above 0 and below 1;
///   default: 0.001)
///
/// A row per parameter. Columns:
/// - `parameter`: The parameter.
/// - `passed`: The verdict on the parameter. NaN if it is not judged.
/// - `rhat`: Rank-normalised split R-hat.
/// - `ess_bulk`: The bulk effective sample size.
/// - `ess_tail`: The tail effective sample size.
/// - `draws_needed`: Further draws per chain that should mend what failed.
/// - `run_passed`: The verdict on the whole run, the same in each row: some parameter passed, none failed, and
///   no draw diverged.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
/// - `failed`: The checks that failed, between `|`.
/// - `advice`: What is wrong, and what to do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_assess(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"assess".as_ptr(), options, out) }
}

/// Any other diagnostic, as it would have read while the run grew. Brooks & Gelman (1998), section 2.
///
/// Runs `diagnostic` on windows of the chains' common part that end at `step`, 2 `step` and so on, and at the
/// last draw. It also takes that diagnostic's options. The result has the columns of that diagnostic after
/// `draws`, with its own `draws` renamed `window_draws`, and the notes of the last window. With the defaults,
/// plot `psrf`, and the square roots of `pooled_variance` and `within_variance`, against `draws`. The run has
/// settled when the first stays near 1 and the other two level off together.
///
/// Needs 1 chain of 1 draw. Options:
/// - `diagnostic`: The diagnostic to follow. (text; default: gelman_rubin)
/// - `step`: The draws between the ends of windows. (a whole number from 1; default: n/20, rounded up)
/// - `window`: Which of the draws up to its end a window holds. (one of second_half, all; default: second_half)
///
/// A row per window and row of the inner diagnostic. Columns:
/// - `draws`: The draws per chain up to the end of the window.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_trajectory(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"trajectory".as_ptr(), options, out) }
}
