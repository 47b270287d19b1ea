//! The project's own tools: `cargo xtask generate`, `baseline`, `check` and `signatures`.

mod baseline;
mod listing;
mod write;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

const USAGE: &str = "usage: cargo xtask TASK
  generate           rewrites the files that are written from the catalog, and the header
  baseline           adds new names to those that are promised for good
  check              fails if either would change anything, or a promised name is gone
  signatures FOLDER  prints the public Rust and C++ signatures of the checkout there";

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Write,
    Check,
}

/// Why a task failed, in words.
type Outcome = Result<(), String>;

/// From the top of the repository.
fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name)
}

/// A file that is up to date is not touched, so nothing is compiled again.
fn update(name: &str, text: &str, mode: Mode) -> Outcome {
    match mode {
        _ if std::fs::read_to_string(path(name)).is_ok_and(|found| found == text) => Ok(()),
        Mode::Write => std::fs::write(path(name), text).map_err(|error| format!("{name}: {error}")),
        Mode::Check => Err(format!("{name} is out of date: run `make generate`")),
    }
}

fn generate(mode: Mode) -> Outcome {
    write::files().iter().try_for_each(|(name, text)| update(name, text, mode))?;
    // It is read from the exports, some of which were just written.
    update(write::header::PATH, &write::header::text()?, mode)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["generate"] => generate(Mode::Write),
        ["baseline"] => baseline::hold(Mode::Write),
        ["check"] => generate(Mode::Check).and_then(|()| baseline::hold(Mode::Check)),
        ["signatures", root] => {
            baseline::signatures(Path::new(root)).map(|facts| println!("{}", facts.join("\n")))
        }
        _ => Err(USAGE.into()),
    };
    outcome.map_or_else(
        |message| {
            eprintln!("{message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
