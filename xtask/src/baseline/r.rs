//! What the R package promises.

use super::read_folder;

/// An argument before the dots is known by its position too.
pub fn facts() -> Vec<String> {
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
