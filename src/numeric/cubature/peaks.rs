//! Climbing to the peaks that the nodes of a grid see only from afar.

use super::{Bounds, Evaluation, Integrand};
use crate::error::Result;
use crate::runtime::{memory, parallel};

const MAX_CLIMBS: usize = 64;
const MAX_MOVES: usize = 64;

/// A climb ends when no step changes the logarithm by more than this.
const CLIMB_TOLERANCE: f64 = 0.25;

/// The flanks of a peak are marked at these multiples of the last step, which is about half a standard deviation.
const FLANK_STEPS: [f64; 6] = [-12.0, -7.0, -4.0, 4.0, 7.0, 12.0];

/// Climbs from the highest cells that top their neighbours, with at most `budget` evaluations. `tops` are those of
/// a grid with `side` cells to an axis, the first axis running fastest. Gives points on the peaks, and the
/// evaluations spent.
pub fn find(
    bounds: &Bounds,
    (side, tops): (usize, &[Evaluation]),
    budget: usize,
    integrand: &impl Integrand,
) -> Result<(Vec<Evaluation>, usize)> {
    let is_summit = |&cell: &usize| {
        let tops_along = |stride: usize| {
            let place = cell / stride % side;
            (place == 0 || tops[cell].log > tops[cell - stride].log)
                && (place == side - 1 || tops[cell].log >= tops[cell + stride].log)
        };
        tops[cell].log.is_finite() && (0..bounds.dimension).all(|axis| tops_along(side.pow(axis as u32)))
    };
    let mut starts = memory::collect((0..tops.len()).filter(is_summit))?;
    starts.sort_unstable_by(|&a, &b| tops[b].log.total_cmp(&tops[a].log).then(a.cmp(&b)));
    starts.truncate(MAX_CLIMBS.min(budget / ((2 * MAX_MOVES + FLANK_STEPS.len()) * bounds.dimension)));
    let climbs =
        parallel::map(starts.iter(), |&cell| climb(bounds, tops[cell], 0.25 / side as f64, integrand))?;
    let spent = climbs.iter().map(|&(_, spent)| spent).sum();
    Ok((memory::collect(climbs.into_iter().flat_map(|(spots, _)| spots))?, spent))
}

/// A compass search, whose step on each axis starts as a share of the box, grows on success and shrinks on failure.
fn climb(
    bounds: &Bounds,
    mut best: Evaluation,
    share: f64,
    integrand: &impl Integrand,
) -> Result<(Vec<Evaluation>, usize)> {
    let (mut steps, mut spent) = (bounds.widths().map(|width| share * width), 0);
    for _ in 0..MAX_MOVES {
        let mut is_flat = true;
        for (axis, step) in steps[..bounds.dimension].iter_mut().enumerate() {
            let (from, mut is_steep) = (best, false);
            for direction in [1.0, -1.0] {
                let mut point = from.point;
                point[axis] += direction * *step;
                let is_inside = bounds.lower[axis] < point[axis] && point[axis] < bounds.upper[axis];
                let log = if is_inside { integrand(&point)? } else { f64::NEG_INFINITY };
                spent += usize::from(is_inside);
                is_steep |= (log - from.log).abs() > CLIMB_TOLERANCE;
                if log > best.log {
                    best = Evaluation { point, log };
                }
            }
            *step *= if best.log > from.log {
                1.5
            } else if is_steep {
                0.375
            } else {
                1.0
            };
            is_flat &= !is_steep;
        }
        if is_flat {
            break;
        }
    }
    let mut spots = vec![best];
    for (axis, multiple) in
        (0..bounds.dimension).flat_map(|axis| FLANK_STEPS.map(|multiple| (axis, multiple)))
    {
        let mut point = best.point;
        point[axis] += multiple * steps[axis];
        if bounds.lower[axis] < point[axis] && point[axis] < bounds.upper[axis] {
            spots.push(Evaluation { point, log: integrand(&point)? });
            spent += 1;
        }
    }
    Ok((spots, spent))
}
