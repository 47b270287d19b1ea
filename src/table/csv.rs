//! A table as CSV.

use super::Table;
use super::field::Cell;
use crate::error::Result;
use crate::runtime::memory::push_str;

pub fn write(table: &Table, out: &mut String) -> Result<()> {
    let fields = table.fields();
    push_str(out, &fields.iter().map(|field| field.heading.as_str()).collect::<Vec<_>>().join(","))?;
    for row in 0..table.rows() {
        for (index, field) in fields.iter().enumerate() {
            push_str(out, if index == 0 { "\n" } else { "," })?;
            match field.cell(row)? {
                Cell::Integer(value) => push_str(out, &value.to_string()),
                // R, pandas and Julia all read `NaN`, `Inf` and `-Inf`.
                Cell::Number(value) => push_str(out, &format!("{value:?}").replace("inf", "Inf")),
                Cell::Text(text) => write_text(text, out),
            }?;
        }
    }
    push_str(out, "\n")
}

/// Text is always quoted. A leading apostrophe keeps a spreadsheet from running it as a formula.
fn write_text(text: &str, out: &mut String) -> Result<()> {
    let is_formula = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    push_str(out, if is_formula { "\"'" } else { "\"" })?;
    for (index, part) in text.split('"').enumerate() {
        push_str(out, if index == 0 { "" } else { "\"\"" })?;
        push_str(out, part)?;
    }
    push_str(out, "\"")
}
