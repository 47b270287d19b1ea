//! The Julia package's function for each diagnostic, with its docstring.

use mcdiag::catalog;

use super::wrap;
use crate::listing::{Row, default_of, needs, rows};

const NOTICE: &str = "# Written from the catalog by `make generate`. Do not edit.\n";
const WIDTH: usize = 116;

/// Julia's reserved words, which serve as names only in the form `var"end"`.
const RESERVED: &str = "baremodule begin break catch const continue do else elseif end export false finally for \
    function global if import let local macro module quote return struct true try using while";

pub fn files(families: &[&[Row<'_>]]) -> Vec<(String, String)> {
    let file = |family: &&[Row<'_>]| {
        let functions: String = family.iter().map(|&diagnostic| function(diagnostic)).collect();
        let path = format!("bindings/julia/src/diagnostics/{}.jl", family[0].text("family"));
        (path, NOTICE.to_owned() + &functions)
    };
    families.iter().map(file).collect()
}

fn identifier(name: &str) -> String {
    if RESERVED.split(' ').any(|word| word == name) { format!("var\"{name}\"") } else { name.into() }
}

/// The catalog's words as Julia's Markdown, for a reader who counts from 1.
fn markdown(text: &str) -> String {
    let text = text.replace("0-based", "1-based").replace("1 for yes or 0 for no", "`true` or `false`");
    let escape = |(index, part): (usize, &str)| match index % 2 {
        0 => ["\\", "_", "*", "$"]
            .iter()
            .fold(part.into(), |part: String, c| part.replace(c, &format!("\\{c}"))),
        _ => part.into(),
    };
    text.split('`').enumerate().map(escape).collect::<Vec<String>>().join("`")
}

/// No line may begin with a word that Markdown would take for the start of a list, a quotation or a heading.
fn lines(text: &str, first: &str, rest: &str) -> String {
    const GLUE: &str = "\u{a0}";
    let is_marker = |word: &str| {
        word.starts_with(['-', '+', '>', '#', '|', '='])
            || word.trim_end_matches(['.', ')']).parse::<u64>().is_ok()
    };
    let glued: String =
        text.split(' ').flat_map(|word| [if is_marker(word) { GLUE } else { " " }, word]).collect();
    wrap(glued.trim_start(), first, rest, WIDTH).replace(GLUE, " ")
}

fn paragraph(text: &str) -> String {
    format!("\n{}", lines(&markdown(text), "", ""))
}

fn item(name: &str, text: &str) -> String {
    lines(&format!("`{name}`: {}", markdown(text)), "- ", "  ")
}

fn option_item(option: Row<'_>) -> String {
    let valid = match option.text("kind") {
        "model" => "an `MCDiag.Model`",
        "draws" => "an array like the draws, or an `MCDiag.Draws`",
        "parameters" => "indices or names",
        _ => option.text("valid"),
    };
    let default = match (option.text("kind"), default_of(option)) {
        (_, "required") => "required".into(),
        ("boolean", value @ ("0" | "1")) => format!("default: {}", value == "1"),
        (_, value) => format!("default: {value}"),
    };
    item(option.text("name"), &format!("{} ({valid}; {default})", option.text("description")))
}

fn docstring(diagnostic: Row<'_>, usage: &str, options: &[Row<'_>]) -> String {
    let mut out = wrap(usage, "    ", "        ", WIDTH);
    out += &paragraph(&format!("{} {}.", diagnostic.text("description"), diagnostic.text("source")));
    out += &paragraph(diagnostic.text("definition"));
    out += &paragraph(diagnostic.text("reading"));
    out += &paragraph(&format!("{} A row per {}.", needs(diagnostic), diagnostic.text("row_per")));
    out += "\n# Keywords\n";
    let (window, own): (Vec<Row<'_>>, Vec<Row<'_>>) =
        options.iter().partition(|option| option.number("window") == 1.0);
    out.extend(own.into_iter().map(option_item));
    let mut shared: Vec<&str> = window.iter().map(|option| option.text("name")).collect();
    shared.extend(if window.is_empty() { &["progress"][..] } else { &["names", "progress"] });
    out += &format!("- `{}`: See [`run`](@ref).\n\n# Columns\n", shared.join("`, `"));
    let columns = catalog::columns(diagnostic.text("name")).unwrap();
    out.extend(rows(&columns).map(|column| item(column.text("name"), column.text("description"))));
    if !diagnostic.text("misleads").is_empty() {
        out += &format!("\n# When it misleads{}", paragraph(diagnostic.text("misleads")));
    }
    out.replace('\\', "\\\\").replace('$', "\\$").replace("\"\"\"", "\\\"\"\"")
}

/// Items between commas, on as many lines as they need.
fn list(items: &[String], indent: &str) -> String {
    let items: Vec<String> = items.iter().map(|item| item.replace(' ', "\u{a0}")).collect();
    wrap(&(items.join(", ") + ","), indent, indent, WIDTH).replace('\u{a0}', " ")
}

fn function(diagnostic: Row<'_>) -> String {
    let name = diagnostic.text("name");
    let listing = catalog::options(name).unwrap();
    let options: Vec<Row<'_>> = rows(&listing).collect();
    // An option may be called `draws` or `options` too.
    let unused = |name: &str| {
        let candidates = std::iter::successors(Some(name.to_owned()), |name| Some(format!("{name}_")));
        candidates
            .take(options.len() + 1)
            .find(|name| options.iter().all(|it| it.text("name") != name))
            .unwrap()
    };
    let (draws, others) = (unused("draws"), unused("options"));
    let (shown, declared, passed) = if diagnostic.number("needs_draws") == 1.0 {
        (draws.clone(), draws.clone(), draws)
    } else if options.iter().any(|option| option.number("window") == 1.0) {
        (format!("[{draws}]"), format!("{draws} = nothing"), draws)
    } else {
        (String::new(), String::new(), "nothing".into())
    };

    let keyword = |option: &Row<'_>| identifier(option.text("name"));
    let with_default =
        |option: &Row<'_>| keyword(option) + if option.number("required") == 1.0 { "" } else { " = nothing" };
    let rest = [format!("{others}...")];
    let own = options.iter().filter(|option| option.number("window") == 0.0).map(keyword);
    let usage = format!(
        "MCDiag.{name}({shown}; {}) -> Table",
        own.chain(rest.clone()).collect::<Vec<_>>().join(", ")
    );
    format!(
        "
@public {function}

\"\"\"
{}\"\"\"
function {function}(
    {declared};
{})::MCDiag.Table
    return MCDiag.run(
        {passed}, \"{name}\";
{}    )
end
",
        docstring(diagnostic, &usage, &options),
        list(&options.iter().map(with_default).chain(rest.clone()).collect::<Vec<_>>(), "    "),
        list(&options.iter().map(keyword).chain(rest).collect::<Vec<_>>(), "        "),
        function = identifier(name),
    )
}
