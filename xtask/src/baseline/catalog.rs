//! What the catalog promises in every language: names, options, defaults and columns.

use mcdiag::{Draws, Format, Monitor, Options, Table, catalog};

use crate::Outcome;
use crate::listing::rows;

/// Options are passed in one list with these of trajectories, plots and the bindings.
const RESERVED: &[&str] =
    &["diagnostic", "step", "window", "width", "column", "file", "names", "progress", "x"];

pub fn facts() -> Vec<String> {
    [listed_facts(), table_facts()].concat()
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

fn listed_facts() -> Vec<String> {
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
        (
            "figure",
            mcdiag::run(Some(&draws), "trace", &Options::new()).and_then(|it| it.figure(&Options::new())),
        ),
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

pub fn check_reserved_names() -> Outcome {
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
