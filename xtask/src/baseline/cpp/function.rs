//! The facts of one C++ function.

use super::brackets::{after_group, find_outer, split_outer};
use crate::baseline::tokens::{is_word, join};

/// They can end a type, where a parameter's name would stand.
const TYPE_WORDS: &[&str] = &["bool", "char", "const", "double", "float", "int", "long", "short", "unsigned"];

/// Where the parameters open, if this declares a function.
pub fn parameter_list(head: &[&str]) -> Option<usize> {
    find_outer(head, &["(", "="]).filter(|&at| head[at] == "(")
}

/// A fact for each number of arguments that it takes, so that it may gain a parameter with a default.
pub fn facts(scope: &str, head: &[&str], open: usize) -> Vec<String> {
    let start =
        head[..open].iter().position(|&token| token == "operator" || token == "~").unwrap_or(open - 1);
    let (before, name) = (&head[..start], join(&head[start..open]).replace(" =", "="));
    // A member that is defined outside its class was declared inside it.
    if before.ends_with(&["::"]) {
        return Vec::new();
    }
    let close = after_group(head, open);
    let after = &head[close..close + find_outer(&head[close..], &[":"]).unwrap_or(head.len() - close)];

    let is_specifier = |token: &&str| {
        ["constexpr", "explicit", "friend", "inline", "static", "virtual", "[", "nodiscard", "]"]
            .contains(token)
    };
    let result = match after.iter().position(|&token| token == "->") {
        Some(arrow) => join(&after[arrow + 1..]),
        None => join(&before.iter().copied().skip_while(is_specifier).collect::<Vec<_>>()),
    };
    let result = if result.is_empty() { result } else { format!(" -> {result}") };
    let qualifiers: String =
        after.iter().copied().take_while(|token| ["const", "&"].contains(token)).collect();
    let qualifiers = if qualifiers.is_empty() { qualifiers } else { format!(" {qualifiers}") };
    let marks = ["static", "constexpr", "noexcept", "delete"].into_iter();
    let mut marks: Vec<&str> = marks.filter(|mark| before.contains(mark) || after.contains(mark)).collect();
    if scope.trim_end_matches(':').rsplit("::").next().and_then(|class| class.split('<').next())
        == Some(&name)
        && !before.contains(&"explicit")
    {
        marks.push("implicit");
    }

    let parameters = split_outer(&head[open + 1..close - 1]);
    let (types, defaults): (Vec<String>, Vec<Option<String>>) = parameters.into_iter().map(parameter).unzip();
    let mut facts = Vec::new();
    for count in defaults.iter().take_while(|default| default.is_none()).count()..=types.len() {
        let call = format!("{scope}{name}({}){qualifiers}", types[..count].join(", "));
        if marks.contains(&"delete") {
            facts.push(format!("{call} is deleted"));
            continue;
        }
        facts.push(format!("{call}{result}"));
        facts.extend(marks.iter().map(|mark| format!("{call} is {mark}")));
        if let Some(Some(default)) = defaults[..count].last() {
            facts.push(format!("{call} defaults its last argument to {default}"));
        }
    }
    facts
}

/// Its type and its default.
fn parameter(code: &[&str]) -> (String, Option<String>) {
    let equals = find_outer(code, &["="]);
    let kind = join(&without_names(&code[..equals.unwrap_or(code.len())]));
    (kind, equals.map(|equals| join(&code[equals + 1..])))
}

/// A word is a parameter's name if it follows a whole type, and ends its item of a list.
pub fn without_names<'a>(code: &[&'a str]) -> Vec<&'a str> {
    let ends_type = |before: &[&str]| match before {
        [] | ["const"] | [.., "(" | "<" | ",", "const"] => false,
        [.., last] => is_word(last) || ["&", "*", ">", "..."].contains(last),
    };
    let is_name = |at: usize| {
        is_word(code[at])
            && !TYPE_WORDS.contains(&code[at])
            && ends_type(&code[..at])
            && code.get(at + 1).is_none_or(|next| [",", ")"].contains(next))
    };
    (0..code.len()).filter(|&at| !is_name(at)).map(|at| code[at]).collect()
}
