//! Running the diagnostics, and printing what they give.

use mcdiag::{Draws, Error, Format, Table};

use crate::arguments::Arguments;
use crate::console::{Console, escaped};
use crate::status::{Failure, Result};
use crate::{options, pictures};

/// The verdict lists this many of the parameters that failed.
const MOST_LISTED: usize = 10;

/// Fails if the options would be refused, so that this does not come out only after hours of following.
pub fn check_options(given: &Arguments, draws: &Draws) -> Result<()> {
    for diagnostic in given.run.as_deref().map_or(vec!["assess", "summary"], |name| vec![name]) {
        let mut options = options::for_diagnostic(given, diagnostic)?;
        // The first report of progress comes after the options are checked, and before any work.
        options.set_progress(|_| false);
        match mcdiag::run(Some(draws), diagnostic, &options) {
            Ok(_) | Err(Error::Cancelled) => {}
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}

/// Prints the diagnostic of `--run`, or else the summary and the verdict. Gives false for a verdict against the draws.
pub fn print(given: &Arguments, console: &Console, draws: Option<&Draws>) -> Result<bool> {
    let Some(diagnostic) = &given.run else { return print_overview(given, console, draws) };
    let table = run(given, console, draws, diagnostic)?;
    console.print(&[table.format(given.format)?]);
    // CSV has no place for notes.
    if given.format == Format::Csv {
        table.notes().for_each(|note| console.remark(note));
    }
    pictures::write_plot(given, &table)?;
    Ok(diagnostic != "assess" || has_passed(&table))
}

fn print_overview(given: &Arguments, console: &Console, draws: Option<&Draws>) -> Result<bool> {
    let summary = run(given, console, draws, "summary")?;
    let assessment = run(given, console, draws, "assess")?;
    let (passed, verdict) = (has_passed(&assessment), assessment.notes().next().unwrap_or_default());
    let written = summary.format(given.format)?;
    match given.format {
        Format::Json => {
            // The tables are JSON already and may be large, so they are not parsed and written again.
            let opening = format!("{{\"passed\":{passed},\n\"summary\":");
            console.print(&[&opening, written, ",\"assess\":", assessment.format(Format::Json)?, "}\n"]);
        }
        Format::Csv => {
            console.print(&[written]);
            summary.notes().chain([verdict]).for_each(|note| console.remark(note));
        }
        _ => console.print(&[written, "\n", &advice(&assessment), &escaped(verdict), "\n"]),
    }
    Ok(passed)
}

fn run(given: &Arguments, console: &Console, draws: Option<&Draws>, diagnostic: &str) -> Result<Table> {
    let options = console.progress.watch(options::for_diagnostic(given, diagnostic)?);
    match console.progress.during(diagnostic, || mcdiag::run(draws, diagnostic, &options)) {
        Err(Error::NullPointer(_)) if draws.is_none() => {
            Err(Failure::usage(format!("{diagnostic} needs files")))
        }
        outcome => Ok(outcome?),
    }
}

fn has_passed(assessment: &Table) -> bool {
    assessment.column("run_passed").and_then(<[f64]>::first) == Some(&1.0)
}

/// A paragraph on the parameters that failed, which is empty if none did.
fn advice(assessment: &Table) -> String {
    let passed = assessment.column("passed").unwrap_or_default();
    let mut failed = (0..passed.len()).filter(|&row| passed[row] == 0.0);
    let cell = |column, row| escaped(assessment.text(column, row).unwrap_or_default());
    let line = |row| format!("{}: {}\n", cell("parameter", row), cell("advice", row));
    let lines: String = failed.by_ref().take(MOST_LISTED).map(line).collect();
    match failed.count() {
        0 if lines.is_empty() => lines,
        0 => lines + "\n",
        more => format!("{lines}... and {more} more, which --run assess lists.\n\n"),
    }
}
