//! The score by finite differences of the log density.

use crate::draws::Points;
use crate::error::Result;
use crate::model::Evaluator;
use crate::numeric::select::quantiles;
use crate::runtime::memory;

/// The first step, in interquartile ranges: about the cube root of the precision of doubles.
const FIRST_STEP: f64 = 1.0 / 131_072.0;

/// The largest second difference of the log density that a step may have. It is the square of the step in local
/// standard deviations, and about the relative error of the slope.
const MAX_BEND: f64 = 1e-5;

const STEP_DIVISOR: f64 = 16.0;
const MAX_STEPS: usize = 64;

/// One coordinate, along which the log density is read only within the range of the draws. That keeps it inside
/// any bounds on the parameter.
pub struct Axis {
    coordinate: usize,
    min: f64,
    max: f64,
    step: f64,
}

impl Axis {
    /// There must be points, all finite.
    pub fn new(points: &Points, coordinate: usize) -> Result<Self> {
        let values = memory::collect(points.iter().map(|point| point[coordinate]))?;
        let [min, low, high, max] = quantiles(&values, [0.0, 0.25, 0.75, 1.0])?;
        let half_spread = if low < high { high.midpoint(-low) } else { max.midpoint(-min) };
        Ok(Self { coordinate, min, max, step: 2.0 * FIRST_STEP * half_spread })
    }

    /// The derivative at `point`, where the log density is `here`, or NaN. `point` is left as it was.
    pub fn slope(&self, model: Evaluator<'_>, point: &mut [f64], here: f64) -> Result<f64> {
        if self.min == self.max {
            // Nothing is reported of a constant parameter.
            return Ok(0.0);
        }
        let x = point[self.coordinate];
        // How much higher the log density is a step away. None outside the support.
        let mut rise = |step: f64| -> Result<Option<f64>> {
            if !(self.min..=self.max).contains(&(x + step)) {
                return Ok(None);
            }
            point[self.coordinate] = x + step;
            let there = model.log_density(point);
            point[self.coordinate] = x;
            Ok(Some(there? - here).filter(|rise| rise.is_finite()))
        };
        let finest = x.abs() - x.abs().next_down();
        let tolerance = MAX_BEND + 64.0 * f64::EPSILON * here.abs();
        let (mut wanted, mut slope, mut had_bend) = (self.step, f64::NAN, false);
        for shrunk in 0..MAX_STEPS {
            // A step that rounding does not change.
            let step = (x.abs() - (x.abs() - wanted)).max(finest);
            let found = match (rise(step)?, rise(-step)?) {
                (Some(up), Some(down)) => Some(((up - down) / (2.0 * step), up + down)),
                (Some(near), None) => rise(2.0 * step)?.map(|far| one_sided(near, far, step)),
                (None, Some(near)) => rise(-2.0 * step)?.map(|far| one_sided(near, far, -step)),
                (None, None) => None,
            };
            slope = found.map_or(slope, |(slope, _)| slope);
            let is_straight = found.is_some_and(|(_, bend)| bend.abs() <= tolerance);
            // A bend that vanishes with the slope, or that no step is small enough for, was noise in the log density.
            let has_vanished = had_bend && found == Some((0.0, 0.0));
            if has_vanished || shrunk > 1 && wanted <= finest && !is_straight {
                return Ok(f64::NAN);
            }
            if is_straight || wanted <= finest {
                break;
            }
            had_bend = found.is_some();
            wanted /= STEP_DIVISOR;
        }
        Ok(slope)
    }
}

/// The slope and second difference of the parabola that rises so much in one step and in two.
fn one_sided(near: f64, far: f64, step: f64) -> (f64, f64) {
    ((4.0 * near - far) / (2.0 * step), far - 2.0 * near)
}
