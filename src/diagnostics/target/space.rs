//! The target density on a box, in coordinates in which the draws run from 0 to 1.

use std::array::from_fn;
use std::sync::Mutex;

use crate::draws::Points;
use crate::error::Result;
use crate::flags::Flags;
use crate::model::{Evaluator, is_log_density, quote};
use crate::numeric::cubature::{self, Bounds, Effort, Evaluation, Integral, MAX_DIMENSION, Point};
use crate::numeric::moments::Extremes;
use crate::numeric::standardize::Units;
use crate::outcome::{Outcome, require};
use crate::runtime::progress::{self, Progress};
use crate::runtime::{memory, parallel};

/// By default the region reaches this many ranges beyond the draws.
const MARGIN_IN_RANGES: f64 = 3.0;

/// About so many draws show the integration where the target is high.
const GUIDING_DRAWS: usize = 256;

/// Callbacks per task.
pub(super) const CALLBACKS_PER_TASK: usize = 128;

/// The lower and the upper corner of the region, where the caller gave them.
pub type Corners = [Option<Point>; 2];

#[derive(Clone, Copy)]
struct Axis {
    units: Units,
    /// The smallest draw and the range of the draws, in those units.
    start: f64,
    length: f64,
}

impl Axis {
    fn new(extremes: Extremes) -> Self {
        let units = Units::new(extremes);
        let [start, end] = [extremes.min, extremes.max].map(units.standardizer());
        Self { units, start, length: end - start }
    }

    fn inward(self, x: f64) -> f64 {
        (self.units.standardizer()(x) - self.start) / self.length
    }

    fn outward(self, z: f64) -> f64 {
        self.units.location(self.start + z * self.length).clamp(f64::MIN, f64::MAX)
    }
}

pub struct Space<'a> {
    model: Evaluator<'a>,
    axes: Vec<Axis>,
    /// Of the change of coordinates.
    log_jacobian: f64,
    pub region: Bounds,
    /// In the caller's coordinates.
    pub given: Bounds,
    /// The first point, in the order of its coordinates, at which the log density was NaN or +∞.
    fault: Mutex<Option<Point>>,
}

