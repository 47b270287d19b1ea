//! What the command promises.

use super::read;

/// A field of clap's `Arguments` is a flag, named after the field unless its attribute says otherwise.
pub fn facts() -> Vec<String> {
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
