//! The sets whose occupation times are controlled (Chauveau & Diebolt 1998, sections 3.1 and 4.1).

use crate::draws::Parameter;
use crate::error::Result;
use crate::numeric::cells::Cells;
use crate::numeric::quantile::{edge, share_of};
use crate::outcome::Outcome;

/// The share of the draws that an automatic region leaves out on each side.
const OMITTED_TAIL_SHARE: f64 = 0.0025;

/// The numbers are finite, a list is not empty, and there are at least two cells.
#[derive(Debug, Clone, Copy)]
pub enum Partition<'a> {
    States(&'a [f64]),
    /// Cells of equal width, from `lower` up to `upper`.
    Region {
        lower: f64,
        upper: f64,
        cells: usize,
    },
    /// The values that the draws take, if there are no more than `cells`. Else cells that hold nearly all draws.
    Automatic {
        cells: usize,
        spacing: Spacing,
    },
}

/// What the cells of an automatic region have in common.
#[derive(Debug, Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Spacing {
    Width,
    Mass,
}

impl Partition<'_> {
    /// Listed states are all controlled. Otherwise a tenth of an even share, as in the paper's section 5.4.
    pub fn default_threshold(self) -> f64 {
        match self {
            Self::States(_) => 0.0,
            Self::Region { cells, .. } | Self::Automatic { cells, .. } => 0.1 / cells as f64,
        }
    }

    /// The draws are finite and not all equal.
    pub fn cells(self, parameter: &Parameter<'_>) -> Outcome<Cells> {
        match self {
            Self::States(states) => Ok(Cells::points(states)?),
            Self::Region { lower, upper, cells } => Ok(equal_widths(lower, upper, cells)?),
            Self::Automatic { cells, spacing } => automatic(parameter, cells, spacing),
        }
    }
}

fn automatic(parameter: &Parameter<'_>, cells: usize, spacing: Spacing) -> Outcome<Cells> {
    if let Some(values) = Cells::of_values(parameter.chains().pooled(), cells)? {
        return Ok(values);
    }
    let order = parameter.ranking()?.order();
    let last = order.len() - 1;
    Ok(match spacing {
        Spacing::Mass => Cells::between((0..=cells).map(|cell| order.get(edge(cell, last, cells))))?,
        Spacing::Width => {
            let tail = share_of(order.len(), OMITTED_TAIL_SHARE);
            let tail = if order.get(tail) < order.get(last - tail) { tail } else { 0 };
            equal_widths(order.get(tail), order.get(last - tail), cells)?
        }
    })
}

fn equal_widths(lower: f64, upper: f64, cells: usize) -> Result<Cells> {
    let count = cells as f64;
    let edge = |index: usize| {
        // The first form gives round edges exactly, and the second cannot overflow.
        let (offset, share) = ((upper - lower) * index as f64, index as f64 / count);
        if offset.is_finite() { lower + offset / count } else { lower * (1.0 - share) + upper * share }
    };
    Cells::between((0..cells).map(|index| edge(index).clamp(lower, upper)).chain([upper]))
}
