//! Whether a chain starts farther out than the tails of the later draws can explain. Ranks cannot show that, and a
//! few such draws ruin a variance.

use super::cells::Cells;
use crate::draws::Summarized;
use crate::numeric::chains::Chains;
use crate::numeric::select::quantiles;
use crate::outcome::Outcome;
use crate::runtime::progress::WorkCounter;
use crate::runtime::scratch::Buffer;

/// A Gibbs sampler can throw a parameter out a few draws after the start, so this many count as the start.
pub const FIRST_DRAWS: usize = 10;

/// A start must lie this many times as far out as any later draw.
const BEYOND: f64 = 1.5;

/// The share of the later draws that counts as their tail, and the fewest draws in it.
const TAIL_SHARE: f64 = 0.03;
const MIN_TAIL: f64 = 10.0;

/// Hill's estimate of the tail index is about 0.15 for a normal tail, whose index is 0. Below this it is shrunk.
const POWER_LAW: f64 = 0.35;

/// The sum of t^−1.5 over the draws t of a chain, which shares the level among them.
const SHARES: f64 = 2.612;

/// The chain that starts farthest out, and a bound on the chance that any chain of a stationary run does so.
pub fn test(parameter: &dyn Summarized, cells: &Cells) -> Outcome<Option<(usize, f64)>> {
    let (batches, grain) = (parameter.batch_means()?.chains(), parameter.shape().grain);
    let distances =
        Distances { batches, within: parameter.squares_within_batches(), grain, center: cells.center };
    let (first, late) =
        (FIRST_DRAWS.max(cells.size).div_ceil(grain).min(batches.len() / 4), batches.len() / 2);
    let starts = (0..batches.count()).flat_map(|chain| (0..first).map(move |draw| (chain, draw)));
    let farthest = starts.clone().map(|(chain, draw)| distances.at(chain, draw)).fold(0.0, f64::max);
    // No draw is nearer than the root mean square of its cell allows, so most parameters end here.
    if farthest <= BEYOND * cells.late_of(cells.spreads.chains()).fold(0.0, f64::max).sqrt() {
        return Ok(None);
    }

    let (mut later, mut work_counter) =
        (Buffer::new(batches.count() * (batches.len() - late))?, WorkCounter::default());
    let mut limit = 0.0f64;
    for (chain, out) in later.chunks_mut(batches.len() - late).enumerate() {
        for (draw, distance) in (late..).zip(out) {
            *distance = distances.at(chain, draw);
            limit = limit.max(BEYOND * *distance);
            work_counter.advance(1)?;
        }
    }
    if farthest <= limit {
        return Ok(None);
    }
    let tail = Tail::fit(&later, cells.size / grain)?;
    let chance = |(chain, draw): (usize, usize)| {
        let tests = SHARES * batches.count() as f64 * (draw as f64 + 1.0).powf(1.5);
        let distance = distances.at(chain, draw);
        (distance > limit).then(|| (chain, tests * tail.chance_beyond(distance)))
    };
    Ok(starts.filter_map(chance).min_by(|a, b| a.1.total_cmp(&b.1)))
}

/// Of each draw from the centre, or the root mean square of those of each batch.
struct Distances<'a> {
    batches: Chains<'a>,
    within: Option<Chains<'a>>,
    grain: usize,
    center: f64,
}

impl Distances<'_> {
    #[inline]
    fn at(&self, chain: usize, batch: usize) -> f64 {
        let gap = (self.batches.chain(chain)[batch] - self.center).abs();
        self.within.map_or(gap, |within| (gap * gap + within.chain(chain)[batch] / self.grain as f64).sqrt())
    }
}

/// A power law through the largest distances (Hill 1975).
struct Tail {
    threshold: f64,
    share: f64,
    index: f64,
    /// The stretches that reach beyond the threshold, which stand for its independent draws.
    visits: f64,
}

impl Tail {
    fn fit(distances: &[f64], stretch: usize) -> Outcome<Self> {
        let share = TAIL_SHARE.max(MIN_TAIL / distances.len() as f64).min(0.5);
        let [quantile] = quantiles(distances, [1.0 - share])?;
        // Where nearly all draws lie at the centre, the tail is the rest.
        let least =
            distances.iter().copied().filter(|&distance| distance > 0.0).fold(f64::INFINITY, f64::min);
        let threshold = quantile.max(least);
        let beyond = distances.iter().filter(|&&distance| distance > threshold);
        let logs: f64 = beyond.clone().map(|distance| (distance / threshold).ln()).sum();
        let hill = logs / (beyond.count() as f64).max(1.0);
        let visits =
            distances.chunks(stretch).filter(|part| part.iter().any(|&distance| distance >= threshold));
        // Few-valued draws may have no value beyond the threshold, and yet a tail.
        let index = if hill > 0.0 { hill * (hill / POWER_LAW).min(1.0) } else { POWER_LAW };
        Ok(Self { threshold, share, index, visits: visits.count() as f64 })
    }

    /// It allows for the error of the index, and is exact for independent draws from a power law.
    fn chance_beyond(&self, distance: f64) -> f64 {
        if self.visits == 0.0 {
            // Nothing varies later, so only the ranks can tell.
            return 1.0;
        }
        self.share * (1.0 + (distance / self.threshold).ln() / (self.index * self.visits)).powf(-self.visits)
    }
}
