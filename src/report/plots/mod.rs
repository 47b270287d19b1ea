//! The plots that entries of the catalog can have.

pub mod chains;
pub mod clusters;
mod follow;
pub mod kernel;
pub mod normality;
pub mod over_time;
pub mod score;
pub mod trajectory;

pub use follow::Follow;

use super::panel::{MAX_PANEL_BYTES, Panel};
use super::part::Part;
use crate::error::Result;
use crate::runtime::memory;
use crate::table::Table;

/// What makes the panels of one parameter.
pub type Panels = fn(Part<'_>) -> Result<Vec<Panel>>;

pub struct Plot {
    pub heading: &'static str,
    /// One sentence, for the catalog.
    pub shows: &'static str,
    panels: Panels,
    /// Whether `panels` takes the rows of all parameters at once, since each has only one.
    pub joins_parameters: bool,
}

impl Plot {
    pub const fn new(heading: &'static str, shows: &'static str, panels: Panels) -> Self {
        Self { heading, shows, panels, joins_parameters: false }
    }

    pub const fn joining_parameters(self) -> Self {
        Self { joins_parameters: true, ..self }
    }
}

/// A table, with what the catalog says about drawing it.
#[derive(Clone, Copy)]
pub struct Plotted<'a> {
    pub table: &'a Table,
    pub plot: &'a Plot,
    /// For a trajectory, those of the diagnostic that it follows.
    pub follow: &'a Follow,
    pub followed_plot: Option<&'a Plot>,
}

impl Plotted<'_> {
    /// The panels of some rows. `column` and `featured` are those of a [`Part`].
    pub fn panels(self, rows: &[usize], column: Option<&str>, featured: &[f64]) -> Result<Vec<Panel>> {
        // The lists of rows that are made on the way must leave the marks their room.
        memory::probe(
            memory::product(rows.len(), size_of::<[usize; 8]>()).saturating_add(2 * MAX_PANEL_BYTES),
        )?;
        let Self { table, plot, follow, followed_plot } = self;
        (plot.panels)(Part { table, rows, is_window: false, follow, followed_plot, column, featured })
    }
}
