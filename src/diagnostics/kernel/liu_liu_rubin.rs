//! Liu, Liu and Rubin's control variable: Brooks & Roberts (1998), section 3.2.1.

use super::fault::{Checked, all, between, positive, positive_target};
use super::transition::{Densities, Transition};
use crate::diagnostics::scale_reduction::gelman_rubin::{self, GelmanRubin};
use crate::draws::Points;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::log_sum::LogSum;
use crate::numeric::moments::Moments;
use crate::numeric::quantile::edge;
use crate::outcome::{Estimate, NoValue};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// The second half of the iterations then has the two that a PSRF needs.
pub const MIN_DRAWS: usize = 4;

/// Two pairs.
pub const MIN_CHAINS_FOR_PSRF: usize = 4;

/// The values of the control variable that a PSRF is taken from, and the fewest that each pair is held to.
const PSRF_VALUES: usize = 2000;
const PSRF_VALUES_PER_PAIR: usize = 20;

/// One iteration of one chain.
struct Move<'a> {
    from: &'a [f64],
    to: &'a [f64],
    /// π(to).
    target: f64,
    /// K(from, to).
    density: f64,
}

impl<'a> Move<'a> {
    fn new(points: &'a Points, kernel: &Transition<'_>, chain: usize, time: usize) -> Checked<Self> {
        let (from, to) = (points.at(chain, time - 1), points.at(chain, time));
        let target = positive_target(kernel.model, to)?;
        let density = positive(kernel.densities()?.of(from, to)?, || {
            format!("The density of a chain's own move {}", between(from, to))
        })?;
        Ok(Self { from, to, target, density })
    }
}

/// log U_ij.
fn control(i: &Move<'_>, j: &Move<'_>, densities: &mut Densities<'_>) -> Checked<f64> {
    Ok((j.target - i.target) + (densities.of(j.from, i.to)? - j.density))
}

/// The terms of equation (14).
pub fn liu_liu_rubin(points: &Points, kernel: &Transition<'_>, time: usize) -> Checked<LogSum> {
    let moves = all(0..points.n_chains(), |chain| Move::new(points, kernel, chain, time))?;
    let sums = all(0..moves.len(), |i| {
        let (mut densities, mut others) = (kernel.densities()?, (0..moves.len()).filter(|&j| j != i));
        others.try_fold(LogSum::EMPTY, |sum, j| Ok(sum.plus(control(&moves[i], &moves[j], &mut densities)?)))
    })?;
    Ok(LogSum::pooled(sums))
}

/// The PSRF of the control variable and of its log form, between pairs of neighbouring chains, from evenly spaced
/// iterations of the second half.
pub fn paired_psrf(
    points: &Points,
    kernel: &Transition<'_>,
    progress: Progress<'_>,
) -> Checked<[Estimate; 2]> {
    let (pairs, last) = (points.n_chains() / 2, points.len() - 1);
    let half = last.div_ceil(2);
    let count = half.min(PSRF_VALUES.div_ceil(pairs).max(PSRF_VALUES_PER_PAIR));
    if count < gelman_rubin::MIN_DRAWS {
        return Ok([undefined(Flags::TOO_SHORT); 2]);
    }
    let progress = progress.part(pairs * count);
    let values = all(0..pairs * count, |index| {
        let (first, time) = (index / count * 2, last - edge(index % count, half, count));
        let (i, j) = (Move::new(points, kernel, first, time)?, Move::new(points, kernel, first + 1, time)?);
        let mut densities = kernel.densities()?;
        let both = LogSum::of([control(&i, &j, &mut densities)?, control(&j, &i, &mut densities)?]);
        progress.complete()?;
        Ok(both)
    })?;

    // A PSRF is free of scale, so the largest value may be taken as 1.
    let largest = values.iter().map(|both| both.log_mean()).fold(f64::MIN, f64::max);
    let plain = psrf(&values, count, |both| (both.log_mean() - largest).exp())?;
    if values.iter().any(|both| both.mean_log() == f64::NEG_INFINITY) {
        return Ok([plain, undefined(Flags::ZERO_DENSITY)]);
    }
    let largest = values.iter().map(|both| both.mean_log().abs()).fold(f64::MIN_POSITIVE, f64::max);
    Ok([plain, psrf(&values, count, |both| both.mean_log() / largest)?])
}

fn psrf(values: &[LogSum], per_pair: usize, form: impl Fn(&LogSum) -> f64) -> Result<Estimate> {
    let pairs =
        memory::collect(values.chunks(per_pair).map(|pair| Moments::of_each(pair.iter().map(&form))))?;
    match GelmanRubin::of(&pairs) {
        Ok(fit) => {
            Ok(Estimate::clean(fit.psrf()).flagged(Flags::CONSTANT_TRANSFORM.when(!fit.flags.is_empty())))
        }
        Err(NoValue::Undefined(_)) => Ok(undefined(Flags::CONSTANT_TRANSFORM)),
        Err(NoValue::Failed(error)) => Err(error),
    }
}

fn undefined(flags: Flags) -> Estimate {
    Estimate { value: f64::NAN, flags }
}
