//! What `--list` and `--describe` tell of the library's catalog.

use mcdiag::{Format, Table, catalog};
use textwrap::{WordSeparator, WordSplitter, WrapAlgorithm};

use crate::listing::{self, Row};
use crate::status::Result;

const WIDTH: usize = 100;

/// As text, the diagnostics and the stopping rules; in other formats, the catalog's table of diagnostics.
pub fn all(format: Format) -> Result<String> {
    let diagnostics = catalog::diagnostics()?;
    if format != Format::Text {
        return Ok(diagnostics.format(format)?.into());
    }
    Ok(format!(
        "Diagnostics, for --run (* has a plot):\n{}\nStopping rules, for --until:\n{}",
        names(&diagnostics),
        names(&catalog::rules()?)
    ))
}

/// As text, the manual of a diagnostic or rule; in other formats, the catalog's table of its options.
pub fn one(name: &str, format: Format) -> Result<String> {
    let (diagnostics, rules) = (catalog::diagnostics()?, catalog::rules()?);
    // A diagnostic and a rule may share a name.
    let (diagnostic, rule) = (listing::find(&diagnostics, name), listing::find(&rules, name));
    let options = match (diagnostic, rule) {
        (None, Some(_)) => catalog::rule_options(name),
        // For an unknown name, this fails with the nearest one.
        _ => catalog::options(name),
    }?;
    if format != Format::Text {
        return Ok(options.format(format)?.into());
    }
    let mut parts = Vec::new();
    if let Some(diagnostic) = diagnostic {
        let (manual, columns) = (manual(diagnostic, &options), names(&catalog::columns(name)?));
        parts.push(format!("mcdiag --run {name}\n\n{manual}\nColumns:\n{columns}"));
    }
    if let Some(rule) = rule {
        parts.push(format!("mcdiag --until {name}\n\n{}", manual(rule, &catalog::rule_options(name)?)));
    }
    Ok(parts.join("\n"))
}

fn names(table: &Table) -> String {
    let line = |row: Row<'_>| {
        let mark = if row.text("plot").is_empty() { ' ' } else { '*' };
        wrapped(&format!("  {:<24} {mark} ", row.text("name")), row.text("description"))
    };
    listing::rows(table).map(line).collect()
}

fn manual(entry: Row<'_>, options: &Table) -> String {
    let mut paragraphs: Vec<String> = ["description", "definition", "reading", "misleads", "plot", "source"]
        .into_iter()
        .filter(|part| !entry.text(part).is_empty())
        .map(|part| wrapped(if part == "plot" { "Plot: " } else { "" }, entry.text(part)))
        .collect();
    let options: String = listing::rows(options).filter(|row| !row.is("window")).map(option).collect();
    if !options.is_empty() {
        paragraphs.push(format!("Options:\n{options}"));
    }
    paragraphs.join("\n")
}

fn option(row: Row<'_>) -> String {
    let [name, valid, default, about] = ["name", "valid", "default", "description"].map(|it| row.text(it));
    let need = if row.is("required") { "required" } else { "default: " };
    format!("  {name}: {valid}; {need}{default}\n{}", wrapped("      ", about))
}

/// The text after `lead`, with further lines indented as far. Lines break only at spaces, to keep formulas whole.
fn wrapped(lead: &str, text: &str) -> String {
    let indent = " ".repeat(lead.len());
    let layout = textwrap::Options::new(WIDTH)
        .initial_indent(lead)
        .subsequent_indent(&indent)
        .break_words(false)
        .word_separator(WordSeparator::AsciiSpace)
        .word_splitter(WordSplitter::NoHyphenation)
        .wrap_algorithm(WrapAlgorithm::FirstFit);
    textwrap::fill(text, layout) + "\n"
}
