//! The interface that is promised for good, a fact to a line. `make baseline` adds new facts, and nothing removes one.

use std::collections::BTreeSet;

use mcdiag::{Draws, Format, Monitor, Options, Table, catalog};

use crate::listing::rows;
use crate::{Mode, Outcome, path, update};

const BASELINE: &str = "tests/data/baseline.txt";

/// Options are passed in one list with these of trajectories, plots and the bindings.
const RESERVED: &[&str] =
    &["diagnostic", "step", "window", "width", "column", "file", "names", "progress", "x"];

fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap()
}

/// The text of all files in a folder.
fn read_folder(name: &str) -> String {
    let files = std::fs::read_dir(path(name)).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|file| file.is_file()).map(|file| std::fs::read_to_string(file).unwrap()).collect()
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Functions, types, error codes, flags and verdicts.
fn c_facts(header: &str) -> Vec<String> {
    let code: String =
        read(header).split("/*").map(|part| part.split_once("*/").map_or(part, |(_, code)| code)).collect();
    let (directives, lines): (Vec<&str>, Vec<&str>) = code.lines().partition(|line| line.starts_with('#'));
    let constants = directives
        .into_iter()
        .filter(|line| line.starts_with("#define MCD_") && !line.contains("MCD_VERSION"));
    let code = lines.into_iter().filter(|line| !line.contains("extern \"C\"")).collect::<Vec<_>>().join(" ");
    let declarations = code.split(';').filter(|text| !text.trim().is_empty());
    constants.chain(declarations).map(|text| format!("c {}", one_line(text))).collect()
}

fn option_facts(owner: &str, options: &Table) -> Vec<String> {
    let mut facts = Vec::new();
    let mut required = Vec::new();
    for option in rows(options) {
        let (name, is_window) = (option.text("name"), option.number("window") == 1.0);
        if is_window {
            facts.push(format!("{owner} takes the window options"));
        }
        let about = format!("{} option {name}", if is_window { "window" } else { owner });
        facts.push(format!("{about} is {}", option.text("kind")));
        facts.extend(
            option.text("choices").split_terminator('|').map(|choice| format!("{about} may be {choice}")),
        );
        if option.number("required") == 1.0 {
            required.push(name);
        } else if option.number("automatic") == 0.0 {
            facts.push(format!("{about} defaults to {}", option.text("default")));
        }
    }
    required.sort_unstable();
    facts.push(format!("{owner} requires [{}]", required.join(" ")));
    facts
}

fn catalog_facts() -> Vec<String> {
    let mut facts = Vec::new();
    for name in rows(&catalog::diagnostics().unwrap()).map(|row| row.text("name")) {
        facts.extend(option_facts(&format!("diagnostic {name}"), &catalog::options(name).unwrap()));
        for column in rows(&catalog::columns(name).unwrap()) {
            facts.push(format!(
                "diagnostic {name} column {} is {}",
                column.text("name"),
                column.text("kind")
            ));
        }
    }
    for name in rows(&catalog::rules().unwrap()).map(|row| row.text("name")) {
        facts.extend(option_facts(&format!("rule {name}"), &catalog::rule_options(name).unwrap()));
    }
    for flag in rows(&catalog::flags().unwrap()) {
        facts.push(format!("flag {} is {}", flag.text("name"), flag.number("value")));
    }
    for (owner, options) in [
        ("monitor", catalog::monitor_options()),
        ("bounded", catalog::bounded_options()),
        ("condense", catalog::condense_options()),
        ("read", catalog::read_options()),
        ("plot", catalog::plot_options()),
        ("report", catalog::report_options()),
    ] {
        facts.extend(option_facts(owner, &options.unwrap()));
    }
    facts
}

