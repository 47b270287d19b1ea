//! Estimates from the independent tours between regenerations (Brooks & Roberts 1998, section 4.2).

use std::cmp::Reverse;
use std::ops::Range;

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::cells::{Cells, tally};
use crate::numeric::chains::Chains;
use crate::numeric::moments::Moments;
use crate::outcome::{Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress::{self, WorkCounter};

pub const MIN_TOURS: usize = 2;
pub const MIN_DRAWS: usize = MIN_TOURS + 1;

/// Draws with more values than this are not taken for a discrete chain.
const MAX_STATES: usize = 1000;
const AUTOMATIC_ATOMS: usize = 3;

/// Tours that hold less of the draws than this do not speak for the run.
const MIN_COVERAGE: f64 = 0.9;

/// The most visited states, the likeliest first.
pub fn likeliest_atoms(states: &Parameter<'_>) -> Outcome<Vec<f64>> {
    let (caveats, draws) = (states.require_varying(MIN_DRAWS)?, states.chains().pooled());
    let values = Cells::of_values(draws, MAX_STATES)?.ok_or(Flags::NOT_FOUND | caveats)?;
    let visits = tally(&values.label(draws)?, values.len())?;
    let mut order = memory::collect(0..values.len())?;
    order.sort_unstable_by_key(|&state| (Reverse(visits[state]), state));
    Ok(order.iter().take(AUTOMATIC_ATOMS).map(|&state| values.bounds(state).0).collect())
}

/// The complete tours of all chains, one chain after another.
pub struct Tours {
    /// Among the pooled draws.
    spans: Vec<Range<usize>>,
    /// N: the draws in them.
    length: usize,
}

/// The estimates for one parameter.
#[derive(Debug, Clone, Copy)]
pub struct Regenerative {
    pub mean: f64,
    /// σ² = Σ(S_t − n_t·mean)²/N.
    pub variance: f64,
    pub variance_error: f64,
    pub mcse: f64,
    pub flags: Flags,
}

/// How far the scaled regeneration quantiles (t/T, τ_t/τ_T) are from a straight line.
#[derive(Debug, Clone, Copy)]
pub struct SrqFit {
    pub intercept: f64,
    pub slope: f64,
    pub r_squared: f64,
    /// The point that is furthest from the diagonal.
    pub furthest: (f64, f64),
}

impl Tours {
    /// A tour ends with each draw for which `regenerates` holds, and starts after the one before.
    pub fn new(chains: Chains<'_>, regenerates: impl Fn(f64) -> bool) -> Result<Self> {
        let (mut spans, mut work_counter) = (Vec::new(), WorkCounter::default());
        for (index, chain) in chains.iter().enumerate() {
            let after = chain.iter().zip(index * chains.len() + 1..).filter(|&(&draw, _)| regenerates(draw));
            let mut start = None;
            for (_, end) in after {
                if let Some(start) = start.replace(end) {
                    memory::push(&mut spans, start..end)?;
                    work_counter.advance(end - start)?;
                }
            }
        }
        Ok(Self { length: spans.iter().map(Range::len).sum(), spans })
    }

    pub fn count(&self) -> usize {
        self.spans.len()
    }

    /// The share of `size` draws that are in a complete tour.
    pub fn coverage(&self, size: usize) -> f64 {
        self.length as f64 / size as f64
    }

    pub fn mean_length(&self) -> f64 {
        self.length as f64 / self.count() as f64
    }

    /// The standard error of the mean length, over that mean.
    pub fn length_cv(&self) -> f64 {
        let (mean, count) = (self.mean_length(), self.count() as f64);
        let squares: f64 = self.spans.iter().map(|span| (span.len() as f64 - mean).powi(2)).sum();
        (squares / (count - 1.0) / count).sqrt() / mean
    }

    /// The tours were found in chains of the same shape as the parameter's.
    pub fn estimate(&self, parameter: &Parameter<'_>) -> Outcome<Regenerative> {
        let caveats = parameter.require_varying(MIN_DRAWS)?;
        require(self.count() >= MIN_TOURS, Flags::NOT_FOUND | caveats)?;
        let (units, draws) = (parameter.units()?, parameter.standardized()?.chains().pooled());
        let n = self.length as f64;

        // Sums about a rough mean stay small, however long the run.
        let centre = parameter.pooled_moments()?.mean;
        let sum = |span: &Range<usize>| draws[span.clone()].iter().map(|draw| draw - centre).sum::<f64>();
        let mut work_counter = WorkCounter::default();
        let sums = memory::try_collect(
            self.spans.iter().map(|span| work_counter.advance(span.len()).map(|()| sum(span))),
        )?;
        let shift = Moments::of(&sums).mean / self.mean_length();
        let lengths = || self.spans.iter().map(|span| span.len() as f64);
        let residuals = || sums.iter().zip(lengths()).map(|(sum, length)| (sum - length * shift, length));

        let is_flat = residuals().all(|(residual, length)| residual.abs() <= 8.0 * f64::EPSILON * length);
        let variance =
            if is_flat { 0.0 } else { residuals().map(|(residual, _)| residual * residual).sum::<f64>() / n };

        progress::check()?;
        // The delta method: a tour moves the variance through its square, its length and the mean.
        let through_mean = 2.0 * residuals().map(|(residual, length)| residual * length).sum::<f64>() / n;
        let influence =
            |(residual, length): (f64, f64)| residual * (residual - through_mean) - variance * length;
        let variance_error = residuals().map(|tour| influence(tour).powi(2)).sum::<f64>().sqrt() / n;

        Ok(Regenerative {
            mean: units.location(centre + shift),
            variance: units.length(units.length(variance)),
            variance_error: units.length(units.length(variance_error)),
            mcse: units.length((variance / n).sqrt()),
            flags: caveats
                | Flags::CONSTANT_TRANSFORM.when(is_flat)
                | Flags::MASS_LEFT_OUT.when(self.coverage(draws.len()) < MIN_COVERAGE),
        })
    }

    /// (t/T, τ_t/τ_T) for t = 1, …, T.
    fn srq(&self) -> impl Iterator<Item = (f64, f64)> {
        self.spans.iter().zip(1usize..).scan(0, |time, (span, tour)| {
            *time += span.len();
            Some((tour as f64 / self.count() as f64, *time as f64 / self.length as f64))
        })
    }

    /// At most `most` evenly spaced points of the plot, ending with the last.
    pub fn srq_points(&self, most: usize) -> impl Iterator<Item = (f64, f64)> {
        let (count, mut credit) = (self.count(), 0);
        self.srq().filter(move |_| {
            credit = credit % count + most.min(count);
            credit >= count
        })
    }

    /// The least-squares line through all the points. There are at least two.
    pub fn srq_fit(&self) -> Result<SrqFit> {
        // The gaps from the diagonal are small, and so keep the digits that the heights would lose.
        let gaps = || self.srq().map(|(x, y)| (x, y - x));
        let count = self.count() as f64;
        let (mean_x, xx) = ((count + 1.0) / (2.0 * count), (count - count.recip()) / 12.0);
        let mean_gap = gaps().map(|(_, gap)| gap).sum::<f64>() / count;
        let (mut xg, mut gg, mut furthest) = (0.0, 0.0, (1.0_f64, 1.0));
        progress::each(self.srq(), |(x, y)| {
            xg += (x - mean_x) * (y - x - mean_gap);
            gg += (y - x - mean_gap).powi(2);
            if (y - x).abs() > (furthest.1 - furthest.0).abs() {
                furthest = (x, y);
            }
        })?;
        let (slope, residual) = (1.0 + xg / xx, (gg - xg * xg / xx).max(0.0));
        let explained = slope * slope * xx;
        Ok(SrqFit {
            intercept: mean_gap - xg / xx * mean_x,
            slope,
            r_squared: explained / (explained + residual),
            furthest,
        })
    }
}
