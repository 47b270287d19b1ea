//! A table as its writers see it.

use super::{Cells, Column, Kind, Table};
use crate::error::Result;

#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Number(f64),
    Integer(f64),
    Text(&'a str),
}

impl Table {
    /// The columns as written out: one that has both numbers and text becomes two.
    pub(super) fn fields(&self) -> Vec<Field<'_>> {
        let mut fields = Vec::new();
        for (cells, name) in self.columns.iter().zip(self.headings.iter()) {
            let mut add =
                |heading: String, is_text| fields.push(Field { table: self, cells, heading, is_text });
            add(name.to_owned(), cells.column.kind == Kind::Text);
            match cells.column.kind {
                Kind::Parameter if name == "parameter" => add("name".to_owned(), true),
                Kind::Parameter => add(format!("{name}_name"), true),
                Kind::Flags => add("flag_names".to_owned(), true),
                _ => {}
            }
        }
        fields
    }
}

pub struct Field<'a> {
    table: &'a Table,
    cells: &'a Cells,
    pub heading: String,
    pub is_text: bool,
}

impl<'a> Field<'a> {
    pub fn column(&self) -> Column {
        self.cells.column
    }

    pub fn cell(&self, row: usize) -> Result<Cell<'a>> {
        let value = self.cells.values[row];
        Ok(if self.is_text {
            Cell::Text(
                self.table
                    .label(self.cells, row)?
                    .and_then(|(labels, index)| labels.get(index))
                    .unwrap_or(""),
            )
        } else if self.cells.column.kind != Kind::Number && value.fract() == 0.0 {
            Cell::Integer(value)
        } else {
            Cell::Number(value)
        })
    }
}
