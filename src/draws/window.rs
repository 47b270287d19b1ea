//! The part of the draws that a call works on.

use std::ops::Range;

use super::parameter::Parameter;
use super::prefix::Prefix;
use super::view::BAND;
use crate::error::Result;
use crate::numeric::chains::{Series, segments_of};
use crate::numeric::quantile::share_of;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::progress::Progress;
use crate::runtime::scratch::Buffer;

/// The doubles in a cache line.
const TILE: usize = 8;

/// The window options, checked against the shape of the draws. Neither list is empty.
pub struct Selection {
    pub skip: usize,
    pub skip_fraction: f64,
    pub thin: usize,
    pub chains: Vec<usize>,
    pub parameters: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Window<'a> {
    prefix: &'a Prefix,
    selection: &'a Selection,
    /// The first draw and the length of every chain, once narrowed.
    narrowed: Option<(usize, usize)>,
}

impl<'a> Window<'a> {
    pub fn new(prefix: &'a Prefix, selection: &'a Selection) -> Self {
        Self { prefix, selection, narrowed: None }
    }

    /// Only these of the draws that the chains have in common.
    pub fn narrowed(self, draws: Range<usize>) -> Self {
        let common = self.common();
        assert!(draws.end <= common.len);
        Self { narrowed: Some((common.start + draws.start * common.step, draws.len())), ..self }
    }

    pub fn prefix(self) -> &'a Prefix {
        self.prefix
    }

    /// Indices into the handle.
    pub fn chains(self) -> &'a [usize] {
        &self.selection.chains
    }

    /// Indices into the handle.
    pub fn parameters(self) -> &'a [usize] {
        &self.selection.parameters
    }

    /// The leading part that all chains have in common.
    pub fn common(self) -> Frame<'a> {
        self.frame(self.chains())
    }

    /// Each chain by itself, whole.
    pub fn each_chain(self) -> impl ExactSizeIterator<Item = Frame<'a>> + Clone + Send {
        self.chains().chunks(1).map(move |chain| self.frame(chain))
    }

    /// How many numbers the window holds.
    pub fn size(self) -> usize {
        let draws = self.each_chain().map(Frame::len).fold(0, usize::saturating_add);
        memory::product(draws, self.parameters().len())
    }

    /// The leading part that these chains of the handle have in common.
    pub fn frame(self, chains: &'a [usize]) -> Frame<'a> {
        let Selection { skip, skip_fraction, thin, .. } = *self.selection;
        let (start, len) = self.narrowed.unwrap_or_else(|| {
            let available = chains.iter().map(|&chain| self.prefix.n_draws(chain)).min().unwrap_or(0);
            let start = skip.max(share_of(available, skip_fraction)).min(available);
            (start, (available - start).div_ceil(thin))
        });
        Frame { prefix: self.prefix, chains, start, step: thin, len }
    }
}

/// The same draws of one or more chains.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    prefix: &'a Prefix,
    chains: &'a [usize],
    start: usize,
    step: usize,
    len: usize,
}

impl<'a> Frame<'a> {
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

    /// How many parameters are best loaded at once: a cache line of them where they lie side by side, unless
    /// that would take much memory.
    pub fn tile(self) -> usize {
        if self.prefix.is_draw_major() && self.size() <= GRAIN { TILE } else { 1 }
    }

    pub fn load<'p>(self, parameter: usize, progress: Progress<'p>) -> Result<Parameter<'p>> {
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
            return Ok(vec![self.load(parameter, progress)?]);
        }
        let mut columns = memory::try_collect(parameters.iter().map(|_| Buffer::new(self.size())))?;
        for position in 0..self.chains.len() {
            for band in parallel::ranges(self.len, BAND) {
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

    fn copy(self, position: usize, parameter: usize, first: usize, out: &mut [f64]) {
        self.prefix.copy_column(
            self.chains[position],
            parameter,
            self.start + first * self.step,
            self.step,
            out,
        );
    }
}
