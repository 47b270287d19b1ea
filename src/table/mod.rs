//! Results: named columns of doubles, some of which also read as text.

mod column;
mod csv;
mod field;
mod json;
mod like;
mod row;
mod rows;
mod text;

use std::ffi::CStr;
use std::sync::{Arc, OnceLock};

pub(crate) use column::{Column, Kind};
pub(crate) use row::{Content, Count, Index, ParameterIndex, TableRow, row};
pub(crate) use rows::{Rows, Subject};
pub(crate) use text::rounded;

use crate::error::{Error, Result, unknown};
use crate::flags::Flags;
use crate::labels::{Labels, Names, shared_once};
use crate::runtime::memory;

/// How a table is written out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Aligned and rounded, for people.
    Text,
    /// RFC 4180 fields, with every digit.
    Csv,
    /// An object with `rows` and `notes`, with every digit.
    Json,
}

impl Format {
    const ALL: [(&str, Self); 3] = [("text", Self::Text), ("csv", Self::Csv), ("json", Self::Json)];

    pub(crate) fn named(name: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find_map(|(known, format)| (known == name).then_some(format));
        found.ok_or_else(|| {
            Error::UnknownName(unknown("format", name, Self::ALL.iter().map(|(name, _)| *name)))
        })
    }
}

/// The result of a diagnostic. It owns its contents, and outlives the draws that it came from.
#[derive(Debug)]
pub struct Table {
    columns: Vec<Cells>,
    headings: Labels,
    names: Option<Arc<Names>>,
    notes: Labels,
    diagnostic: Option<&'static str>,
    /// For a trajectory, the diagnostic that it follows.
    followed: Option<&'static str>,
    written: [OnceLock<String>; Format::ALL.len()],
}

#[derive(Debug)]
struct Cells {
    column: Column,
    values: Vec<f64>,
    /// One per row, for a column of text or, once asked for, of flags.
    texts: OnceLock<Labels>,
}

impl Table {
    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, |cells| cells.values.len())
    }

    /// The names of the columns, in order.
    pub fn column_names(&self) -> impl Iterator<Item = &str> {
        self.headings.iter()
    }

    /// The values of a column. Those of a text column are NaN.
    pub fn column(&self, name: &str) -> Option<&[f64]> {
        self.cells(name).map(|cells| cells.values.as_slice())
    }

    /// A cell of a text column, the name in a parameter column, or the words of a flags column.
    pub fn text(&self, column: &str, row: usize) -> Option<&str> {
        self.text_c(column, row)?.to_str().ok()
    }

    /// Remarks on the table as a whole.
    pub fn notes(&self) -> impl Iterator<Item = &str> {
        self.notes.iter()
    }

    /// The table written out.
    pub fn format(&self, format: Format) -> Result<&str> {
        self.format_with_nul(format).map(|text| &text[..text.len() - 1])
    }

    pub(crate) fn format_with_nul(&self, format: Format) -> Result<&str> {
        let written = shared_once(&self.written[format as usize], || {
            let mut out = String::new();
            match format {
                Format::Text => text::write(self, &mut out),
                Format::Csv => csv::write(self, &mut out),
                Format::Json => json::write(self, &mut out),
            }?;
            memory::push_str(&mut out, "\0")?;
            Ok(out)
        });
        written.map(String::as_str)
    }

    pub(crate) fn of_diagnostic(self, name: &'static str) -> Self {
        Self { diagnostic: Some(name), ..self }
    }

    pub(crate) fn following(self, name: &'static str) -> Self {
        Self { followed: Some(name), ..self }
    }

    pub(crate) fn diagnostic(&self) -> Option<&'static str> {
        self.diagnostic
    }

    pub(crate) fn followed(&self) -> Option<&'static str> {
        self.followed
    }

    pub(crate) fn names(&self) -> Option<&Names> {
        self.names.as_deref()
    }

    pub(crate) fn shared_names(&self) -> Option<Arc<Names>> {
        self.names.clone()
    }

    pub(crate) fn headings(&self) -> &Labels {
        &self.headings
    }

    pub(crate) fn note_labels(&self) -> &Labels {
        &self.notes
    }

    /// Keeps these columns alone, in this order.
    pub(crate) fn keep_columns(&mut self, names: &[&str]) -> Result<()> {
        let place = |cells: &Cells| names.iter().position(|&name| name == cells.column.name);
        self.columns.retain(|cells| place(cells).is_some());
        self.columns.sort_unstable_by_key(place);
        self.headings = Labels::collect(self.columns.iter().map(|cells| cells.column.name))?;
        Ok(())
    }

    /// The flags of each row.
    pub(crate) fn flags(&self) -> impl Iterator<Item = Flags> + Clone {
        let columns = self.columns.iter().filter(|cells| cells.column.kind == Kind::Flags);
        columns.flat_map(|cells| &cells.values).map(|&bits| Flags::from_bits_retain(bits as u32))
    }

    pub(crate) fn with_notes<T: AsRef<str>>(mut self, notes: impl IntoIterator<Item = T>) -> Result<Self> {
        notes.into_iter().try_for_each(|note| self.add_note(note.as_ref())).map(|()| self)
    }

    pub(crate) fn add_note(&mut self, note: &str) -> Result<()> {
        self.notes.push(note)
    }

    pub(crate) fn add_first_note(&mut self, note: &str) -> Result<()> {
        self.notes = Labels::collect([note].into_iter().chain(self.notes.iter()))?;
        Ok(())
    }

    pub(crate) fn kind(&self, column: &str) -> Option<Kind> {
        self.cells(column).map(|cells| cells.column.kind)
    }

    pub(crate) fn text_c(&self, column: &str, row: usize) -> Option<&CStr> {
        let cells = self.cells(column).filter(|cells| row < cells.values.len())?;
        let (labels, index) = self.label(cells, row).ok()??;
        labels.get_c(index)
    }

    fn cells(&self, name: &str) -> Option<&Cells> {
        let declared = self.columns.iter().position(|cells| !name.is_empty() && cells.column.name == name);
        // A caller's own column has its name in the headings alone.
        self.columns.get(declared.or_else(|| self.headings.iter().position(|heading| heading == name))?)
    }

    /// Where the text of a cell is, if it has any.
    fn label<'a>(&'a self, cells: &'a Cells, row: usize) -> Result<Option<(&'a Labels, usize)>> {
        let value = cells.values[row];
        Ok(match (cells.column.kind, &self.names) {
            (Kind::Parameter, Some(names)) if !value.is_nan() => Some((names.labels()?, value as usize)),
            (Kind::Flags, _) => {
                let words = cells.values.iter().map(|&bits| Flags::from_bits_retain(bits as u32).words());
                Some((shared_once(&cells.texts, || Labels::collect(words))?, row))
            }
            _ => cells.texts.get().map(|texts| (texts, row)),
        })
    }
}
