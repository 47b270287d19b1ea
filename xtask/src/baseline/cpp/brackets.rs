//! Finding one's way among the brackets of C++ tokens.

/// Where the group that opens at `open` has ended. Only brackets of its own kind count, and so `a < b` in a body is safe.
pub fn after_group(code: &[&str], open: usize) -> usize {
    let close = closer(code[open]).expect("a group starts with a bracket");
    let mut at = open + 1;
    while *code.get(at).expect("a bracket is closed") != close {
        let is_nested = code[at] == code[open] || close == ">" && code[at] == "(";
        at = if is_nested { after_group(code, at) } else { at + 1 };
    }
    at + 1
}

fn closer(token: &str) -> Option<&'static str> {
    [("(", ")"), ("[", "]"), ("{", "}"), ("<", ">")]
        .into_iter()
        .find(|pair| pair.0 == token)
        .map(|pair| pair.1)
}

/// The first of the `wanted` tokens that is outside all brackets, and no part of an operator's name.
pub fn find_outer(code: &[&str], wanted: &[&str]) -> Option<usize> {
    let mut at = 0;
    loop {
        at = match *code.get(at)? {
            token if wanted.contains(&token) => return Some(at),
            "operator" => at + 2 + code[at + 2..].iter().take_while(|it| !["(", ";"].contains(it)).count(),
            "<" if code.get(at + 1) == Some(&"<") => at + 2,
            token if closer(token).is_some() => after_group(code, at),
            _ => at + 1,
        };
    }
}

/// The items of a list with commas.
pub fn split_outer<'a, 'b>(mut code: &'a [&'b str]) -> Vec<&'a [&'b str]> {
    let mut items = Vec::new();
    while let Some(comma) = find_outer(code, &[","]) {
        items.push(&code[..comma]);
        code = &code[comma + 1..];
    }
    items.extend((!code.is_empty()).then_some(code));
    items
}
