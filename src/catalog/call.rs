//! One run of a diagnostic, and the loops over parameters and chains that most diagnostics share.

use super::entry::Entry;
use crate::draws::{Frame, Parameter, Window};
use crate::error::{Error, Result};
use crate::options::Arguments;
use crate::outcome::Outcome;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::progress::Progress;
use crate::table::{Column, Rows, Subject, Table};

/// A parameter costs at least as much as this many draws.
const OVERHEAD: usize = 128;

#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub entry: &'static Entry,
    pub arguments: &'a Arguments<'a>,
    /// None if there are no draws.
    pub window: Option<Window<'a>>,
    pub progress: Progress<'a>,
}

/// Adds the rows about one parameter.
pub trait Writer: Fn(&Parameter<'_>, &mut Rows) -> Outcome<()> + Sync {}
impl<F: Fn(&Parameter<'_>, &mut Rows) -> Outcome<()> + Sync> Writer for F {}

impl<'a> Call<'a> {
    pub fn run(&self) -> Result<Table> {
        if self.window.is_some() {
            self.require_chains(self.entry.min_chains, self.entry.name)?;
        }
        (self.entry.run)(self)
    }

    /// For an entry whose input is draws.
    pub fn window(&self) -> Window<'a> {
        self.window.expect("a call with draws")
    }

    pub fn require_chains(&self, least: usize, what: &str) -> Result<()> {
        let count = self.window().chains().len();
        if count < least {
            return Err(Error::UnsuitableDraws(format!(
                "{what} needs at least {least} chains, but was given {count}"
            )));
        }
        Ok(())
    }

    /// Positions among the window's chains, grouped by an option with a label for each chain, in order of label.
    pub fn chain_groups(&self, option: &str) -> Result<Vec<Vec<usize>>> {
        let (labels, chains) = (self.arguments.numbers(option), self.window().chains());
        let covers_handle = labels.len() == self.window().prefix().n_chains();
        if !covers_handle && labels.len() != chains.len() {
            return Err(Error::InvalidOption(format!(
                "option `{option}` must have a label for each of the {} chains, but has {}",
                chains.len(),
                labels.len()
            )));
        }
        // Adding 0 makes −0 and 0 one label.
        let label = |position: usize| labels[if covers_handle { chains[position] } else { position }] + 0.0;
        let mut positions = memory::collect(0..chains.len())?;
        positions.sort_unstable_by(|&a, &b| label(a).total_cmp(&label(b)).then(a.cmp(&b)));
        let groups = positions.chunk_by(|&a, &b| label(a) == label(b));
        memory::try_collect(groups.map(|group| memory::collect(group.iter().copied())))
    }

    pub fn rows(&self) -> Rows {
        Rows::new(self.entry.columns)
    }

    /// Fails at once if a table of `count` rows cannot be built. Growing and joining its parts takes twice its size.
    pub fn require_room(&self, count: usize) -> Result<()> {
        memory::probe(memory::product(count, 2 * self.entry.columns.len() * size_of::<f64>()))
    }

    pub fn table(&self, rows: Rows) -> Result<Table> {
        rows.into_table(self.window.map(|window| window.prefix().names().clone()))
    }

    /// The table of a comparison between chains. It has a note if their common part leaves draws out.
    pub fn common_table(&self, rows: Rows) -> Result<Table> {
        let (mut table, common) = (self.table(rows)?, self.window().common().len());
        if let Some(longest) =
            self.window().each_chain().map(Frame::len).max().filter(|&longest| longest > common)
        {
            table.add_note(&format!(
                "The chains differ in length. Their common {common} draws were used; the longest has {longest}."
            ))?;
        }
        Ok(table)
    }

    /// Rows for each parameter, from the part that the chains have in common.
    pub fn per_parameter(&self, write: impl Writer) -> Result<Table> {
        self.per_parameter_with(self.entry.columns, write)
    }

    pub fn per_parameter_with(&self, columns: &[Column], write: impl Writer) -> Result<Table> {
        self.common_table(self.each_parameter(columns, &[self.window().common()], &write)?)
    }

    /// Rows for each chain and then each parameter, from the whole chain.
    pub fn per_chain(&self, write: impl Writer) -> Result<Table> {
        let frames = memory::collect(self.window().each_chain())?;
        self.table(self.each_parameter(self.entry.columns, &frames, &write)?)
    }

    /// The common part of every parameter at once, for a multivariate method.
    pub fn load_all(&self) -> Result<Vec<Parameter<'a>>> {
        let frame = self.window().common();
        let tiles = parallel::map(self.window().parameters().chunks(frame.tile()), |tile| {
            self.progress.check()?;
            frame.load_tile(tile, self.progress)
        })?;
        memory::collect(tiles.into_iter().flatten())
    }

    fn each_parameter(&self, columns: &[Column], frames: &[Frame<'a>], write: &dyn Writer) -> Result<Rows> {
        let parameters = self.window().parameters();
        let progress = self.progress.part(memory::product(frames.len(), parameters.len()));
        let tasks = memory::collect(frames.iter().flat_map(|&frame| {
            let per_task =
                (GRAIN / frame.size().saturating_add(OVERHEAD)).max(1).next_multiple_of(frame.tile());
            parameters.chunks(per_task).map(move |parameters| (frame, parameters))
        }))?;
        let parts = parallel::map(tasks.into_iter(), |(frame, parameters)| {
            let mut rows = Rows::new(columns);
            for tile in parameters.chunks(frame.tile()) {
                for (&parameter, draws) in tile.iter().zip(frame.load_tile(tile, progress)?) {
                    let subject = Subject { chain: frame.chains()[0], parameter, draws: frame.len() };
                    rows.about(subject, |rows| write(&draws, rows))?;
                    progress.complete()?;
                }
            }
            Ok(rows)
        })?;
        let mut rows = Rows::new(columns);
        parts.into_iter().try_for_each(|part| rows.append(part))?;
        Ok(rows)
    }
}
