//! Reading files. tests/c/read.c covers the C calls, and tests/hosts/command real programs' output.

mod coda;
mod follow;
mod hostile;
mod numbers;
mod plain;
mod selection;
mod settings;
mod stan;

use mcdiag::{Draws, Error, Options, Result};
use settings::options;

#[track_caller]
fn read(files: &[impl AsRef<[u8]>], settings: &str) -> Draws {
    Draws::read_bytes(files, &options(settings)).unwrap()
}

/// The handle has these names and, to the bit, these draws: each chain's, one after another.
#[track_caller]
fn assert_holds(draws: &Draws, names: &[&str], chains: &[&[f64]]) {
    let expected = Draws::new(chains.len(), names.len()).unwrap();
    expected.set_names(names).unwrap();
    for (chain, values) in chains.iter().enumerate() {
        values.chunks(names.len()).for_each(|draw| expected.append(chain, draw).unwrap());
    }
    let show = || {
        mcdiag::run(Some(draws), "summary", &Options::new())
            .unwrap()
            .format(mcdiag::Format::Text)
            .unwrap()
            .to_owned()
    };
    assert!(draws.to_bytes().unwrap() == expected.to_bytes().unwrap(), "other draws were read:\n{}", show());
}

#[track_caller]
fn assert_noted(draws: &Draws, words: &str) {
    let notes = draws.notes().unwrap();
    assert!(notes.iter().any(|note| note.contains(words)), "{notes:?}");
}

#[track_caller]
fn assert_fails<T>(outcome: Result<T>, kind: fn(String) -> Error, words: &str) {
    let error = outcome.err().expect("an error");
    assert!(error == kind(error.to_string()) && error.to_string().contains(words), "{error:?}");
}

#[track_caller]
fn assert_refused(files: &[impl AsRef<[u8]>], words: &str) {
    assert_fails(Draws::read_bytes(files, &Options::new()), Error::InvalidFile, words);
}

const ADAPTED: &str =
    "# Adaptation terminated\n# Step size = 0.9\n# Diagonal elements of inverse mass matrix:\n# 1, 2\n";
const TIMING: &str =
    "# \n#  Elapsed Time: 0.1 seconds (Warm-up)\n#                0.1 seconds (Sampling)\n# \n";

/// The top of a CmdStan file, with the settings that stand between `;`.
fn stan_header(settings: &str, columns: &str) -> String {
    let settings: String = settings.split(';').map(|setting| format!("#     {setting}\n")).collect();
    format!(
        "# stan_version_major = 2\n# model = rethinking\n# method = sample (Default)\n#   sample\n{settings}{columns}\n"
    )
}
