//! The two estimates of a joint density that two blocks give, and how they differ: Brooks & Roberts (1998), equations
//! (10) to (13).

use std::f64::consts::TAU;
use std::ops::Range;

use super::fault::{Checked, Fault, all, conditional};
use super::history::History;
use crate::draws::Points;
use crate::error::Result;
use crate::flags::Flags;
use crate::model::{Evaluator, quote};
use crate::numeric::log_sum::LogSum;
use crate::numeric::moments::Moments;
use crate::numeric::quantile::edge;
use crate::numeric::special::f_survival;
use crate::runtime::memory;

pub const MIN_DRAWS: usize = 2;

/// The batches that stand in for chains where there is only one.
const BATCHES: usize = 10;

/// A log ratio this small is the rounding of the callback.
const NEGLIGIBLE_LOG_RATIO: f64 = 1e-10;

#[derive(Clone, Copy)]
pub struct TwoBlocks<'a> {
    model: Evaluator<'a>,
    blocks: &'a [Vec<usize>],
    point: &'a [f64],
    /// p(x₁|x₂) and p(x₂|x₁) at the point.
    conditionals: [f64; 2],
}

#[derive(Debug, Clone, Copy)]
pub struct Criteria {
    /// Equation (12).
    pub difference: f64,
    /// The log of equation (10).
    pub log_ratio: f64,
    /// NaN if there is only one unit.
    pub log_ratio_se: f64,
    /// The chains or batches from which the standard error comes.
    pub units: usize,
}

impl<'a> TwoBlocks<'a> {
    pub fn new(model: Evaluator<'a>, blocks: &'a [Vec<usize>], point: &'a [f64]) -> Checked<Self> {
        let conditionals = [conditional(model, point, 0)?, conditional(model, point, 1)?];
        if conditionals.contains(&f64::NEG_INFINITY) {
            return Err(unreached(point, "A conditional density"));
        }
        Ok(Self { model, blocks, point, conditionals })
    }

    /// From these draws of every chain.
    pub fn criteria(&self, points: &Points, history: Range<usize>) -> Checked<Criteria> {
        let (len, batches) =
            (history.len(), if points.n_chains() == 1 { BATCHES.min(history.len()) } else { 1 });
        let start = |batch: usize| history.start + edge(batch, len, batches);
        let units = all(0..points.n_chains() * batches, |unit| {
            let (chain, batch) = (unit / batches, unit % batches);
            self.joints((start(batch)..start(batch + 1)).map(|draw| points.at(chain, draw)))
        })?;
        let [a, b] = [0, 1].map(|block| LogSum::pooled(units.iter().map(|unit| unit[block])));
        if a.log_sum().min(b.log_sum()) == f64::NEG_INFINITY {
            return Err(unreached(self.point, "An estimate of a marginal density"));
        }

        let log_ratio = b.log_mean() - a.log_mean();
        let size = (a.log_mean().max(b.log_mean()) + (-(-log_ratio.abs()).exp_m1()).ln()).exp();
        Ok(Criteria {
            difference: if log_ratio > 0.0 { -size } else { size },
            log_ratio,
            log_ratio_se: if units.len() > 1 { jackknife(&units)? } else { f64::NAN },
            units: units.len(),
        })
    }

    /// The terms of p̂(x₁) p(x₂|x₁) and of p̂(x₂) p(x₁|x₂), with p̂ from equation (11).
    fn joints<'p>(&self, draws: impl Iterator<Item = &'p [f64]>) -> Checked<[LogSum; 2]> {
        let (mut sums, mut state) = ([LogSum::EMPTY; 2], memory::zeroed(self.point.len())?);
        for draw in draws {
            for (block, sum) in sums.iter_mut().enumerate() {
                state.copy_from_slice(draw);
                self.blocks[block].iter().for_each(|&coordinate| state[coordinate] = self.point[coordinate]);
                *sum = sum.plus(conditional(self.model, &state, block)? + self.conditionals[1 - block]);
            }
        }
        Ok(sums)
    }
}

