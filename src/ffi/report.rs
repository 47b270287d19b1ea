//! Plots and the report.

use std::ffi::{CString, c_char};

use super::draws::mcd_draws;
use super::error::mcd_error;
use super::guard::guard;
use super::options::{mcd_options, or_defaults};
use super::pointers::{borrow, give_handle, give_named};
use super::table::mcd_table;
use crate::catalog;
use crate::error::{Error, Result};
use crate::runtime::memory;

/// For the caller to free with [`mcd_text_free`].
fn owned(mut text: String) -> Result<*mut c_char> {
    memory::push_str(&mut text, "\0")?;
    let text = CString::from_vec_with_nul(text.into_bytes());
    text.map(CString::into_raw).map_err(|error| Error::Internal(error.to_string()))
}

/// Draws the result of a diagnostic as an SVG document, which you free with `mcd_text_free`. The column `plot` of
/// `mcd_catalog_diagnostics` says what each plot shows; a table that has none gives `MCD_ERROR_UNSUPPORTED`. Chains
/// are numbered from 1 in the picture.
///
/// Options:
///   parameters      which of the table's to draw, by name or by their index in the draws; by default all
///   max_parameters  the most to draw, from 1 to 100; by default 12
///   width           in pixels, from 300 to 4000; by default 720
///   column          for a table from `mcd_trajectory`, the column to draw; by default the main result
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_plot(
    table: *const mcd_table,
    options: *const mcd_options,
    svg: *mut *mut c_char,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let (table, options) = unsafe { (&borrow(table, "table")?.0, or_defaults(options)) };
        // SAFETY: the caller keeps the header's pointer rules.
        unsafe { give_named(svg, "svg", || owned(table.plot(options)?)) }
    })
}

/// Gives an HTML page of under 2 MB, with no scripts and nothing to fetch, which you free with `mcd_text_free`: the
/// verdict of `mcd_assess`, the summary, and plots of the worst parameters. A bounded handle gets no verdict, and
/// only the numbers and plots that its batches allow.
///
/// It takes the options of `mcd_assess`, the window options, and:
///   title           the heading of the page
///   max_parameters  the most parameters to plot, from 1 to 100; by default 6
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_report(
    draws: *const mcd_draws,
    options: *const mcd_options,
    html: *mut *mut c_char,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let (draws, options) = unsafe { (&borrow(draws, "draws")?.0, or_defaults(options)) };
        // SAFETY: the caller keeps the header's pointer rules.
        unsafe { give_named(html, "html", || owned(catalog::report(draws, options)?)) }
    })
}

/// Frees a text from `mcd_table_plot` or `mcd_report`, whose length you must not have changed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_text_free(text: *mut c_char) {
    if !text.is_null() {
        // SAFETY: it came from `CString::into_raw`, has its length still, and this is its last use.
        drop(unsafe { CString::from_raw(text) });
    }
}

/// As `mcd_catalog_options`, for `mcd_report`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_report_options(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::report_options().map(mcd_table)) })
}
