//! From a line of a CSV file to the values of a draw.

use std::sync::Arc;

use super::KeptColumns;
use super::cells::{Cell, Cells, OPEN_QUOTE, Separator};
use super::columns::{Columns, Role};
use super::decimal::{Decimal, Mark, parse_either};
use super::input::{Input, quote};
use super::lines::Line;
use crate::error::{Error, Result};
use crate::labels::Names;
use crate::runtime::memory;

/// What to do with the next cells of a row.
#[derive(Clone, Copy)]
enum Step {
    /// They go to the draw, from `first` on.
    Keep {
        first: usize,
        count: usize,
    },
    Skip {
        count: usize,
    },
    /// It labels the row. If the first row has a number there all must, which shows up a row of totals.
    Label {
        is_number: Option<bool>,
    },
    Empty,
}

pub struct Rows {
    separator: Separator,
    steps: Vec<Step>,
    width: usize,
    names: Arc<Names>,
    decimal: Decimal,
    /// Whether an empty cell is a missing value, as pandas writes it.
    allows_gaps: bool,
    /// The line of the first that was met.
    first_gap: Option<u64>,
    has_rows: bool,
}

impl Rows {
    pub fn new(
        columns: &Columns,
        kept: &KeptColumns,
        separator: Separator,
        mark: Option<Mark>,
    ) -> Result<Self> {
        let mut targets = Vec::new();
        if let Some(positions) = &kept.positions {
            targets = memory::collect(positions.iter().copied().zip(0usize..))?;
            targets.sort_unstable();
        }
        let (mut targets, mut parameters) = (targets.into_iter().peekable(), 0..);
        let mut steps = Vec::new();
        for role in &columns.roles {
            let step = match role {
                Role::Parameter => {
                    let parameter = parameters.next();
                    let listed = targets.next_if(|&(position, _)| Some(position) == parameter);
                    let target =
                        if kept.positions.is_some() { listed.map(|(_, target)| target) } else { parameter };
                    target.map_or(Step::Skip { count: 1 }, |first| Step::Keep { first, count: 1 })
                }
                Role::Chain | Role::Counter | Role::RowName => Step::Label { is_number: None },
                Role::Empty => Step::Empty,
            };
            match (steps.last_mut(), step) {
                (Some(Step::Keep { first, count }), Step::Keep { first: next, .. })
                    if *first + *count == next =>
                {
                    *count += 1
                }
                (Some(Step::Skip { count }), Step::Skip { .. }) => *count += 1,
                _ => memory::push(&mut steps, step)?,
            }
        }
        Ok(Self {
            separator,
            steps,
            width: columns.roles.len(),
            names: Arc::clone(&kept.names),
            decimal: Decimal::new(mark),
            allows_gaps: !columns.is_stan,
            first_gap: None,
            has_rows: false,
        })
    }

    /// Whether a line without values is a row all the same: pandas writes a lone missing value as `""`.
    pub fn is_lone_gap(&self, line: &[u8]) -> bool {
        self.width == 1 && line == b"\"\""
    }

    /// Whether a line that starts with `#` is a row all the same, whose first cell is a spreadsheet's error in any
    /// language, such as `#¡DIV/0!`. A row that was commented out starts with a number instead.
    pub fn has_failed_first_cell(&self, line: &[u8]) -> bool {
        let mut cells = Cells::new(line, self.separator);
        let is_word = |cell: Cell<'_>| {
            let text = cell.text.strip_prefix(b"#").unwrap_or(cell.text);
            !text.is_empty() && !text.contains(&b' ') && parse_either(text).is_none()
        };
        self.width > 1
            && cells.next().is_some_and(is_word)
            && cells.all(|cell| parse_either(cell.text).is_some())
            && cells.taken == self.width
    }

    /// The cell at a 0-based place.
    pub fn cell<'a>(&self, input: Input<'_>, line: Line<'a>, place: usize) -> Result<Cell<'a>> {
        let mut cells = Cells::new(line.text, self.separator);
        cells.pass(place).and_then(|()| cells.next()).ok_or_else(|| self.ragged(input, line))
    }

    pub fn parse(&mut self, input: Input<'_>, line: Line<'_>, draw: &mut [f64]) -> Result<()> {
        let mut cells = Cells::new(line.text, self.separator);
        for index in 0..self.steps.len() {
            match self.steps[index] {
                Step::Keep { first, count } => {
                    let mut next = first;
                    while next < first + count {
                        if self.decimal.is_point() {
                            next += cells.take_numbers(&mut draw[next..first + count]);
                        }
                        if next < first + count {
                            draw[next] = self.value(input, line, &mut cells, next)?;
                            next += 1;
                        }
                    }
                }
                Step::Skip { count } => cells.pass(count).ok_or_else(|| self.ragged(input, line))?,
                Step::Label { is_number } => {
                    let text = cells.next().ok_or_else(|| self.ragged(input, line))?.text;
                    let found = parse_either(text).is_some();
                    if is_number == Some(true) && !found {
                        let problem =
                            format_args!("{} is not a number, as the labels above it are", quote(text));
                        return Err(input.invalid_cell(line.number, cells.taken, "", problem));
                    }
                    self.steps[index] = Step::Label { is_number: is_number.or(Some(found)) };
                }
                Step::Empty if cells.next().is_some_and(|cell| cell.text.is_empty()) => {}
                Step::Empty => {
                    return Err(input.invalid_cell(line.number, cells.taken, "", "the column has no name"));
                }
            }
        }
        if cells.any(|cell| !cell.text.is_empty()) {
            return Err(self.ragged(input, line));
        }
        self.has_rows = true;
        Ok(())
    }

    /// The next cell, whatever its form.
    fn value(
        &mut self,
        input: Input<'_>,
        line: Line<'_>,
        cells: &mut Cells<'_>,
        parameter: usize,
    ) -> Result<f64> {
        let cell = cells.next().ok_or_else(|| self.ragged(input, line))?;
        let value = match cell.text {
            b"" if self.allows_gaps => {
                self.first_gap.get_or_insert(line.number);
                Ok(f64::NAN)
            }
            b"" => Err("the cell is empty".into()),
            text => self.decimal.parse(text, line.number),
        };
        value.map_err(|problem| {
            let name = self.names.given_labels().and_then(|names| names.get(parameter)).unwrap_or_default();
            let is_text_column =
                !self.has_rows && self.allows_gaps && !cell.text.iter().any(u8::is_ascii_digit);
            let advice = if is_text_column {
                ". Remove a line of titles or units; to leave a column out, list the others in the option `parameters`"
            } else {
                ""
            };
            input.invalid_cell(line.number, cells.taken, name, format_args!("{problem}{advice}"))
        })
    }

    #[cold]
    fn ragged(&self, input: Input<'_>, line: Line<'_>) -> Error {
        let cells = Cells::new(line.text, self.separator);
        if cells.clone().any(Cell::is_open) {
            return input.invalid_at(line.number, OPEN_QUOTE);
        }
        let (count, width) = (cells.count(), self.width);
        input.invalid_at(
            line.number,
            format_args!("the header has {width} columns, but this line has {count}"),
        )
    }

    /// After the last row so far.
    pub fn settle(&self, input: Input<'_>) -> Result<()> {
        self.decimal.settle(input, self.separator)
    }

    pub fn remark(&self) -> Option<String> {
        self.first_gap.map(|line| format!("empty cells were read as NaN, the first on line {line}."))
    }
}