/// The columns, as written out, of the tables that the catalog does not describe.
fn table_facts() -> Vec<String> {
    let draws = Draws::new(2, 1).unwrap();
    (0..200).for_each(|draw| draws.append(draw % 2, &[(draw as f64).sin()]).unwrap());
    let tables = [
        ("status", Monitor::new(&Options::new()).unwrap().status()),
        ("trajectory", mcdiag::run(Some(&draws), "trajectory", &Options::new())),
        ("cross_correlation", mcdiag::run(Some(&draws), "cross_correlation", &Options::new())),
        ("catalog_diagnostics", catalog::diagnostics()),
        ("catalog_options", catalog::options("rhat")),
        ("catalog_columns", catalog::columns("rhat")),
        ("catalog_rules", catalog::rules()),
        ("catalog_flags", catalog::flags()),
    ];
    let mut facts = Vec::new();
    for (name, table) in tables {
        let table = table.unwrap();
        let headings = table.format(Format::Csv).unwrap().lines().next().unwrap().split(',');
        facts.extend(headings.map(|heading| format!("table {name} has {heading}")));
    }
    facts
}

/// An argument before the dots is known by its position too.
fn r_facts() -> Vec<String> {
    let (code, mut facts) = (read_folder("bindings/r/R"), Vec::new());
    for (name, rest) in code.split("\nmcd_").skip(1).filter_map(|text| text.split_once(" <- function(")) {
        facts.push(format!("r mcd_{name}"));
        let mut depth = 0;
        let is_outermost = |character: &char| {
            depth += i32::from(*character == '(') - i32::from(*character == ')');
            (depth >= 0).then_some((depth == 0).then_some(*character))
        };
        let arguments: String =
            rest.chars().collect::<Vec<_>>().iter().map_while(is_outermost).flatten().collect();
        let mut position = Some(0);
        for argument in arguments.split_terminator(',').map(|text| text.split('=').next().unwrap().trim()) {
            position = position.filter(|_| argument != "...").map(|position| position + 1);
            facts.push(format!("r mcd_{name} takes {argument}"));
            facts.extend(position.map(|position| format!("r mcd_{name} takes {argument} at {position}")));
        }
    }
    facts
}

fn julia_facts() -> Vec<String> {
    let code = read_folder("bindings/julia/src") + &read_folder("bindings/julia/src/diagnostics");
    let lists = code.lines().filter_map(|line| line.strip_prefix("@public "));
    lists.flat_map(str::split_whitespace).map(|name| format!("julia {name}")).collect()
}

/// A field of clap's `Arguments` is a flag, named after the field unless its attribute says otherwise.
fn command_facts() -> Vec<String> {
    let (code, mut facts, mut attributes) = (read("src/bin/mcdiag/arguments.rs"), Vec::new(), Vec::new());
    for line in code.lines().map(str::trim) {
        if let Some(attribute) = line.strip_prefix("#[arg(") {
            attributes.extend(attribute.trim_end_matches(")]").split(", "));
        } else if let Some((field, _)) = line.trim_start_matches("pub ").split_once(": ")
            && !line.starts_with("//")
        {
            let field = field.replace('_', "-");
            facts.extend(attributes.drain(..).filter_map(|attribute| {
                match attribute.split_once(" = ").map(|(key, value)| (key, value.trim_matches(['"', '\'']))) {
                    None if attribute == "long" => Some(format!("command --{field}")),
                    None if attribute == "short" => Some(format!("command -{}", &field[..1])),
                    Some(("long", name)) => Some(format!("command --{name}")),
                    Some(("short", letter)) => Some(format!("command -{letter}")),
                    Some(("last", _)) => Some("command --".into()),
                    _ => None,
                }
            }));
        }
    }
    facts
}

pub fn hold(mode: Mode) -> Outcome {
    check_reserved_names()?;
    let headers = ["include/mcdiag.h", "bindings/c/mcdiag_mpi.h"].map(c_facts).concat();
    let facts = [headers, catalog_facts(), table_facts(), r_facts(), julia_facts(), command_facts()].concat();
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

fn check_reserved_names() -> Outcome {
    let listing = catalog::diagnostics().unwrap();
    for name in rows(&listing).map(|row| row.text("name")).filter(|&name| name != "trajectory") {
        let options = catalog::options(name).unwrap();
        if let Some(option) = rows(&options).map(|row| row.text("name")).find(|name| RESERVED.contains(name))
        {
            return Err(format!("{name} has an option `{option}`, which is reserved"));
        }
    }
    Ok(())
}
