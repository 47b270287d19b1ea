//! The mcdiag command. It uses the library's public interface alone. `docs/command.md` is its manual.

mod arguments;
mod completions;
mod console;
mod describe;
mod follow;
mod help;
mod listing;
mod options;
mod parse;
mod pictures;
mod progress;
mod results;
mod signals;
mod status;
mod values;

use std::panic;
use std::process::ExitCode;

use mcdiag::{Error, catalog};

use arguments::Arguments;
use console::Console;
use follow::Follower;
use status::{Failure, Result, Status};

fn main() -> ExitCode {
    // A fault of ours ends with a documented status too.
    panic::set_hook(Box::new(|fault| console::tell(&Error::Internal(fault.to_string()).to_string())));
    let status = panic::catch_unwind(run).unwrap_or(Ok(Status::Failed)).unwrap_or_else(|failure| {
        console::tell(&failure.message);
        failure.status
    });
    ExitCode::from(status as u8)
}

fn run() -> Result<Status> {
    let given = parse::command_line()?;
    let console = Console::new(given.quiet);
    let status = match information(&given) {
        Some(text) => {
            console.print(&[&text?]);
            Status::Passed
        }
        None => diagnose(&given, &console)?,
    };
    console.finish().map(|()| status)
}

/// The text that is asked for in place of a diagnosis, if any is.
fn information(given: &Arguments) -> Option<Result<String>> {
    Some(match given {
        Arguments { help: true, .. } => Ok(help::text()),
        Arguments { version: true, .. } => Ok(arguments::command().render_version()),
        Arguments { manual: true, .. } => help::manual_page(),
        Arguments { completions: Some(shell), .. } => completions::script(*shell),
        Arguments { describe: Some(name), .. } => describe::one(name, given.format),
        Arguments { list: true, .. } => describe::all(given.format),
        _ => return None,
    })
}

fn diagnose(given: &Arguments, console: &Console) -> Result<Status> {
    if given.files.is_empty() && needs_files(given) {
        return Err(Failure::usage("no files were given; see mcdiag --help"));
    }
    check_names(given)?;
    pictures::check(given)?;
    mcdiag::set_threads(given.threads.unwrap_or(0))?;
    let passed = match given.files.is_empty() {
        true => results::print(given, console, None),
        false => diagnose_files(given, console),
    }?;
    Ok(if passed { Status::Passed } else { Status::NotReady })
}

/// Gives whether the rules hold or, if there are none, whether the draws passed.
fn diagnose_files(given: &Arguments, console: &Console) -> Result<bool> {
    let follower = Follower::start(given, console);
    let draws = follower.read()?;
    if given.follow {
        results::check_options(given, &draws)?;
    }
    let rules_hold = follower.settle(&draws)?;
    draws.notes()?.iter().for_each(|note| console.remark(note));
    let passed = results::print(given, console, Some(&draws))?;
    pictures::write_report(given, console, &draws)?;
    Ok(rules_hold.unwrap_or(passed))
}

fn needs_files(given: &Arguments) -> bool {
    given.run.is_none()
        || given.follow
        || !given.rules.is_empty()
        || given.report.is_some()
        || parse::guides_reader(given)
}

/// A misspelt name should not cost the time to read the files.
fn check_names(given: &Arguments) -> mcdiag::Result<()> {
    given.run.iter().try_for_each(|name| catalog::options(name).map(drop))?;
    given.rules.iter().try_for_each(|name| catalog::rule_options(name).map(drop))
}
