//! The part of the draws that a call works on.

use std::ops::Range;

use super::bounded::{Batched, ChainSoFar};
use super::parameter::Parameter;
use super::scan::{Loaded, no_draws};
use super::so_far::DrawsSoFar;
use super::view::DRAWS_PER_BAND;
use crate::error::{Error, Result};
use crate::numeric::chains::{Series, segments_of};
use crate::numeric::quantile::share_of;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::progress::Progress;
use crate::runtime::scratch::Buffer;

/// The doubles in a cache line.
const CACHE_LINE_VALUES: usize = 8;

/// The window options, checked against the shape of the draws. Neither list is empty.
#[derive(PartialEq)]
pub struct Selection {
    pub skip: usize,
    /// Whether `skip` is the warm-up that the handle has on record, and not the caller's.
    pub skips_warmup: bool,
    pub skip_fraction: f64,
    pub thin: usize,
    pub chains: Vec<usize>,
    pub parameters: Vec<usize>,
}

impl Selection {
    /// The same draws of other parameters.
    pub fn of(&self, parameters: Vec<usize>) -> Result<Self> {
        Ok(Self { chains: memory::collect(self.chains.iter().copied())?, parameters, ..*self })
    }
}

#[derive(Clone, Copy)]
pub struct Window<'a> {
    so_far: &'a DrawsSoFar,
    selection: &'a Selection,
    /// No chain starts before this draw, whatever the selection says.
    earliest: usize,
    /// Where every chain starts and ends, once narrowed.
    narrowed: Option<(usize, usize)>,
}

impl<'a> Window<'a> {
    pub fn new(so_far: &'a DrawsSoFar, selection: &'a Selection) -> Self {
        Self { so_far, selection, earliest: 0, narrowed: None }
    }

    pub fn selection(self) -> &'a Selection {
        self.selection
    }

    /// With a selection of other parameters.
    pub fn with(self, selection: &'a Selection) -> Self {
        Self { selection, ..self }
    }

    /// Without the draws before this one, which is counted from the start of the chains.
    pub fn starting_at(self, draw: usize) -> Self {
        Self { earliest: self.earliest.max(draw), ..self }
    }

    /// Only these of the draws that the chains have in common.
    pub fn narrowed(self, draws: Range<usize>) -> Self {
        let common = self.common();
        assert!(draws.end <= common.len);
        let place = |draw: usize| common.start + draw * common.step;
        Self { narrowed: Some((place(draws.start), place(draws.end))), ..self }
    }

    pub fn so_far(self) -> &'a DrawsSoFar {
        self.so_far
    }

    /// Indices into the handle.
    pub fn chains(self) -> &'a [usize] {
        &self.selection.chains
    }

    /// Indices into the handle.
    pub fn parameters(self) -> &'a [usize] {
        &self.selection.parameters
    }

    /// `what` names the statistic.
    pub fn require_chains(self, least: usize, what: &str) -> Result<()> {
        let count = self.chains().len();
        if count < least {
            return Err(Error::UnsuitableDraws(format!(
                "{what} needs at least {least} chains, but was given {count}"
            )));
        }
        Ok(())
    }

    /// Where a bounded handle had to drop more than `skip` asks for, or some of the last draws, says so.
    pub fn note_on_rounding(self) -> Option<String> {
        let (asked, common) = (self.wanted(self.chains()), self.common());
        let Range { start, end } = common.draws();
        (common.batch_size > 1 && asked != (start..end)).then(|| {
            format!(
                "A bounded handle is read in whole batches, now of {} draws, so it used {} draws after skipping {start}.",
                common.batch_size, common.len
            )
        })
    }

    /// Where the warm-up that the handle has on record is left out, says so.
    pub fn note_on_warmup(self) -> Option<String> {
        let Selection { skip, skips_warmup, .. } = self.selection;
        skips_warmup.then(|| {
            format!("The first {skip} draws of each chain are warm-up, and were left out. Set `skip` to 0 to keep them.")
        })
    }

    /// The leading part that all chains have in common.
    pub fn common(self) -> Frame<'a> {
        self.frame(self.chains())
    }

    /// Each chain by itself, whole.
    pub fn each_chain(self) -> impl ExactSizeIterator<Item = Frame<'a>> + Clone + Send {
        self.chains().chunks(1).map(move |chain| self.frame(chain))
    }

    fn wanted(self, chains: &[usize]) -> Range<usize> {
        if let Some((start, end)) = self.narrowed {
            return start.max(self.earliest).min(end)..end;
        }
        let available = chains.iter().map(|&chain| self.so_far.n_draws(chain)).min().unwrap_or(0);
        let skip = self.selection.skip.max(share_of(available, self.selection.skip_fraction));
        skip.max(self.earliest).min(available)..available
    }

    /// The further draws per chain that add `kept` to the window, which under `skip_fraction` grows more slowly.
    pub fn draws_to_gain(self, kept: f64) -> f64 {
        (kept * self.selection.thin as f64 / (1.0 - self.selection.skip_fraction)).ceil()
    }

    /// How many numbers the window holds.
    pub fn size(self) -> usize {
        let draws = self.each_chain().map(Frame::cost).fold(0, usize::saturating_add);
        memory::product(draws, self.parameters().len())
    }

    /// The leading part that these chains of the handle have in common.
    pub fn frame(self, chains: &'a [usize]) -> Frame<'a> {
        let (thin, (draws, batch_size)) =
            (self.selection.thin, self.so_far.readable(chains, self.wanted(chains)));
        Frame {
            so_far: self.so_far,
            chains,
            start: draws.start,
            step: thin,
            len: draws.len().div_ceil(thin),
            batch_size,
        }
    }
}

