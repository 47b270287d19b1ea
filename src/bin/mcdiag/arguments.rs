//! The flags. Their comments become `--help`, the manual page and the hints of the completions.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{OsStringValueParser, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, Command, CommandFactory, Parser, ValueHint};
use clap_complete::Shell;
use clap_lex::OsStrExt;
use mcdiag::Format;

const RESULTS: &str = "Results";
const DRAWS: &str = "Draws (indices count from 0)";
const FOLLOWING: &str = "A run in progress";
const HELP: &str = "Help";

/// The flags that may not be repeated. Of the others that hold one value, the last counts.
const ONCE: [&str; 6] = ["run", "format", "report", "plot", "parameters", "describe"];

/// Summarises MCMC draws, and says whether they can be used
#[derive(Parser)]
#[command(name = "mcdiag", version, override_usage = "mcdiag [FLAG]... FILE...", max_term_width = 100)]
#[command(disable_help_flag = true, disable_version_flag = true)]
pub struct Arguments {
    /// Stan CSV, plain CSV, CODA (the index first) or mcdiag snapshots
    #[arg(value_name = "FILE", value_parser = path(), value_hint = ValueHint::FilePath)]
    pub files: Vec<PathBuf>,
    /// The files after `--`, where `-` too is a file's name
    #[arg(last = true, hide = true, value_parser = path(), value_hint = ValueHint::FilePath)]
    pub escaped_files: Vec<PathBuf>,

    /// Print this diagnostic in place of the summary and the verdict
    #[arg(short, long, value_name = "NAME", help_heading = RESULTS)]
    pub run: Option<String>,
    /// Set an option of the --run or --until before it, or else of the summary and the verdict; a list has commas
    #[arg(short, long = "option", value_name = "NAME=VALUE", value_parser = setting(), help_heading = RESULTS)]
    pub options: Vec<Setting>,
    /// Print the results in this format
    #[arg(short, long, default_value = "text", value_parser = format(), help_heading = RESULTS)]
    pub format: Format,
    /// Also write an HTML page with the verdict, the summary and plots
    #[arg(long, value_name = "FILE", value_parser = path(), value_hint = ValueHint::FilePath)]
    #[arg(help_heading = RESULTS)]
    pub report: Option<PathBuf>,
    /// Set an option of the report, such as max_parameters=20
    #[arg(long = "report-option", value_name = "NAME=VALUE", value_parser = setting(), help_heading = RESULTS)]
    pub report_options: Vec<Setting>,
    /// Also draw the diagnostic of --run as SVG
    #[arg(long, value_name = "FILE", value_parser = path(), value_hint = ValueHint::FilePath)]
    #[arg(help_heading = RESULTS)]
    pub plot: Option<PathBuf>,
    /// Set an option of the plot, such as width=500
    #[arg(long = "plot-option", value_name = "NAME=VALUE", value_parser = setting(), help_heading = RESULTS)]
    pub plot_options: Vec<Setting>,
    /// Write only errors to standard error, and show no progress bar
    #[arg(short, long, help_heading = RESULTS)]
    pub quiet: bool,
    /// Use at most N threads (default: one per core)
    #[arg(long, value_name = "N", value_parser = count, help_heading = RESULTS)]
    pub threads: Option<usize>,

    /// Read only these parameters, by name or index; theta stands for every theta[...]
    #[arg(short, long, value_name = "LIST", help_heading = DRAWS)]
    pub parameters: Option<String>,
    /// Use only these chains
    #[arg(long, value_name = "LIST", help_heading = DRAWS)]
    pub chains: Option<String>,
    /// Drop the first N draws of each chain
    #[arg(long, value_name = "N", help_heading = DRAWS)]
    pub skip: Option<String>,
    /// Drop this leading share of each chain
    #[arg(long, value_name = "X", help_heading = DRAWS)]
    pub skip_fraction: Option<String>,
    /// Keep one draw in N
    #[arg(long, value_name = "N", help_heading = DRAWS)]
    pub thin: Option<String>,
    /// Keep the warm-up that Stan saved
    #[arg(long, help_heading = DRAWS)]
    pub keep_warmup: bool,
    /// Name the separator where a file leaves doubt: tab, semicolon, bar, comma or space
    #[arg(long, value_name = "NAME", help_heading = DRAWS)]
    pub separator: Option<String>,
    /// Name the decimal mark where a file leaves doubt: point or comma
    #[arg(long, value_name = "NAME", help_heading = DRAWS)]
    pub decimal: Option<String>,
    /// Name the encoding of files that are neither UTF-8 nor UTF-16, such as windows-1252
    #[arg(long, value_name = "NAME", help_heading = DRAWS)]
    pub encoding: Option<String>,

