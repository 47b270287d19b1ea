//! What the C headers promise.

use super::read;

pub fn facts() -> Vec<String> {
    ["include/mcdiag.h", "bindings/c/mcdiag_mpi.h"].map(header_facts).concat()
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Functions, types, error codes, flags and verdicts.
fn header_facts(header: &str) -> Vec<String> {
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
