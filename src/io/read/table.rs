//! One CSV file, Stan's or plain, from below its header for as long as it grows.

use std::ops::ControlFlow;

use super::cells::{Separator, comment, is_blank};
use super::chains::Chains;
use super::columns::{Columns, Role};
use super::decimal::Mark;
use super::header::Header;
use super::input::Input;
use super::lines::{Line, Lines};
use super::rows::Rows;
use super::stan::{self, Phases};
use super::{KeptColumns, Request, number};
use crate::error::Result;
use crate::runtime::progress::Progress;

pub struct Table {
    lines: Lines,
    body: Body,
    pub max_depth: Option<usize>,
}

/// A column that labels rows: its 0-based place, and its name.
type Label = (usize, String);

struct Body {
    header_line: u64,
    is_stan: bool,
    follows: bool,
    rows: Rows,
    chains: Chains,
    phases: Phases,
    chain_column: Option<Label>,
    /// Until it is seen to be out of order.
    counter_column: Option<Label>,
    /// The last line, if it was left out for having no line end.
    cut_line: Option<u64>,
    /// The first below the header of a plain file, where it may stand for a lost row.
    first_comment: Option<u64>,
    has_draws: bool,
    /// Whether a handle has some of them.
    gave_draws: bool,
    remarks: Vec<String>,
}

impl Table {
    pub fn new(
        input: Input<'_>,
        header: Header,
        columns: &Columns,
        kept: &KeptColumns,
        request: &Request<'_>,
    ) -> Result<Self> {
        let Header { separator, line, rows, mut settings, mut remarks, .. } = header;
        if columns.is_stan && !line.is_whole {
            return Err(input.invalid_at(line.number, "the header has no line end, so it may be cut short"));
        }
        settings.is_fixed_param |=
            rows.first().is_some_and(|row| stan::looks_fixed_param(&line.text, &row.text));
        // Between commas, only a number in quotes can have a decimal comma.
        let is_bare = separator == Separator::Comma && !rows.iter().any(|row| row.text.contains(&b'"'));
        let mark = request.decimal.or(is_bare.then_some(Mark::Point));

        let with_role =
            |role: Role| columns.labels.iter().filter(move |(place, _)| columns.roles[*place] == role);
        let counters: Vec<String> = with_role(Role::Counter).map(|(_, name)| format!("`{name}`")).collect();
        let left_out =
            [with_role(Role::RowName).map(|_| "the first column".into()).collect(), counters].concat();
        if !left_out.is_empty() {
            remarks.push(format!("left out as labels of the rows: {}.", left_out.join(", ")));
        }
        let chain_column = with_role(Role::Chain).next().cloned();
        if let Some((_, name)) =
            chain_column.as_ref().filter(|_| settings.warmup_rows() > 0 && !request.keep_warmup)
        {
            return Err(input.invalid(format_args!(
                "its comments announce one chain's warm-up, but `{name}` labels several; set the option `keep_warmup`, \
                 and drop the warm-up with `skip`"
            )));
        }
        let body = Body {
            header_line: line.number,
            is_stan: columns.is_stan,
            follows: request.follow,
            rows: Rows::new(columns, kept, separator, mark)?,
            chains: Chains::new(kept.names.len(), chain_column.is_some())?,
            phases: Phases::new(&settings, request.keep_warmup),
            chain_column,
            counter_column: with_role(Role::Counter).next().cloned(),
            cut_line: None,
            first_comment: None,
            has_draws: false,
            gave_draws: false,
            remarks,
        };
        Ok(Self { lines: Lines::new(input, request.encoding)?, body, max_depth: settings.max_depth })
    }

    /// Reads what is new. After an error the next call goes on from the same line.
    pub fn advance(&mut self, input: Input<'_>, progress: Progress<'_>) -> Result<()> {
        let body = &mut self.body;
        body.cut_line = None;
        self.lines.each(input, progress, |line| body.take(input, line).map(ControlFlow::Continue))?;
        body.rows.settle(input)?;
        body.chains.shrink()
    }

    /// The chains, for their draws to be handed over.
    pub fn give(&mut self) -> &mut Chains {
        self.body.gave_draws = self.body.has_draws;
        &mut self.body.chains
    }

    pub fn is_finished(&self) -> bool {
        self.body.phases.is_finished()
    }

    pub fn remarks(&self) -> impl Iterator<Item = String> {
        let Body { remarks, phases, rows, cut_line, first_comment, .. } = &self.body;
        let cut = cut_line
            .map(|line| format!("line {line} has no line end and may be cut short, so it was left out."));
        let comments = first_comment
            .map(|line| format!("lines that start with `#` were left out, from line {line} on."));
        remarks.iter().cloned().chain(phases.remarks()).chain(rows.remark()).chain(comments).chain(cut)
    }
}

impl Body {
    #[inline]
    fn take(&mut self, input: Input<'_>, line: Line<'_>) -> Result<()> {
        if line.number <= self.header_line || is_blank(line.text) && !self.rows.is_lone_gap(line.text) {
            return Ok(());
        }
        if let Some(comment) = comment(line.text)
            && (self.is_stan || !self.rows.has_failed_first_cell(line.text))
        {
            if !self.is_stan {
                self.first_comment.get_or_insert(line.number);
            }
            return self.take_comment(input, line.number, comment);
        }
        if !line.is_whole && (self.is_stan || self.follows) {
            self.cut_line = Some(line.number);
            return Ok(());
        }
        if self.phases.keeps_next_row() {
            self.take_row(input, line)?;
        }
        self.phases.count_row();
        Ok(())
    }

    fn take_comment(&mut self, input: Input<'_>, line: u64, comment: &[u8]) -> Result<()> {
        if self.phases.disowns_rows(comment) {
            if self.gave_draws {
                let problem = "the draws so far turn out to be warm-up, which the settings above the header did \
                               not announce; read the file again";
                return Err(input.invalid_at(line, problem));
            }
            self.chains.clear();
            self.has_draws = false;
        }
        self.phases.take(comment);
        Ok(())
    }

    fn take_row(&mut self, input: Input<'_>, line: Line<'_>) -> Result<()> {
        let cell = |label: &Option<Label>| {
            label.as_ref().map(|(place, _)| self.rows.cell(input, line, *place)).transpose()
        };
        let (label, count) = (cell(&self.chain_column)?, cell(&self.counter_column)?);
        let invalid = |problem| {
            let (place, name) = self.chain_column.clone().unwrap_or_default();
            input.invalid_cell(line.number, place + 1, &name, problem)
        };
        let chain = self.chains.find(label.map(|cell| cell.text), invalid)?;
        chain.builder.push(|draw| self.rows.parse(input, line, draw))?;
        self.has_draws = true;

        if let Some(count) = count.and_then(|cell| number::parse(cell.text))
            && std::mem::replace(&mut chain.last_count, count) >= count
            && let Some((_, name)) = self.counter_column.take()
        {
            self.remarks.push(format!(
                "`{name}` does not increase on line {}. The draws of a chain were taken in the order of the file.",
                line.number
            ));
        }
        Ok(())
    }
}
