//! What the diagnostics that take all parameters at once share: loading them, and naming those to leave out.

use super::call::Call;
use crate::diagnostics::deviations::{Center, Deviations};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::matrix;
use crate::outcome::NoValue;
use crate::runtime::{memory, parallel};
use crate::table::{Rows, Subject, Table};

/// The common part of every selected parameter. A position is an index into the selection.
pub struct Joint<'c, 'a> {
    call: &'c Call<'a>,
    /// Each parameter, or why it is of no use.
    pub parameters: Vec<Result<Deviations, Flags>>,
    notes: Vec<String>,
}

impl<'c, 'a> Joint<'c, 'a> {
    /// Fails before reading any draw unless there is room for so many p × p `matrices`.
    pub fn load(call: &'c Call<'a>, center: Center, min_draws: usize, matrices: usize) -> Result<Self> {
        let (frame, selected) = (call.window().common(), call.window().parameters());
        matrix::probe(selected.len(), matrices)?;
        let progress = call.progress.part(2).part(selected.len());
        let tiles = parallel::map(selected.chunks(frame.tile()), |tile| {
            memory::try_collect(frame.load_tile(tile, progress)?.into_iter().map(|parameter| {
                progress.complete()?;
                match Deviations::new(&parameter, center, min_draws) {
                    Ok(deviations) => Ok(Ok(deviations)),
                    Err(NoValue::Undefined(flags)) => Ok(Err(flags)),
                    Err(NoValue::Failed(error)) => Err(error),
                }
            }))
        })?;
        let parameters = memory::collect(tiles.into_iter().flatten())?;
        let is_not_finite = |&position: &usize| matches!(parameters[position], Err(flags) if flags.contains(Flags::NON_FINITE));
        let not_finite = memory::collect((0..parameters.len()).filter(is_not_finite))?;
        let mut joint = Self { call, parameters, notes: Vec::new() };
        joint.note("Some draws are not finite.", &not_finite)?;
        Ok(joint)
    }

    /// The parameters that are finite and long enough.
    pub fn usable(&self) -> Result<Vec<&Deviations>> {
        memory::collect(self.parameters.iter().flatten())
    }

    /// Why some parameters are not usable. Empty if all are.
    pub fn faults(&self) -> Flags {
        self.parameters.iter().filter_map(|parameter| parameter.as_ref().err().copied()).collect()
    }

    pub fn flags(&self, position: usize) -> Flags {
        self.parameters[position].as_ref().map_or_else(|&flags| flags, |parameter| parameter.flags)
    }

    /// Notes that `matrix`, whose rank cannot exceed `max_rank`, is singular because of these positions, if any.
    pub fn note_singular(&mut self, matrix: &str, max_rank: usize, dependent: &[usize]) -> Result<()> {
        let cause = if self.parameters.iter().flatten().count() > max_rank {
            format!("there are only draws enough for {max_rank} parameters")
        } else {
            "some parameters are constant, or linear combinations of those before them".into()
        };
        self.note(&format!("{matrix} is singular: {cause}."), dependent)
    }

    /// Notes a problem that leaving out these positions would solve, if there are any.
    pub fn note(&mut self, problem: &str, positions: &[usize]) -> Result<()> {
        if positions.is_empty() {
            return Ok(());
        }
        let window = self.call.window();
        let labels = window.prefix().names().labels()?;
        let mut note = format!("{problem} Use the option `parameters` to leave out");
        for (index, &position) in positions.iter().enumerate() {
            let name = labels.get(window.parameters()[position]).unwrap_or_default();
            for text in [" `", name, if index + 1 < positions.len() { "`," } else { "`." }] {
                memory::push_str(&mut note, text)?;
            }
        }
        memory::push(&mut self.notes, note)
    }

    pub fn remark(&mut self, text: &str) -> Result<()> {
        memory::push(&mut self.notes, text.into())
    }

    /// A table with the notes so far, and the rows that `write` pushes.
    pub fn table(&self, write: impl FnOnce(&mut Rows) -> Result<()>) -> Result<Table> {
        let mut rows = self.call.rows();
        let subject = Subject { draws: self.call.window().common().len(), ..Subject::default() };
        rows.about(subject, |rows| Ok(write(rows)?))?;
        let mut table = self.call.common_table(rows)?;
        self.notes.iter().try_for_each(|note| table.add_note(note))?;
        Ok(table)
    }
}
