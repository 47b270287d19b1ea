//! Checks of the project against its own descriptions: generated files, the baseline and the layers.
//! `make generate` rewrites the files that are written from the catalog.

mod baseline;
mod cpp;
mod exports;
mod julia;
mod layers;
mod r;
mod reference;

use std::path::Path;

use mcdiag::{Table, catalog};

/// A row of one of the catalog's listings.
#[derive(Clone, Copy)]
struct Row<'a>(&'a Table, usize);

impl<'a> Row<'a> {
    fn text(self, column: &str) -> &'a str {
        self.0.text(column, self.1).unwrap()
    }

    fn number(self, column: &str) -> f64 {
        self.0.column(column).unwrap()[self.1]
    }
}

fn rows(table: &Table) -> impl Iterator<Item = Row<'_>> {
    (0..table.rows()).map(move |index| Row(table, index))
}

/// What a diagnostic needs, as a sentence.
fn needs(diagnostic: Row<'_>) -> String {
    let count = |column, noun| match diagnostic.number(column) {
        1.0 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    };
    match diagnostic.number("needs_draws") {
        0.0 => "Runs without draws.".into(),
        _ => format!("Needs {} of {}.", count("min_chains", "chain"), count("min_draws", "draw")),
    }
}

fn default_of(option: Row<'_>) -> &str {
    if option.number("required") == 1.0 { "required" } else { option.text("default") }
}

/// Lines of at most `width` characters, the first starting with `first` and the others with `rest`.
fn wrap(text: &str, first: &str, rest: &str, width: usize) -> String {
    let options = textwrap::Options::new(width).initial_indent(first).subsequent_indent(rest);
    let options = options.break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
    // At the start of a line, Markdown would take an operator for a list or a quotation.
    let tie = |text: String, sign: &str| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign} "));
    let tied = ["+", "-", "*", ">"].into_iter().fold(text.to_owned(), tie);
    textwrap::fill(&tied, options).replace('\u{a0}', " ") + "\n"
}

#[test]
fn generated_files_are_current() {
    let listing = catalog::diagnostics().unwrap();
    let diagnostics: Vec<Row<'_>> = rows(&listing).collect();
    let families: Vec<&[Row<'_>]> =
        diagnostics.chunk_by(|a, b| a.text("family") == b.text("family")).collect();
    let writers = [cpp::files, exports::files, julia::files, r::files, reference::files];
    for (path, text) in writers.into_iter().flat_map(|files| files(&families)) {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
        let is_current = || std::fs::read_to_string(&path).is_ok_and(|found| found == text);
        if std::env::var_os("MCDIAG_GENERATE").is_some() && !is_current() {
            std::fs::write(&path, &text).unwrap();
        }
        assert!(is_current(), "{} is out of date: run `make generate`", path.display());
    }
}
