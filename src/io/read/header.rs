//! Finding the header and the separator of a CSV file, from its first lines.

use std::ops::ControlFlow;

use strum::VariantArray;

use super::cells::{Cell, Cells, OPEN_QUOTE, Separator, comment, is_blank};
use super::decimal::parse_either;
use super::input::Input;
use super::lines::{Line, Lines};
use super::stan::Settings;
use super::{MAX_COLUMNS, Request, number};
use crate::error::{Error, Result};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// The header must be among this many lines, apart from comments and blank ones.
const SAMPLE_LINES: usize = 100;

/// No title is this long, so two such lines are enough.
const LONG_LINE: usize = 1 << 14;

pub struct Header {
    pub separator: Separator,
    pub line: OwnedLine,
    /// The first rows below it.
    pub rows: Vec<OwnedLine>,
    /// Whether rows start with a name for which the header has no cell, as R's `write.table` has it.
    pub lacks_first_cell: bool,
    pub settings: Settings,
    pub remarks: Vec<String>,
}

pub struct OwnedLine {
    pub number: u64,
    pub text: Vec<u8>,
    pub is_whole: bool,
}

impl OwnedLine {
    fn new(line: Line<'_>, text: &[u8]) -> Result<Self> {
        let mut copy = Vec::new();
        memory::extend(&mut copy, text)?;
        Ok(Self { number: line.number, text: copy, is_whole: line.is_whole })
    }

    fn cells(&self, separator: Separator) -> Cells<'_> {
        Cells::of_names(&self.text, separator)
    }

    fn is_cut_by(&self, separator: Separator) -> bool {
        self.text.contains(&(separator as u8)) && self.cells(separator).nth(1).is_some()
    }

    /// The cells up to the last that is filled, and whether all of them are filled, bar the first.
    fn shape(&self, separator: Separator) -> (usize, bool) {
        let filled =
            self.cells(separator).zip(1..).filter(|(cell, place)| !cell.text.is_empty() || *place == 1);
        let (width, count) =
            filled.take(MAX_COLUMNS + 1).fold((0, 0), |(_, count), (_, place)| (place, count + 1));
        (width, count == width)
    }

    /// Whether the cells count from 0, as the names do that pandas gives to the columns of an array.
    fn counts_from_zero(&self, separator: Separator) -> bool {
        let mut numbers = self.cells(separator).filter(|cell| parse_either(cell.text).is_some()).zip(0..);
        let least =
            if self.cells(separator).next().is_some_and(|first| first.text.is_empty()) { 1 } else { 2 };
        numbers.clone().nth(least - 1).is_some()
            && numbers.all(|(cell, index)| number::count(cell.text) == Some(index))
    }

    /// Whether half of the cells are numbers in digits, or all are numbers. `inf` among words may be a name.
    fn is_data(&self, separator: Separator) -> bool {
        let (mut filled, mut numbers, mut finite) = (0, 0, 0);
        for cell in self.cells(separator).filter(|cell| !cell.text.is_empty()).take(1000) {
            let value = parse_either(cell.text).map(|(value, _)| value);
            filled += 1;
            numbers += usize::from(value.is_some());
            finite += usize::from(value.is_some_and(f64::is_finite));
        }
        numbers == filled || 2 * finite >= filled
    }
}

/// The first lines of a file.
#[derive(Default)]
struct Sample {
    lines: Vec<OwnedLine>,
    /// The last comment above them.
    comment: Option<OwnedLine>,
    /// What a line such as `sep=;` declares.
    separator: Option<Separator>,
    settings: Settings,
}

