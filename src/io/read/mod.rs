//! Reading draws from Stan CSV, plain CSV, CODA and snapshots. docs/files.md describes what is accepted.

mod cells;
mod chains;
mod coda;
mod columns;
mod decimal;
mod header;
mod input;
mod lines;
mod notes;
mod number;
mod rows;
mod snapshots;
mod stan;
mod table;
mod tables;

pub use cells::Separator;
pub use decimal::Mark;
pub use input::Input;

use std::sync::Arc;

use crate::draws::Draws;
use crate::error::{Error, Result};
use crate::labels::{Labels, Names};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

// Far above real use, and low enough that a file which is no table is refused within a second or so.
const MAX_LINE_BYTES: usize = 1 << 28;
const MAX_COLUMNS: usize = 10_000_000;
const MAX_CHAINS: usize = 1_000_000;

/// Picks parameters from those that the files have, or gives None for all.
pub type Select<'a> = &'a dyn Fn(&Names) -> Result<Option<Vec<usize>>>;

/// The options of a read. What is None is found from the files.
pub struct Request<'a> {
    pub select: Select<'a>,
    pub keep_sampler_columns: bool,
    pub keep_warmup: bool,
    pub follow: bool,
    pub separator: Option<Separator>,
    pub decimal: Option<Mark>,
    pub encoding: Option<&'static encoding_rs::Encoding>,
}

/// The parameters to keep.
struct KeptColumns {
    names: Arc<Names>,
    /// Their positions among those of the files. None for all, in order.
    positions: Option<Vec<usize>>,
}

impl Request<'_> {
    fn keep(&self, all: &Arc<Names>) -> Result<KeptColumns> {
        let Some(mut positions) = (self.select)(all)? else {
            return Ok(KeptColumns { names: Arc::clone(all), positions: None });
        };
        if self.keep_sampler_columns {
            let mut is_listed = memory::filled(false, all.len())?;
            positions.iter().for_each(|&position| is_listed[position] = true);
            for position in (0..all.len()).filter(|&other| !is_listed[other] && all.is_of_sampler(other)) {
                memory::push(&mut positions, position)?;
            }
        }
        let labels = all.labels()?;
        let names = Names::given(Labels::collect(positions.iter().filter_map(|&kept| labels.get(kept)))?);
        Ok(KeptColumns { names: Arc::new(names), positions: Some(positions) })
    }

    /// Fails if an option is set that only CSV files have a use for. `what` the input is instead.
    fn forbid_csv_options(&self, input: Input<'_>, what: &str) -> Result<()> {
        let options = [
            ("follow", self.follow),
            ("keep_warmup", self.keep_warmup),
            ("separator", self.separator.is_some()),
            ("decimal", self.decimal.is_some()),
        ];
        match options.into_iter().find(|&(_, is_set)| is_set) {
            Some((name, _)) => Err(inapplicable(name, "CSV files", input, what)),
            None => Ok(()),
        }
    }
}

fn inapplicable(option: &str, files: &str, input: Input<'_>, what: &str) -> Error {
    Error::InvalidOption(format!("option `{option}` applies only to {files}, but {input} is {what}"))
}

/// The first input decides the format.
pub fn read(inputs: &[Input<'_>], request: &Request<'_>, progress: Progress<'_>) -> Result<Draws> {
    let &first =
        inputs.first().ok_or_else(|| Error::InvalidArgument("`n_paths` must be at least 1".into()))?;
    if snapshots::is_snapshot(first)? {
        snapshots::read(inputs, request, progress)
    } else if coda::is_index(first, request, progress)? {
        coda::read(first, &inputs[1..], request, progress)
    } else {
        tables::read(inputs, request, progress)
    }
}
