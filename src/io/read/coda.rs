//! CODA, as JAGS and BUGS write it: an index of `name first_line last_line`, and for each chain a file of
//! `iteration value` that has one variable after another.

use std::ops::ControlFlow;
use std::sync::Arc;

use super::input::{Input, quote};
use super::lines::{self, Line, Lines};
use super::notes::Notes;
use super::{MAX_COLUMNS, Request, number};
use crate::draws::{Draws, Origin, Storage, stored};
use crate::error::{Result, excerpt};
use crate::labels::{Labels, Names};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// The least that a line of a chain takes: two digits and a space.
const MIN_LINE_BYTES: u64 = 3;

/// The lines of a variable in each chain file, counted from 1 without the blank ones.
#[derive(Clone, Copy)]
struct Span {
    first: u64,
    last: u64,
}

impl Span {
    fn len(self) -> u64 {
        self.last - self.first + 1
    }
}

/// The variables that are kept.
struct Index {
    names: Arc<Names>,
    /// In the order of the file, each with its place in the handle.
    spans: Vec<(Span, usize)>,
    /// Of each variable.
    len: u64,
    /// The last line of any variable, kept or not.
    lines: u64,
}

/// The last word of a text, and what is before it.
fn split_last(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let text = text.trim_ascii();
    let space = text.iter().rposition(u8::is_ascii_whitespace)?;
    Some((text[..space].trim_ascii_end(), &text[space + 1..]))
}

fn entry(line: &[u8]) -> Option<(&[u8], Span)> {
    let (rest, last) = split_last(line)?;
    let (name, first) = split_last(rest)?;
    let name = name.strip_prefix(b"\"").and_then(|name| name.strip_suffix(b"\"")).unwrap_or(name);
    Some((name, Span { first: number::count(first)?, last: number::count(last)? }))
}

