//! Results.

use std::ops::Index;

use super::*;

pub struct Table(pub(super) *mut mcd_table);

impl Table {
    pub fn of_diagnostics() -> Self {
        // SAFETY: see the module.
        Self(create(|out| unsafe { mcd_catalog_diagnostics(out) }).unwrap())
    }

    pub fn rows(&self) -> usize {
        // SAFETY: see the module.
        unsafe { mcd_table_rows(self.0) }
    }

    pub fn columns(&self) -> Vec<String> {
        // SAFETY: see the module.
        (0..).map_while(|index| unsafe { string(mcd_table_column_name(self.0, index)) }).collect()
    }

    pub fn kind(&self, column: &str) -> String {
        // SAFETY: see the module.
        unsafe { string(mcd_table_column_kind(self.0, c(column).as_ptr())) }.unwrap()
    }

    pub fn text(&self, column: &str, row: usize) -> String {
        // SAFETY: see the module.
        unsafe { string(mcd_table_text(self.0, c(column).as_ptr(), row)) }.unwrap()
    }

    pub fn notes(&self) -> String {
        // SAFETY: see the module.
        (0..)
            .map_while(|index| unsafe { string(mcd_table_note(self.0, index)) })
            .collect::<Vec<_>>()
            .join("\n")
    }

    pub fn format(&self, format: &str) -> String {
        let mut out = null();
        // SAFETY: see the module.
        unsafe {
            check(mcd_table_format(self.0, c(format).as_ptr(), &raw mut out)).unwrap();
            string(out).unwrap()
        }
    }

    /// The cell of a table with one row.
    #[track_caller]
    pub fn value(&self, column: &str) -> f64 {
        assert_eq!(self.rows(), 1);
        self[column][0]
    }

    pub fn flags(&self, row: usize) -> u32 {
        self["flags"][row] as u32
    }

    /// The rows that have these values in these columns.
    pub fn rows_where(&self, keys: &[(&str, f64)]) -> Vec<usize> {
        let keys: Vec<(&[f64], f64)> = keys.iter().map(|&(column, value)| (&self[column], value)).collect();
        (0..self.rows()).filter(|&row| keys.iter().all(|(cells, value)| cells[row] == *value)).collect()
    }
}

impl Index<&str> for Table {
    type Output = [f64];

    #[track_caller]
    fn index(&self, column: &str) -> &[f64] {
        // SAFETY: see the module.
        let cells = unsafe { mcd_table_column(self.0, c(column).as_ptr()) };
        assert!(!cells.is_null(), "no column `{column}` among {:?}", self.columns());
        // SAFETY: a column has a cell per row, and lives as long as the table.
        unsafe { std::slice::from_raw_parts(cells, self.rows()) }
    }
}

/// Tables are equal if they are to the last digit.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        self.format("csv") == other.format("csv")
    }
}

impl std::fmt::Debug for Table {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.format("text").lines().take(24).try_for_each(|line| write!(formatter, "\n{line}"))
    }
}

impl Drop for Table {
    fn drop(&mut self) {
        // SAFETY: see the module.
        unsafe { mcd_table_free(self.0) }
    }
}