impl Sample {
    fn take(&mut self, line: Line<'_>) -> Result<ControlFlow<()>> {
        if let Some(text) = comment(line.text) {
            if self.lines.is_empty() {
                self.settings.take(text);
                self.comment = Some(OwnedLine::new(line, text)?);
            }
        } else if let (1, [b's', b'e', b'p', b'=', byte]) = (line.number, line.text) {
            self.separator = Separator::VARIANTS.iter().copied().find(|&separator| separator as u8 == *byte);
        } else if !is_blank(line.text) {
            self.lines.push(OwnedLine::new(line, line.text)?);
            let long = self.lines.iter().filter(|line| line.text.len() >= LONG_LINE);
            if self.lines.len() == SAMPLE_LINES || long.count() == 2 {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}

impl Header {
    pub fn find(input: Input<'_>, request: &Request<'_>, progress: Progress<'_>) -> Result<Self> {
        let mut sample = Sample::default();
        Lines::new(input, request.encoding)?.each(input, progress, |line| {
            if request.follow && !line.is_whole { Ok(ControlFlow::Break(())) } else { sample.take(line) }
        })?;
        let Sample { mut lines, comment, separator, settings } = sample;
        settings.require_markov(input)?;
        if lines.is_empty() {
            return Err(match request.follow {
                true => Error::Io(format!("could not follow {input}: it has no header yet")),
                false if comment.is_some() => input.invalid("it has comments, but no header and no draws"),
                false => input.invalid("it is empty"),
            });
        }

        // The last two are rows or the header, whatever stands above those.
        let last = &lines[lines.len().saturating_sub(2)..];
        let candidates = || Separator::VARIANTS.iter().copied();
        let separator = (request.separator.or(separator))
            .or_else(|| candidates().find(|&separator| last.iter().all(|line| line.is_cut_by(separator))))
            .or_else(|| candidates().find(|&separator| is_likely(last, separator)))
            .unwrap_or(Separator::Comma);
        let shapes: Vec<_> = lines.iter().map(|line| line.shape(separator)).collect();
        if let Some((line, _)) = lines.iter().zip(&shapes).find(|(_, shape)| shape.0 > MAX_COLUMNS) {
            return Err(input.invalid_at(
                line.number,
                format_args!("it has more columns than the limit of {MAX_COLUMNS}"),
            ));
        }
        let width = shapes.iter().rev().take(2).map(|shape| shape.0).max().unwrap_or(0);

        // Titles are narrower than the table, or have gaps.
        let is_data = |line: &OwnedLine| line.is_data(separator) && !line.counts_from_zero(separator);
        let first_row = (0..lines.len()).find(|&at| shapes[at].0 >= width && is_data(&lines[at]));
        let above =
            || (0..first_row.unwrap_or(lines.len())).filter(|&at| shapes[at].1 && !is_data(&lines[at]));
        let has_row_name = |at: usize| lines[at].cells(separator).next().is_some_and(|cell| cell.is_quoted);
        let short = above()
            .next_back()
            .filter(|&at| shapes[at].0 + 1 == width && first_row == Some(at + 1) && has_row_name(at + 1));
        let found = short
            .or_else(|| above().find(|&at| shapes[at].0 == width))
            .or_else(|| above().find(|&at| shapes[at].0 > width));

        let mut top = lines.iter().take(found.or(first_row).map_or(lines.len(), |at| at + 1));
        if let Some(open) =
            top.find(|line| line.text.contains(&b'"') && line.cells(separator).any(Cell::is_open))
        {
            return Err(input.invalid_at(open.number, OPEN_QUOTE));
        }

        let mut remarks = Vec::new();
        let is_header = |comment: &OwnedLine| {
            first_row == Some(0) && comment.shape(separator) == (width, true) && !is_data(comment)
        };
        let (line, rows) = match (found, comment.filter(|comment| !settings.is_stan && is_header(comment))) {
            (Some(at), _) => {
                let is_row = |line: &&OwnedLine| {
                    line.cells(separator)
                        .all(|cell| cell.text.is_empty() || parse_either(cell.text).is_some())
                };
                if let Some(row) = lines[..at].iter().filter(is_row).nth(1) {
                    let problem = format_args!(
                        "it has draws, but the header is on line {}; keep one table in a file",
                        lines[at].number
                    );
                    return Err(input.invalid_at(row.number, problem));
                }
                if at > 0 {
                    remarks.push(format!(
                        "the text above the header on line {} was left out.",
                        lines[at].number
                    ));
                }
                if lines[at].is_data(separator) {
                    remarks.push(format!("the numbers on line {} were taken as names.", lines[at].number));
                }
                let rows = lines.split_off(at + 1);
                (lines.swap_remove(at), rows)
            }
            (None, Some(comment)) => {
                remarks.push(format!("the comment on line {} was taken as the header.", comment.number));
                (comment, lines)
            }
            (None, None) => return Err(missing(input, &lines, first_row, separator)),
        };
        Ok(Self { separator, line, rows, lacks_first_cell: short.is_some(), settings, remarks })
    }
}

/// For a separator that cuts only one of two lines. A space in the name of a lone column is no separator.
fn is_likely(last: &[OwnedLine], separator: Separator) -> bool {
    last.iter().skip(usize::from(separator == Separator::Space)).any(|line| line.is_cut_by(separator))
}

fn missing(input: Input<'_>, lines: &[OwnedLine], first_row: Option<usize>, separator: Separator) -> Error {
    let at = first_row.unwrap_or(lines.len() - 1);
    let (row, width) = (&lines[at], lines[at].shape(separator).0);
    let advice = match (at, separator) {
        (0, Separator::Space | Separator::Tab) if width == 2 => {
            "Add a header; or if this is a CODA chain, give its index file first"
        }
        (0, _) => "Add a header",
        (_, Separator::Comma) => {
            "Give each column a name; or if the commas are decimal marks, set the option `separator` to semicolon"
        }
        _ => "Give each column a name, or set the option `separator`",
    };
    input.invalid_at(row.number, format_args!("no line above this one names its {width} columns. {advice}"))
}
