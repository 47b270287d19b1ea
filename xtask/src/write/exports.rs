//! One export per diagnostic, with the comment that documents it in the header.

use mcdiag::catalog;

use super::wrap;
use crate::listing::{Row, default_of, needs, rows};

const NOTICE: &str = "//! Written from the catalog by `make generate`. Do not edit.\n";

pub fn files(families: &[&[Row<'_>]]) -> Vec<(String, String)> {
    let mut modules = vec![("flags", flags())];
    modules.extend(families.iter().map(|family| (family[0].text("family"), exports(family))));
    let declare = |(name, _): &(&str, String)| format!("\nmod {name};\npub use {name}::*;\n");
    modules.push(("mod", NOTICE.to_owned() + &modules.iter().map(declare).collect::<String>()));
    modules.into_iter().map(|(name, text)| (format!("src/ffi/diagnostics/{name}.rs"), text)).collect()
}

fn comment(text: &str) -> String {
    wrap(text, "/// ", "/// ", 112)
}

fn item(name: &str, text: &str) -> String {
    wrap(&format!("`{name}`: {text}"), "/// - ", "///   ", 112)
}

fn flags() -> String {
    let mut out = format!("{NOTICE}\n");
    for flag in rows(&catalog::flags().unwrap()) {
        out += &comment(flag.text("description"));
        out += &format!(
            "pub const MCD_FLAG_{}: u32 = {};\n",
            flag.text("name").to_uppercase(),
            flag.number("value")
        );
    }
    out
}

fn exports(family: &[Row<'_>]) -> String {
    let mut out =
        format!("{NOTICE}\nuse crate::ffi::{{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table}};\n");
    for &diagnostic in family {
        let name = diagnostic.text("name");
        out += "\n";
        out += &comment(&format!("{} {}.", diagnostic.text("description"), diagnostic.text("source")));
        out += "///\n";
        out += &comment(&format!("{} {}", diagnostic.text("definition"), diagnostic.text("reading")));
        out += "///\n";
        let options = catalog::options(name).unwrap();
        let own: Vec<Row<'_>> = rows(&options).filter(|option| option.number("window") == 0.0).collect();
        out += &comment(&(needs(diagnostic) + if own.is_empty() { "" } else { " Options:" }));
        for option in own {
            let (about, valid, default) =
                (option.text("description"), option.text("valid"), default_of(option));
            out += &item(
                option.text("name"),
                &format!("{about} ({valid}; default: {default})").replace("default: required", "required"),
            );
        }
        out += "///\n";
        out += &comment(&format!("A row per {}. Columns:", diagnostic.text("row_per")));
        for column in rows(&catalog::columns(name).unwrap()) {
            out += &item(column.text("name"), column.text("description"));
        }
        out += &format!(
            "#[unsafe(no_mangle)]
pub unsafe extern \"C\" fn mcd_{name}(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {{
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe {{ mcd_run(draws, c\"{name}\".as_ptr(), options, out) }}
}}
"
        );
    }
    out
}
