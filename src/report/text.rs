//! Users' text made safe to show, and fitted to a width without knowing the reader's font.

use unicode_width::UnicodeWidthChar;

/// No name is shown with more characters than this.
const MAX_NAME: usize = 80;

/// Marks that are stacked higher than this would cover the lines around them.
const MAX_MARKS: usize = 3;

/// Writes as escapes the characters that XML forbids, and those that would reorder or cover other text.
pub fn visible(text: &str) -> String {
    let (mut out, mut marks) = (String::new(), 0);
    for character in text.chars() {
        marks = if character.width() == Some(0) { marks + 1 } else { 0 };
        let steers = matches!(
            character,
            '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}'
        );
        if character.is_control() || steers || marks > MAX_MARKS {
            out.extend(character.escape_default());
        } else {
            out.push(character);
        }
    }
    out
}

/// A name of any length, made [`visible`]. A long one loses its middle, since an index is at the end.
pub fn name(text: &str) -> String {
    let head = text.char_indices().nth(MAX_NAME / 2);
    match head.zip(text.char_indices().nth_back(MAX_NAME / 2 - 2)) {
        Some(((end, _), (start, _))) if text.chars().nth(MAX_NAME).is_some() => {
            format!("{}…{}", visible(&text[..end]), visible(&text[start..]))
        }
        _ => visible(text),
    }
}

/// Keeps a name in right-to-left script from reordering the words around it.
pub fn isolated(name: &str) -> String {
    if name.is_ascii() { name.to_owned() } else { format!("\u{2068}{name}\u{2069}") }
}

/// A count with commas between its thousands.
pub fn grouped(count: usize) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), count % 1000),
    }
}

/// As in "1 chain" and "2,048 chains".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// In ems, and no less than in the widest of the usual sans-serif fonts.
fn advance(character: char) -> f64 {
    match character {
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '|' => 0.34,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '-' | '/' | '\\' | '!' => 0.42,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 1.0,
        'a'..='z' | '0'..='9' | '_' | '`' => 0.64,
        '!'..='~' | '−' | '×' | '±' | '√' => 0.84,
        _ => [0.0, 1.1, 1.3][character.width().unwrap_or(0).min(2)],
    }
}

/// In ems.
pub fn width(text: &str) -> f64 {
    text.chars().map(advance).sum()
}

/// The text, without as much of its middle as it takes to fit in `ems`.
pub fn fitted(text: &str, ems: f64) -> String {
    if width(text) <= ems {
        return text.to_owned();
    }
    let within_half = |used: &mut f64, character: char| {
        *used += advance(character);
        (*used <= (ems - advance('…')) / 2.0).then_some(character.len_utf8())
    };
    let head: usize = text.chars().scan(0.0, within_half).sum();
    let tail: usize = text.chars().rev().scan(0.0, within_half).sum();
    format!("{}…{}", &text[..head], &text[text.len() - tail..])
}

/// Lines that fit in `ems`.
pub fn wrapped(text: &str, ems: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ').filter(|word| !word.is_empty()) {
        match lines.last_mut().filter(|line| width(line) + advance(' ') + width(word) <= ems) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(fitted(word, ems)),
        }
    }
    lines
}

/// The start of a table's note, made [`visible`]. A note may list a million names.
pub fn note(text: &str) -> String {
    const MAX_NOTE: usize = 600;
    match text.char_indices().nth(MAX_NOTE) {
        Some((end, _)) => visible(&text[..end]) + "…",
        None => visible(text),
    }
}