/// Whether its first line is a name and two counts. A title may be so too, but is not followed by another such line.
pub fn is_index(input: Input<'_>, request: &Request<'_>, progress: Progress<'_>) -> Result<bool> {
    let (mut entries, mut others) = (0, 0);
    Lines::new(input, request.encoding)?.each(input, progress.uncounted(), |line| {
        let is_name = |name: &[u8]| name.first().is_some_and(|first| !b"#+-0123456789".contains(first));
        match entry(line.text) {
            Some((name, _)) if is_name(name) => entries += 1,
            _ => others += usize::from(!line.text.trim_ascii().is_empty()),
        }
        Ok(if others > 0 || entries == 2 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    })?;
    Ok(entries > 0 && others == 0)
}

pub fn read(
    index: Input<'_>,
    chains: &[Input<'_>],
    request: &Request<'_>,
    progress: Progress<'_>,
) -> Result<Draws> {
    request.forbid_csv_options(index, "a CODA index")?;
    if chains.is_empty() {
        return Err(index.invalid("it is a CODA index; give the files of its chains after it"));
    }
    let (index, mut notes) = (Index::read(index, request, progress.uncounted())?, Notes::default());
    let part = progress.part(chains.len());
    let storage =
        Storage::stored(chains.iter().map(|&input| index.read_chain(input, request, &mut notes, part)))?;
    Ok(Draws::assemble(storage, index.names).with_origin(Origin::new(notes.into_labels()?, Vec::new(), None)))
}

impl Index {
    fn read(input: Input<'_>, request: &Request<'_>, progress: Progress<'_>) -> Result<Self> {
        let (mut labels, mut all) = (Labels::default(), Vec::new());
        Lines::new(input, request.encoding)?.each(input, progress, |line| {
            if line.text.trim_ascii().is_empty() {
                return Ok(ControlFlow::Continue(()));
            }
            let invalid = |problem: String| input.invalid_at(line.number, problem);
            let (name, span) =
                entry(line.text).filter(|(_, span)| (1..=span.last).contains(&span.first)).ok_or_else(
                    || invalid(format!("{} is not a name with its first and last line", quote(line.text))),
                )?;
            if all.len() == MAX_COLUMNS {
                return Err(invalid(format!("there are more variables than the limit of {MAX_COLUMNS}")));
            }
            labels.push(lines::name(name).map_err(invalid)?)?;
            memory::push(&mut all, span).map(ControlFlow::Continue)
        })?;
        let kept = request.keep(&Arc::new(Names::given(labels)))?;
        let mut spans: Vec<(Span, usize)> = match &kept.positions {
            Some(positions) => memory::collect(positions.iter().map(|&position| all[position]).zip(0..)),
            None => memory::collect(all.iter().copied().zip(0..)),
        }?;
        spans.sort_unstable_by_key(|&(span, place)| (span.first, place));
        let len = spans.first().ok_or_else(|| input.invalid("it is empty"))?.0.len();
        let index = Self {
            names: kept.names,
            spans,
            len,
            lines: all.iter().map(|span| span.last).max().unwrap_or(0),
        };
        for pair in index.spans.windows(2) {
            let [(before, ours), (span, theirs)] = [pair[0], pair[1]];
            let names = || format!("`{}` and `{}`", index.name(ours), index.name(theirs));
            if span.first <= before.last {
                return Err(input.invalid(format_args!("{} share lines", names())));
            }
            if span.len() != len {
                return Err(input.invalid(format_args!(
                    "{} have {len} and {} draws. {SAME_ITERATIONS}",
                    names(),
                    span.len()
                )));
            }
        }
        Ok(index)
    }

    fn name(&self, place: usize) -> String {
        excerpt(self.names.given_labels().and_then(|names| names.get(place)).unwrap_or_default())
    }

    fn read_chain<'a>(
        &self,
        input: Input<'a>,
        request: &Request<'_>,
        notes: &mut Notes<'a>,
        progress: Progress<'_>,
    ) -> Result<stored::Chain> {
        // A false index must not cost memory. The lines of so small a file are only counted.
        let fits = self.lines <= input.open()?.size / MIN_LINE_BYTES;
        let len = usize::try_from(self.len).unwrap_or(usize::MAX);
        let mut values = memory::zeroed(if fits { memory::product(len, self.spans.len()) } else { 0 })?;
        let mut spans = self.spans.iter().filter(|_| fits).peekable();
        let (mut count, mut iterations, mut is_whole) = (0, Iterations::default(), true);
        Lines::new(input, request.encoding)?.each(input, progress, |line| {
            if !line.text.trim_ascii().is_empty() {
                (count, is_whole) = (count + 1, line.is_whole);
                spans.next_if(|(span, _)| span.last < count);
                if let Some(&&(span, place)) = spans.peek().filter(|(span, _)| span.first <= count) {
                    let (iteration, value) = self.pair(input, line, place)?;
                    values[place * len + (count - span.first) as usize] = value;
                    iterations
                        .take(iteration, count == span.last)
                        .map_err(|problem| input.invalid_cell(line.number, 1, &self.name(place), problem))?;
                }
            }
            Ok(ControlFlow::Continue(()))
        })?;
        if count < self.lines || !fits {
            return Err(input.invalid(format_args!(
                "the index needs {} lines of values, but it has {count}",
                self.lines
            )));
        }
        if count > self.lines {
            notes.add(
                input,
                format!("the last {} lines are not in the index, and were left out.", count - self.lines),
            )?;
        } else if !is_whole {
            notes.add(input, "the last line has no line end, so its value may be cut short.".into())?;
        }
        stored::Chain::from_values(len, values)
    }

    fn pair(&self, input: Input<'_>, line: Line<'_>, place: usize) -> Result<(f64, f64)> {
        let (iteration, value) = split_last(line.text).ok_or_else(|| {
            input
                .invalid_at(line.number, format_args!("{} is not an iteration and a value", quote(line.text)))
        })?;
        let parse = |column: usize, text: &[u8]| {
            number::parse(text).ok_or_else(|| {
                input.invalid_cell(
                    line.number,
                    column,
                    &self.name(place),
                    format_args!("{} is not a number", quote(text)),
                )
            })
        };
        Ok((parse(1, iteration)?, parse(2, value)?))
    }
}

const SAME_ITERATIONS: &str = "List variables that were monitored together in the option `parameters`";

/// Checks that iterations increase, and by a checksum that every variable has the same.
#[derive(Default)]
struct Iterations {
    last: Option<f64>,
    checksum: u64,
    expected: Option<u64>,
}

impl Iterations {
    fn take(&mut self, iteration: f64, ends_variable: bool) -> Result<(), String> {
        if let Some(last) = self.last.replace(iteration).filter(|&last| last >= iteration) {
            return Err(format!(
                "iteration {iteration} follows {last}, so the index does not belong to this file"
            ));
        }
        self.checksum =
            (self.checksum.rotate_left(23) ^ iteration.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        if ends_variable {
            if *self.expected.get_or_insert(self.checksum) != self.checksum {
                return Err(format!(
                    "its iterations are not those of the variables before it. {SAME_ITERATIONS}"
                ));
            }
            (self.last, self.checksum) = (None, 0);
        }
        Ok(())
    }
}
