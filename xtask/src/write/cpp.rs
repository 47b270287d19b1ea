//! The C++ wrapper's function for each diagnostic.

use mcdiag::catalog;

use super::wrap;
use crate::listing::{Row, rows};

const START: &str = "// A function for each diagnostic. mcdiag.h gives their options and columns.
// Written from the catalog by `make generate`. Do not edit.
#pragma once

#include \"run.hpp\"

namespace mcdiag {
";

pub fn files(families: &[&[Row<'_>]]) -> Vec<(String, String)> {
    let functions: String = families.iter().copied().flatten().copied().map(function).collect();
    let text = format!("{START}{functions}\n}}  // namespace mcdiag\n");
    vec![("bindings/c/mcdiag/diagnostics.hpp".into(), text)]
}

/// A diagnostic that works with or without draws gets both forms.
fn function(diagnostic: Row<'_>) -> String {
    let name = diagnostic.text("name");
    let form = |parameter: &str, argument: &str| {
        format!(
            "inline Table {name}({parameter}const Options& options = {{}}) {{\n  \
             return run({argument}\"{name}\", options);\n}}\n"
        )
    };
    let mut text = format!("\n{}", wrap(diagnostic.text("description"), "// ", "// ", 120));
    if rows(&catalog::options(name).unwrap()).any(|option| option.number("window") == 1.0) {
        text += &form("const DrawsArgument& draws, ", "draws, ");
    }
    if diagnostic.number("needs_draws") == 0.0 {
        text += &form("", "");
    }
    text
}
