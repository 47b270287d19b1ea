//! A table as JSON: `{"rows": [{column: value, ...}, ...], "notes": [...]}`.

use super::Table;
use super::field::Cell;
use crate::error::Result;
use crate::runtime::memory::{self, push_str};

pub fn write(table: &Table, out: &mut String) -> Result<()> {
    let fields = table.fields();
    push_str(out, "{\"rows\":[")?;
    for row in 0..table.rows() {
        push_str(out, if row == 0 { "\n{" } else { ",\n{" })?;
        for (index, field) in fields.iter().enumerate() {
            push_str(out, &format!("{}\"{}\":", if index == 0 { "" } else { "," }, field.heading))?;
            // JSON has no numbers that are not finite.
            match field.cell(row)? {
                Cell::Integer(value) => push_str(out, &value.to_string()),
                Cell::Number(f64::INFINITY) => write_text("Infinity", out),
                Cell::Number(f64::NEG_INFINITY) => write_text("-Infinity", out),
                Cell::Number(value) if value.is_nan() => push_str(out, "null"),
                Cell::Number(value) => push_str(out, &format!("{value:?}")),
                Cell::Text(text) => write_text(text, out),
            }?;
        }
        push_str(out, "}")?;
    }
    push_str(out, "\n],\"notes\":[")?;
    for (index, note) in table.notes().enumerate() {
        push_str(out, if index == 0 { "" } else { "," })?;
        write_text(note, out)?;
    }
    push_str(out, "]}\n")
}

/// `<` is escaped too, so that the text stays text inside an HTML script element.
fn write_text(text: &str, out: &mut String) -> Result<()> {
    memory::probe(memory::product(text.len(), 24))?;
    push_str(out, &serde_json::Value::from(text).to_string().replace('<', "\\u003c"))
}