impl<'a> Space<'a> {
    /// The `draws` are finite.
    pub fn new<'p>(
        model: Evaluator<'a>,
        draws: impl Iterator<Item = &'p Points>,
        [lower, upper]: Corners,
    ) -> Outcome<Self> {
        let (dimension, mut extremes) = (model.n_params(), [Extremes::EMPTY; MAX_DIMENSION]);
        progress::each(draws.flat_map(Points::iter), |point| {
            extremes
                .iter_mut()
                .zip(point)
                .for_each(|(all, &x)| *all = all.union(Extremes { min: x, max: x }));
        })?;
        require(extremes[..dimension].iter().all(|extremes| extremes.varies()), Flags::CONSTANT)?;
        let axes: Vec<Axis> = extremes[..dimension].iter().copied().map(Axis::new).collect();

        let end = |corner: Option<Point>, axis: usize, default: f64| match corner {
            Some(corner) => (axes[axis].inward(corner[axis]), corner[axis]),
            None => (default, axes[axis].outward(default)),
        };
        let region = Bounds::new(dimension, |k| {
            (end(lower, k, -MARGIN_IN_RANGES).0, end(upper, k, 1.0 + MARGIN_IN_RANGES).0)
        });
        let given = Bounds::new(dimension, |k| {
            (end(lower, k, -MARGIN_IN_RANGES).1, end(upper, k, 1.0 + MARGIN_IN_RANGES).1)
        });
        require(region.widths()[..dimension].iter().all(|&width| width > 0.0), Flags::MASS_LEFT_OUT)?;
        require(region.widths().iter().all(|width| width.is_finite()), Flags::NOT_FOUND)?;
        let log_jacobian = axes.iter().map(|axis| axis.units.length(1.0).ln() + axis.length.ln()).sum();
        Ok(Self { model, axes, log_jacobian, region, given, fault: Mutex::new(None) })
    }

    pub fn dimension(&self) -> usize {
        self.axes.len()
    }

    /// A draw in these coordinates. Those beyond the dimension are 0.
    pub fn inward(&self, draw: &[f64]) -> Point {
        from_fn(|k| self.axes.get(k).map_or(0.0, |axis| axis.inward(draw[k])))
    }

    /// A length along an axis in these coordinates.
    pub fn inward_length(&self, axis: usize, length: f64) -> f64 {
        length / self.axes[axis].units.length(1.0) / self.axes[axis].length
    }

    /// The log density at a point. Outside the region it is −∞, and the model is not asked.
    pub fn log_density(&self, point: &Point) -> Result<f64> {
        if !self.region.holds(point, 0.0) {
            return Ok(f64::NEG_INFINITY);
        }
        let outward =
            |k: usize, axis: &Axis| axis.outward(point[k]).max(self.given.lower[k]).min(self.given.upper[k]);
        let draw: Point = from_fn(|k| self.axes.get(k).map_or(0.0, |axis| outward(k, axis)));
        self.log_density_at_draw(&draw[..self.dimension()])
    }

    /// Each draw in these coordinates, with the log density there.
    pub fn spots(&self, draws: &[&[f64]], progress: Progress<'_>) -> Outcome<Vec<Evaluation>> {
        let each = progress.part(draws.len().div_ceil(CALLBACKS_PER_TASK));
        let spot =
            |draw: &&[f64]| Ok(Evaluation { point: self.inward(draw), log: self.log_density_at_draw(draw)? });
        let parts = parallel::map(draws.chunks(CALLBACKS_PER_TASK), |draws| {
            each.complete()?;
            memory::try_collect(draws.iter().map(spot))
        })?;
        self.require_valid()?;
        Ok(memory::collect(parts.into_iter().flatten())?)
    }

    /// The integral of the target over the region, which is positive. `spots` are draws.
    pub fn integral(
        &self,
        spots: &[Evaluation],
        effort: Effort,
        progress: Progress<'_>,
    ) -> Outcome<Integral> {
        let integrand = |point: &Point| self.log_density(point);
        let integral =
            cubature::integrate(&self.region, self.known(spots)?, (effort, true), &integrand, progress)?;
        self.require_valid()?;
        require(integral.log_value.is_finite(), Flags::NOT_FOUND)?;
        Ok(integral)
    }

    /// A few of the `spots` that are in the region.
    pub fn known(&self, spots: &[Evaluation]) -> Result<Vec<Evaluation>> {
        let inside = spots.iter().filter(|spot| self.region.holds(&spot.point, 0.0));
        memory::collect(inside.clone().step_by(inside.count().div_ceil(GUIDING_DRAWS).max(1)).copied())
    }

    /// Passes if the log density has been neither NaN nor +∞.
    pub fn require_valid(&self) -> Outcome<()> {
        require(self.first_fault().is_none(), Flags::NON_FINITE)
    }

    pub fn note_on_fault(&self) -> Option<String> {
        self.first_fault().map(|point| {
            format!(
                "The log density is NaN or plus infinity at {}. Outside its support it must be minus infinity, or \
                 else `lower` and `upper` must keep the region inside.",
                quote(&point[..self.dimension()])
            )
        })
    }

    /// The share of the draws that lie in the box.
    pub fn share_inside(&self, points: &Points) -> f64 {
        points.iter().filter(|draw| self.given.holds(draw, 0.0)).count() as f64 / points.iter().len() as f64
    }

    fn first_fault(&self) -> Option<Point> {
        *self.fault.lock().ok()?
    }

    fn log_density_at_draw(&self, draw: &[f64]) -> Result<f64> {
        let log = self.model.log_density(draw)?;
        if is_log_density(log) {
            return Ok(log + self.log_jacobian);
        }
        let point = from_fn(|k| draw.get(k).copied().unwrap_or(0.0));
        if let Ok(mut fault) = self.fault.lock() {
            *fault = fault.filter(|first| *first < point).or(Some(point));
        }
        Ok(f64::NAN)
    }
}
