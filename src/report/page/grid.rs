//! Tables of numbers in the report.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::flags::Flags;
use crate::report::part::in_words;
use crate::report::svg::magnitude;
use crate::report::text;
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
fn shown(rows: &[Row<'_>], column: &str) -> Option<String> {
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

/// The verdict on a parameter.
pub struct Judgement {
    pub class: &'static str,
    pub words: &'static str,
}

impl Judgement {
    /// None if the rows have no verdict.
    pub fn of(rows: &[Row<'_>]) -> Option<Self> {
        let (class, words) = match cell(rows, "passed")? {
            0.0 => ("bad", "✗ failed"),
            1.0 => ("good", "✓ passed"),
            _ => ("plain", "not judged"),
        };
        Some(Self { class, words })
    }
}

pub struct Line {
    name: String,
    result: Option<Judgement>,
    cells: Vec<String>,
    flags: String,
}

/// A table that scrolls sideways by itself on a narrow screen.
#[derive(Template)]
#[template(path = "grid.html", config = "src/report/page/askama.toml")]
pub struct Grid {
    label: &'static str,
    /// What a line is about.
    subject: &'static str,
    headings: Vec<&'static str>,
    pub lines: Vec<Line>,
    /// How many lines there would be if all were shown.
    pub total: usize,
}

impl HtmlSafe for Grid {}

impl Grid {
    /// Each of `lines` has the rows that hold its numbers, and gets its `name` from the first.
    pub fn new(
        [label, subject]: [&'static str; 2],
        lines: &[Vec<Row<'_>>],
        total: usize,
        name: impl Fn(Row<'_>) -> String,
    ) -> Self {
        let has = |column: &str| lines.first().is_some_and(|rows| cell(rows, column).is_some());
        let (columns, headings): (Vec<_>, _) =
            HEADINGS.iter().copied().filter(|(column, _)| has(column)).unzip();
        let line = |rows: &Vec<Row<'_>>| {
            let flags = rows.iter().filter_map(|&row| cell(&[row], "flags"));
            Line {
                name: name(rows[0]),
                result: Judgement::of(rows),
                cells: columns.iter().map(|column| shown(rows, column).unwrap_or_default()).collect(),
                flags: in_words(flags.map(|bits| Flags::from_bits_retain(bits as u32)).collect()),
            }
        };
        Self { label, subject, headings, lines: lines.iter().map(line).collect(), total }
    }

    fn is_judged(&self) -> bool {
        self.lines.iter().any(|line| line.result.is_some())
    }

    fn has_flags(&self) -> bool {
        self.lines.iter().any(|line| !line.flags.is_empty())
    }
}
