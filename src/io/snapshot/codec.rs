//! The fields of a snapshot: little-endian 64-bit counts and doubles, and counted UTF-8.

use std::io::{self, Read, Write};

use crate::error::{Error, Result};
use crate::labels::{Labels, Names};
use crate::runtime::memory;
use crate::runtime::progress::WorkCounter;

/// Doubles converted at a time.
const VALUES_PER_PIECE: usize = 1024;

pub fn corrupt(problem: &str) -> Error {
    Error::InvalidFile(format!("the snapshot is corrupt: {problem}"))
}

pub struct Encoder<'a> {
    /// None if it only counts.
    out: Option<&'a mut dyn Write>,
    len: u64,
    hasher: crc32fast::Hasher,
}

impl<'a> Encoder<'a> {
    pub(super) fn new(out: &'a mut dyn Write) -> Self {
        Self { out: Some(out), ..Self::counter() }
    }

    pub(super) fn counter() -> Self {
        Self { out: None, len: 0, hasher: crc32fast::Hasher::new() }
    }

    pub(super) fn len(&self) -> u64 {
        self.len
    }

    pub(super) fn checksum(self) -> u32 {
        self.hasher.finalize()
    }

    fn bytes(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.len = self.len.saturating_add(bytes.len() as u64);
        let Some(out) = &mut self.out else { return Ok(()) };
        self.hasher.update(bytes);
        out.write_all(bytes)
    }

    pub fn count(&mut self, count: usize) -> io::Result<()> {
        self.bytes(&(count as u64).to_le_bytes())
    }

    pub fn number(&mut self, number: f64) -> io::Result<()> {
        self.bytes(&number.to_le_bytes())
    }

    pub fn numbers(&mut self, numbers: &[f64]) -> io::Result<()> {
        self.columns(1, numbers.len(), |_, start, out| out.copy_from_slice(&numbers[start..][..out.len()]))
    }

    /// `count` runs of `len` doubles, which `fetch` is asked for piece by piece: by run, and from a place in it.
    pub fn columns(
        &mut self,
        count: usize,
        len: usize,
        fetch: impl Fn(usize, usize, &mut [f64]),
    ) -> io::Result<()> {
        if self.out.is_none() || len == 0 {
            self.len = self
                .len
                .saturating_add(memory::product(memory::product(count, len), size_of::<f64>()) as u64);
            return Ok(());
        }
        let mut piece = vec![0.0; len.min(VALUES_PER_PIECE)];
        for (column, start) in
            (0..count).flat_map(|column| (0..len).step_by(VALUES_PER_PIECE).map(move |start| (column, start)))
        {
            let piece = &mut piece[..VALUES_PER_PIECE.min(len - start)];
            fetch(column, start, piece);
            bytemuck::cast_slice_mut::<f64, u64>(piece).iter_mut().for_each(|bits| *bits = bits.to_le());
            self.bytes(bytemuck::cast_slice(piece))?;
        }
        Ok(())
    }

    pub fn text(&mut self, text: &str) -> io::Result<()> {
        self.count(text.len())?;
        self.bytes(text.as_bytes())
    }

    pub fn names(&mut self, names: &Names) -> io::Result<()> {
        self.count(names.len())?;
        self.count(usize::from(names.given_labels().is_some()))?;
        names.given_labels().into_iter().flat_map(Labels::iter).try_for_each(|name| self.text(name))
    }
}

/// Trusts no count: nothing is allocated for more than the bytes that are left can hold.
pub struct Decoder<'a> {
    input: &'a mut dyn Read,
    version: u64,
    left: u64,
    work_counter: WorkCounter,
}

impl<'a> Decoder<'a> {
    pub(super) fn new(input: &'a mut dyn Read, version: u64, len: u64) -> Self {
        Self { input, version, left: len, work_counter: WorkCounter::default() }
    }

    /// Of the format.
    pub fn version(&self) -> u64 {
        self.version
    }

    pub(super) fn finish(self) -> Result<()> {
        if self.left == 0 { Ok(()) } else { Err(corrupt("bytes are left over after its contents")) }
    }

    /// Fails unless `count` items of `size` bytes can still follow.
    pub fn expect(&self, count: usize, size: usize) -> Result<()> {
        if (count as u64).saturating_mul(size as u64) > self.left {
            return Err(corrupt("it announces more than it holds"));
        }
        Ok(())
    }

    fn fill(&mut self, bytes: &mut [u8]) -> Result<()> {
        self.expect(bytes.len(), 1)?;
        self.left -= bytes.len() as u64;
        bytes.chunks_mut(1 << 20).try_for_each(|piece| {
            self.work_counter.advance(piece.len().div_ceil(size_of::<f64>()))?;
            self.input.read_exact(piece).map_err(|error| Error::Io(error.to_string()))
        })
    }

    fn word(&mut self) -> Result<u64> {
        let mut bytes = [0; 8];
        self.fill(&mut bytes).map(|()| u64::from_le_bytes(bytes))
    }

    /// At most `isize::MAX`, so that sums of two do not overflow.
    pub fn count(&mut self) -> Result<usize> {
        isize::try_from(self.word()?).map(isize::cast_unsigned).map_err(|_| corrupt("a count is too large"))
    }

    /// The length of a list whose items take at least a word each.
    pub fn list_len(&mut self) -> Result<usize> {
        let len = self.count()?;
        self.expect(len, size_of::<u64>()).map(|()| len)
    }

    pub fn boolean(&mut self) -> Result<bool> {
        match self.word()? {
            word @ (0 | 1) => Ok(word == 1),
            _ => Err(corrupt("a yes-or-no field is neither")),
        }
    }

    pub fn number(&mut self) -> Result<f64> {
        self.word().map(f64::from_bits)
    }

    pub fn fill_numbers(&mut self, numbers: &mut [f64]) -> Result<()> {
        self.fill(bytemuck::cast_slice_mut(numbers))?;
        bytemuck::cast_slice_mut::<f64, u64>(numbers).iter_mut().for_each(|bits| *bits = u64::from_le(*bits));
        Ok(())
    }

    pub fn numbers(&mut self, count: usize) -> Result<Vec<f64>> {
        self.expect(count, size_of::<f64>())?;
        let mut numbers = memory::zeroed(count)?;
        self.fill_numbers(&mut numbers).map(|()| numbers)
    }

    pub fn text(&mut self) -> Result<String> {
        let len = self.count()?;
        self.expect(len, 1)?;
        let mut bytes = memory::zeroed(len)?;
        self.fill(&mut bytes)?;
        String::from_utf8(bytes)
            .ok()
            .filter(|text| !text.contains('\0'))
            .ok_or_else(|| corrupt("a text is not UTF-8 without NUL"))
    }

    pub fn names(&mut self) -> Result<Names> {
        let count = self.count()?;
        if !self.boolean()? {
            return Ok(Names::numbered(count));
        }
        let mut labels = Labels::default();
        (0..count).try_for_each(|_| labels.push(&self.text()?))?;
        Ok(Names::given(labels))
    }
}
