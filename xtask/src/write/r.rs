//! The R package's function and help page for each diagnostic, and its page of stopping rules.

use mcdiag::catalog;

use super::wrap;
use crate::listing::{Row, needs, rows};

const NOTICE: &str = "Written from the catalog by `make generate`. Do not edit.\n";

/// R's reserved words that an option might be called.
const RESERVED: &[&str] = &["break", "else", "for", "function", "if", "in", "next", "repeat", "while"];

pub fn files(families: &[&[Row<'_>]]) -> Vec<(String, String)> {
    let mut files = vec![("man/mcd_rules.Rd".to_owned(), rules())];
    for &family in families {
        let mut code = format!("# {NOTICE}");
        for &diagnostic in family {
            let name = diagnostic.text("name");
            code += &format!("\n{}", wrap(diagnostic.text("description"), "# ", "# ", 120));
            code += &signature(diagnostic, &format!("mcd_{name} <- function("), 118);
            code += &format!(" {{\n  run_named(\"{name}\")\n}}\n");
            files.push((format!("man/mcd_{name}.Rd"), page(diagnostic, family)));
        }
        files.push((format!("R/diagnostics-{}.R", family[0].text("family")), code));
    }
    files.into_iter().map(|(path, text)| (format!("bindings/r/{path}"), text)).collect()
}

fn is_window(option: &Row<'_>) -> bool {
    option.number("window") == 1.0
}

fn reads_draws(diagnostic: Row<'_>) -> bool {
    diagnostic.number("min_chains") > 0.0
}

/// The default as R code. It is None where the catalog has only words for it.
fn literal(option: Row<'_>) -> Option<String> {
    let default = option.text("default");
    if option.number("automatic") == 1.0 || option.number("required") == 1.0 {
        return None;
    }
    Some(match option.text("kind") {
        "boolean" => if default == "0" { "FALSE" } else { "TRUE" }.into(),
        "choice" | "text" => format!("\"{default}\""),
        _ if default.contains(' ') => format!("c({})", default.replace(' ', ", ")),
        _ => default.into(),
    })
}

/// The window options follow the dots, so that an option which is added later moves no argument.
fn signature(diagnostic: Row<'_>, opening: &str, width: usize) -> String {
    let argument = |option: Row<'_>| {
        let name = option.text("name");
        let name = if RESERVED.contains(&name) { format!("`{name}`") } else { name.into() };
        match option.number("required") {
            0.0 => format!("{name} = {}", literal(option).unwrap_or("NULL".into())),
            _ => name,
        }
    };
    let options = catalog::options(diagnostic.text("name")).unwrap();
    let mut arguments = Vec::new();
    if reads_draws(diagnostic) {
        arguments.push(if diagnostic.number("needs_draws") == 1.0 { "x" } else { "x = NULL" }.to_owned());
    }
    arguments.extend(rows(&options).filter(|option| !is_window(option)).map(argument));
    arguments.push("...".into());
    arguments.extend(rows(&options).filter(is_window).map(argument));

    // Lines break between arguments only.
    let list = arguments.iter().map(|argument| argument.replace(' ', "~")).collect::<Vec<_>>().join(", ");
    wrap(&(list + ")"), opening, &" ".repeat(opening.len()), width).trim_end().replace('~', " ")
}

fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('%', "\\%")
}

/// The catalog's prose as Rd, in R's terms.
fn prose(text: &str) -> String {
    let text = escape(text).replace('{', "\\{").replace('}', "\\}");
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.replace("a NaN", "an NA").replace("NaN", "NA").replace("0-based", "1-based"),
        _ if piece.contains(['\'', '"', '#']) => format!("\\verb{{{piece}}}"),
        _ => format!("\\code{{{piece}}}"),
    };
    text.split('`').enumerate().map(piece).collect()
}

fn section(opening: &str, body: &str) -> String {
    if body.is_empty() { String::new() } else { format!("\\{opening}{{\n{body}}}\n") }
}

fn paragraph(text: &str) -> String {
    if text.is_empty() { String::new() } else { wrap(&prose(text), "", "", 116) }
}

fn item(name: &str, rd: &str) -> String {
    wrap(&format!("\\item{{{name}}}{{{rd}}}"), "", "  ", 116)
}

fn option_text(option: Row<'_>) -> String {
    let valid = prose(option.text("valid"));
    let takes = match option.text("kind") {
        "boolean" => "\\code{TRUE} or \\code{FALSE}".into(),
        "choice" => {
            let quoted: Vec<String> =
                option.text("choices").split('|').map(|choice| format!("\\code{{\"{choice}\"}}")).collect();
            format!("one of {}", quoted.join(", "))
        }
        "numbers" => valid.replace("a list, each", "a vector, each element"),
        "indices" => "indices from 1".into(),
        "parameters" => "names, or indices from 1".into(),
        "draws" => "draws in any form that \\code{x} may have".into(),
        "model" => "a log density, a list of functions, or a \\link[=mcd_model_new]{model}".into(),
        _ => valid,
    };
    let default = match literal(option) {
        _ if option.number("required") == 1.0 => "Required.".into(),
        Some(code) => format!("Default: \\code{{{code}}}."),
        None => format!("Default: {}.", prose(option.text("default"))),
    };
    format!("{} Takes {takes}. {default}", prose(option.text("description")))
}

