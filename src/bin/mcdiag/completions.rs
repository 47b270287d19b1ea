//! Shell completions.

use std::collections::BTreeSet;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ValueHint};
use clap_complete::Shell;
use mcdiag::{Table, catalog};

use crate::status::Result;
use crate::{arguments, listing};

/// The catalog's names are offered here but are unknown to the parser, since the library words a wrong name better.
pub fn script(shell: Shell) -> Result<String> {
    let (diagnostics, rules, reader) = (catalog::diagnostics()?, catalog::rules()?, catalog::read_options()?);
    let choices = |option| listing::find(&reader, option).map_or("", |row| row.text("choices")).split('|');
    let mut command = arguments::command().mut_args(|flag| match flag.get_long() {
        Some("run") => offering(flag, names(&diagnostics)),
        Some("until") => offering(flag, names(&rules)),
        Some("describe") => offering(flag, names(&diagnostics).chain(names(&rules))),
        Some("separator") => offering(flag, choices("separator")),
        Some("decimal") => offering(flag, choices("decimal")),
        // Without a hint, a shell offers files.
        _ if is_free_text(&flag) => flag.value_hint(ValueHint::Other),
        _ => flag,
    });
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "mcdiag", &mut script);
    // With the two colons that clap writes, zsh offers no flags after the first file.
    Ok(String::from_utf8_lossy(&script).replace("'*::files", "'*:files"))
}

fn is_free_text(flag: &Arg) -> bool {
    flag.get_action().takes_values()
        && flag.get_value_hint() == ValueHint::Unknown
        && flag.get_possible_values().is_empty()
}

fn names(table: &Table) -> impl Iterator<Item = &str> {
    listing::rows(table).map(|row| row.text("name"))
}

fn offering<'a>(flag: Arg, names: impl Iterator<Item = &'a str>) -> Arg {
    flag.value_parser(PossibleValuesParser::new(names.map(String::from).collect::<BTreeSet<_>>()))
}
