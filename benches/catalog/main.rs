//! Times every entry of the catalog on the workloads that it declares. See make/catalog.mk.
//!
//! The first argument is `growth` or `cancel`; without either, both run. The others keep the rows that start with them.

#![allow(clippy::print_stdout, clippy::print_stderr)]

mod calls;
mod cancel;
mod cases;
mod files;
mod growth;
mod models;
mod series;
#[allow(unsafe_code)]
mod system;

use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn run(arguments: &[String]) -> Result<()> {
    mcdiag::set_threads(1)?;
    match arguments {
        [table, words @ ..] if table == "growth" => growth::print(&cases::chosen(words)?),
        [table, words @ ..] if table == "cancel" => cancel::print(&cases::chosen(words)?),
        words => {
            cases::chosen(words).and_then(|cases| growth::print(&cases).and_then(|()| cancel::print(&cases)))
        }
    }
}

fn main() -> ExitCode {
    // Cargo adds `--bench`.
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let Err(error) = run(&arguments) {
        eprintln!("\n{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
