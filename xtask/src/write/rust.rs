//! The typed Rust interface: a function, options and a row for each diagnostic, and options for all else that takes any.

use heck::ToUpperCamelCase;
use mcdiag::{Table, catalog};

use super::wrap;
use crate::listing::{Row, default_of, needs, rows};

const NOTICE: &str = "//! Written from the catalog by `make generate`. Do not edit.\n";
const PRELUDE: &str = "use crate::typed::prelude::*;\n";

/// Rust's keywords that an option or a column might be called.
const RESERVED: &[&str] = &["final", "in", "loop", "match", "mod", "move", "ref", "static", "type", "where"];

pub fn files(families: &[&[Row<'_>]]) -> Vec<(String, String)> {
    let mut index = format!(
        "{NOTICE}\n#![allow(clippy::new_without_default)]\n\n/// The stopping rules, for [`Monitor::require`](crate::monitor::Monitor::require).\npub mod rules;\n"
    );
    let mut modules = vec![("handles".to_owned(), handles())];
    for family in families {
        let name = format!("{}_family", family[0].text("family"));
        modules.push((name, family.iter().copied().map(diagnostic).collect()));
    }
    index.extend(modules.iter().map(|(name, _)| format!("\nmod {name};\npub use {name}::*;\n")));
    let rules: String = rows(&catalog::rules().unwrap()).map(rule).collect();
    let files = modules.into_iter().map(|(name, code)| (name, format!("{NOTICE}\n{PRELUDE}{code}")));
    files
        .chain([("rules".into(), NOTICE.to_owned() + &rules), ("mod".into(), index)])
        .map(|(name, text)| (format!("src/typed/generated/{name}.rs"), text))
        .collect()
}

/// Outside code, brackets would be taken for links and tags.
fn comment(text: &str) -> String {
    let escape = |(index, part): (usize, &str)| match index % 2 {
        0 => ["[", "]", "<", "*"]
            .iter()
            .fold(part.into(), |part: String, c| part.replace(c, &format!("\\{c}"))),
        _ => part.into(),
    };
    wrap(&text.split('`').enumerate().map(escape).collect::<Vec<_>>().join("`"), "/// ", "/// ", 108)
}

fn identifier(name: &str) -> String {
    if RESERVED.contains(&name) { format!("r#{name}") } else { name.into() }
}

fn module(name: &str, about: &str, code: &str) -> String {
    format!("\n/// {about}\npub mod {name} {{\n{}}}\n", textwrap::indent(&format!("{PRELUDE}{code}"), "    "))
}

fn diagnostic(entry: Row<'_>) -> String {
    let name = entry.text("name");
    let (draws, call) = match (entry.number("needs_draws") == 1.0, entry.number("min_chains") > 0.0) {
        (true, _) => ("draws: impl Into<DrawsView<'a>>, ", format!("draws.into().run(\"{name}\", options)")),
        (false, true) => (
            "draws: Option<DrawsView<'a>>, ",
            format!(
                "match draws {{\n        Some(draws) => draws.run(\"{name}\", options),\n        None => run(None, \"{name}\", options),\n    }}"
            ),
        ),
        (false, false) => ("", format!("run(None, \"{name}\", options)")),
    };
    let paragraphs = [
        entry.text("description").into(),
        entry.text("reading").into(),
        format!("{} A row per {}. Source: {}.", needs(entry), entry.text("row_per"), entry.text("source")),
    ];
    let function = format!(
        "\n{}pub fn {name}{}({draws}options: &{name}::Options) -> Result<Results<{name}::Row>> {{\n    Results::new({call}?)\n}}\n",
        paragraphs.map(|text| comment(&text)).join("///\n"),
        if draws.is_empty() { "" } else { "<'a>" }
    );
    let code =
        options("Options", &format!("The options of `{name}`."), &catalog::options(name).unwrap(), true)
            + &row("Row", &format!("A row of `{name}`."), &catalog::columns(name).unwrap());
    function + &module(name, &format!("The options and the rows of [`{name}()`]."), &code)
}

fn rule(rule: Row<'_>) -> String {
    let name = rule.text("name");
    let listing = catalog::rule_options(name).unwrap();
    let names: Vec<String> = required(&listing).map(|option| identifier(option.text("name"))).collect();
    let function = format!(
        "\n{}///\n{}pub fn {name}({}) -> {name}::Options {{\n    {name}::Options::new({})\n}}\n",
        comment(rule.text("description")),
        comment(rule.text("definition")),
        required_arguments(&listing),
        names.join(", ")
    );
    let code = options("Options", &format!("The rule `{name}`, with its options."), &listing, false)
        + &format!(
            "\nimpl Rule for Options {{}}\n\nimpl Named for Options {{\n    const NAME: &str = \"{name}\";\n}}\n"
        );
    function + &module(name, &format!("The options of [`{name}()`]."), &code)
}

fn handles() -> String {
    let all = [
        ("MonitorOptions", "`Monitor::new`", catalog::monitor_options(), ""),
        ("BoundedOptions", "`Draws::new_bounded`", catalog::bounded_options(), ""),
        ("CondenseOptions", "`Draws::condense`", catalog::condense_options(), ""),
        ("ReadOptions", "`Draws::read`", catalog::read_options(), "read"),
        ("PlotOptions", "`Table::plot`", catalog::plot_options(), "report"),
        ("ReportOptions", "`report`", catalog::report_options(), "report"),
    ];
    let declare = |(name, taker, listing, feature): (&str, &str, mcdiag::Result<Table>, &str)| {
        let code =
            options(name, &format!("The options of {taker}."), &listing.unwrap(), name != "BoundedOptions");
        if feature.is_empty() {
            return code;
        }
        let (gate, inner) =
            (format!("#[cfg(feature = \"{feature}\")]"), name.to_lowercase().replace("options", "_options"));
        let code = textwrap::indent(&format!("{PRELUDE}{code}"), "    ");
        format!("\n{gate}\npub use {inner}::*;\n\n{gate}\nmod {inner} {{\n{code}}}\n")
    };
    all.into_iter().map(declare).collect::<String>()
        + &row("RuleStatus", "What a monitor last found of one rule.", &catalog::status_columns().unwrap())
}

fn required(listing: &Table) -> impl Iterator<Item = Row<'_>> {
    rows(listing).filter(|option| option.number("required") == 1.0)
}

fn required_arguments(listing: &Table) -> String {
    let argument = |option: Row<'_>| format!("{}: {}", identifier(option.text("name")), setter(option).0);
    required(listing).map(argument).collect::<Vec<_>>().join(", ")
}

/// The type of an option, and the call that sets it to `value`.
fn setter(option: Row<'_>) -> (String, String) {
    let name = option.text("name");
    let choice = name.to_upper_camel_case();
    let (kind, call) = match option.text("kind") {
        "count" if name == "seed" => ("u64", "with_number(#, value as f64)"),
        "number" if !["whole", "even"].iter().any(|word| option.text("valid").contains(word)) => {
            ("f64", "with_number(#, value)")
        }
        "number" | "count" => ("usize", "with_number(#, value as f64)"),
        "boolean" => ("bool", "with_number(#, value.into())"),
        "numbers" => ("&[f64]", "with_numbers(#, value)"),
        "indices" => ("&[usize]", "with_indices(#, value)"),
        "text" => ("&str", "with_text(#, value)"),
        "choice" => (choice.as_str(), "with_text(#, value.into())"),
        "parameters" => ("impl Into<Parameters<'a>>", "with_parameters(#, value.into())"),
        "draws" => ("&Draws", "with(|options| options.set_draws(#, value))"),
        "model" => ("&Model", "with(|options| options.set_model(value))"),
        kind => panic!("no Rust type for an option of the kind {kind}"),
    };
    (kind.into(), call.replace('#', &format!("\"{name}\"")))
}

/// A rule reports its progress through its monitor, and so has no callback of its own.
fn options(name: &str, about: &str, listing: &Table, has_progress: bool) -> String {
    let has_window = rows(listing).filter(|option| option.number("window") == 1.0).count() > 1;
    let own: Vec<Row<'_>> =
        rows(listing).filter(|option| !has_window || option.number("window") == 0.0).collect();
    let calls: String =
        required(listing).map(|option| format!(".{0}({0})", identifier(option.text("name")))).collect();
    let (derive, start) = if calls.is_empty() {
        ("Clone, Default", "The defaults")
    } else {
        ("Clone", "These, and the defaults of the others")
    };
    let mut methods = format!(
        "/// {start}.\npub fn new({}) -> Self {{\n    Self(Untyped::new()){calls}\n}}\n",
        required_arguments(listing)
    );
    for &option in &own {
        let ((kind, call), about) = (setter(option), option.text("description"));
        let range = match option.text("kind") {
            "number" | "count" | "numbers" => format!(" It is {}.", option.text("valid")),
            _ => String::new(),
        };
        let default = match (option.text("kind"), default_of(option)) {
            (_, "required") => String::new(),
            ("boolean", value) => format!(" Default: {}.", value == "1"),
            (_, value) => format!(" Default: {value}."),
        };
        methods += &format!(
            "\n{}pub fn {}{}(self, value: {kind}) -> Self {{\n    Self(self.0.{call})\n}}\n",
            comment(&format!("{about}{range}{default}")),
            identifier(option.text("name")),
            if kind.contains("'a") { "<'a>" } else { "" }
        );
    }
    if has_progress {
        methods += "\nprogress_option!();\n";
    }
    if has_window {
        methods += "\nwindow_options!();\n";
    }
    let choices: String =
        own.iter().copied().filter(|option| option.text("kind") == "choice").map(choice).collect();
    format!(
        "\n/// {about}\n#[derive({derive})]\n#[must_use]\npub struct {name}(Untyped);\ntyped_options!({name});\n\nimpl {name} {{\n{}}}\n{choices}",
        textwrap::indent(&methods, "    ")
    )
}

fn choice(option: Row<'_>) -> String {
    let variant = |name: &str| {
        format!(
            "    /// `{name}`.\n    #[strum(serialize = \"{name}\")]\n    {},\n",
            name.to_upper_camel_case()
        )
    };
    format!(
        "\n{}#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]\n#[non_exhaustive]\npub enum {} {{\n{}}}\n",
        comment(option.text("description")),
        setter(option).0,
        option.text("choices").split('|').map(variant).collect::<String>()
    )
}

fn row(name: &str, about: &str, columns: &Table) -> String {
    let (mut fields, mut values) = (String::new(), String::new());
    for column in rows(columns) {
        let (kind, read) = match (column.text("kind"), column.number("may_be_missing") == 1.0) {
            ("number", _) => ("f64", "number(#)"),
            ("flags", _) => ("Flags", "flags(#)"),
            ("text", _) => ("String", "text(#)?"),
            ("boolean", true) => ("Option<bool>", "boolean(#)"),
            ("boolean", false) => ("bool", "boolean(#) == Some(true)"),
            (_, true) => ("Option<usize>", "whole(#)"),
            (_, false) => ("usize", "number(#) as usize"),
        };
        let (field, about) = (identifier(column.text("name")), column.text("description"));
        let about = if kind.starts_with("Option") { about.replace("NaN", "`None`") } else { about.into() };
        fields += &format!("{}pub {field}: {kind},\n", comment(&about));
        values +=
            &format!("{field}: cells.{},\n", read.replace('#', &format!("\"{}\"", column.text("name"))));
    }
    format!(
        "\n/// {about}\n#[derive(Debug, Clone, PartialEq)]\n#[non_exhaustive]\npub struct {name} {{\n{}}}\n\n\
         impl FromCells for {name} {{\n    fn from_cells(cells: Cells<'_>) -> Result<Self> {{\n        Ok(Self {{\n{}        }})\n    }}\n}}\n",
        textwrap::indent(&fields, "    "),
        textwrap::indent(&values, "            ")
    )
}
