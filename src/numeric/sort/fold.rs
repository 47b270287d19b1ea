//! Distances from a centre in ascending order, by merging the two sides of an order that is already known.

use std::hint::select_unpredictable;

use super::Sorted;
use crate::error::Result;
use crate::numeric::quantile::first_false;
use crate::numeric::simd::vectorized;
use crate::runtime::parallel;
use crate::runtime::scratch::Buffer;

/// Each step of a merge waits for the last, so this many merges run side by side.
const STREAMS: usize = 4;

/// Distances per task.
const PIECE: usize = 1 << 13;

impl Sorted {
    /// |value − `center`| in ascending order, with the same origins.
    pub fn folded(&self, center: f64) -> Result<Self> {
        let (values, origins) = (self.values(), self.origins());
        let mut folded = Self::unfilled(values.len())?;
        let pieces = folded.values.chunks_mut(PIECE).zip(folded.origins.chunks_mut(PIECE));
        parallel::for_each(
            parallel::ranges(values.len(), PIECE).zip(pieces),
            |(ranks, (distances, moved))| {
                // The values with these ranks lie in one run on either side of the `ranks.start` nearest.
                let start = |count| nearest_start(values.len(), count, |i| signed_bits(values[i] - center));
                let (inner, outer) = (start(ranks.start), start(ranks.end));
                let (left, right) = (outer..inner, inner + ranks.start..outer + ranks.end);
                let (mut keys, mut sources) = (Buffer::new(ranks.len())?, Buffer::new(ranks.len())?);
                for (side, at) in [(left.clone(), 0), (right, left.len())] {
                    sources[at..][..side.len()].copy_from_slice(&origins[side.clone()]);
                    let (keys, side) = (&mut keys[at..], &values[side]);
                    vectorized!(_ => for (key, &value) in keys.iter_mut().zip(side) {
                        *key = signed_bits(value - center);
                    });
                }
                merge(&keys, &sources, distances, moved);
                Ok(())
            },
        )?;
        Ok(folded)
    }
}

/// An integer with the sign of `value` and the bits of its magnitude. Integers compare sooner than doubles.
#[inline(always)]
fn signed_bits(value: f64) -> i64 {
    let magnitude = value.abs().to_bits() as i64;
    if value < 0.0 { -magnitude } else { magnitude }
}

/// Where the `count` keys nearest 0 start, among `len` ascending keys. Ties break as in [`merge`].
fn nearest_start(len: usize, count: usize, key: impl Fn(usize) -> i64) -> usize {
    first_false(0, len - count, |start| -key(start) > key(start + count))
}

/// Works from the outside in: the farthest of a run of ascending keys is at one of its ends.
fn merge(keys: &[i64], sources: &[u32], distances: &mut [f64], origins: &mut [u32]) {
    let len = keys.len();
    let (sources, distances, origins) = (&sources[..len], &mut distances[..len], &mut origins[..len]);
    // Takes the farthest of the `rank + 1` nearest keys, which begin at `start`.
    let mut take = |start: &mut usize, rank: usize| {
        let (left, right) = (-keys[*start], keys[*start + rank]);
        let from_left = left > right;
        distances[rank] = f64::from_bits(left.max(right) as u64);
        origins[rank] = sources[select_unpredictable(from_left, *start, *start + rank)];
        *start += usize::from(from_left);
    };
    let share = len / STREAMS;
    let mut start = 0;
    (STREAMS * share..len).rev().for_each(|rank| take(&mut start, rank));
    let mut starts: [usize; STREAMS] =
        std::array::from_fn(|stream| nearest_start(len, (stream + 1) * share, |i| keys[i]));
    for step in (0..share).rev() {
        for (stream, start) in starts.iter_mut().enumerate() {
            take(start, stream * share + step);
        }
    }
}
