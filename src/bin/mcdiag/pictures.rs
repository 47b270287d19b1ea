//! The report and the plot.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use mcdiag::{Draws, Table, catalog};

use crate::arguments::Arguments;
use crate::console::Console;
use crate::status::{Failure, Result};
use crate::{listing, options};

/// Fails if the diagnostic has no plot, or if a file of another kind would be overwritten.
pub fn check(given: &Arguments) -> Result<()> {
    given.report.iter().chain(&given.plot).try_for_each(|path| require_replaceable(path))?;
    let (Some(_), Some(diagnostic)) = (&given.plot, &given.run) else { return Ok(()) };
    if listing::find(&catalog::diagnostics()?, diagnostic).is_none_or(|row| row.text("plot").is_empty()) {
        return Err(Failure::usage(format!("{diagnostic} has no plot; --list marks those that do")));
    }
    Ok(())
}

/// Writes the file of `--report`, if that is given.
pub fn write_report(given: &Arguments, console: &Console, draws: &Draws) -> Result<()> {
    let Some(path) = &given.report else { return Ok(()) };
    let options = console.progress.watch(options::for_report(given)?);
    write(path, &console.progress.during("report", || mcdiag::report(draws, &options))?)
}

/// Writes the file of `--plot`, if that is given.
pub fn write_plot(given: &Arguments, table: &Table) -> Result<()> {
    let Some(path) = &given.plot else { return Ok(()) };
    write(path, &table.plot(&options::for_plot(given)?)?)
}

fn write(path: &Path, text: &str) -> Result<()> {
    // A file that did not exist at the start may be a followed chain by now.
    require_replaceable(path)?;
    fs::write(path, text).map_err(|error| Failure::unwritten(path.display(), &error))
}

/// A slip such as `mcdiag --report *.csv` must not cost a chain.
fn require_replaceable(path: &Path) -> Result<()> {
    let has_contents = path.metadata().is_ok_and(|about| about.is_file() && about.len() > 0);
    if has_contents && !is_picture(path) {
        let path = path.display();
        return Err(Failure::usage(format!(
            "{path} exists and is neither HTML nor SVG, so it is not overwritten"
        )));
    }
    Ok(())
}

fn is_picture(path: &Path) -> bool {
    let mut start = Vec::new();
    let is_read = File::open(path).and_then(|file| file.take(16).read_to_end(&mut start)).is_ok();
    let lowercase = start.to_ascii_lowercase();
    let is_html = lowercase.starts_with(b"<!doctype html") || lowercase.starts_with(b"<html");
    is_read && (is_html || start.starts_with(b"<svg"))
}
