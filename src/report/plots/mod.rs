//! The plots that entries of the catalog can have.

pub mod chains;
pub mod clusters;
pub mod normality;
pub mod score;
pub mod trajectory;

use super::panel::{MAX_PANEL_BYTES, Panel};
use super::part::Part;
use crate::error::Result;
use crate::runtime::memory;

pub struct Plot {
    pub heading: &'static str,
    /// One sentence, for the catalog.
    pub shows: &'static str,
    /// The panels of one parameter.
    panels: fn(Part<'_>) -> Result<Vec<Panel>>,
    /// Whether `panels` takes the rows of all parameters at once, since each has only one.
    pub joins_parameters: bool,
}

impl Plot {
    pub const fn new(
        heading: &'static str,
        shows: &'static str,
        panels: fn(Part<'_>) -> Result<Vec<Panel>>,
    ) -> Self {
        Self { heading, shows, panels, joins_parameters: false }
    }

    pub const fn joining_parameters(self) -> Self {
        Self { joins_parameters: true, ..self }
    }

    pub fn draw(&self, part: Part<'_>) -> Result<Vec<Panel>> {
        // The lists of rows that are made on the way must leave the marks their room.
        memory::probe(
            memory::product(part.rows.len(), size_of::<[usize; 8]>()).saturating_add(2 * MAX_PANEL_BYTES),
        )?;
        (self.panels)(part)
    }
}
