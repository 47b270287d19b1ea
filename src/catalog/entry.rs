//! The description of one diagnostic. The reference manual and the header's comments are written from these.

use std::marker::PhantomData;

use super::call::Call;
use super::overall::trajectory;
use crate::draws::Needs;
use crate::error::Result;
use crate::options::window::WindowOptions;
use crate::options::{Arguments, Declared, Options, Setting};
use crate::report::plots::{Follow, Plot};
use crate::table::{Column, Table, TableRow};
use crate::workload::Workload;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Input {
    /// Any handle: batch moments serve, at least for some of its options.
    Moments,
    /// Draws, or a bounded handle that keeps cross-products.
    CrossProducts,
    /// `instead` is what comes nearest on a bounded handle.
    Draws {
        instead: &'static str,
    },
    /// Draws, or else options that stand in for them.
    DrawsOrOptions,
    Options,
}

const USUALLY_INSTEAD: &str = "rhat with `method` = split, and asymptotic_variance";

impl Input {
    pub const DRAWS: Self = Self::Draws { instead: USUALLY_INSTEAD };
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
    pub plot: Option<Plot>,
    /// How the plot of a trajectory shows it.
    pub follow: Follow,
    /// What the benchmarks time. The first also serves the tests of cancellation.
    pub workloads: &'static [Workload],
    /// For its help page in R.
    pub r_example: &'static str,
    /// A [`Typed`].
    pub body: &'static dyn Body,
}

/// The options, the columns and the work of an entry, whatever their types.
pub trait Body: Sync {
    /// Besides the window options.
    fn settings(&self) -> Vec<Setting>;
    fn columns(&self) -> Vec<Column>;
    fn run(&self, call: &Call<'_>) -> Result<Table>;
}

/// A function with its struct of options `O`, and that of its rows `R`.
pub struct Typed<O, R>(fn(&Call<'_>, &O) -> Result<Table>, PhantomData<fn() -> R>);

impl<O, R> Typed<O, R> {
    pub const fn new(run: fn(&Call<'_>, &O) -> Result<Table>) -> Self {
        Self(run, PhantomData)
    }
}

impl<O: Declared, R: TableRow> Body for Typed<O, R> {
    fn settings(&self) -> Vec<Setting> {
        O::settings()
    }

    fn columns(&self) -> Vec<Column> {
        R::columns()
    }

    fn run(&self, call: &Call<'_>) -> Result<Table> {
        self.0(call, &call.arguments.read())
    }
}

impl Entry {
    pub fn needs(&self) -> Needs {
        match self.input {
            Input::Moments | Input::Options => Needs::Moments,
            Input::CrossProducts => Needs::CrossProducts,
            Input::Draws { instead } => Needs::Draws(instead),
            Input::DrawsOrOptions => Needs::Draws(USUALLY_INSTEAD),
        }
    }

    pub fn requires_handle(&self) -> bool {
        !matches!(self.input, Input::DrawsOrOptions | Input::Options)
    }

    pub fn settings(&self) -> Vec<Setting> {
        let window = if self.input == Input::Options { Vec::new() } else { WindowOptions::settings() };
        [self.body.settings(), window].concat()
    }

    /// A trajectory also takes the options of the diagnostic that it follows.
    pub fn arguments<'a>(&self, options: &'a Options) -> Result<Arguments<'a>> {
        let mut settings = self.settings();
        if self.name == trajectory::ENTRY.name {
            settings.extend(trajectory::inner(options.text("diagnostic"))?.body.settings());
        }
        Arguments::check(options, &settings, self.name)
    }
}
