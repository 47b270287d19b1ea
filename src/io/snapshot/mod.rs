//! Snapshots: the envelope that every kind shares. docs/snapshots.md describes the format.
//!
//! Whatever a released version wrote must load in every later one. To change the format, raise [`VERSION`], keep
//! reading the old one, and add a fixture of the new one to the tests.

mod codec;
mod draws;

use std::io::{self, BufReader, Cursor, Read, Seek, SeekFrom, Write};
use std::path::Path;

pub use codec::{Decoder, Encoder, corrupt};

use super::{BUFFER_BYTES, atomic, open_regular};
use crate::error::{Error, Result};
use crate::runtime::memory;
use crate::runtime::progress::WorkCounter;

/// As in PNG, the first byte and the line ends reveal a transfer in text mode.
pub(super) const MAGIC: [u8; 8] = *b"\x89MCD\r\n\x1a\n";
const VERSION: u32 = 2;
const HEADER_LEN: usize = 28;
const TRAILER_LEN: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Draws = 1,
    Monitor = 2,
}

/// The state of a handle at one moment.
pub trait Payload {
    const KIND: Kind;

    /// Called twice, first to measure.
    fn encode(&self, out: &mut Encoder<'_>) -> io::Result<()>;
}

fn measure(payload: &impl Payload) -> u64 {
    let mut counter = Encoder::counter();
    // Counting cannot fail.
    drop(payload.encode(&mut counter));
    counter.len()
}

fn write<P: Payload>(payload: &P, len: u64, out: &mut dyn Write) -> io::Result<()> {
    let header =
        [&MAGIC[..], &VERSION.to_le_bytes(), &(P::KIND as u32).to_le_bytes(), &len.to_le_bytes()].concat();
    out.write_all(&header)?;
    out.write_all(&crc32fast::hash(&header).to_le_bytes())?;
    let mut encoder = Encoder::new(out);
    payload.encode(&mut encoder)?;
    let checksum = encoder.checksum();
    out.write_all(&checksum.to_le_bytes())
}

pub fn to_bytes(payload: &impl Payload) -> Result<Vec<u8>> {
    let len = measure(payload);
    let mut bytes = memory::with_capacity(
        usize::try_from(len).unwrap_or(usize::MAX).saturating_add(HEADER_LEN + TRAILER_LEN),
    )?;
    write(payload, len, &mut bytes).map_err(|error| Error::Internal(error.to_string()))?;
    Ok(bytes)
}

pub fn save(payload: &impl Payload, path: &Path) -> Result<()> {
    atomic::replace(path, |out| write(payload, measure(payload), out))
}

pub fn from_bytes<T>(bytes: &[u8], kind: Kind, decode: fn(&mut Decoder<'_>) -> Result<T>) -> Result<T> {
    read(&mut Cursor::new(bytes), bytes.len() as u64, kind, decode)
}

pub fn load<T>(path: &Path, kind: Kind, decode: fn(&mut Decoder<'_>) -> Result<T>) -> Result<T> {
    let (size, file) = open_regular(path)?;
    memory::probe(BUFFER_BYTES)?;
    read(&mut BufReader::with_capacity(BUFFER_BYTES, file), size, kind, decode).map_err(|error| match error {
        Error::Io(message) => Error::Io(format!("could not read {}: {message}", path.display())),
        Error::InvalidFile(message) => Error::InvalidFile(format!("{}: {message}", path.display())),
        Error::NewerVersion(message) => Error::NewerVersion(format!("{}: {message}", path.display())),
        other => other,
    })
}

/// Nothing is allocated for the contents until all of them have passed the checksum.
fn read<T>(
    input: &mut (impl Read + Seek),
    size: u64,
    kind: Kind,
    decode: fn(&mut Decoder<'_>) -> Result<T>,
) -> Result<T> {
    let io_error = |error: io::Error| Error::Io(error.to_string());
    let mut header = [0; HEADER_LEN];
    let header = &mut header[..size.min(HEADER_LEN as u64) as usize];
    input.read_exact(header).map_err(io_error)?;
    let (version, len) = check_header(header, size, kind)?;

    let (checksum, mut stored) = (checksum_of(input.take(len))?, [0; TRAILER_LEN]);
    input.read_exact(&mut stored).map_err(io_error)?;
    if checksum != u32::from_le_bytes(stored) {
        return Err(corrupt("its contents do not match their checksum"));
    }
    input.seek(SeekFrom::Start(HEADER_LEN as u64)).map_err(io_error)?;
    let mut decoder = Decoder::new(input, version, len);
    let value = decode(&mut decoder)?;
    decoder.finish().map(|()| value)
}

fn checksum_of(mut input: impl Read) -> Result<u32> {
    let (mut hasher, mut piece, mut work_counter) =
        (crc32fast::Hasher::new(), [0; 1 << 13], WorkCounter::default());
    loop {
        work_counter.advance(piece.len() / size_of::<f64>())?;
        match input.read(&mut piece) {
            Ok(0) => return Ok(hasher.finalize()),
            Ok(count) => hasher.update(&piece[..count]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(Error::Io(error.to_string())),
        }
    }
}

/// Gives the version of the format, and the length of the payload.
fn check_header(header: &[u8], size: u64, kind: Kind) -> Result<(u64, u64)> {
    let invalid = |message: String| Err(Error::InvalidFile(message));
    if header.iter().zip(MAGIC).any(|(&byte, expected)| byte != expected) {
        return invalid("this is not an mcdiag snapshot".into());
    }
    if header.len() < HEADER_LEN {
        return invalid(format!("the snapshot is truncated: it has only {size} bytes"));
    }
    let field = |range: std::ops::Range<usize>| {
        header[range].iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte))
    };
    let (version, found, len) = (field(8..12), field(12..16), field(16..24));
    if field(24..28) != u64::from(crc32fast::hash(&header[..24])) || version == 0 {
        return Err(corrupt("its header is damaged"));
    }
    if version > u64::from(VERSION) {
        return Err(Error::NewerVersion(format!(
            "the snapshot has format version {version}, but mcdiag {} reads only up to {VERSION}; use a newer mcdiag",
            env!("CARGO_PKG_VERSION")
        )));
    }
    if found != kind as u64 {
        return invalid(match found {
            1 => "the snapshot holds draws, not a monitor".into(),
            2 => "the snapshot holds a monitor, not draws".into(),
            _ => format!("the snapshot holds something of unknown kind {found}"),
        });
    }
    match len.saturating_add((HEADER_LEN + TRAILER_LEN) as u64) {
        whole if size < whole => {
            invalid(format!("the snapshot is truncated: it has {size} of its {whole} bytes"))
        }
        whole if size > whole => invalid(format!("the snapshot is followed by {} more bytes", size - whole)),
        _ => Ok((version, len)),
    }
}