/// The standard error of the log ratio, from leaving out each unit in turn. The delta method would make it nearly 0
/// where one unit dominates both sums, as is usual with many parameters.
fn jackknife(units: &[[LogSum; 2]]) -> Result<f64> {
    let join = |a: [LogSum; 2], b: [LogSum; 2]| [0, 1].map(|block| LogSum::pooled([a[block], b[block]]));
    let mut after = memory::filled([LogSum::EMPTY; 2], units.len())?;
    (1..units.len()).rev().for_each(|unit| after[unit - 1] = join(after[unit], units[unit]));
    let mut before = [LogSum::EMPTY; 2];
    let ratios = Moments::of_each(units.iter().zip(after).map(|(&unit, after)| {
        let [a, b] = join(before, after);
        before = join(before, unit);
        b.log_sum() - a.log_sum()
    }));
    let variance = ratios.squares * (ratios.count - 1.0) / ratios.count;
    Ok(if variance.is_nan() { f64::INFINITY } else { variance.sqrt() })
}

fn unreached(point: &[f64], what: &str) -> Fault {
    let note = format!("{what} is 0 at {}. Choose a `point` among the draws.", quote(point));
    Fault::Undefined(Flags::ZERO_DENSITY, note)
}

impl Criteria {
    /// The square of Student's statistic. Independent blocks give 0, though nothing varies.
    fn t_squared(self) -> f64 {
        if self.log_ratio.abs() <= NEGLIGIBLE_LOG_RATIO {
            0.0
        } else {
            (self.log_ratio / self.log_ratio_se).powi(2)
        }
    }

    /// The two-sided p-value and the posterior odds of hypothesis (13). None if there is only one unit.
    pub fn evidence(self) -> Option<[f64; 2]> {
        let (t_squared, units) = (self.t_squared(), self.units as f64);
        (self.units > 1).then(|| [f_survival(t_squared, 1.0, units - 1.0), odds(t_squared, units)])
    }
}

/// The Bayes factor for a normal mean of 0, against a mean that is the SD times a standard Cauchy variable.
///
/// That variable is normal given a variance g, with 1/g a χ² of one degree of freedom. The integrand is smooth in
/// log g and falls off on both sides, so the trapezoid rule is exact to rounding.
fn odds(t_squared: f64, count: f64) -> f64 {
    const STEP: f64 = 0.125;
    const FIRST_NODE: f64 = -8.0;
    const EXTRA_RANGE: f64 = 48.0;
    if t_squared.is_infinite() {
        return 0.0;
    }
    let likelihood =
        |spread: f64| -(spread.ln() + count * (t_squared / (spread * (count - 1.0))).ln_1p()) / 2.0;
    let prior = |log_g: f64| -(TAU.ln() + log_g + (-log_g).exp()) / 2.0;
    let nodes =
        (0..((t_squared.ln_1p() + EXTRA_RANGE) / STEP) as usize).map(|node| FIRST_NODE + STEP * node as f64);
    let integral = LogSum::of(nodes.map(|log_g| likelihood(1.0 + count * log_g.exp()) + prior(log_g)));
    (likelihood(1.0) - integral.log_sum()).exp() / STEP
}

/// The recent draw whose first coordinate is at the upper quartile. As a draw it is in the support, and it avoids both
/// the tails, where the estimates are poor, and the centre, where a shift of a symmetric law changes neither.
pub fn usual_point(points: &Points) -> Result<&[f64]> {
    let history = History(None).up_to(points.len() - 1, points.n_chains());
    let recent = (0..points.n_chains()).flat_map(|chain| history.clone().map(move |draw| (chain, draw)));
    let mut places = memory::collect(recent)?;
    let first = |&(chain, draw): &(usize, usize)| points.at(chain, draw)[0];
    let rank = places.len() * 3 / 4;
    let (_, &mut (chain, draw), _) =
        places.select_nth_unstable_by(rank, |a, b| first(a).total_cmp(&first(b)).then(a.cmp(b)));
    Ok(points.at(chain, draw))
}
