//! From the words of the command line to `Arguments`, or to one line that says what is wrong with them.

use std::error::Error as _;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{ArgMatches, FromArgMatches};

use crate::arguments::{self, Arguments};
use crate::status::{Failure, Result};

pub fn command_line() -> Result<Arguments> {
    let matches = arguments::command().try_get_matches().map_err(misuse)?;
    let mut given = Arguments::from_arg_matches(&matches).map_err(misuse)?;
    if given.files.iter().any(|file| file.as_os_str() == "-") {
        return Err(Failure::usage("draws are read from files, not from standard input"));
    }
    given.files.append(&mut given.escaped_files);
    assign_options(&mut given, &matches);
    check_combination(&given)?;
    Ok(given)
}

/// Each `--option` belongs to the last `--run` or `--until` before it.
fn assign_options(given: &mut Arguments, matches: &ArgMatches) {
    let places = |id| matches.indices_of(id).into_iter().flatten();
    for (option, place) in given.options.iter_mut().zip(places("options")) {
        let last_rule = places("rules").enumerate().take_while(|&(_, start)| start < place).last();
        let is_open = |start| !places("run").any(|run| (start..place).contains(&run));
        option.rule = last_rule.filter(|&(_, start)| is_open(start)).map(|(rule, _)| rule);
    }
}

/// A flag that would be ignored is refused.
fn check_combination(given: &Arguments) -> Result<()> {
    let paces_following =
        given.interval.is_some() || given.max_seconds.is_some() || given.max_draws.is_some();
    let guides_rules = given.min_draws.is_some() || given.stop_if_hopeless;
    let chooses_draws =
        [&given.chains, &given.skip, &given.skip_fraction, &given.thin].iter().any(|flag| flag.is_some());
    let has_work = !given.files.is_empty()
        || given.run.is_some()
        || [&given.options, &given.report_options, &given.plot_options].iter().any(|list| !list.is_empty())
        || guides_rules
        || chooses_draws
        || guides_reader(given);
    let faults = [
        (
            paces_following && !given.follow,
            "--interval, --max-seconds and --max-draws apply only with --follow",
        ),
        (
            guides_rules && given.rules.is_empty(),
            "--min-draws and --stop-if-hopeless apply only with --until",
        ),
        (!given.report_options.is_empty() && given.report.is_none(), "--report-option needs --report"),
        (!given.plot_options.is_empty() && given.plot.is_none(), "--plot-option needs --plot"),
        (given.plot.is_some() && given.run.is_none(), "--plot needs --run, as in --run trace"),
        (
            has_work && (given.list || given.describe.is_some()),
            "--list and --describe take no files, diagnostic or options",
        ),
        (
            has_work && (given.manual || given.completions.is_some()),
            "--completions and --manual take no files, diagnostic or options",
        ),
    ];
    faults.into_iter().find(|&(is_so, _)| is_so).map_or(Ok(()), |(_, fault)| Err(Failure::usage(fault)))
}

/// Whether a flag says how to read the files.
pub fn guides_reader(given: &Arguments) -> bool {
    given.keep_warmup || given.separator.is_some() || given.decimal.is_some() || given.encoding.is_some()
}

/// Rewords clap's paragraphs, since every other error of the command is one line.
fn misuse(error: clap::Error) -> Failure {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (culprit, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    // A known flag comes with its placeholder, as in `--skip <N>`.
    let flag = culprit.split(' ').next().unwrap_or_default();
    Failure::usage(match (error.kind(), valid_values(&error)) {
        (ErrorKind::UnknownArgument, _) => match error.get(ContextKind::SuggestedArg) {
            Some(nearest) => format!(
                "unknown flag {culprit}; did you mean `{nearest}`? Give a diagnostic's options as -o NAME=VALUE"
            ),
            None => format!(
                "unknown flag {culprit}; see mcdiag --help. Give a diagnostic's options as -o NAME=VALUE"
            ),
        },
        (ErrorKind::ArgumentConflict, _) => format!("{flag} is given twice"),
        (ErrorKind::TooManyValues, _) => format!("{flag} takes no value"),
        (ErrorKind::InvalidValue, _) if value.is_empty() => format!("{flag} needs a value"),
        (_, Some(valid)) => format!("{flag} must be {valid}, but is `{value}`"),
        (kind, None) => format!("{kind}; see mcdiag --help"),
    })
}

/// What the value should have been, if it is a value that is wrong.
fn valid_values(error: &clap::Error) -> Option<String> {
    match error.get(ContextKind::ValidValue) {
        Some(ContextValue::Strings(names)) => {
            names.split_last().map(|(last, others)| format!("{} or {last}", others.join(", ")))
        }
        _ => error.source().map(ToString::to_string),
    }
}