fn arguments(diagnostic: Row<'_>) -> String {
    let options = catalog::options(diagnostic.text("name")).unwrap();
    let describe = |option: Row<'_>| item(option.text("name"), &option_text(option));
    let mut out = String::new();
    if reads_draws(diagnostic) {
        let optional = if diagnostic.number("needs_draws") == 1.0 { "" } else { " It may be left out." };
        out += &item("x", &format!("The draws, in \\link[=mcd_input]{{any form}}.{optional}"));
    }
    out.extend(rows(&options).filter(|option| !is_window(option)).map(describe));
    out += &item(
        "...",
        match diagnostic.text("name") {
            "trajectory" => "The options of \\code{diagnostic}, by name.",
            _ => "Nothing. An unknown option is an error that names the nearest known one.",
        },
    );
    out.extend(rows(&options).filter(is_window).map(describe));
    out
}

fn value(diagnostic: Row<'_>) -> String {
    let columns = catalog::columns(diagnostic.text("name")).unwrap();
    let describe = |column: Row<'_>| match column.text("kind") {
        "flags" => {
            item("flags", "Why a result is NA or needs care, as names between bars; empty when clean.")
        }
        _ => item(column.text("name"), &prose(column.text("description"))),
    };
    let opening =
        format!("A \\link[=mcd_table]{{data frame}} with a row per {}:", prose(diagnostic.text("row_per")));
    wrap(&opening, "", "", 116) + &rows(&columns).map(describe).collect::<String>()
}

fn example(name: &str) -> String {
    escape(textwrap::dedent(catalog::r_example(name).unwrap()).trim()) + "\n"
}

fn page(diagnostic: Row<'_>, family: &[Row<'_>]) -> String {
    let name = diagnostic.text("name");
    let description = diagnostic.text("description");
    let title = description.split(". ").next().unwrap().trim_end_matches('.');
    let links = family.iter().map(|other| other.text("name")).filter(|&other| other != name).chain(["run"]);
    let links: Vec<String> = links.map(|other| format!("\\code{{\\link{{mcd_{other}}}}}")).collect();
    let notation =
        "Here m is the number of chains, n the draws per chain, S = mn, and p the number of parameters.";
    let remarks = match reads_draws(diagnostic) {
        true => format!("\n{}", paragraph(&format!("{} {notation}", needs(diagnostic)))),
        false => String::new(),
    };
    [
        format!("% {NOTICE}\\name{{mcd_{name}}}\n\\alias{{mcd_{name}}}\n\\title{{{}}}\n", prose(title)),
        section("description", &paragraph(&format!("{description} {}", diagnostic.text("reading")))),
        section("usage", &(signature(diagnostic, &format!("mcd_{name}("), 80) + "\n")),
        section("arguments", &arguments(diagnostic)),
        section("details", &(paragraph(diagnostic.text("definition")) + &remarks)),
        section("value", &value(diagnostic)),
        section("section{When it misleads}", &paragraph(diagnostic.text("misleads"))),
        section("section{Other packages}", &paragraph(diagnostic.text("differences"))),
        section("references", &paragraph(&format!("{}.", diagnostic.text("source")))),
        section("seealso", &wrap(&links.join(", "), "", "", 116)),
        section("examples", &example(name)),
    ]
    .concat()
}

fn rules() -> String {
    let mut out = format!("% {NOTICE}\\name{{mcd_rules}}\n\\alias{{mcd_rules}}\n\\title{{Stopping rules}}\n");
    out += &section(
        "description",
        "The rules for \\code{\\link{mcd_monitor_add_rule}} and \\code{\\link{mcd_run_until}}. Each also takes the\n\
         \\link[=mcd_input]{window options}.\n",
    );
    for rule in rows(&catalog::rules().unwrap()) {
        let [name, description, definition, source] =
            ["name", "description", "definition", "source"].map(|column| rule.text(column));
        let options = catalog::rule_options(name).unwrap();
        let items = rows(&options).filter(|option| !is_window(option));
        let items =
            items.map(|option| item(&prose(&format!("`{}`", option.text("name"))), &option_text(option)));
        let body = paragraph(&format!("{description} {definition} Source: {source}."))
            + &section("describe", &items.collect::<String>());
        out += &section(&format!("section{{Rule \\code{{{name}}}}}"), &body);
    }
    out
}
