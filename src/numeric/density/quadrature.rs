//! A rule for integrating functions of univariate density estimates over the whole line.
//!
//! Cells are as fine as the narrowest kernel that reaches them, and empty stretches have none. So there are at
//! most a fixed number for each kernel, however far apart the draws are.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Density;
use crate::error::Result;
use crate::runtime::memory;

/// The widths from its centre at which a kernel ends; 3e-13 of it lies beyond. Twice this is no multiple of
/// [`MAX_CELL_WIDTH`], or rounding would decide where the last cell falls.
const KERNEL_RADIUS: f64 = 7.3;

/// The longest cell, in widths.
const MAX_CELL_WIDTH: f64 = 0.5;

/// The four-point Gauss-Legendre rule on the unit interval.
const GAUSS: [(f64, f64); 4] = [
    (0.069_431_844_202_973_71, 0.173_927_422_568_726_92),
    (0.330_009_478_207_571_87, 0.326_072_577_431_273_05),
    (0.669_990_521_792_428_1, 0.326_072_577_431_273_05),
    (0.930_568_155_797_026_2, 0.173_927_422_568_726_92),
];

#[derive(Default)]
pub struct Quadrature {
    /// In ascending order.
    pub points: Vec<f64>,
    pub weights: Vec<f64>,
}

/// The stretch that a kernel covers, and the longest cell that resolves it.
struct Span {
    start: f64,
    end: f64,
    cell: f64,
}

impl Quadrature {
    /// A rule that resolves every one of these estimates.
    pub fn new(densities: &[Density]) -> Result<Self> {
        let mut spans = memory::collect(densities.iter().flat_map(spans))?;
        spans.sort_unstable_by(|a, b| a.start.total_cmp(&b.start));

        // The spans that have started, finest first. The bits of positive doubles are in their order.
        let mut open = BinaryHeap::from(memory::with_capacity(spans.len())?);
        let (mut rule, mut next, mut from) = (Self::default(), 0, f64::NEG_INFINITY);
        loop {
            while let Some(span) = spans.get(next).filter(|span| span.start <= from) {
                open.push(Reverse((span.cell.to_bits(), next)));
                next += 1;
            }
            while open.peek().is_some_and(|&Reverse((_, index))| spans[index].end <= from) {
                open.pop();
            }
            from = match (open.peek(), spans.get(next)) {
                (Some(&Reverse((_, finest))), _) => {
                    let to = cell_end(from + spans[finest].cell, &spans[next..]).max(from.next_up());
                    memory::extend(&mut rule.points, &GAUSS.map(|(point, _)| from + point * (to - from)))?;
                    memory::extend(&mut rule.weights, &GAUSS.map(|(_, weight)| weight * (to - from)))?;
                    to
                }
                (None, Some(span)) => span.start,
                (None, None) => return Ok(rule),
            };
        }
    }
}

fn spans(density: &Density) -> impl Iterator<Item = Span> {
    let unit = density.bandwidths[0];
    density.kernels.centres.iter().zip(&density.kernels.widths).map(move |(centre, width)| Span {
        start: (centre - KERNEL_RADIUS * width) * unit,
        end: (centre + KERNEL_RADIUS * width) * unit,
        cell: MAX_CELL_WIDTH * width * unit,
    })
}

/// Cuts a cell short where it would run too far into a finer span.
fn cell_end(mut end: f64, coming: &[Span]) -> f64 {
    for span in coming {
        if span.start >= end {
            break;
        }
        end = end.min(span.start + span.cell);
    }
    end
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::density::{Smoothing, bandwidth};
    use crate::numeric::testing::{assert_close, for_all_samples, plain_sort};
    use crate::runtime::progress::Tracker;

    #[test]
    fn every_estimate_integrates_to_one_with_few_points() {
        for_all_samples(|values| {
            let (sorted, tracker) = (plain_sort(&values[..values.len().min(400)]), Tracker::new(None));
            let bandwidth = bandwidth::normal_reference(bandwidth::spread(&sorted), sorted.len(), 1);
            let densities = [Smoothing::Adaptive, Smoothing::Fixed].map(|smoothing| {
                Density::univariate(&sorted, bandwidth, smoothing, tracker.whole()).unwrap()
            });
            let rule = Quadrature::new(&densities).unwrap();
            assert!(rule.points.len() <= 2 * 4 * 32 * sorted.len());
            // The points themselves are rounded, which shows in a kernel few doubles wide.
            let rounding = sorted.iter().map(|x| (f64::EPSILON * x.abs() / bandwidth).min(1.0 / 64.0));
            let tolerance = 1e-9 + rounding.sum::<f64>() / sorted.len() as f64;
            for density in &densities {
                let logs = density.log_at(&rule.points, tracker.whole()).unwrap();
                let mass = logs.iter().zip(&rule.weights).map(|(log, weight)| log.exp() * weight).sum();
                assert_close(mass, 1.0, tolerance);
            }
        });
    }
}
