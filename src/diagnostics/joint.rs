//! What the diagnostics that take all parameters at once share: loading them, and naming those to leave out.

use super::deviations::{Center, Deviations, columns};
use crate::draws::{Frame, Loaded, bounded};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::cross_products::gram;
use crate::numeric::matrix::{self, Matrix};
use crate::numeric::moments::Moments;
use crate::outcome::unless_failed;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

/// Several parameters of one frame. A position is an index into `selected`.
pub struct Joint<'a> {
    pub frame: Frame<'a>,
    selected: &'a [usize],
    center: Center,
    /// Each parameter, or why it is of no use.
    pub parameters: Vec<Result<Deviations, Flags>>,
    pub notes: Vec<String>,
    /// Without a share.
    pub progress: Progress<'a>,
    /// The shares of the cross-products, and of what the method makes of them.
    pub products_progress: Progress<'a>,
    pub method_progress: Progress<'a>,
}

impl<'a> Joint<'a> {
    /// Fails before reading any draw unless there is room for so many p × p `matrices`.
    pub fn load(
        frame: Frame<'a>,
        selected: &'a [usize],
        center: Center,
        min_draws: usize,
        matrices: usize,
        progress: Progress<'a>,
    ) -> Result<Self> {
        matrix::probe(selected.len(), matrices)?;
        Self::load_with(frame, selected, center, min_draws, progress, |_| Ok(())).map(|(joint, _)| joint)
    }

    /// Also gives what `derive` makes of each parameter while it is loaded.
    pub fn load_with<T: Send>(
        frame: Frame<'a>,
        selected: &'a [usize],
        center: Center,
        min_draws: usize,
        progress: Progress<'a>,
        derive: impl Fn(&Loaded<'_>) -> Result<T> + Sync,
    ) -> Result<(Self, Vec<T>)> {
        let each = progress.part(4).part(selected.len());
        let tiles = parallel::map(selected.chunks(frame.tile()), |tile| {
            memory::try_collect(frame.load_either(tile, each)?.into_iter().map(|parameter| {
                each.complete()?;
                let deviations = unless_failed(Deviations::new(parameter.summarized(), center, min_draws))?;
                derive(&parameter).map(|derived| (deviations, derived))
            }))
        })?;
        let mut both: (Vec<_>, Vec<_>) =
            (memory::with_capacity(selected.len())?, memory::with_capacity(selected.len())?);
        both.extend(tiles.into_iter().flatten());
        let (parameters, derived) = both;
        let is_not_finite = |&position: &usize| matches!(parameters[position], Err(flags) if flags.contains(Flags::NON_FINITE));
        let not_finite = memory::collect((0..parameters.len()).filter(is_not_finite))?;
        let mut joint = Self {
            frame,
            selected,
            center,
            parameters,
            notes: Vec::new(),
            progress: progress.uncounted(),
            products_progress: progress.part(4),
            method_progress: progress.part(2),
        };
        joint.note("Some draws are not finite.", &not_finite)?;
        Ok((joint, derived))
    }

    /// The parameters that are finite and long enough.
    pub fn usable(&self) -> Result<Vec<&Deviations>> {
        memory::collect(self.parameters.iter().flatten())
    }

    pub fn usable_positions(&self) -> Result<Vec<usize>> {
        memory::collect((0..self.parameters.len()).filter(|&position| self.parameters[position].is_ok()))
    }

    /// The sums over all draws of the products of the usable parameters' deviations.
    pub fn products(&self) -> Result<Matrix> {
        let usable = self.usable()?;
        let Some(chains) = self.frame.bounded() else {
            return gram(&columns(&usable)?, self.products_progress);
        };
        let indices = self.usable_positions()?.into_iter().map(|position| self.selected[position]);
        let parameters = memory::collect(indices.zip(usable.iter().map(|parameter| parameter.units)))?;
        let pooled = memory::collect(
            usable.iter().map(|parameter| Moments::pooled(parameter.moments.iter().copied())),
        )?;
        let center = |chain: usize, k: usize| match self.center {
            Center::Pooled => pooled[k].mean,
            Center::Chain => usable[k].moments[chain].mean,
        };
        bounded::cross_products(chains, self.frame.draws(), &parameters, center, self.progress)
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
        let names =
            self.frame.so_far().names().list(positions.iter().map(|&position| self.selected[position]))?;
        let note = memory::concat(&[problem, " Use the option `parameters` to leave out ", &names, "."])?;
        memory::push(&mut self.notes, note)
    }

    pub fn remark(&mut self, text: &str) -> Result<()> {
        memory::push(&mut self.notes, text.into())
    }
}