    /// Read on until the files are complete or you press Ctrl-C, and then print the results
    #[arg(long, help_heading = FOLLOWING)]
    pub follow: bool,
    /// Stop once this rule holds, such as rhat_ess; may be repeated. Unless --skip is given, the rule finds the
    /// warm-up, which the results leave out
    #[arg(long = "until", value_name = "RULE", help_heading = FOLLOWING)]
    pub rules: Vec<String>,
    /// Let no rule hold before N draws per chain (default: 100)
    #[arg(long, value_name = "N", help_heading = FOLLOWING)]
    pub min_draws: Option<String>,
    /// Also stop once more draws will not help, as when chains stay apart
    #[arg(long, help_heading = FOLLOWING)]
    pub stop_if_hopeless: bool,
    /// Stop following at N draws per chain
    #[arg(long, value_name = "N", value_parser = count, help_heading = FOLLOWING)]
    pub max_draws: Option<usize>,
    /// Stop following after X seconds
    #[arg(long, value_name = "X", value_parser = seconds, help_heading = FOLLOWING)]
    pub max_seconds: Option<Duration>,
    /// Look at the files every X seconds (default: 1)
    #[arg(long, value_name = "X", value_parser = seconds, help_heading = FOLLOWING)]
    pub interval: Option<Duration>,

    /// List the diagnostics and the stopping rules
    #[arg(long, help_heading = HELP)]
    pub list: bool,
    /// Explain a diagnostic or a stopping rule, with its options
    #[arg(long, value_name = "NAME", help_heading = HELP)]
    pub describe: Option<String>,
    /// Print the completions for this shell
    #[arg(long, value_name = "SHELL", help_heading = HELP)]
    pub completions: Option<Shell>,
    /// Print the manual page, as roff
    #[arg(long, help_heading = HELP)]
    pub manual: bool,
    /// Print the help
    #[arg(short, long, help_heading = HELP)]
    pub help: bool,
    /// Print the version
    #[arg(long, help_heading = HELP)]
    pub version: bool,
}

/// An option of the library, given as `NAME=VALUE`.
#[derive(Clone)]
pub struct Setting {
    pub name: String,
    /// It may name files, so it need not be UTF-8.
    pub value: OsString,
    /// The index of the `--until` that it belongs to, if it belongs to one.
    pub rule: Option<usize>,
}

/// The definition of the command line.
pub fn command() -> Command {
    Arguments::command().mut_args(|arg| if arg.is_positional() { arg } else { with_shared_rules(arg) })
}

/// The word after a flag is its value even if it starts with a minus, and most flags may be repeated.
fn with_shared_rules(flag: Arg) -> Arg {
    let (id, takes_value) = (flag.get_id().clone(), flag.get_action().takes_values());
    let last_counts = !matches!(flag.get_action(), ArgAction::Append) && !ONCE.contains(&id.as_str());
    flag.allow_hyphen_values(takes_value).overrides_with_all(last_counts.then_some(id))
}

/// Unlike clap's own parser it lets an empty name through, which then fails as any missing file does.
fn path() -> impl TypedValueParser<Value = PathBuf> {
    OsStringValueParser::new().map(PathBuf::from)
}

fn format() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(["text", "csv", "json"]).map(|name| match name.as_str() {
        "csv" => Format::Csv,
        "json" => Format::Json,
        _ => Format::Text,
    })
}

fn setting() -> impl TypedValueParser<Value = Setting> {
    OsStringValueParser::new().try_map(|text| match text.split_once("=") {
        Some((name, value)) => {
            Ok(Setting { name: name.to_string_lossy().into(), value: value.into(), rule: None })
        }
        None => Err("NAME=VALUE"),
    })
}

fn positive(text: &str) -> Option<f64> {
    text.trim_start().parse().ok().filter(|&number| number > 0.0 && number <= 1e15)
}

/// It is read as a float, so that 1e6 is a count.
fn count(text: &str) -> Result<usize, &'static str> {
    let whole = positive(text).filter(|number| number.fract() == 0.0);
    whole.map(|number| number as usize).ok_or("a whole number above 0")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    positive(text).map(Duration::from_secs_f64).ok_or("a number above 0")
}
