//! Cutting a line into cells.

use super::number;

pub const OPEN_QUOTE: &str = "a quote is not closed; a cell cannot hold a line break";

/// In the order in which they are tried: a comma may also be a decimal mark, and a space may pad any of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantNames, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
#[repr(u8)]
pub enum Separator {
    Tab = b'\t',
    Semicolon = b';',
    Bar = b'|',
    Comma = b',',
    /// Any number of them.
    Space = b' ',
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    /// Without padding and outer quotes. Inner quotes are still doubled.
    pub text: &'a [u8],
    pub is_quoted: bool,
}

#[derive(Clone)]
pub struct Cells<'a> {
    /// None after the last cell.
    rest: Option<&'a [u8]>,
    separator: Separator,
    has_brackets: bool,
    /// How many cells have been read.
    pub taken: usize,
}

impl<'a> Cells<'a> {
    pub fn new(line: &'a [u8], separator: Separator) -> Self {
        let line = if separator == Separator::Space { line.trim_ascii() } else { line };
        Self { rest: Some(line), separator, has_brackets: false, taken: 0 }
    }

    /// For a header, in which `y[2,1]` and `beta(1,2)` are one cell even without quotes.
    pub fn of_names(line: &'a [u8], separator: Separator) -> Self {
        let [opening, closing] = [b"[(", b"])"].map(|&[a, b]| memchr::memchr2_iter(a, b, line).count());
        let has_brackets =
            matches!(separator, Separator::Comma | Separator::Space) && opening > 0 && opening == closing;
        Self { has_brackets, ..Self::new(line, separator) }
    }

    /// Reads bare numbers with decimal points into `out`, up to the first cell that takes more care. Gives how many.
    #[inline]
    pub fn take_numbers(&mut self, out: &mut [f64]) -> usize {
        let Some(text) = self.rest else { return 0 };
        let (count, rest) = number::parse_run(text, self.separator as u8, out);
        (self.rest, self.taken) = (Some(rest), self.taken + count);
        count
    }

    /// Passes over `count` cells. Gives None if there are fewer.
    pub fn pass(&mut self, mut count: usize) -> Option<()> {
        const BYTES_PER_STEP: usize = 64;
        while count > BYTES_PER_STEP
            && self.separator != Separator::Space
            && let Some((chunk, rest)) = self.rest?.split_first_chunk::<BYTES_PER_STEP>()
        {
            let tally = |wanted: u8| chunk.iter().map(|&byte| u8::from(byte == wanted)).sum::<u8>();
            if tally(b'"') > 0 {
                break;
            }
            let ended = usize::from(tally(self.separator as u8));
            (self.rest, self.taken, count) = (Some(rest), self.taken + ended, count - ended);
        }
        (0..count).try_for_each(|_| self.next().map(drop))
    }

    fn end_of(&self, text: &[u8]) -> Option<usize> {
        let mut depth = 0usize;
        text.iter().position(|&byte| {
            match byte {
                b'[' | b'(' if self.has_brackets => depth += 1,
                b']' | b')' => depth = depth.saturating_sub(1),
                _ => {}
            }
            byte == self.separator as u8 && depth == 0
        })
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cell<'a>;

    #[inline]
    fn next(&mut self) -> Option<Cell<'a>> {
        let mut text = self.rest?;
        while let [b' ', rest @ ..] = text {
            text = rest;
        }
        let quoted = if text.starts_with(b"\"") { closing_quote(text).unwrap_or(text.len()) } else { 0 };
        let end = self.end_of(&text[quoted..]).map(|len| quoted + len);
        (self.rest, self.taken) = (end.map(|end| &text[end + 1..]), self.taken + 1);
        Some(match text[..end.unwrap_or(text.len())].trim_ascii() {
            [b'"', inner @ .., b'"'] if inner.len() + 1 == quoted => {
                Cell { text: inner.trim_ascii(), is_quoted: true }
            }
            text => Cell { text, is_quoted: false },
        })
    }
}

/// Where the quote that opens `text` closes.
fn closing_quote(text: &[u8]) -> Option<usize> {
    let mut quotes = memchr::memchr_iter(b'"', text).skip(1);
    loop {
        let at = quotes.next()?;
        if text.get(at + 1) != Some(&b'"') {
            return Some(at);
        }
        quotes.next();
    }
}

impl Cell<'_> {
    /// Whether its quote does not close on this line.
    pub fn is_open(self) -> bool {
        !self.is_quoted && self.text.starts_with(b"\"") && closing_quote(self.text).is_none()
    }
}

/// Whether a line has only empty cells, whatever its separator.
#[inline]
pub fn is_blank(line: &[u8]) -> bool {
    line.iter().all(|byte| b" \t,;|\"".contains(byte))
}

/// The text of a comment, without the quotes and empty cells that a spreadsheet adds to it.
#[inline]
pub fn comment(line: &[u8]) -> Option<&[u8]> {
    let ([b'#', text @ ..] | [b'"', b'#', text @ ..]) = line.trim_ascii_start() else { return None };
    let padding = text.iter().rev().take_while(|byte| b" \t,;\"".contains(byte)).count();
    let text = &text[..text.len() - padding];
    (!starts_with_sheet_error(text)).then_some(text.trim_ascii_start())
}

/// Whether the text after a `#` makes it a cell such as `#DIV/0!`, `#N/A` or `####`, which must not hide its row.
fn starts_with_sheet_error(text: &[u8]) -> bool {
    let cell = text.split(|byte| b"\t,;|\"".contains(byte)).next().unwrap_or_default();
    let has_more = cell.len() < text.len();
    match cell {
        [b'A'..=b'Z', ..] if !cell.iter().any(|byte| byte.is_ascii_lowercase() || b" =".contains(byte)) => {
            has_more || cell == b"N/A" || cell.ends_with(b"!") || cell.ends_with(b"?")
        }
        _ => has_more && !cell.is_empty() && cell.iter().all(|&byte| byte == b'#'),
    }
}
