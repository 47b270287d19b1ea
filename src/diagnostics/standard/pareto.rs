//! How heavy the tails are: the shape k of a generalised Pareto distribution fitted to each (Vehtari, Simpson, Gelman,
//! Yao & Gabry 2024). Moments exist below the order 1/k.

use super::ess;
use crate::draws::{Parameter, Summarized};
use crate::flags::Flags;
use crate::numeric::special::normal_quantile;
use crate::outcome::{Estimate, Outcome, require, unless_failed};
use crate::runtime::memory;
use crate::runtime::progress::WorkCounter;

const MIN_TAIL: usize = 5;

/// Above this, no practical number of draws gives a reliable mean.
const MAX_K_FOR_MEAN: f64 = 0.7;

/// Above this there is no variance.
const MAX_K_FOR_VARIANCE: f64 = 0.5;

/// Up to this the fourth moment exists, which the error of a standard deviation needs.
const MAX_K_FOR_FOURTH_MOMENT: f64 = 0.25;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Tail {
    Both,
    Left,
    Right,
}

/// What tails that are too heavy rule out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Untrusted {
    Sd,
    /// And the standard deviation too.
    Mean,
}

/// `efficiency` is the ESS over the number of draws, by default that of the tails. Of both tails, the heavier counts.
pub fn khat(parameter: &Parameter<'_>, tail: Tail, efficiency: Option<f64>) -> Outcome<Estimate> {
    let caveats = parameter.require_varying(ess::MIN_DRAWS)?;
    let size = parameter.chains().pooled().len() as f64;
    let efficiency = match efficiency {
        Some(efficiency) => efficiency,
        None => ess::tail(parameter)?.value / size,
    };
    let len = tail_length(size, efficiency, tail);
    let of = |tail| shape(&excesses(parameter, tail, len)?).map(Estimate::clean);
    let fitted = match tail {
        Tail::Both => Estimate::worse_of(of(Tail::Left), of(Tail::Right), f64::max),
        one => of(one),
    };
    Ok(unless_failed(fitted)?.map_err(|flags| flags | caveats)?.flagged(caveats))
}

/// The draws that a reliable mean needs: 10^(1/(1 − k)).
pub fn min_draws(khat: f64) -> f64 {
    if khat < 1.0 { 10f64.powf(1.0 / (1.0 - khat.max(0.0))) } else { f64::INFINITY }
}

/// The largest k at which so many draws give a reliable mean.
pub fn threshold(size: usize) -> f64 {
    1.0 - (size as f64).log10().recip()
}

/// What cannot be trusted, with the k̂ that says so. Light tails are found heavy with a chance of at most `level`.
pub fn untrusted(parameter: &Parameter<'_>, ess_tail: f64, level: f64) -> Outcome<Option<(Untrusted, f64)>> {
    let size = parameter.chains().pooled().len() as f64;
    let len = tail_length(size, ess_tail / size, Tail::Both);
    let error = (1.0 + MAX_K_FOR_FOURTH_MOMENT) / (len as f64 * (ess_tail / size).min(1.0)).sqrt();
    let mut khat = f64::NEG_INFINITY;
    for tail in [Tail::Left, Tail::Right] {
        let excesses = excesses(parameter, tail, len)?;
        // The fit is slow. The mean excess is 1.44 times the median for k = 0, and 2.41 times for k = 0.5.
        if excesses.iter().sum::<f64>() > 1.7 * len as f64 * excesses[len / 2] {
            khat = khat.max(unless_failed(shape(&excesses))?.unwrap_or(khat));
        }
    }
    let is_heavy =
        khat > MAX_K_FOR_VARIANCE.max(MAX_K_FOR_FOURTH_MOMENT - normal_quantile(level / 2.0) * error);
    Ok(is_heavy.then_some((if khat > MAX_K_FOR_MEAN { Untrusted::Mean } else { Untrusted::Sd }, khat)))
}

fn tail_length(size: f64, efficiency: f64, tail: Tail) -> usize {
    let len = if size * efficiency > 225.0 { 3.0 * (size / efficiency).sqrt() } else { size / 5.0 };
    let len = (len as usize).max(MIN_TAIL);
    if tail == Tail::Both { len.min(size as usize / 2) } else { len }
}

/// How far the `len` outermost draws lie beyond the next, ascending and in standard units.
fn excesses(parameter: &Parameter<'_>, tail: Tail, len: usize) -> Outcome<Vec<f64>> {
    let (order, standardize) = (parameter.ranking()?.order(), parameter.units()?.standardizer());
    require(len < order.len(), Flags::TOO_SHORT)?;
    let outermost = |rank: usize| match tail {
        Tail::Left => -standardize(order.get(rank)),
        _ => standardize(order.get(order.len() - 1 - rank)),
    };
    let cutoff = outermost(len);
    Ok(memory::collect((0..len).rev().map(|rank| outermost(rank) - cutoff))?)
}

/// Zhang & Stephens' (2009) estimate, drawn towards 0.5 as if by ten more draws.
fn shape(excesses: &[f64]) -> Outcome<f64> {
    let (count, largest) = (excesses.len() as f64, excesses[excesses.len() - 1]);
    let quartile = excesses[(count / 4.0 + 0.5) as usize - 1];
    require(quartile > excesses[0], Flags::CONSTANT_TRANSFORM)?;
    let k_at = |theta: f64| excesses.iter().map(|excess| (-theta * excess).ln_1p()).sum::<f64>() / count;

    let (points, mut work_counter) = (30 + count.sqrt() as usize, WorkCounter::default());
    let grid = memory::try_collect((0..points).map(|point| {
        let theta =
            largest.recip() + (1.0 - (points as f64 / (point as f64 + 0.5)).sqrt()) / (3.0 * quartile);
        let k = k_at(theta);
        work_counter.advance(4 * excesses.len()).map(|()| (theta, count * ((-theta / k).ln() - k - 1.0)))
    }))?;
    let best = grid.iter().map(|&(_, log_likelihood)| log_likelihood).fold(f64::NEG_INFINITY, f64::max);
    // Where θ is exactly 0 the likelihood is 0/0, and the neighbours stand in.
    let weighted =
        grid.iter().map(|&(theta, log_likelihood)| (theta, (log_likelihood - best).exp().max(0.0)));
    let (sum, total) =
        weighted.fold((0.0, 0.0), |(sum, total), (theta, weight)| (sum + theta * weight, total + weight));
    let khat = (count * k_at(sum / total) + 5.0) / (count + 10.0);
    Ok(if khat.is_nan() { f64::INFINITY } else { khat })
}
