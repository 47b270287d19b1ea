//! A table as aligned text for people.

use unicode_width::UnicodeWidthStr;

use super::field::{Cell, Field};
use super::{Kind, Table};
use crate::error::Result;
use crate::runtime::memory::{self, push_str};

const SIGNIFICANT_DIGITS: i32 = 4;

/// A longer cell pushes its own row out of line, not the whole column.
const MAX_WIDTH: usize = 60;

pub fn write(table: &Table, out: &mut String) -> Result<()> {
    let mut fields = table.fields();
    fields.retain(|field| field.is_text || !matches!(field.column().kind, Kind::Parameter | Kind::Flags));
    let mut widths: Vec<usize> = fields.iter().map(|field| field.column().name.len()).collect();
    for (field, width) in fields.iter().zip(&mut widths) {
        for row in 0..table.rows() {
            *width = render(field, row)?.width().min(MAX_WIDTH).max(*width);
        }
    }
    for row in std::iter::once(None).chain((0..table.rows()).map(Some)) {
        for (field, width) in fields.iter().zip(&widths) {
            let cell = row.map_or_else(|| Ok(field.column().name.to_owned()), |row| render(field, row))?;
            let padding = " ".repeat(width.saturating_sub(cell.width()));
            let parts = if field.is_text { [&cell, &padding] } else { [&padding, &cell] };
            [parts[0], parts[1], "  "].into_iter().try_for_each(|part| push_str(out, part))?;
        }
        out.truncate(out.trim_end_matches(' ').len());
        push_str(out, "\n")?;
    }
    table.notes().try_for_each(|note| {
        ["Note: ", &printable(note)?, "\n"].into_iter().try_for_each(|part| push_str(out, part))
    })
}

fn render(field: &Field<'_>, row: usize) -> Result<String> {
    Ok(match field.cell(row)? {
        Cell::Integer(value) if field.column().kind == Kind::Boolean => {
            if value == 0.0 { "no" } else { "yes" }.to_owned()
        }
        Cell::Integer(value) => value.to_string(),
        Cell::Number(value) => rounded(value),
        Cell::Text(text) => printable(text)?,
    })
}

/// A number to about four significant digits.
pub fn rounded(value: f64) -> String {
    if value == 0.0 || !value.is_finite() {
        return (value + 0.0).to_string().replace("inf", "Inf");
    }
    let scientific = format!("{value:.*e}", SIGNIFICANT_DIGITS as usize - 1);
    match scientific.split_once('e').and_then(|(_, exponent)| exponent.parse::<i32>().ok()) {
        Some(exponent @ -3..=9) => format!("{value:.*}", (SIGNIFICANT_DIGITS - 1 - exponent).max(0) as usize),
        _ => scientific,
    }
}

/// Control characters in a name must not reach the terminal.
fn printable(text: &str) -> Result<String> {
    let mut out = String::new();
    for part in text.split_inclusive(char::is_control) {
        let plain = part.trim_end_matches(char::is_control);
        memory::push_str(&mut out, plain)?;
        memory::push_str(&mut out, &part[plain.len()..].escape_debug().to_string())?;
    }
    Ok(out)
}
