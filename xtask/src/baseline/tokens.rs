//! Rust or C++ as tokens, and back with one spacing, so that no fact depends on how the source is laid out.

/// Without comments. `>>` is two tokens, as it is where it closes templates.
pub fn split(code: &str) -> Vec<&str> {
    let (mut tokens, mut rest) = (Vec::new(), code.trim_start());
    while !rest.is_empty() {
        let (token, after) = rest.split_at(first_length(rest));
        if !token.starts_with("//") && !token.starts_with("/*") {
            tokens.push(token);
        }
        rest = after.trim_start();
    }
    tokens
}

fn first_length(code: &str) -> usize {
    let through = |end: &str| code.find(end).map_or(code.len(), |at| at + end.len());
    match code.as_bytes() {
        [b'/', b'/', ..] => through("\n"),
        [b'/', b'*', ..] => through("*/"),
        [b'R', b'"', b'(', ..] => through(")\""),
        [b'"', ..] | [b'\'', b'\\', ..] | [b'\'', _, b'\'', ..] => quoted_length(code.as_bytes()),
        [b'.', b'.', b'.', ..] => 3,
        [b':', b':', ..] | [b'-', b'>', ..] => 2,
        _ if is_word(code) => code.find(|letter| !is_in_word(letter)).unwrap_or(code.len()),
        _ => code.chars().next().map_or(0, char::len_utf8),
    }
}

fn quoted_length(code: &[u8]) -> usize {
    let mut at = 1;
    while at < code.len() && code[at] != code[0] {
        at += if code[at] == b'\\' { 2 } else { 1 };
    }
    code.len().min(at + 1)
}

/// An apostrophe starts a lifetime, or parts the digits of a number.
fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_' || letter == '\''
}

pub fn is_word(token: &str) -> bool {
    token.starts_with(is_in_word)
}

pub fn join(tokens: &[&str]) -> String {
    let mut text = String::new();
    for (at, &token) in tokens.iter().enumerate() {
        let next = tokens.get(at + 1).copied().unwrap_or_default();
        if token == "," && ["", ">"].contains(&next) {
            continue;
        }
        text += token;
        let is_operator = |token| ["->", "=", "+"].contains(&token);
        let is_spaced = [",", ";", ":", "mut", "for"].contains(&token)
            || token.starts_with('\'') && ["[", "("].contains(&next)
            || token == "const" && next == "::"
            || is_operator(token)
            || is_operator(next)
            || is_word(next) && (is_word(token) || [">", ")"].contains(&token));
        if is_spaced && !next.is_empty() {
            text.push(' ');
        }
    }
    text
}
