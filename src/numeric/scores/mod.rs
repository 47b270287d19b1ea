//! Normal scores: Φ⁻¹((rank − 3/8)/(count + 1/4)), with ties at their mean rank.
//!
//! A score depends on the rank and the count alone, so one table serves every parameter.

mod sums;
mod table;

use std::hint::select_unpredictable;
use std::ops::Range;

pub use sums::score_moments;

use super::permute::scatter;
use super::simd::{SharedValues, next_non_increase, vectorized};
use super::sort::Sorted;
use crate::error::Result;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::{self, Buffer};
use table::{score, table};

/// Scores of ties that are handed on at a time.
const TIES_PER_BATCH: usize = 256;

/// Scores of ranks 1, 2, 3, ...
struct WholeRanks(Buffer<f64>);

/// Scores of ranks 1, 1½, 2, ...
struct HalfRanks(Buffer<f64>);

/// The score of each value, in the order that the values had before sorting. There must be at least one.
pub fn normal_scores(sorted: &Sorted) -> Result<Buffer<f64>> {
    let mut scores = Buffer::new(sorted.values().len())?;
    let out = SharedValues::new(&mut scores);
    for_each_run(sorted, (), |(), scores, origins| scatter(scores, origins, out))?;
    Ok(scores)
}

/// Shows `visit` all scores with their origins, a run at a time. Each task has its own state, and they return in order.
fn for_each_run<State: Copy + Send + Sync>(
    sorted: &Sorted,
    start: State,
    visit: impl Fn(&mut State, &[f64], &[u32]) + Sync,
) -> Result<Vec<State>> {
    let (values, count) = (sorted.values(), sorted.values().len());
    let (half_ranks, whole_ranks);
    let (table, score_piece): (&[f64], Scorer) = if has_many_tied_groups(values) {
        half_ranks = scratch::cached(count, || table(count, 1).map(HalfRanks))?;
        (&half_ranks.0, score_each)
    } else {
        whole_ranks = scratch::cached(count, || table(count, 2).map(WholeRanks))?;
        (&whole_ranks.0, score_runs)
    };
    parallel::map(parallel::ranges(count, GRAIN), |places| {
        let mut state = start;
        score_piece(values, places, table, &mut |first, scores| {
            visit(&mut state, scores, &sorted.origins()[first..][..scores.len()]);
        })?;
        Ok(state)
    })
}

/// Takes a place, and the scores from there on.
type Sink<'a> = &'a mut dyn FnMut(usize, &[f64]);

/// Scores some places of the ascending values, with a table.
type Scorer = fn(&[f64], Range<usize>, &[f64], Sink<'_>) -> Result<()>;

/// Judges, from a sample, whether groups of ties are so many that handling each by itself would not pay.
fn has_many_tied_groups(values: &[f64]) -> bool {
    const SAMPLE_SIZE: usize = 128;
    let step = (values.len() / SAMPLE_SIZE).max(1);
    let starts_group = |&at: &usize| (values[at] < values[at + 1]) & (values[at + 1] == values[at + 2]);
    (0..values.len().saturating_sub(2)).step_by(step).filter(starts_group).count() > SAMPLE_SIZE / 32
}

/// The places of all values that equal the one at `place`.
fn ties_of(values: &[f64], place: usize) -> Range<usize> {
    // Most groups are small, and a search of all values would miss the cache at every step.
    let (value, mut reach) = (values[place], 2);
    let is_tied = |other: Option<usize>| other.and_then(|other| values.get(other)) == Some(&value);
    while is_tied(place.checked_sub(reach)) || is_tied(Some(place + reach)) {
        reach *= 8;
    }
    let start = place.saturating_sub(reach);
    let near = &values[start..values.len().min(place + reach)];
    start + near.partition_point(|&other| other < value)
        ..start + near.partition_point(|&other| other <= value)
}

/// Copies runs of distinct values from the table of whole ranks, and scores the groups between them one by one.
fn score_runs(values: &[f64], places: Range<usize>, table: &[f64], sink: Sink<'_>) -> Result<()> {
    let mut at = places.start;
    while at < places.end {
        let ties = ties_of(values, at);
        let (shared, group_end) = (score(ties.start + ties.end - 1, values.len()), ties.end.min(places.end));
        let shared = [shared; TIES_PER_BATCH];
        (at..group_end)
            .step_by(TIES_PER_BATCH)
            .for_each(|first| sink(first, &shared[..TIES_PER_BATCH.min(group_end - first)]));

        let reach = &values[..values.len().min(places.end + 1)];
        at = vectorized!(simd => next_non_increase::<_, false>(simd, reach, group_end)).unwrap_or(places.end);
        sink(group_end, &table[group_end..at]);
    }
    Ok(())
}

/// Finds the first and last place of every value's group without branching, as Metropolis output needs.
fn score_each(values: &[f64], places: Range<usize>, table: &[f64], sink: Sink<'_>) -> Result<()> {
    let piece = &values[places.clone()];
    let mut firsts = Buffer::<u32>::new(piece.len())?;
    let (mut first, mut previous) = (ties_of(values, places.start).start, piece[0]);
    for ((slot, &value), place) in firsts.iter_mut().zip(piece).zip(places.clone()) {
        first = select_unpredictable(value == previous, first, place);
        (*slot, previous) = (first as u32, value);
    }
    let (mut last, mut next_first) = (ties_of(values, places.end - 1).end - 1, first as u32);
    let mut scores = [0.0; TIES_PER_BATCH];
    for (number, firsts) in firsts.chunks(TIES_PER_BATCH).enumerate().rev() {
        let (start, scores) = (places.start + number * TIES_PER_BATCH, &mut scores[..firsts.len()]);
        for (index, (&first, score)) in firsts.iter().zip(&mut *scores).enumerate().rev() {
            last = select_unpredictable(first == next_first, last, start + index);
            (*score, next_first) = (table[first as usize + last], first);
        }
        sink(start, scores);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::special::normal_quantile;
    use crate::numeric::testing::{assert_close, for_all_samples, plain_sort, sorted};

    #[test]
    fn scores_match_the_definition() {
        for_all_samples(|values| {
            let (order, scores) = (plain_sort(values), normal_scores(&sorted(values)).unwrap());
            for (&value, &score) in values.iter().zip(&*scores) {
                let below = order.partition_point(|&x| x < value);
                let rank = (below + 1 + order.partition_point(|&x| x <= value)) as f64 / 2.0;
                assert_close(score, normal_quantile((rank - 0.375) / (values.len() as f64 + 0.25)), 1e-10);
            }
        });
    }
}
