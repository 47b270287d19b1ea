//! Distances from a centre in ascending order, by merging the two sides of an order that is already known.

use std::hint::select_unpredictable;
use std::ops::Range;

use fearless_simd::prelude::*;

use super::{Sorted, network};
use crate::error::Result;
use crate::numeric::quantile::first_false;
use crate::numeric::simd::{prefetch, vectorized};
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::scratch::Buffer;

/// Distances merged at a time.
const DISTANCES_PER_PIECE: usize = 512;

impl Sorted {
    /// |value − `center`| in ascending order, with the same origins.
    pub fn folded(&self, center: f64) -> Result<Self> {
        let (values, origins) = (self.values(), self.origins());
        let mut folded = Self::unfilled(values.len())?;
        let tasks = folded.values.chunks_mut(GRAIN).zip(folded.origins.chunks_mut(GRAIN));
        parallel::for_each(tasks.enumerate(), |(task, (distances, moved))| {
            let mut items = Buffer::new(DISTANCES_PER_PIECE)?;
            let middle = values.partition_point(|&value| value < center);
            let mut inner = widen(values, center, middle..middle, task * GRAIN);
            for (distances, moved) in
                distances.chunks_mut(DISTANCES_PER_PIECE).zip(moved.chunks_mut(DISTANCES_PER_PIECE))
            {
                let outer = widen(values, center, inner.clone(), distances.len());
                let (left, right) = (outer.start..inner.start, inner.end..outer.end);
                if values.len() > GRAIN {
                    // Each step of the next search would else wait for memory.
                    for step in (0..DISTANCES_PER_PIECE * 3 / 4).step_by(8) {
                        prefetch(values, outer.start.wrapping_sub(step));
                        prefetch(values, outer.end + step);
                    }
                }
                vectorized!(simd => {
                    merge(simd, &values[left], &values[right], center, &mut items, distances);
                    follow(simd, &items, origins, inner, moved);
                });
                inner = outer;
            }
            Ok(())
        })?;
        Ok(folded)
    }
}

/// Adds the `count` next nearest values to the run of those nearest `center`.
fn widen(values: &[f64], center: f64, run: Range<usize>, count: usize) -> Range<usize> {
    let len = run.len() + count;
    let start = first_false(run.start.saturating_sub(count), run.start.min(values.len() - len), |start| {
        center - values[start] > values[start + len] - center
    });
    start..start + len
}

/// A distance has no sign, which leaves a bit to say in `items` whether it came from the right.
#[inline(always)]
fn merge<S: Simd>(
    simd: S,
    left: &[f64],
    right: &[f64],
    center: f64,
    items: &mut [u64],
    distances: &mut [f64],
) {
    for (side, values, at) in [(0, left, 0), (1, right, left.len())] {
        for (item, value) in items[at..].iter_mut().zip(values) {
            *item = (value - center).to_bits() << 1 | side;
        }
    }
    items[distances.len()..].fill(u64::MAX);
    network::merge::<S, S::u64s, false>(simd, items, distances.len());
    for (distance, item) in distances.iter_mut().zip(&*items) {
        *distance = f64::from_bits(item >> 1);
    }
}

/// Takes the origins on either side of `taken`, outwards, in the turns that the merged `items` give.
#[inline(always)]
fn follow<S: Simd>(simd: S, items: &[u64], origins: &[u32], mut taken: Range<usize>, moved: &mut [u32]) {
    let lanes = S::u32s::LEN;
    for (items, moved) in items.chunks_exact(lanes).zip(moved.chunks_mut(lanes)) {
        if lanes > 4 && moved.len() == lanes && taken.start >= lanes && taken.end + lanes <= origins.len() {
            let mut sides = 0;
            for at in [0, lanes / 2] {
                let bits = S::u64s::from_slice(simd, &items[at..][..lanes / 2]) & 1;
                sides |= bits.simd_eq(1).to_bitmask() << at;
            }
            let left = S::u32s::from_slice(simd, &origins[taken.start - lanes..taken.start]).reverse();
            let right = S::u32s::from_slice(simd, &origins[taken.end..][..lanes]);
            let from_right = S::mask32s::from_bitmask(simd, sides);
            right.expand_merge(from_right, left.expand(!from_right)).store_slice(moved);
            let rights = sides.count_ones() as usize;
            taken = taken.start - (lanes - rights)..taken.end + rights;
        } else {
            for (item, moved) in items.iter().zip(moved) {
                let side = (item & 1) as usize;
                taken = taken.start - (1 - side)..taken.end + side;
                *moved = origins[select_unpredictable(side == 1, taken.end.wrapping_sub(1), taken.start)];
            }
        }
    }
}
