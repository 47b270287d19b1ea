//! Building a table row by row.

use std::sync::{Arc, OnceLock};

use super::column::{Column, Kind, Origin};
use super::field::Cell;
use super::{Cells, Table, TableRow};
use crate::error::Result;
use crate::flags::Flags;
use crate::labels::{Labels, Names};
use crate::outcome::{NoValue, Outcome};
use crate::runtime::memory;
use crate::runtime::parallel::GRAIN;
use crate::runtime::progress::WorkCounter;

/// What rows are about. It fills [`Column::CHAIN`], [`Column::PARAMETER`] and [`Column::DRAWS`].
#[derive(Debug, Clone, Copy, Default)]
pub struct Subject {
    pub chain: usize,
    pub parameter: Option<usize>,
    pub draws: usize,
}

impl Subject {
    pub fn run(draws: usize) -> Self {
        Self { draws, ..Self::default() }
    }

    pub fn chain(chain: usize, draws: usize) -> Self {
        Self { chain, parameter: None, draws }
    }

    pub fn parameter(parameter: usize, draws: usize) -> Self {
        Self { chain: 0, parameter: Some(parameter), draws }
    }
}

pub struct Rows {
    columns: Vec<(Column, Vec<f64>, Labels)>,
    subject: Subject,
    work_counter: WorkCounter,
}

impl Rows {
    pub fn new(columns: &[Column]) -> Result<Self> {
        let columns = memory::collect(columns.iter().map(|&column| (column, Vec::new(), Labels::default())))?;
        Ok(Self { columns, subject: Subject::default(), work_counter: WorkCounter::default() })
    }

    /// A table of these rows, with no names of parameters.
    pub fn table_of<R: TableRow>(all: impl IntoIterator<Item = R>) -> Result<Table> {
        let mut rows = Self::new(&R::columns())?;
        all.into_iter().try_for_each(|row| rows.push(row))?;
        rows.into_table(None)
    }

    /// For stacking tables like `table` under a leading `key`. A column of theirs with the key's name is `renamed`.
    pub fn keyed(key: Column, renamed: &'static str, table: &Table) -> Result<Self> {
        Self::new(&key.before(renamed, table.columns.iter().map(|cells| cells.column)))
    }

    pub fn append_keyed(&mut self, key: f64, table: &Table) -> Result<()> {
        let (keys, others) = self.columns.split_at_mut(1);
        (0..table.rows()).try_for_each(|_| memory::push(&mut keys[0].1, key))?;
        for ((_, cells, labels), more) in others.iter_mut().zip(&table.columns) {
            memory::extend(cells, &more.values)?;
            self.work_counter.advance(table.rows())?;
            more.texts.get().into_iter().flat_map(Labels::iter).try_for_each(|text| labels.push(text))?;
        }
        Ok(())
    }

    pub fn subject(&self) -> Subject {
        self.subject
    }

    /// Lets `write` add the rows about `subject`. If they are undefined, adds one flagged row of NaN instead.
    pub fn about(&mut self, subject: Subject, write: impl FnOnce(&mut Self) -> Outcome<()>) -> Result<()> {
        self.subject = subject;
        match write(self) {
            Ok(()) => Ok(()),
            Err(NoValue::Undefined(flags)) => self.push_undefined(flags),
            Err(NoValue::Failed(error)) => Err(error),
        }
    }

    pub fn push(&mut self, row: impl TableRow) -> Result<()> {
        row.push_to(self)
    }

    fn push_undefined(&mut self, flags: Flags) -> Result<()> {
        self.push_with(|kind| match kind {
            Kind::Flags => Cell::Number(f64::from(flags.bits())),
            Kind::Text => Cell::Text(""),
            _ => Cell::Number(f64::NAN),
        })
    }

    /// For [`TableRow`] alone: a cell for each column that is not about the subject.
    pub fn push_cells(&mut self, cells: &[Cell<'_>]) -> Result<()> {
        let mut cells = cells.iter();
        self.push_with(|_| *cells.next().expect("a row of this table"))?;
        assert!(cells.next().is_none(), "a row of another table");
        Ok(())
    }

    fn push_with<'a>(&mut self, mut next: impl FnMut(Kind) -> Cell<'a>) -> Result<()> {
        for (column, values, labels) in &mut self.columns {
            let value = match column.origin {
                Origin::Chain => self.subject.chain as f64,
                Origin::Parameter => self.subject.parameter.map_or(f64::NAN, |parameter| parameter as f64),
                Origin::Draws => self.subject.draws as f64,
                Origin::Given => match next(column.kind) {
                    Cell::Number(value) | Cell::Integer(value) => value,
                    Cell::Text(text) => labels.push(text).map(|()| f64::NAN)?,
                },
            };
            memory::push(values, value)?;
        }
        self.work_counter.advance(self.columns.len())
    }

    /// The rows of all `parts`, which have these columns.
    pub fn join(columns: &[Column], parts: Vec<Self>) -> Result<Self> {
        let mut parts = parts.into_iter();
        let mut rows = parts.next().map_or_else(|| Self::new(columns), Ok)?;
        // Column by column, so that what the parts give back serves for the next.
        for (index, (_, cells, labels)) in rows.columns.iter_mut().enumerate() {
            memory::reserve(cells, parts.as_slice().iter().map(|part| part.columns[index].1.len()).sum())?;
            for (_, more_cells, more_labels) in
                parts.as_mut_slice().iter_mut().map(|part| &mut part.columns[index])
            {
                for piece in std::mem::take(more_cells).chunks(GRAIN) {
                    cells.extend_from_slice(piece);
                    rows.work_counter.advance(piece.len())?;
                }
                more_labels.iter().try_for_each(|text| labels.push(text))?;
            }
        }
        Ok(rows)
    }

    pub fn into_table(self, names: Option<Arc<Names>>) -> Result<Table> {
        let headings = Labels::collect(self.columns.iter().map(|(column, ..)| column.name))?;
        let cells = |(column, mut values, labels): (Column, Vec<f64>, Labels)| {
            // C gets a pointer that is valid, though not to be read, even if there are no rows.
            values.reserve_exact(usize::from(values.is_empty()));
            Cells {
                column,
                values,
                texts: if column.kind == Kind::Text { labels.into() } else { OnceLock::new() },
            }
        };
        let columns = self.columns.into_iter().map(cells).collect();
        Ok(Table {
            columns,
            headings,
            names,
            notes: Labels::default(),
            diagnostic: None,
            followed: None,
            written: Default::default(),
        })
    }
}
