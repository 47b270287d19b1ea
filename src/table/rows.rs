//! Building a table row by row.

use std::sync::{Arc, OnceLock};

use super::column::{Column, Kind, Origin};
use super::{Cells, Table};
use crate::error::Result;
use crate::flags::Flags;
use crate::labels::{Labels, Names};
use crate::outcome::{Estimate, NoValue, Outcome};
use crate::runtime::memory;
use crate::runtime::parallel::GRAIN;
use crate::runtime::progress::Pace;

/// What rows are about. It fills [`Column::CHAIN`], [`Column::PARAMETER`] and [`Column::DRAWS`].
#[derive(Debug, Clone, Copy, Default)]
pub struct Subject {
    pub chain: usize,
    pub parameter: usize,
    pub draws: usize,
}

pub struct Rows {
    columns: Vec<(Column, Vec<f64>, Labels)>,
    subject: Subject,
    pace: Pace,
}

impl Rows {
    pub fn new(columns: &[Column]) -> Result<Self> {
        let columns = memory::collect(columns.iter().map(|&column| (column, Vec::new(), Labels::default())))?;
        Ok(Self { columns, subject: Subject::default(), pace: Pace::default() })
    }

    /// For stacking tables like `table` under a leading `key`. A column of theirs with the key's name is `renamed`.
    pub fn keyed(key: Column, renamed: &'static str, table: &Table) -> Result<Self> {
        let rename = |column: Column| {
            if column.name == key.name { Column { name: renamed, ..column } } else { column }
        };
        Self::new(
            &[key]
                .into_iter()
                .chain(table.columns.iter().map(|cells| rename(cells.column)))
                .collect::<Vec<_>>(),
        )
    }

    pub fn append_keyed(&mut self, key: f64, table: &Table) -> Result<()> {
        let (keys, others) = self.columns.split_at_mut(1);
        (0..table.rows()).try_for_each(|_| memory::push(&mut keys[0].1, key))?;
        for ((_, cells, labels), more) in others.iter_mut().zip(&table.columns) {
            memory::extend(cells, &more.values)?;
            self.pace.advance(table.rows())?;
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
            Err(NoValue::Undefined(flags)) => self.push(&[], flags),
            Err(NoValue::Failed(error)) => Err(error),
        }
    }

    /// Adds a row. `values` fill the columns that are neither about the subject nor flags nor text, in order. If
    /// they run out, the rest are NaN.
    pub fn push(&mut self, values: &[f64], flags: Flags) -> Result<()> {
        self.push_with_texts(values, &[], flags)
    }

    /// Adds a row that has one value.
    pub fn push_estimate(&mut self, estimate: Estimate) -> Outcome<()> {
        Ok(self.push(&[estimate.value], estimate.flags)?)
    }

    /// Adds a row of values that may each be undefined, with all their flags.
    pub fn push_each(&mut self, outcomes: impl IntoIterator<Item = Outcome<Estimate>>) -> Outcome<()> {
        let (mut values, mut flags) = (memory::with_capacity(self.columns.len())?, Flags::empty());
        for outcome in outcomes {
            let estimate = Estimate::or_nan(outcome)?;
            values.push(estimate.value);
            flags |= estimate.flags;
        }
        Ok(self.push(&values, flags)?)
    }

    pub fn push_with_texts(&mut self, values: &[f64], texts: &[&str], flags: Flags) -> Result<()> {
        let (mut values, mut texts) = (values.iter(), texts.iter());
        for (column, cells, labels) in &mut self.columns {
            let value = match (column.origin, column.kind) {
                (Origin::Chain, _) => self.subject.chain as f64,
                (Origin::Parameter, _) => self.subject.parameter as f64,
                (Origin::Draws, _) => self.subject.draws as f64,
                (_, Kind::Flags) => f64::from(flags.bits()),
                (_, Kind::Text) => labels.push(texts.next().unwrap_or(&"")).map(|()| f64::NAN)?,
                _ => values.next().copied().unwrap_or(f64::NAN),
            };
            memory::push(cells, value)?;
        }
        debug_assert!(values.len() + texts.len() == 0, "more cells than columns");
        self.pace.advance(self.columns.len())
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
                    rows.pace.advance(piece.len())?;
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
