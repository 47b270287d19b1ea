//! One run of a diagnostic, and the loops over parameters and chains that most diagnostics share.

use super::entry::Entry;
use crate::diagnostics::deviations::Center;
use crate::diagnostics::joint::Joint;
use crate::draws::{Frame, Loaded, Needs, Parameter, Summarized, Window, scan};
use crate::error::{Error, Result};
use crate::options::Arguments;
use crate::options::window::WindowOptions;
use crate::outcome::Outcome;
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use crate::table::{Rows, Subject, Table};

#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub entry: &'static Entry,
    pub arguments: Arguments<'a>,
    /// None if there are no draws.
    pub window: Option<Window<'a>>,
    pub progress: Progress<'a>,
}

/// Adds the rows about one parameter.
pub trait Writer: Fn(&Parameter<'_>, &mut Rows) -> Outcome<()> + Sync {}
impl<F: Fn(&Parameter<'_>, &mut Rows) -> Outcome<()> + Sync> Writer for F {}

impl<'a> Call<'a> {
    pub fn run(&self) -> Result<Table> {
        if let Some(window) = self.window {
            self.entry.needs().check(window.so_far(), self.entry.name)?;
            window.require_chains(self.entry.min_chains, self.entry.name)?;
        }
        let table = self.entry.body.run(self)?.with_notes(self.window.and_then(Window::note_on_warmup))?;
        Ok(table.of_diagnostic(self.entry.name))
    }

    /// For an entry whose input is draws.
    pub fn window(&self) -> Window<'a> {
        self.window.expect("a call with draws")
    }

    pub fn window_options(&self) -> WindowOptions {
        self.arguments.read()
    }

    /// For an option that needs the draws, where the diagnostic as such does not.
    pub fn require_draws(&self, what: &str, alternative: &'static str) -> Result<()> {
        Needs::Draws(alternative).check(self.window().so_far(), what)
    }

    /// Positions among the window's chains, grouped by an option with a label for each chain, in order of label.
    pub fn chain_groups(&self, option: &str, labels: &[f64]) -> Result<Vec<Vec<usize>>> {
        let chains = self.window().chains();
        let covers_handle = labels.len() == self.window().so_far().n_chains();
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

    pub fn rows(&self) -> Result<Rows> {
        Rows::new(&self.entry.body.columns())
    }

    /// Fails at once if a table of `count` rows cannot be built. Growing and joining its parts takes twice its size.
    pub fn require_room(&self, count: usize) -> Result<()> {
        memory::probe(memory::product(count, 2 * self.entry.body.columns().len() * size_of::<f64>()))
    }

    pub fn table(&self, rows: Rows) -> Result<Table> {
        rows.into_table(self.window.map(|window| window.so_far().names().clone()))
    }

    /// The table of a comparison between chains. It has a note if their common part leaves draws out.
    pub fn common_table(&self, rows: Rows) -> Result<Table> {
        let (mut table, window) = (self.table(rows)?, self.window());
        let (common, longest) =
            (window.common().len(), window.each_chain().map(Frame::len).max().unwrap_or(0));
        let rounding = window.note_on_rounding();
        if longest > common {
            table.add_note(&format!(
                "The chains differ in length. Their common {common} draws were used; the longest has {longest}."
            ))?;
        }
        table.with_notes(rounding)
    }

    /// A table with the notes of `joint`, and the rows that `write` pushes.
    pub fn joint_table(
        &self,
        joint: &Joint<'_>,
        write: impl FnOnce(&mut Rows) -> Result<()>,
    ) -> Result<Table> {
        let mut rows = self.rows()?;
        rows.about(Subject::run(joint.frame.len()), |rows| Ok(write(rows)?))?;
        self.common_table(rows)?.with_notes(&joint.notes)
    }

    pub fn load_joint(&self, center: Center, min_draws: usize, matrices: usize) -> Result<Joint<'a>> {
        Joint::load(
            self.window().common(),
            self.window().parameters(),
            center,
            min_draws,
            matrices,
            self.progress,
        )
    }

    /// Rows for each parameter, from the part that the chains have in common.
    pub fn per_parameter(&self, write: impl Writer) -> Result<Table> {
        self.per_loaded(|loaded, rows| write(loaded.draws()?, rows))
    }

    /// The same, for a statistic that a bounded handle can serve too.
    pub fn per_summarized(
        &self,
        write: impl Fn(&dyn Summarized, &mut Rows) -> Outcome<()> + Sync,
    ) -> Result<Table> {
        self.per_loaded(|loaded, rows| write(loaded.summarized(), rows))
    }

    pub fn per_loaded(&self, write: impl Fn(&Loaded<'_>, &mut Rows) -> Outcome<()> + Sync) -> Result<Table> {
        self.common_table(self.each_parameter(&[self.window().common()], &write)?)
    }

    /// Rows for each chain and then each parameter, from the whole chain.
    pub fn per_chain(&self, write: impl Writer) -> Result<Table> {
        let frames = memory::collect(self.window().each_chain())?;
        self.table(self.each_parameter(&frames, &|loaded, rows| write(loaded.draws()?, rows))?)
    }

    fn each_parameter(
        &self,
        frames: &[Frame<'a>],
        write: &(dyn Fn(&Loaded<'_>, &mut Rows) -> Outcome<()> + Sync),
    ) -> Result<Rows> {
        let columns = &self.entry.body.columns();
        let parts = scan(
            frames,
            self.window().parameters(),
            self.progress,
            || Rows::new(columns),
            |rows, frame, parameter, loaded| {
                rows.about(
                    Subject { chain: frame.chains()[0], parameter: Some(parameter), draws: frame.len() },
                    |rows| write(loaded, rows),
                )
            },
        )?;
        Rows::join(columns, parts)
    }
}
