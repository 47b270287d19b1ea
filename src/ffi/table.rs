//! Results.

use std::ffi::c_char;

use super::error::mcd_error;
use super::guard::{contain, guard};
use super::pointers::{self, borrow, give, give_handle, text, text_or_null};
use crate::runtime::memory;
use crate::table::{Format, Table};

/// A result: named columns of doubles. It never changes, any thread may read it, and it owns every pointer that it
/// gives out. Later versions may add columns, so find them by name.
pub struct mcd_table(pub(super) Table);

/// Looks something up by the name of a column, giving NULL on any failure. The pointers must keep the header's rules.
unsafe fn look_up<T>(
    table: *const mcd_table,
    name: *const c_char,
    find: impl FnOnce(&Table, &str) -> Option<*const T>,
) -> *const T {
    // SAFETY: the caller vouches for the pointers.
    let found = contain(|| unsafe { Ok(find(&borrow(table, "table")?.0, text(name, "name")?)) });
    found.ok().flatten().unwrap_or(std::ptr::null())
}

/// The number of rows, or 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_rows(table: *const mcd_table) -> usize {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { table.as_ref() }.map_or(0, |table| table.0.rows())
}

/// The number of columns, or 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_columns(table: *const mcd_table) -> usize {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { table.as_ref() }.map_or(0, |table| table.0.headings().len())
}

/// The values of a column, one per row, or NULL if there is no such column.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_column(table: *const mcd_table, name: *const c_char) -> *const f64 {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { look_up(table, name, |table, name| Some(table.column(name)?.as_ptr())) }
}

/// The name of the column at `index`, or NULL past the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_column_name(table: *const mcd_table, index: usize) -> *const c_char {
    // SAFETY: the caller keeps the header's pointer rules.
    text_or_null(unsafe { table.as_ref() }.and_then(|table| table.0.headings().get_c(index)))
}

/// What a column holds, or NULL if there is no such column: "number"; "count" (whole numbers); "boolean" (1 or 0);
/// "index" (0-based); "parameter" (0-based, with names); "flags" (`MCD_FLAG_` bits); or "text" (read it with
/// `mcd_table_text`; its values are NaN). Any cell but a flag may be NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_column_kind(
    table: *const mcd_table,
    name: *const c_char,
) -> *const c_char {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { look_up(table, name, |table, name| Some(table.kind(name)?.name().as_ptr())) }
}

/// A cell as text: the name in a parameter column, the names of the set bits of a flags column (between `|`), or
/// the cell of a text column. NULL for other columns and past the last row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_text(
    table: *const mcd_table,
    name: *const c_char,
    row: usize,
) -> *const c_char {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { look_up(table, name, |table, name| Some(table.text_c(name, row)?.as_ptr())) }
}

/// A remark on the table as a whole, in English, or NULL past the last. Most tables have none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_note(table: *const mcd_table, index: usize) -> *const c_char {
    // SAFETY: the caller keeps the header's pointer rules.
    text_or_null(unsafe { table.as_ref() }.and_then(|table| table.0.note_labels().get_c(index)))
}

/// Gives the table written out, as a string that the table owns. `format` is "text" (aligned and rounded, for
/// people), "csv" or "json" (both with every digit). Those two add the columns `name` (or `<column>_name`) and
/// `flag_names`. JSON writes NaN as null and infinities as "Infinity" and "-Infinity". CSV puts an apostrophe before a
/// text that a spreadsheet would take for a formula.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_format(
    table: *const mcd_table,
    format: *const c_char,
    out: *mut *const c_char,
) -> *mut mcd_error {
    guard(|| {
        // SAFETY: the caller keeps the header's pointer rules.
        let (table, format) =
            unsafe { (&borrow(table, "table")?.0, Format::named(text(format, "format")?)?) };
        // SAFETY: the caller keeps the header's pointer rules.
        unsafe { give(out, || Ok(table.format_with_nul(format)?.as_ptr().cast())) }
    })
}

/// Makes a table with the columns and the names of parameters of `table`, and other rows and notes: to filter or sort
/// rows, or to join those that were computed apart. Column c of row r is `values[r * mcd_table_columns(table) + c]`,
/// and must suit the column's kind. A table with a text column is refused. Free the result with `mcd_table_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_with_rows(
    table: *const mcd_table,
    values: *const f64,
    n_rows: usize,
    notes: *const *const c_char,
    n_notes: usize,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        let table = &borrow(table, "table")?.0;
        let values = pointers::slice(values, memory::product(n_rows, table.headings().len()), "values")?;
        let notes = pointers::texts(notes, n_notes, "notes")?;
        give_handle(out, || table.with_rows(values, &notes).map(mcd_table))
    })
}

/// Frees a table, and with it every pointer that it gave out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_table_free(table: *mut mcd_table) {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { pointers::free(table) }
}
