//! The catalog's listings, as the writers read them.

use mcdiag::Table;

/// A row of one of the catalog's listings.
#[derive(Clone, Copy)]
pub struct Row<'a>(&'a Table, usize);

impl<'a> Row<'a> {
    pub fn text(self, column: &str) -> &'a str {
        self.0.text(column, self.1).unwrap()
    }

    pub fn number(self, column: &str) -> f64 {
        self.0.column(column).unwrap()[self.1]
    }
}

pub fn rows(table: &Table) -> impl Iterator<Item = Row<'_>> {
    (0..table.rows()).map(move |index| Row(table, index))
}

/// What a diagnostic needs, as a sentence.
pub fn needs(diagnostic: Row<'_>) -> String {
    let count = |column, noun| match diagnostic.number(column) {
        1.0 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    };
    match diagnostic.number("needs_draws") {
        0.0 => "Runs without draws.".into(),
        _ => format!("Needs {} of {}.", count("min_chains", "chain"), count("min_draws", "draw")),
    }
}

pub fn default_of(option: Row<'_>) -> &str {
    if option.number("required") == 1.0 { "required" } else { option.text("default") }
}
