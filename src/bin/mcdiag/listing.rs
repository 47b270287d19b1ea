//! Looking things up in the catalog's tables, which have a row for each name.

use mcdiag::Table;

/// A row of such a table.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    table: &'a Table,
    index: usize,
}

impl<'a> Row<'a> {
    /// It is empty if the table has no such column.
    pub fn text(self, column: &str) -> &'a str {
        self.table.text(column, self.index).unwrap_or_default()
    }

    pub fn is(self, column: &str) -> bool {
        self.table.column(column).is_some_and(|cells| cells[self.index] == 1.0)
    }
}

pub fn rows(table: &Table) -> impl Iterator<Item = Row<'_>> {
    (0..table.rows()).map(move |index| Row { table, index })
}

pub fn find<'a>(table: &'a Table, name: &str) -> Option<Row<'a>> {
    rows(table).find(|row| row.text("name") == name)
}

/// The kind of the option of this name, if the table lists it.
pub fn kind<'a>(options: &'a Table, name: &str) -> Option<&'a str> {
    find(options, name).map(|row| row.text("kind"))
}
