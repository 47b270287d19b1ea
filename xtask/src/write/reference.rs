//! The reference manual: an index, a page per family, and the stopping rules.

use mcdiag::{Table, catalog};

use super::wrap;
use crate::listing::{Row, default_of, needs, rows};

const NOTICE: &str = "<!-- Written from the catalog by `make generate`. Do not edit. -->\n";

pub fn files(families: &[&[Row<'_>]]) -> Vec<(String, String)> {
    let pages = families.iter().map(|family| (family[0].text("family"), page(family)));
    pages
        .chain([("README", index(families)), ("rules", rules())])
        .map(|(name, text)| (format!("docs/reference/{name}.md"), text))
        .collect()
}

fn paragraph(text: &str) -> String {
    format!("\n{}", wrap(text, "", "", 120))
}

fn table<const N: usize>(headings: [&str; N], body: impl Iterator<Item = [String; N]>) -> String {
    let line =
        |cells: [String; N]| format!("| {} |\n", cells.map(|cell| cell.replace('|', "\\|")).join(" | "));
    format!(
        "\n{}|{}\n{}",
        line(headings.map(String::from)),
        "---|".repeat(N),
        body.map(line).collect::<String>()
    )
}

fn code(row: Row<'_>) -> String {
    format!("`{}`", row.text("name"))
}

/// The window options in a listing, or the others.
fn options(options: &Table, window: bool) -> String {
    let mut chosen = rows(options).filter(|option| option.number("window") == f64::from(window)).peekable();
    if chosen.peek().is_none() {
        return String::new();
    }
    let cells =
        |row| [code(row), row.text("valid").into(), default_of(row).into(), row.text("description").into()];
    table(["Option", "Takes", "Default", "Meaning"], chosen.map(cells))
}

fn index(families: &[&[Row<'_>]]) -> String {
    let mut out = format!("{NOTICE}\n# Reference\n");
    out += &paragraph(
        "Each diagnostic is `mcd_<name>(draws, options, &table)` in C. m is the number of chains, n the draws per chain, \
         S = mn, and p the number of parameters. Variances divide by count - 1. The stopping rules have \
         [their own page](rules.md).",
    );
    let link = |row: &Row<'_>| {
        [
            format!("[{}]({}.md#{})", code(*row), row.text("family"), row.text("name")),
            row.text("description").into(),
            row.text("bounded").into(),
            if row.number("drops_warmup") == 1.0 { "yes" } else { "no" }.into(),
        ]
    };
    let headings = ["Diagnostic", "Gives", "On a bounded handle", "Drops a stopped run's warm-up"];
    out += &table(headings, families.concat().iter().map(link));
    out += "\n## Window options\n\nEvery diagnostic on draws takes these.\n";
    out += &options(&catalog::options("summary").unwrap(), true);
    out += "\n## Flags\n\nThe `flags` column is a sum of these bits, which are `MCD_FLAG_<NAME>` in C.\n";
    let flags = catalog::flags().unwrap();
    let cells = |row| [code(row), row.number("value").to_string(), row.text("description").into()];
    out + &table(["Flag", "Bit", "Meaning"], rows(&flags).map(cells))
}

fn page(family: &[Row<'_>]) -> String {
    let mut out = format!("{NOTICE}\n# Reference: {}\n", family[0].text("family").replace('_', " "));
    out += &paragraph("The [index](README.md) has the notation, the window options and the flags.");
    for &diagnostic in family {
        let name = diagnostic.text("name");
        out += &format!("\n## {name}\n");
        out +=
            &paragraph(&format!("{} Source: {}.", diagnostic.text("description"), diagnostic.text("source")));
        out += &paragraph(diagnostic.text("definition"));
        out += &paragraph(&format!("{} A row per {}.", needs(diagnostic), diagnostic.text("row_per")));
        out += &options(&catalog::options(name).unwrap(), false);
        let columns = catalog::columns(name).unwrap();
        out += &table(
            ["Column", "Meaning"],
            rows(&columns).map(|row| [code(row), row.text("description").into()]),
        );
        for (heading, column) in [
            ("How to read it", "reading"),
            ("Plot", "plot"),
            ("When it misleads", "misleads"),
            ("Other packages", "differences"),
        ] {
            if !diagnostic.text(column).is_empty() {
                out += &paragraph(&format!("**{heading}.** {}", diagnostic.text(column)));
            }
        }
    }
    out
}

fn rules() -> String {
    let mut out = format!("{NOTICE}\n# Reference: stopping rules\n");
    out += &paragraph(
        "Each is added by `mcd_monitor_add_rule(monitor, name, options)`, and also takes the [window \
         options](README.md#window-options). [Stopping](../stopping.md) describes the monitor.",
    );
    for rule in rows(&catalog::rules().unwrap()) {
        out += &format!("\n## {}\n", rule.text("name"));
        out += &paragraph(&format!("{} Source: {}.", rule.text("description"), rule.text("source")));
        out += &paragraph(rule.text("definition"));
        out += &paragraph(&format!(
            "Least chains: {}. On a bounded handle: {}.",
            rule.number("min_chains"),
            rule.text("bounded")
        ));
        out += &options(&catalog::rule_options(rule.text("name")).unwrap(), false);
    }
    out
}
