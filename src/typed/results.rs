//! A table read into typed rows.

use std::fmt;
use std::ops::Deref;

use crate::error::Result;
use crate::flags::Flags;
use crate::runtime::memory;
use crate::table::{Format, Table};

/// The rows of a result, which it derefs to, with its notes and the names of its parameters.
///
/// A number that is not defined is NaN, and a count, index or verdict is `None`. The row's `flags` say why. A count that
/// is infinite is `usize::MAX`.
#[derive(Debug)]
pub struct Results<R> {
    rows: Vec<R>,
    table: Table,
}

impl<R> Results<R> {
    pub(super) fn new(table: Table) -> Result<Self>
    where
        R: FromCells,
    {
        let rows =
            memory::try_collect((0..table.rows()).map(|row| R::from_cells(Cells { table: &table, row })))?;
        Ok(Self { rows, table })
    }

    /// Remarks on the result as a whole. The first of [`assess`](crate::typed::generated::assess()) is its verdict in words.
    pub fn notes(&self) -> impl Iterator<Item = &str> {
        self.table.notes()
    }

    /// The name of the parameter with this index in the draws.
    pub fn name(&self, parameter: usize) -> Option<&str> {
        self.table.names()?.labels().ok()?.get(parameter)
    }

    /// The first row about the parameter of this name.
    pub fn of(&self, name: &str) -> Option<&R> {
        self.rows.get((0..self.rows.len()).find(|&row| self.table.text("parameter", row) == Some(name))?)
    }

    /// The same result by columns, to write out or to plot.
    pub fn table(&self) -> &Table {
        &self.table
    }
}

impl<R> Deref for Results<R> {
    type Target = [R];

    fn deref(&self) -> &[R] {
        &self.rows
    }
}

impl<R> IntoIterator for Results<R> {
    type Item = R;
    type IntoIter = std::vec::IntoIter<R>;

    fn into_iter(self) -> Self::IntoIter {
        self.rows.into_iter()
    }
}

impl<'a, R> IntoIterator for &'a Results<R> {
    type Item = &'a R;
    type IntoIter = std::slice::Iter<'a, R>;

    fn into_iter(self) -> Self::IntoIter {
        self.rows.iter()
    }
}

/// Aligned and rounded, with the notes.
impl<R> fmt::Display for Results<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.table.format(Format::Text).map_err(|_| fmt::Error)?)
    }
}

pub trait FromCells: Sized {
    fn from_cells(cells: Cells<'_>) -> Result<Self>;
}

/// One row of a table.
#[derive(Clone, Copy)]
pub struct Cells<'a> {
    table: &'a Table,
    row: usize,
}

impl Cells<'_> {
    /// NaN for a column that the options left out.
    pub fn number(self, column: &str) -> f64 {
        self.table.column(column).map_or(f64::NAN, |cells| cells[self.row])
    }

    pub fn whole(self, column: &str) -> Option<usize> {
        Some(self.number(column)).filter(|cell| !cell.is_nan()).map(|cell| cell as usize)
    }

    pub fn boolean(self, column: &str) -> Option<bool> {
        self.whole(column).map(|cell| cell != 0)
    }

    pub fn flags(self, column: &str) -> Flags {
        Flags::from_bits_retain(self.number(column) as u32)
    }

    pub fn text(self, column: &str) -> Result<String> {
        memory::concat(&[self.table.text(column, self.row).unwrap_or_default()])
    }
}
