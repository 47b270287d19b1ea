//! From the text of a value to the type that its option takes.

use std::ffi::OsStr;

use clap_lex::OsStrExt;
use mcdiag::{Draws, Options, Table};

use crate::arguments::Setting;
use crate::listing;
use crate::status::{Failure, Result};

/// Sets each of these, as the kind that `listed` gives for it.
pub fn set_all<'a>(
    options: &mut Options,
    settings: impl IntoIterator<Item = &'a Setting>,
    listed: &Table,
) -> Result<()> {
    settings.into_iter().try_for_each(|Setting { name, value, .. }| match listing::kind(listed, name) {
        Some("model") => Err(Failure::usage("a model is code, which cannot be given on the command line")),
        Some("draws") => set_draws(options, name, value),
        kind => {
            let text = value.to_str().ok_or_else(|| Failure::usage(format!("option `{name}` must be UTF-8")));
            set(options, name, text?, kind)
        }
    })
}

/// A value that does not suit its kind is set as it is, for the library to say what would be right.
pub fn set(options: &mut Options, name: &str, text: &str, kind: Option<&str>) -> Result<()> {
    let numbers = match (kind, text) {
        (Some("text" | "choice"), _) => None,
        (Some("boolean") | None, "true" | "yes") => Some(vec![1.0]),
        (Some("boolean") | None, "false" | "no") => Some(vec![0.0]),
        _ => numbers(text),
    };
    Ok(match numbers {
        Some(numbers) => options.set_numbers(name, &numbers),
        None => options.set_text(name, text),
    }?)
}

/// The files are named between commas.
fn set_draws(options: &mut Options, name: &str, list: &OsStr) -> Result<()> {
    let paths: Vec<&OsStr> = list.split(",").filter(|path| !path.is_empty()).collect();
    if paths.is_empty() {
        return Err(Failure::usage(format!("option `{name}` must name files, between commas")));
    }
    Ok(options.set_draws(name, &Draws::read(&paths, &Options::new())?)?)
}

/// The numbers between commas or spaces, unless the text holds anything else.
pub fn numbers(text: &str) -> Option<Vec<f64>> {
    if text.split(',').any(|part| part.trim_ascii().is_empty()) {
        return None;
    }
    text.split(',').flat_map(str::split_ascii_whitespace).map(number).collect()
}

/// A whole number may be hexadecimal, as seeds often are.
fn number(word: &str) -> Option<f64> {
    match word.strip_prefix("0x").or(word.strip_prefix("0X")) {
        Some(digits) => u64::from_str_radix(digits, 16).ok().map(|number| number as f64),
        None => word.parse().ok(),
    }
}
