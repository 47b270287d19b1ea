//! Tables of numbers in the report.

use crate::flags::Flags;
use crate::report::part::in_words;
use crate::report::svg::magnitude;
use crate::report::text::{self, escaped};
use crate::table::{Table, rounded};

/// A row of a table.
pub type Row<'a> = (&'a Table, usize);

/// The columns that are shown if a table has them, in order, with their headings.
const HEADINGS: &[(&str, &str)] = &[
    ("rhat", "R-hat"),
    ("ess_bulk", "Bulk ESS"),
    ("ess_tail", "Tail ESS"),
    ("ess", "ESS"),
    ("mean", "Mean"),
    ("mcse_mean", "MCSE"),
    ("mcse", "MCSE"),
    ("sd", "SD"),
    ("q5", "5%"),
    ("median", "Median"),
    ("q95", "95%"),
    ("divergences", "Divergences"),
    ("depth_hits", "Depth hits"),
    ("ebfmi", "E-BFMI"),
];

/// From the first of the rows that has this column.
pub fn cell(rows: &[Row<'_>], column: &str) -> Option<f64> {
    rows.iter().find_map(|&(table, row)| Some(table.column(column)?[row]))
}

/// A cell as it is shown.
pub fn shown(rows: &[Row<'_>], column: &str) -> Option<String> {
    let value = cell(rows, column)?;
    let text = match column {
        _ if value.is_nan() => return Some("–".into()),
        "rhat" if value < 100.0 => format!("{value:.3}"),
        "ess" | "ess_bulk" | "ess_tail" | "divergences" | "depth_hits" if value < 1e15 => {
            text::grouped(value.round() as usize)
        }
        "mean" | "median" | "q5" | "q95" => location(value, cell(rows, "sd").unwrap_or(f64::NAN)),
        "sd" | "mcse" | "mcse_mean" | "ebfmi" => location(value, value),
        _ => rounded(value),
    };
    Some(text.replace('-', "−"))
}

/// A value down to the third digit of its `spread`, so that a large offset hides nothing.
fn location(value: f64, spread: f64) -> String {
    if !(value.is_finite() && spread.is_finite() && spread > 0.0) {
        return rounded(value);
    }
    let (last, leading) = (magnitude(spread) - 2, magnitude(value.abs().max(spread)));
    match (last, leading) {
        (-6.., ..=11) => format!("{value:.*}", (-last).max(0) as usize),
        _ if value == 0.0 => "0".into(),
        _ => format!("{value:.*e}", (magnitude(value) - last).clamp(0, 16) as usize),
    }
}

/// A line of a table: its leading cells as HTML, and the rows that hold its numbers.
pub struct Line<'a> {
    pub lead: String,
    pub rows: Vec<Row<'a>>,
}

/// A table that scrolls sideways by itself on a narrow screen. `lead` heads the leading cells.
pub fn table(label: &str, lead: &[&str], lines: &[Line<'_>]) -> String {
    let has = |column: &str| lines.first().is_some_and(|line| cell(&line.rows, column).is_some());
    let columns: Vec<_> = HEADINGS.iter().filter(|(column, _)| has(column)).collect();
    let flags_of = |line: &Line<'_>| -> Flags {
        let each = line.rows.iter().filter_map(|&row| cell(&[row], "flags"));
        each.map(|bits| Flags::from_bits_retain(bits as u32)).collect()
    };
    let has_flags = lines.iter().any(|line| !flags_of(line).is_empty());

    let mut out = format!(
        "<div class=\"scroll\" role=\"region\" aria-label=\"{label}\" tabindex=\"0\"><table>\n<thead><tr>"
    );
    out.extend(lead.iter().map(|heading| format!("<th scope=\"col\" class=\"words\">{heading}</th>")));
    out.extend(columns.iter().map(|(_, heading)| format!("<th scope=\"col\">{heading}</th>")));
    out += if has_flags { "<th scope=\"col\" class=\"words\">Flags</th>" } else { "" };
    out += "</tr></thead>\n<tbody>\n";
    for line in lines {
        out.extend(["<tr>", &line.lead]);
        out.extend(
            columns
                .iter()
                .map(|(name, _)| format!("<td>{}</td>", shown(&line.rows, name).unwrap_or_default())),
        );
        if has_flags {
            out += &format!("<td class=\"words\">{}</td>", escaped(&in_words(flags_of(line))));
        }
        out += "</tr>\n";
    }
    out + "</tbody></table></div>\n"
}
