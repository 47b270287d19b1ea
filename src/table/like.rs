//! Tables whose rows come from the caller.

use std::sync::OnceLock;

use super::{Cells, Column, Kind, Table};
use crate::error::{Error, Result, excerpt};
use crate::labels::{Labels, Names};
use crate::runtime::memory;

const MAX_COLUMNS: usize = 1000;
const MAX_HEADING: usize = 200;

impl Table {
    /// No rows, under these `headings`. Those that are not among the `known` columns hold numbers.
    pub(crate) fn empty(known: &[Column], headings: &[&str], names: &[&str]) -> Result<Self> {
        const OWN: Column = Column::holding::<f64>("", "");
        if !(1..=MAX_COLUMNS).contains(&headings.len()) {
            let count = headings.len();
            return Err(Error::InvalidArgument(format!(
                "`columns` must name from 1 to {MAX_COLUMNS}, but has {count}"
            )));
        }
        // CSV and JSON write headings as they are.
        let is_special = |character: char| character.is_control() || ",\"\\".contains(character);
        let is_plain = |name: &str| (1..=MAX_HEADING).contains(&name.len()) && !name.contains(is_special);
        if let Some(name) = headings.iter().find(|name| !is_plain(name)) {
            return Err(Error::InvalidArgument(format!(
                "`columns` has {:?}, but a name must have 1 to {MAX_HEADING} bytes, and no comma, double quote, \
                 backslash or control character",
                excerpt(name)
            )));
        }
        let mut sorted = memory::collect(headings.iter().copied())?;
        sorted.sort_unstable();
        if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(Error::InvalidArgument(format!("`columns` has `{}` twice", excerpt(pair[0]))));
        }
        let columns = headings.iter().map(|&heading| {
            let column = known.iter().copied().find(|column| column.name == heading).unwrap_or(OWN);
            // People shift and rescale an axis before they plot, as to count from the end of the warm-up.
            let column =
                Column { takes_any_number: column.kind == Kind::Count || heading == "draw", ..column };
            // C gets a pointer that is valid, though not to be read.
            memory::with_capacity(1).map(|values| Cells { column, values, texts: OnceLock::new() })
        });
        Ok(Self {
            columns: memory::try_collect(columns)?,
            headings: Labels::collect(headings)?,
            names: Some(memory::shared(Names::given(Labels::collect(names)?))?),
            notes: Labels::default(),
            diagnostic: None,
            followed: None,
            written: Default::default(),
        })
    }

    /// A table with these columns and names of parameters, and other rows and notes. `values` holds one row after
    /// another. It serves to filter or sort rows, or to join those that were computed apart.
    pub fn with_rows<T: AsRef<str>>(&self, values: &[f64], notes: &[T]) -> Result<Self> {
        let width = self.columns.len();
        if !values.len().is_multiple_of(width) {
            return Err(Error::InvalidArgument(format!(
                "`values` must hold whole rows of {width}, but has {}",
                values.len()
            )));
        }
        let columns = self.columns.iter().enumerate().map(|(index, Cells { column, .. })| {
            if column.kind == Kind::Text {
                return Err(Error::Unsupported(format!(
                    "the column `{}` holds text, which rows of numbers cannot give",
                    column.name
                )));
            }
            // C gets a pointer that is valid, though not to be read, even if there are no rows.
            let mut cells = memory::with_capacity((values.len() / width).max(1))?;
            cells.extend(values.iter().skip(index).step_by(width));
            if let Some(row) =
                cells.iter().position(|&value| !column.takes_any_number && !self.can_hold(column.kind, value))
            {
                return Err(Error::InvalidArgument(format!(
                    "`values` has {} in row {row}, which the column `{}` cannot hold",
                    cells[row], column.name
                )));
            }
            Ok(Cells { column: *column, values: cells, texts: OnceLock::new() })
        });
        Ok(Self {
            columns: memory::try_collect(columns)?,
            headings: Labels::collect(self.headings.iter())?,
            names: self.names.clone(),
            notes: Labels::collect(notes)?,
            diagnostic: self.diagnostic,
            followed: self.followed,
            written: Default::default(),
        })
    }

    fn can_hold(&self, kind: Kind, value: f64) -> bool {
        let is_whole_below = |limit: f64| value.fract() == 0.0 && (0.0..limit).contains(&value);
        match kind {
            Kind::Flags => is_whole_below(f64::from(u32::MAX) + 1.0),
            _ if value.is_nan() => true,
            Kind::Parameter => is_whole_below(self.names.as_ref().map_or(0, |names| names.len()) as f64),
            Kind::Index => is_whole_below(f64::INFINITY),
            Kind::Boolean => is_whole_below(2.0),
            Kind::Count => value.is_infinite() || value.fract() == 0.0,
            Kind::Number | Kind::Text => true,
        }
    }
}
