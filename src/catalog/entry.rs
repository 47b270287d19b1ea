//! The description of one diagnostic. The reference manual and the header's comments are written from these.

use super::call::Call;
use super::overall::trajectory;
use crate::draws::Needs;
use crate::error::Result;
use crate::options::{Arguments, Options, Setting, window};
use crate::table::{Column, Table};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Input {
    /// Any handle: batch moments serve, at least for some of its options.
    Moments,
    /// Draws, or a bounded handle that keeps cross-products.
    CrossProducts,
    Draws,
    /// Draws, or else options that stand in for them.
    DrawsOrOptions,
    Options,
}

pub struct Entry {
    pub name: &'static str,
    /// One sentence.
    pub title: &'static str,
    pub source: &'static str,
    pub definition: &'static str,
    /// How to read the result.
    pub reading: &'static str,
    /// When it misleads.
    pub misleads: &'static str,
    /// Where we differ from other packages. May be empty.
    pub differences: &'static str,
    /// What a row is about.
    pub row_per: &'static str,
    pub input: Input,
    /// Whether it leaves out the warm-up that a handle has on record. One that is about the start of a run does not.
    pub drops_warmup: bool,
    /// With fewer, the call is an error. 0 if the diagnostic never reads draws.
    pub min_chains: usize,
    /// With fewer per chain and default options, rows are flagged too short.
    pub min_draws: usize,
    /// Besides the window options.
    pub options: &'static [Setting],
    pub columns: &'static [Column],
    pub run: fn(&Call<'_>) -> Result<Table>,
}

impl Entry {
    pub fn needs(&self) -> Needs {
        match self.input {
            Input::Moments | Input::Options => Needs::Moments,
            Input::CrossProducts => Needs::CrossProducts,
            Input::Draws | Input::DrawsOrOptions => Needs::Draws(super::bounded_alternative(self)),
        }
    }

    pub fn requires_handle(&self) -> bool {
        !matches!(self.input, Input::DrawsOrOptions | Input::Options)
    }

    pub fn settings(&self) -> impl Iterator<Item = &'static Setting> {
        self.options.iter().chain(if self.input == Input::Options { &[] } else { window::SETTINGS })
    }

    /// A trajectory also takes the options of the diagnostic that it follows.
    pub fn arguments<'a>(&self, options: &'a Options) -> Result<Arguments<'a>> {
        let mut settings: Vec<_> = self.settings().collect();
        if self.name == trajectory::ENTRY.name {
            settings.extend(trajectory::inner(options.text("diagnostic"))?.options);
        }
        Arguments::check(options, settings, self.name)
    }
}
