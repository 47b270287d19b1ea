//! One handle from several CSV files, and following them.

use std::path::PathBuf;
use std::sync::Arc;

use super::columns::Columns;
use super::header::Header;
use super::input::Input;
use super::notes::Notes;
use super::table::Table;
use super::{KeptColumns, Request, inapplicable};
use crate::draws::{Draws, Feed, Origin, Storage};
use crate::error::{Error, Result};
use crate::labels::{Labels, Names};
use crate::runtime::progress::{Progress, Tracker};
use crate::runtime::{memory, parallel, pool};

/// About what a number takes in a file.
const BYTES_PER_VALUE: u64 = 10;

pub fn read(inputs: &[Input<'_>], request: &Request<'_>, progress: Progress<'_>) -> Result<Draws> {
    // All headers come first, so that a file which does not belong is refused at once.
    let (mut tables, names) = open(inputs, request, progress.uncounted())?;
    advance(&mut tables, inputs, progress)?;

    let (mut chains, mut depth_limits) = (Vec::new(), Vec::new());
    for (table, &input) in tables.iter_mut().zip(inputs) {
        table.give().hand_over(&mut chains)?;
        if chains.len() == depth_limits.len() {
            let problem = "it has a column of chains, but no rows to tell how many there are";
            return Err(match request.follow {
                true => Error::Io(format!("could not follow {input} yet: {problem}")),
                false => input.invalid(problem),
            });
        }
        (depth_limits.len()..chains.len())
            .try_for_each(|_| memory::push(&mut depth_limits, table.max_depth))?;
    }
    // The working directory may change before the next refresh.
    let paths = memory::collect(inputs.iter().filter_map(|input| match *input {
        Input::Path(path) => Some(std::path::absolute(path).unwrap_or_else(|_| path.into())),
        Input::Bytes(..) => None,
    }))?;
    let repeated = repeated(&paths)?;
    let notes = notes(&tables, inputs, repeated)?;
    let feed = request.follow.then(|| Box::new(Followed { paths, repeated, tables }) as Box<dyn Feed>);
    let draws = Draws::assemble(Storage::stored(chains.into_iter().map(Ok))?, names);
    Ok(draws.with_origin(Origin::new(notes, depth_limits, feed)))
}

fn open(
    inputs: &[Input<'_>],
    request: &Request<'_>,
    progress: Progress<'_>,
) -> Result<(Vec<Table>, Arc<Names>)> {
    let describe = |input| {
        let header = Header::find(input, request, progress)?;
        Columns::new(input, &header, progress).map(|columns| (header, columns))
    };
    let (header, mut columns) = describe(inputs[0])?;
    let all = Arc::new(Names::given(std::mem::take(&mut columns.names)));
    let kept: KeptColumns = request.keep(&all)?;
    let (mut tables, mut has_stan) = (memory::with_capacity(inputs.len())?, columns.is_stan);
    tables.push(Table::new(inputs[0], header, &columns, &kept, request)?);
    for &input in &inputs[1..] {
        let (header, columns) = describe(input)?;
        if let Some(difference) = columns.difference(inputs[0], all.labels()?) {
            return Err(input.invalid(difference));
        }
        has_stan |= columns.is_stan;
        tables.push(Table::new(input, header, &columns, &kept, request)?);
    }
    if request.keep_warmup && !has_stan {
        return Err(inapplicable("keep_warmup", "Stan's CSV files", inputs[0], "plain CSV"));
    }
    Ok((tables, kept.names))
}

/// Files are read side by side. The error is that of the first bad one, whichever thread meets it.
fn advance(tables: &mut [Table], inputs: &[Input<'_>], progress: Progress<'_>) -> Result<()> {
    let size = |input: &Input<'_>| input.open().map_or(0, |opened| opened.size / BYTES_PER_VALUE);
    let values = if inputs.len() > 1 { inputs.iter().map(size).sum() } else { 0 };
    let part = progress.part(inputs.len());
    let job =
        || parallel::map(tables.iter_mut().zip(inputs), |(table, &input)| Ok(table.advance(input, part)));
    pool::run(progress, usize::try_from(values).unwrap_or(usize::MAX), job)?.into_iter().collect()
}

/// Where a path is listed for the second time.
fn repeated(paths: &[PathBuf]) -> Result<Option<usize>> {
    let mut sorted = memory::collect(paths.iter().zip(0..))?;
    sorted.sort_unstable();
    Ok(sorted.windows(2).find(|pair| pair[0].0 == pair[1].0).map(|pair| pair[1].1))
}

fn notes(tables: &[Table], inputs: &[Input<'_>], repeated: Option<usize>) -> Result<Labels> {
    let mut notes = Notes::default();
    if let Some(place) = repeated {
        notes.add(
            inputs[place],
            "it is listed more than once, and a chain always agrees with itself.".into(),
        )?;
    }
    for (table, &input) in tables.iter().zip(inputs) {
        table.remarks().try_for_each(|remark| notes.add(input, remark))?;
    }
    notes.into_labels()
}

struct Followed {
    paths: Vec<PathBuf>,
    repeated: Option<usize>,
    tables: Vec<Table>,
}

impl Feed for Followed {
    fn refresh(&mut self, draws: &Draws) -> Result<(bool, Labels)> {
        let inputs = memory::collect(self.paths.iter().map(|path| Input::Path(path)))?;
        let tracker = Tracker::new(None);
        // A finished file may be moved or deleted.
        let mut growing = self.tables.iter_mut().zip(&inputs).filter(|(table, _)| !table.is_finished());
        growing.try_for_each(|(table, &input)| table.advance(input, tracker.whole()))?;

        let (notes, mut first) = (notes(&self.tables, &inputs, self.repeated)?, 0);
        for table in &mut self.tables {
            let chains = table.give();
            chains.append_to(draws, first)?;
            first += chains.len();
        }
        Ok((self.tables.iter().all(Table::is_finished), notes))
    }
}
