//! Section 4: a marginal density from the integral of the score.

use super::knots::Knots;
use super::scores::Scored;
use crate::diagnostics::density::curve::{Points, across, evenly};
use crate::draws::Summarized;
use crate::error::Error;
use crate::flags::Flags;
use crate::numeric::density::bandwidth;
use crate::numeric::piecewise::{Piecewise, Shape};
use crate::outcome::{Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress;

pub const MIN_DRAWS: usize = 2;

/// By default the points reach so far into an endless tail that this much lies beyond.
const OMITTED_TAIL_MASS: f64 = 1e-3;

/// The paper's methods 3, 1, 2 and 4.
#[derive(Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Method {
    Exponential,
    Stepwise,
    Linear,
    Extended,
}

/// The lower and upper bound of a parameter, where it has them.
pub type Support = [Option<f64>; 2];

pub struct Curve {
    /// The value, the density and the distribution function at each point.
    pub points: Vec<[f64; 3]>,
    pub flags: Flags,
}

/// The estimate from all chains of `parameter` together.
pub fn curve(parameter: &Scored<'_>, method: Method, support: Support, points: Points<'_>) -> Outcome<Curve> {
    let (units, extremes) = (parameter.draws.units()?, parameter.draws.require_finite(MIN_DRAWS)?);
    for (option, bound, draw, sign) in
        [("support_lower", support[0], extremes.min, 1.0), ("support_upper", support[1], extremes.max, -1.0)]
    {
        if let Some(bound) = bound.filter(|&bound| sign * draw < sign * bound) {
            let problem = format!("option `{option}` is {bound:?}, but a draw lies beyond it, at {draw:?}");
            return Err(Error::InvalidOption(problem).into());
        }
    }
    let (standardize, unit) = (units.standardizer(), units.length(1.0));
    let knots =
        Knots::new(parameter.draws.standardized()?.chains().pooled(), parameter.scores.chains().pooled())?;
    let (estimate, flags) = estimate(&knots, unit, method, support.map(|bound| bound.map(standardize)))?;

    let row = |value: f64, standardized: f64| {
        let (density, below) = estimate.at(standardized);
        [value, density / unit, below]
    };
    let points = match points {
        Points::Given(points) => memory::collect(points.iter().map(|&x| row(x, standardize(x))))?,
        Points::Spread { count, ends: Some(ends) } => {
            memory::collect(evenly(count, ends).map(|x| row(x, standardize(x))))?
        }
        Points::Spread { count, ends: None } => {
            let (sorted, (lower, upper)) = (knots.sorted.values(), estimate.extent(OMITTED_TAIL_MASS));
            require((upper - lower).is_finite(), Flags::NOT_FOUND)?;
            let detail = bandwidth::normal_reference(bandwidth::spread(sorted), sorted.len(), 1);
            let points = across(sorted, count, (lower, upper), detail)?;
            memory::collect(points.iter().map(|&x| row(units.location(x).clamp(f64::MIN, f64::MAX), x)))?
        }
    };
    Ok(Curve { points, flags: flags | parameter.caveats })
}

/// The values and the support are multiples of `unit`, and the scores are the caller's. The flag says that an
/// endless tail was left off because it would not fall.
pub(super) fn estimate(
    knots: &Knots,
    unit: f64,
    method: Method,
    support: Support,
) -> Outcome<(Piecewise, Flags)> {
    require(knots.len() > 1, Flags::CONSTANT_CHAIN)?;
    let last = knots.len() - 1;
    let slope = |cell: usize| knots.scores[cell].midpoint(knots.scores[cell + 1]) * unit;
    let rise = |cell: usize| slope(cell) * (knots.values[cell + 1] - knots.values[cell]);

    // (4.1), summed outwards from the middle so that a far outlier costs the rest no digits.
    let (mut values, mut logs) = (memory::with_capacity(last + 3)?, memory::with_capacity(last + 3)?);
    values.extend(&knots.values);
    logs.resize(last + 1, 0.0);
    progress::each(last / 2..last, |cell| logs[cell + 1] = logs[cell] + rise(cell))?;
    progress::each((0..last / 2).rev(), |cell| logs[cell] = logs[cell + 1] - rise(cell))?;

    let (mut decays, mut flags) = ([None; 2], Flags::empty());
    if method == Method::Extended {
        for (side, knot, slope, outwards) in [(1, last, slope(last - 1), 1.0), (0, 0, slope(0), -1.0)] {
            match support[side] {
                Some(bound) if bound == values[knot] => {}
                Some(bound) => {
                    logs.insert(knot + side, logs[knot] + slope * (bound - values[knot]));
                    values.insert(knot + side, bound);
                }
                None if outwards * slope < 0.0 => decays[side] = Some(slope.abs()),
                None => flags = Flags::NOT_FOUND,
            }
        }
    }
    let shape = match method {
        Method::Stepwise => Shape::Step,
        Method::Linear => Shape::Linear,
        Method::Exponential | Method::Extended => Shape::Exponential,
    };
    Ok((Piecewise::new(shape, values, logs, decays)?.ok_or(Flags::NOT_FOUND)?, flags))
}
