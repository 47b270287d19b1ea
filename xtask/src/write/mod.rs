//! The files that are written from the catalog.

mod cpp;
mod exports;
pub mod header;
mod julia;
mod r;
mod reference;
mod rust;

use mcdiag::catalog;

use crate::listing::{Row, rows};

/// Each path with its text.
pub fn files() -> Vec<(String, String)> {
    let listing = catalog::diagnostics().unwrap();
    let diagnostics: Vec<Row<'_>> = rows(&listing).collect();
    let families: Vec<&[Row<'_>]> =
        diagnostics.chunk_by(|a, b| a.text("family") == b.text("family")).collect();
    let writers = [cpp::files, exports::files, julia::files, r::files, reference::files, rust::files];
    writers.into_iter().flat_map(|files| files(&families)).collect()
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
