//! The lines of a text in any encoding and with any line ends, read piece by piece and resumed as it grows.

use std::ops::ControlFlow;

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::MAX_LINE_BYTES;
use super::input::{Input, Opened};
use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// Small enough to be parsed while it is in cache.
const BYTES_PER_READ: usize = 1 << 16;

/// So many of the last bytes are read again on resuming, to see that the file is still the same.
const RECHECKED_BYTES: usize = 256;

const OTHER_FORMATS: &[(&[u8], &str)] = &[
    (b"\x1f\x8b", "compressed with gzip; unpack it first"),
    (b"\xfd7zXZ", "compressed with xz; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"),
    (b"PK\x03\x04", "a workbook or zip archive; save it as CSV"),
    (b"\xd0\xcf\x11\xe0", "a workbook; save it as CSV"),
    (b"\x89HDF", "HDF5 or NetCDF; save the draws as CSV"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
    (&crate::io::snapshot::MAGIC, "a snapshot, which cannot be read together with text files"),
];

#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// From 1.
    pub number: u64,
    pub text: &'a [u8],
    /// False for a last line that has no line end.
    pub is_whole: bool,
}

pub struct Lines {
    /// None for UTF-8, which is passed on unchecked.
    decoder: Option<Decoder>,
    /// The bytes of the input that have been read, and the last of them.
    offset: u64,
    last_bytes: Vec<u8>,
    /// The text before `start` is done with, and there is no line end from there to `searched`.
    text: Vec<u8>,
    start: usize,
    searched: usize,
    done: u64,
    follows_return: bool,
}

impl Lines {
    /// A byte-order mark overrules `encoding`.
    pub fn new(input: Input<'_>, encoding: Option<&'static Encoding>) -> Result<Self> {
        let start = input.start()?;
        if let Some((_, format)) = OTHER_FORMATS.iter().find(|(magic, _)| start.starts_with(magic)) {
            return Err(input.invalid(format_args!("it is {format}")));
        }
        let (encoding, mark) =
            Encoding::for_bom(&start).or(encoding.map(|given| (given, 0))).unwrap_or(match start[..] {
                [1..=127, 0, 1..=127, 0, ..] => (UTF_16LE, 0),
                [0, 1..=127, 0, 1..=127, ..] => (UTF_16BE, 0),
                _ => (UTF_8, 0),
            });
        if encoding.is_ascii_compatible() && start.contains(&0) {
            return Err(input.invalid("it holds NUL bytes, so it is neither text nor a snapshot"));
        }
        Ok(Self {
            decoder: (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling()),
            offset: mark as u64,
            last_bytes: memory::with_capacity(RECHECKED_BYTES)?,
            text: Vec::new(),
            start: 0,
            searched: 0,
            done: 0,
            follows_return: false,
        })
    }

    /// Visits the lines that are new. One that is not whole, or on which `visit` fails, comes again next time.
    pub fn each(
        &mut self,
        input: Input<'_>,
        progress: Progress<'_>,
        mut visit: impl FnMut(Line<'_>) -> Result<ControlFlow<()>>,
    ) -> Result<()> {
        let (mut opened, mut raw) = (input.open()?, Vec::new());
        opened.read(self.offset - self.last_bytes.len() as u64, self.last_bytes.len(), &mut raw)?;
        if raw != self.last_bytes {
            return Err(input.invalid("it was cut short or overwritten since it was last read"));
        }
        let progress =
            progress.part(opened.size.saturating_sub(self.offset).div_ceil(BYTES_PER_READ as u64) as usize);
        loop {
            while let Some(end) = self.next_end(input)? {
                let text = &self.text[self.start..end];
                let flow = visit(Line { number: self.done + 1, text, is_whole: true })?;
                self.follows_return = self.text[end] == b'\r';
                (self.start, self.searched, self.done) = (end + 1, end + 1, self.done + 1);
                if flow.is_break() {
                    return Ok(());
                }
            }
            self.text.drain(..self.start);
            (self.start, self.searched) = (0, self.text.len());
            if self.read_piece(&mut opened, &mut raw)? == 0 {
                break;
            }
            progress.complete()?;
        }
        if self.text.is_empty() {
            self.text = Vec::new();
            return Ok(());
        }
        visit(Line { number: self.done + 1, text: &self.text, is_whole: false }).map(drop)
    }

    #[inline]
    fn next_end(&mut self, input: Input<'_>) -> Result<Option<usize>> {
        if self.follows_return && self.start < self.text.len() {
            self.start += usize::from(self.text[self.start] == b'\n');
            (self.searched, self.follows_return) = (self.start, false);
        }
        let end = memchr::memchr2(b'\n', b'\r', &self.text[self.searched..]).map(|len| self.searched + len);
        if end.unwrap_or(self.text.len()) - self.start > MAX_LINE_BYTES {
            let problem = format_args!("it is longer than the limit of {} MiB", MAX_LINE_BYTES >> 20);
            return Err(input.invalid_at(self.done + 1, problem));
        }
        Ok(end)
    }

    /// Gives the number of bytes that were read.
    fn read_piece(&mut self, opened: &mut Opened<'_>, raw: &mut Vec<u8>) -> Result<usize> {
        let before = self.text.len();
        let piece = match &mut self.decoder {
            None => {
                opened.read(self.offset, BYTES_PER_READ, &mut self.text)?;
                &self.text[before..]
            }
            Some(decoder) => {
                raw.clear();
                let count = opened.read(self.offset, BYTES_PER_READ, raw)?;
                let room = decoder.max_utf8_buffer_length(count).unwrap_or(usize::MAX);
                memory::reserve(&mut self.text, room)?;
                self.text.resize(before + room, 0);
                let (_, _, written, _) = decoder.decode_to_utf8(raw, &mut self.text[before..], false);
                self.text.truncate(before + written);
                &raw[..]
            }
        };
        let fresh = &piece[piece.len().saturating_sub(RECHECKED_BYTES)..];
        self.last_bytes.drain(..(self.last_bytes.len() + fresh.len()).saturating_sub(RECHECKED_BYTES));
        self.last_bytes.extend_from_slice(fresh);
        self.offset += piece.len() as u64;
        Ok(piece.len())
    }
}

/// A name from a file. Nothing in a legacy code page says which one it is, so that is never guessed.
pub fn name(text: &[u8]) -> Result<&str, String> {
    match str::from_utf8(text) {
        Ok(name) if name.contains('\0') => Err("a name holds a NUL".into()),
        Ok(name) if !name.contains(char::REPLACEMENT_CHARACTER) => Ok(name),
        _ => Err(format!(
            "the name {} is not valid text; save the file as UTF-8, or set the option `encoding`, as to windows-1252",
            super::input::quote(text)
        )),
    }
}
