//! The interface that is promised for good, a fact to a line. `make baseline` adds new facts, and nothing removes one.
//!
//! So a fact is worded to outlast every change that users would not notice.

mod c;
mod catalog;
mod command;
mod cpp;
mod julia;
mod r;
mod rust;
mod tokens;

use std::collections::BTreeSet;
use std::path::Path;

use crate::{Mode, Outcome, path, update};

const BASELINE: &str = "tests/data/baseline.txt";

fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap()
}

/// The text of all files in a folder.
fn read_folder(name: &str) -> String {
    let files = std::fs::read_dir(path(name)).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|file| file.is_file()).map(|file| std::fs::read_to_string(file).unwrap()).collect()
}

/// The facts of Rust and C++, in order. They are read from the source alone, so `root` may be any checkout.
pub fn signatures(root: &Path) -> Result<Vec<String>, String> {
    let facts: BTreeSet<String> = cpp::facts(root)?.into_iter().chain(rust::facts(root)?).collect();
    Ok(facts.into_iter().collect())
}

pub fn hold(mode: Mode) -> Outcome {
    catalog::check_reserved_names()?;
    let others = [c::facts(), catalog::facts(), r::facts(), julia::facts(), command::facts()];
    let facts = [others.concat(), signatures(&path(""))?].concat();
    let (facts, baseline) = (facts.iter().map(String::as_str).collect::<BTreeSet<_>>(), read(BASELINE));
    let baseline: BTreeSet<&str> = baseline.lines().collect();

    let broken: Vec<_> = baseline.difference(&facts).collect();
    if !broken.is_empty() {
        return Err(format!("users rely on these, which no longer hold: {broken:#?}"));
    }
    let new: Vec<_> = facts.difference(&baseline).collect();
    if mode == Mode::Check && !new.is_empty() {
        return Err(format!("if these are meant for good, run `make baseline`: {new:#?}"));
    }
    update(BASELINE, &(facts.into_iter().collect::<Vec<_>>().join("\n") + "\n"), mode)
}
