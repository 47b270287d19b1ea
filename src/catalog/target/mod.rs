//! Diagnostics that integrate the target density over a region.

mod missing_mass;
mod yu_l1;

use std::array::from_fn;
use std::sync::Arc;

use super::call::Call;
use super::entry::Entry;
use crate::diagnostics::target::space::{Corners, Space};
use crate::error::{Error, Result};
use crate::model::{Callback, Evaluator, Model};
use crate::numeric::cubature::{Effort, MIN_EVALUATIONS, Point};
use crate::options::{Argument, Bounds, Numbers, Spec, options};
use crate::table::Table;

pub const ENTRIES: &[&Entry] = &[&missing_mass::ENTRY, &yu_l1::ENTRY];

/// An integral whose estimated relative error is larger is flagged.
const ROUGH: f64 = 0.05;

/// With a smaller share of the draws in the region, the row is flagged.
const LEAST_INSIDE: f64 = 0.95;

options! {
    struct RegionOptions {
        /// A model with the callback `log_density`.
        model: Arc<Model> = Spec::model(),
        /// The lower corner of the region: one number, or one for each parameter of the model.
        lower: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("three ranges below the draws"),
        /// Its upper corner.
        upper: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("three ranges above the draws"),
    }
}

options! {
    struct EffortOptions {
        /// The most calls of the log density for one integral. More also search the region more finely.
        evaluations: Option<usize> = Spec::count(MIN_EVALUATIONS)
            .automatic("10000 for one parameter, and four times as many for each further one"),
        /// The relative error at which an integral is good enough.
        tolerance: f64 = Spec::fraction(0.001),
    }
}

/// What both diagnostics ask of their call.
struct Request<'a> {
    model: Evaluator<'a>,
    corners: Corners,
    effort: Effort,
}

impl<'a> Request<'a> {
    fn new(
        call: &Call<'a>,
        region: &'a RegionOptions,
        effort: &EffortOptions,
        max_dimension: usize,
    ) -> Result<Self> {
        let model = call.evaluator(&region.model).require(&[Callback::LogDensity])?;
        let dimension = call.coordinates(model)?.len();
        if dimension > max_dimension {
            return Err(Error::UnsuitableDraws(format!(
                "{} integrates over the parameters, which is hopeless beyond {max_dimension}, but the model has \
                 {dimension}; use a model of a marginal density, or `score_joint`",
                call.entry.name
            )));
        }
        let corners = [per_axis(&region.lower, dimension)?, per_axis(&region.upper, dimension)?];
        if let [Some(lower), Some(upper)] = corners
            && let Some(k) = (0..dimension).find(|&k| lower[k] >= upper[k])
        {
            return Err(Error::InvalidOption(format!(
                "option `lower` must be below `upper`, but they hold {:?} and {:?}",
                lower[k], upper[k]
            )));
        }
        let evaluations = effort.evaluations.unwrap_or(2500 << (2 * dimension));
        Ok(Self { model, corners, effort: Effort { evaluations, tolerance: *effort.tolerance } })
    }

    fn add_notes(&self, space: &Space<'_>, table: &mut Table) -> Result<()> {
        space.note_on_fault().iter().try_for_each(|note| table.add_note(note))?;
        if self.corners.iter().any(Option::is_none) {
            let corner = |corner: Point| {
                corner[..space.dimension()]
                    .iter()
                    .map(|end| format!("{end:.3e}"))
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            table.add_note(&format!(
                "The region runs from ({}) to ({}). A mode beyond it is not seen: set `lower` and `upper`.",
                corner(space.given.lower),
                corner(space.given.upper)
            ))?;
        }
        Ok(())
    }
}

/// An option with one number for all parameters of the model, or one for each.
fn per_axis(option: &Argument<Option<Numbers>>, dimension: usize) -> Result<Option<Point>> {
    match option.as_deref() {
        Some(values) if values.len() != 1 && values.len() != dimension => Err(Error::InvalidOption(format!(
            "option `{}` must have one number, or one for each of the {dimension} parameters, but has {}",
            option.name,
            values.len()
        ))),
        values => Ok(values.map(|values| from_fn(|k| values[k % values.len()]))),
    }
}
