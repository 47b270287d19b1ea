//! The rows of a table that go into one parameter's panels.

use super::panel::Panel;
use super::plots::{Follow, Plot};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::runtime::memory;
use crate::runtime::progress;
use crate::table::Table;

#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub table: &'a Table,
    pub rows: &'a [usize],
    /// Whether the rows are one window of a trajectory, to be read as the table of the diagnostic that it follows.
    pub is_window: bool,
    /// For a trajectory, those of the diagnostic that it follows.
    pub follow: &'a Follow,
    pub followed_plot: Option<&'a Plot>,
    /// The column that the caller chose to follow.
    pub column: Option<&'a str>,
    /// The chains to give a colour if not all can have one. Empty to leave that to the plot.
    pub featured: &'a [f64],
}

impl<'a> Part<'a> {
    /// Whole columns, by the rows of the table.
    pub fn columns<const N: usize>(self, names: [&str; N]) -> Result<[&'a [f64]; N]> {
        let mut columns = [&[][..]; N];
        for (column, name) in columns.iter_mut().zip(names) {
            let name = if self.is_window && name == "draws" { "window_draws" } else { name };
            let absent = || Error::InvalidArgument(format!("the plot needs the column `{name}`"));
            *column = self.table.column(name).ok_or_else(absent)?;
        }
        Ok(columns)
    }

    /// The first finite cell of a column in these rows, or NaN.
    pub fn first(self, column: &[f64]) -> f64 {
        self.rows.iter().map(|&row| column[row]).find(|cell| cell.is_finite()).unwrap_or(f64::NAN)
    }

    pub fn rows_where(self, holds: impl Fn(usize) -> bool) -> Result<Vec<usize>> {
        progress::check()?;
        memory::collect(self.rows.iter().copied().filter(|&row| holds(row)))
    }

    /// The rows in the order of `x`, and else of the table, which a caller may have sorted otherwise.
    pub fn rows_by(self, x: impl Fn(usize) -> f64) -> Result<Vec<usize>> {
        let mut rows = self.rows_where(|_| true)?;
        rows.sort_unstable_by(|&a, &b| x(a).total_cmp(&x(b)).then(a.cmp(&b)));
        Ok(rows)
    }

    /// Notes that some of the rows have no finite `value`, and why.
    pub fn note_gaps(self, panel: &mut Panel, value: impl Fn(usize) -> f64) {
        let flags = self.table.column("flags");
        let gaps = self.rows.iter().filter(|&&row| !value(row).is_finite());
        let reasons = gaps.map(|&row| Flags::from_bits_retain(flags.map_or(0, |flags| flags[row] as u32)));
        match reasons.reduce(Flags::union) {
            None => {}
            Some(reasons) if reasons.is_empty() => {
                panel.note("Values that are not finite are left out.");
            }
            Some(reasons) => panel.note(format!("Left out where flagged: {}.", in_words(reasons))),
        }
    }
}

pub fn in_words(flags: Flags) -> String {
    flags.words().replace('|', ", ").replace("non_", "not ").replace('_', " ")
}
