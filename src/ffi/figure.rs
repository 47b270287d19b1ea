//! Plots as data.

use std::ffi::c_char;

use super::error::mcd_error;
use super::guard::guard;
use super::options::{mcd_options, or_defaults};
use super::pointers::{borrow, give_handle, text, texts};
use super::table::mcd_table;
use crate::catalog;
use crate::table::Table;

/// Describes the plot that `mcd_table_plot` would draw, for you to draw with other graphics. It takes the same options,
/// except `width`. Free the result with `mcd_table_free`.
///
/// The figure is a list of elements, to be drawn in order, and each has one row or several in a run. Columns:
///   panel           the panel, or NaN for an element of the whole figure
///   parameter       the parameter that the panel is about, if it is about one
///   element         the same in the rows of one element
///   kind            see below; pass over any that you do not know
///   style           of a key or a mark: line, hairline, dashes, dots, band or tile; of an axis: numbers, whole or slots
///   x, y, y_upper   in the units of the data
///   text            UTF-8, without markup
///   colour          as #RRGGBB
///   palette         the place of that colour among those of curves, if it is one; use it to put in your own
///
/// Kinds:
///   heading, description, title, note   `text`. Each panel has a title, which may be empty
///   x_axis, y_axis  two rows with its ends, and its title in `text`. A panel without axes has nothing to draw
///   x_tick, y_tick  the label of a slot
///   key             an item of the legend; one without a style heads those after it
///   path            a row for each point; NaN leaves a gap
///   band            a row for each `x`, shaded from `y` to `y_upper`
///   level           a line across the panel at `y`
///   tile            two rows with opposite corners
///   label           `text` centred on a point, to be shown if it fits a slot
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_figure(
    table: *const mcd_table,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        give_handle(out, || borrow(table, "table")?.0.figure(or_defaults(options)).map(mcd_table))
    })
}

/// Makes a table with no rows that stands for a result of `diagnostic`. Give it rows with `mcd_table_with_rows`, to
/// plot a result that you have kept in a form of your own, such as a data frame. `followed` is NULL, or for
/// "trajectory" its option `diagnostic`. The `columns` are any of the result's, in any order; one of another name holds
/// numbers. Cells of the kind "parameter" are indices into `names`. Free the table with `mcd_table_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_new(
    diagnostic: *const c_char,
    followed: *const c_char,
    columns: *const *const c_char,
    n_columns: usize,
    names: *const *const c_char,
    n_names: usize,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        let diagnostic = text(diagnostic, "diagnostic")?;
        let followed = (!followed.is_null()).then(|| text(followed, "followed")).transpose()?;
        let (columns, names) = (texts(columns, n_columns, "columns")?, texts(names, n_names, "names")?);
        give_handle(out, || Table::new(diagnostic, followed, &columns, &names).map(mcd_table))
    })
}

/// As `mcd_catalog_options`, for `mcd_table_plot`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_catalog_plot_options(out: *mut *mut mcd_table) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || catalog::plot_options().map(mcd_table)) })
}
