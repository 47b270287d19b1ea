//! Listing the diagnostics, and running one by name.

use std::ffi::c_char;

use super::draws::mcd_draws;
use super::error::mcd_error;
use super::guard::guard;
use super::options::{mcd_options, or_defaults};
use super::pointers::{give_handle, text};
use super::table::mcd_table;
use crate::catalog;

/// Lists the diagnostics, a row each. Columns: name, family, description, needs_draws, min_chains, min_draws,
/// row_per, source, definition, reading, misleads, differences, bounded (what it does with a bounded handle),
/// plot (what `mcd_table_plot` shows of its result; empty if it has no plot), drops_warmup (whether it leaves out the
/// warm-up that a handle has on record).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_diagnostics(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::diagnostics().map(mcd_table)) })
}

/// Lists the options of a diagnostic, a row each. Columns: name, kind, required, window (whether it is a window
/// option), automatic (whether the default is told in words, not as a value), default, choices (between `|`), valid,
/// description. The kinds "choice" and "text" are set as text; "number", "count", "boolean", "numbers" and "indices" as
/// numbers; and "parameters" as either. The kinds "draws" and "model" have setters of their own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_options(
    diagnostic: *const c_char,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::options(text(diagnostic, "diagnostic")?).map(mcd_table)) })
}

/// Lists the columns of a diagnostic's result, a row each. Columns: name, kind (as `mcd_table_column_kind` gives
/// it), description, may_be_missing (whether it can hold NaN).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_columns(
    diagnostic: *const c_char,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::columns(text(diagnostic, "diagnostic")?).map(mcd_table)) })
}

/// Lists the stopping rules, a row each. Columns: name, description, min_chains, source, definition, bounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_rules(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::rules().map(mcd_table)) })
}

/// As `mcd_catalog_options`, for a stopping rule.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_rule_options(
    rule: *const c_char,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::rule_options(text(rule, "rule")?).map(mcd_table)) })
}

/// As `mcd_catalog_options`, for `mcd_monitor_new`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_monitor_options(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::monitor_options().map(mcd_table)) })
}

/// As `mcd_catalog_options`, for `mcd_draws_new_bounded`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_bounded_options(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::bounded_options().map(mcd_table)) })
}

/// As `mcd_catalog_options`, for `mcd_draws_condense`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_condense_options(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::condense_options().map(mcd_table)) })
}

/// Lists the bits of the `flags` column, a row each. Columns: name, value, description.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_flags(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::flags().map(mcd_table)) })
}

/// Runs a diagnostic by name: `mcd_run(draws, "rhat", options, &table)` is `mcd_rhat(draws, options, &table)`.
/// `options` may be NULL for the defaults, and `draws` for a diagnostic that needs none. Free the result with
/// `mcd_table_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_run(
    draws: *const mcd_draws,
    diagnostic: *const c_char,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let (draws, diagnostic, options) =
            unsafe { (draws.as_ref(), text(diagnostic, "diagnostic")?, or_defaults(options)) };
        let draws = draws.map(|draws| &draws.0);
        // SAFETY: the caller keeps the header's pointer rules.
        unsafe { give_handle(out, || catalog::run(draws, diagnostic, options).map(mcd_table)) }
    })
}
