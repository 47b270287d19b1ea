//! Normal scores: Φ⁻¹((rank − 3/8)/(count + 1/4)), with ties at their mean rank.
//!
//! A score depends on the rank and the count alone, so one table serves every parameter.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::simd::{SharedValues, next_non_increase, vectorized};
use super::sort::Sorted;
use super::special::normal_quantile;
use crate::error::Result;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::{self, Buffer};

/// Scores of ranks 1, 2, 3, ...
struct WholeRanks(Buffer<f64>);

/// Scores of ranks 1, 1½, 2, ...
struct HalfRanks(Buffer<f64>);

/// The score of a group of ties whose first and last 0-based places add up to `place_sum`.
fn score(place_sum: usize, count: usize) -> f64 {
    // The upper half mirrors the lower, which is the more accurate.
    let mirrored = 2 * (count - 1) - place_sum;
    let rank = place_sum.min(mirrored) as f64 / 2.0 + 1.0;
    let lower = normal_quantile((rank - 0.375) / (count as f64 + 0.25));
    if mirrored < place_sum { -lower } else { lower }
}

/// The scores of every `step`th sum of places.
fn table(count: usize, step: usize) -> Result<Buffer<f64>> {
    let mut table = Buffer::new(2 * (count - 1) / step + 1)?;
    let (len, half) = (table.len(), table.len().div_ceil(2));
    let (lower, upper) = table.split_at_mut(half);
    parallel::fill(lower, |range, out| {
        out.iter_mut().zip(range).for_each(|(slot, i)| *slot = score(i * step, count))
    })?;
    parallel::fill(upper, |range, out| {
        out.iter_mut().zip(range).for_each(|(slot, i)| *slot = -lower[len - 1 - half - i]);
    })?;
    Ok(table)
}

/// The score of each value, in the order that the values had before sorting. There must be at least one.
pub fn normal_scores(sorted: &Sorted) -> Result<Buffer<f64>> {
    let (values, origins, count) = (sorted.values(), sorted.origins(), sorted.values().len());
    let mut scores = Buffer::new(count)?;
    let out = SharedValues::new(&mut scores);
    let pieces = parallel::ranges(count, GRAIN);
    if has_many_tied_groups(values) {
        let table = scratch::cached(count, || table(count, 1).map(HalfRanks))?;
        parallel::for_each(pieces, |places| score_each(values, origins, places, &table.0, out))?;
    } else {
        let table = scratch::cached(count, || table(count, 2).map(WholeRanks))?;
        parallel::for_each(pieces, |places| {
            score_runs(values, origins, places, &table.0, out);
            Ok(())
        })?;
    }
    Ok(scores)
}

/// Judges, from a sample, whether groups of ties are so many that handling each by itself would not pay.
fn has_many_tied_groups(values: &[f64]) -> bool {
    const SAMPLE: usize = 128;
    let step = (values.len() / SAMPLE).max(1);
    let group_starts =
        values.windows(3).step_by(step).filter(|three| (three[0] < three[1]) & (three[1] == three[2]));
    group_starts.count() > SAMPLE / 32
}

/// The places of all values that equal the one at `place`.
fn ties_of(values: &[f64], place: usize) -> Range<usize> {
    let value = values[place];
    values[..place].partition_point(|&other| other < value)
        ..place + values[place..].partition_point(|&other| other <= value)
}

/// Copies runs of distinct values from the table of whole ranks, and scores the groups between them one by one.
fn score_runs(values: &[f64], origins: &[u32], places: Range<usize>, table: &[f64], out: SharedValues<'_>) {
    let mut at = places.start;
    while at < places.end {
        let ties = ties_of(values, at);
        let (shared, group_end) = (score(ties.start + ties.end - 1, values.len()), ties.end.min(places.end));
        origins[at..group_end].iter().for_each(|&origin| out.set(origin as usize, shared));

        let reach = &values[..values.len().min(places.end + 1)];
        at = vectorized!(simd => next_non_increase::<_, false>(simd, reach, group_end)).unwrap_or(places.end);
        for (&origin, &score) in origins[group_end..at].iter().zip(&table[group_end..at]) {
            out.set(origin as usize, score);
        }
    }
}

/// Finds the first and last place of every value's group without branching, as Metropolis output needs.
fn score_each(
    values: &[f64],
    origins: &[u32],
    places: Range<usize>,
    table: &[f64],
    out: SharedValues<'_>,
) -> Result<()> {
    let (piece, origins) = (&values[places.clone()], &origins[places.clone()]);
    let mut firsts = Buffer::<u32>::new(piece.len())?;
    let (mut first, mut previous) = (ties_of(values, places.start).start, piece[0]);
    for ((slot, &value), place) in firsts.iter_mut().zip(piece).zip(places.clone()) {
        first = select_unpredictable(value == previous, first, place);
        (*slot, previous) = (first as u32, value);
    }
    let (mut last, mut next_first) = (ties_of(values, places.end - 1).end - 1, first as u32);
    for ((&first, &origin), place) in firsts.iter().zip(origins).zip(places).rev() {
        last = select_unpredictable(first == next_first, last, place);
        next_first = first;
        out.set(origin as usize, table[first as usize + last]);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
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