/// The same draws of one or more chains.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    so_far: &'a DrawsSoFar,
    chains: &'a [usize],
    start: usize,
    step: usize,
    len: usize,
    /// 1 unless the storage is bounded.
    batch_size: usize,
}

impl<'a> Frame<'a> {
    pub fn so_far(self) -> &'a DrawsSoFar {
        self.so_far
    }

    /// The same chains and draws of another handle, if it has them.
    pub fn within<'b>(self, other: &'b DrawsSoFar) -> Option<Frame<'b>>
    where
        'a: 'b,
    {
        let end = self.len.checked_sub(1).map_or(0, |last| self.start + last * self.step + 1);
        let has = |&chain: &usize| chain < other.n_chains() && other.n_draws(chain) >= end;
        self.chains.iter().all(has).then_some(Frame { so_far: other, ..self })
    }

    /// Indices into the handle.
    pub fn chains(self) -> &'a [usize] {
        self.chains
    }

    /// Draws per chain.
    pub fn len(self) -> usize {
        self.len
    }

    /// Draws in all chains.
    pub fn size(self) -> usize {
        memory::product(self.len, self.chains.len())
    }

    /// The draws of the handle from one of the frame to the next.
    pub fn step(self) -> usize {
        self.step
    }

    pub fn batch_size(self) -> usize {
        self.batch_size
    }

    /// The draws or batches that a parameter is read from.
    pub fn cost(self) -> usize {
        self.size() / self.batch_size
    }

    /// How many parameters are best loaded at once: a cache line of them where they lie side by side, unless
    /// that would take much memory.
    pub fn tile(self) -> usize {
        if self.so_far.is_draw_major() && self.size() <= GRAIN { CACHE_LINE_VALUES } else { 1 }
    }

    pub fn load<'p>(self, parameter: usize, progress: Progress<'p>) -> Result<Parameter<'p>> {
        if self.so_far.bounded().is_some() {
            return Err(no_draws());
        }
        let mut values = Buffer::new(self.size())?;
        parallel::fill(&mut values, |range, out| {
            for (position, part, out) in segments_of(self.len, range, out) {
                self.copy(position, parameter, part.start, out);
            }
        })?;
        Parameter::new(Series::new(values, self.chains.len()), progress)
    }

    /// Loads up to [`Self::tile`] parameters in one pass over the draws.
    pub fn load_tile<'p>(self, parameters: &[usize], progress: Progress<'p>) -> Result<Vec<Parameter<'p>>> {
        if let [parameter] = *parameters {
            return memory::collect([self.load(parameter, progress)?]);
        }
        let mut columns = memory::try_collect(parameters.iter().map(|_| Buffer::new(self.size())))?;
        for position in 0..self.chains.len() {
            for band in parallel::ranges(self.len, DRAWS_PER_BAND) {
                for (&parameter, column) in parameters.iter().zip(&mut columns) {
                    self.copy(
                        position,
                        parameter,
                        band.start,
                        &mut column[position * self.len..][band.clone()],
                    );
                }
            }
        }
        let series = columns.into_iter().map(|values| Series::new(values, self.chains.len()));
        memory::try_collect(series.map(|series| Parameter::new(series, progress)))
    }

    /// As [`Self::load_tile`], from either kind of storage.
    pub fn load_either<'p>(self, parameters: &[usize], progress: Progress<'p>) -> Result<Vec<Loaded<'p>>> {
        let Some(chains) = self.bounded() else {
            return memory::collect(self.load_tile(parameters, progress)?.into_iter().map(Loaded::Draws));
        };
        let load = |&parameter| {
            Batched::new(chains.clone(), self.draws(), self.batch_size, parameter).map(Loaded::Batches)
        };
        memory::try_collect(parameters.iter().map(load))
    }

    /// The chains, if only their batches are kept.
    pub fn bounded(self) -> Option<impl ExactSizeIterator<Item = &'a ChainSoFar> + Clone> {
        self.so_far.bounded().map(|all| self.chains.iter().map(move |&chain| &all[chain]))
    }

    /// Counted from the start of the chains.
    pub fn draws(self) -> Range<usize> {
        self.start..self.start + self.len * self.step
    }

    pub(super) fn copy(self, position: usize, parameter: usize, first: usize, out: &mut [f64]) {
        self.so_far.copy_column(
            self.chains[position],
            parameter,
            self.start + first * self.step,
            self.step,
            out,
        );
    }
}
