//! Batcher's bitonic network on vectors of integers. Its time does not depend on the data.
//!
//! Stages that compare whole vectors need no shuffle, and up to three of them share one pass over memory.

#![expect(
    clippy::needless_range_loop,
    reason = "iterators are not always inlined, and then vectors leave the registers"
)]

use fearless_simd::prelude::*;

/// Vectors held in registers at once.
const REGISTER_VECTORS: usize = 8;

/// The lanes of the widest vector.
const MAX_LANES: usize = 16;

/// The room that the network needs for `len` items, which the caller pads with the largest integer.
pub fn room(len: usize) -> usize {
    len.next_power_of_two().max(MAX_LANES * MAX_LANES)
}

/// Sorts the first `len` items. The rest is padding, on which next to no time is spent.
#[inline(always)]
pub fn sort<S: Simd, V: SimdBase<S>>(simd: S, items: &mut [V::Element], len: usize) {
    for square in items[..len.next_multiple_of(V::LEN * V::LEN)].chunks_exact_mut(V::LEN * V::LEN) {
        sort_each_vector::<S, V>(simd, square);
    }
    let len = len.next_multiple_of(V::LEN * V::LEN.max(REGISTER_VECTORS));
    for group in items[..len].chunks_exact_mut(REGISTER_VECTORS * V::LEN) {
        let mut vectors: [V; REGISTER_VECTORS] = load(simd, group, REGISTER_VECTORS);
        merge_in_registers::<S, V, 2, true>(&mut vectors);
        merge_in_registers::<S, V, 4, true>(&mut vectors);
        merge_in_registers::<S, V, 8, true>(&mut vectors);
        store(&vectors, group);
    }
    let mut half = REGISTER_VECTORS * V::LEN;
    while half < len {
        for (index, run) in items.chunks_exact_mut(2 * half).enumerate() {
            let used = len.saturating_sub(index * 2 * half).min(2 * half);
            if used > half {
                merge::<S, V, true>(simd, run, used);
            }
        }
        half *= 2;
    }
}

/// Sorts items that fall and then rise, or if `HALVES`, whose two halves rise. All but the first `len` are padding.
#[inline(always)]
pub fn merge<S: Simd, V: SimdBase<S>, const HALVES: bool>(simd: S, items: &mut [V::Element], len: usize) {
    let group = REGISTER_VECTORS * V::LEN;
    let ways = 2 << (((items.len() / group).ilog2() - 1) % REGISTER_VECTORS.ilog2());
    match ways {
        2 => split::<S, V, 2, HALVES>(simd, items),
        4 => split::<S, V, 4, HALVES>(simd, items),
        _ => split::<S, V, 8, HALVES>(simd, items),
    }
    let mut part = items.len() / ways;
    while part > group {
        for items in items[..len.next_multiple_of(part)].chunks_exact_mut(part) {
            split::<S, V, REGISTER_VECTORS, false>(simd, items);
        }
        part /= REGISTER_VECTORS;
    }
    for group in items[..len.next_multiple_of(group)].chunks_exact_mut(group) {
        let mut vectors: [V; REGISTER_VECTORS] = load(simd, group, REGISTER_VECTORS);
        merge_in_registers::<S, V, REGISTER_VECTORS, false>(&mut vectors);
        store(&vectors, group);
    }
}

/// The first stages of a merge, which leave `WAYS` parts that can be merged apart.
#[inline(always)]
fn split<S: Simd, V: SimdBase<S>, const WAYS: usize, const HALVES: bool>(simd: S, items: &mut [V::Element]) {
    let part = items.len() / WAYS;
    for at in (0..part / V::LEN).map(|vector| vector * V::LEN) {
        let mirrored = |way: usize| HALVES && way >= WAYS / 2;
        let place = |way: usize| way * part + if mirrored(way) { part - V::LEN - at } else { at };
        let mut vectors = [V::from_slice(simd, &items[..V::LEN]); WAYS];
        for way in 0..WAYS {
            vectors[way] = V::from_slice(simd, &items[place(way)..][..V::LEN]);
        }
        reverse_upper_halves::<S, V, WAYS, HALVES>(&mut vectors);
        across_vectors::<S, V, WAYS, HALVES>(&mut vectors);
        for way in 0..WAYS {
            vectors[way].store_slice(&mut items[place(way)..][..V::LEN]);
        }
    }
}

/// As [`merge`], for each run of `RUN` vectors.
#[inline(always)]
fn merge_in_registers<S: Simd, V: SimdBase<S>, const RUN: usize, const HALVES: bool>(
    vectors: &mut [V; REGISTER_VECTORS],
) {
    reverse_upper_halves::<S, V, RUN, HALVES>(vectors);
    across_vectors::<S, V, RUN, HALVES>(vectors);
    // Interleaving two vectors brings the next pairs of lanes face to face, and at last restores the order.
    for pair in 0..REGISTER_VECTORS / 2 {
        let (mut a, mut b) = vectors[2 * pair].interleave(vectors[2 * pair + 1]);
        for _ in 0..V::LEN.ilog2() {
            (a, b) = a.min(b).interleave(a.max(b));
        }
        (vectors[2 * pair], vectors[2 * pair + 1]) = (a, b);
    }
}

/// There is no need to undo this, since a bitonic vector stays one when reversed.
#[inline(always)]
fn reverse_upper_halves<S: Simd, V: SimdBase<S>, const RUN: usize, const HALVES: bool>(vectors: &mut [V]) {
    for index in 0..vectors.len() {
        if HALVES && index & (RUN / 2) != 0 {
            vectors[index] = vectors[index].reverse();
        }
    }
}

/// Merges each lane of each run of `RUN` vectors.
#[inline(always)]
fn across_vectors<S: Simd, V: SimdBase<S>, const RUN: usize, const HALVES: bool>(vectors: &mut [V]) {
    exchange(vectors, if HALVES { RUN - 1 } else { RUN / 2 });
    exchange(vectors, RUN / 4);
    exchange(vectors, RUN / 8);
    exchange(vectors, RUN / 16);
}

/// Orders the pairs of vectors whose indices differ in these bits.
#[inline(always)]
fn exchange<S: Simd, V: SimdBase<S>>(vectors: &mut [V], bits: usize) {
    for low in 0..vectors.len() {
        let high = low ^ bits;
        if low < high {
            (vectors[low], vectors[high]) =
                (vectors[low].min(vectors[high]), vectors[low].max(vectors[high]));
        }
    }
}

/// Sorts the columns of a square, and transposes it.
#[inline(always)]
fn sort_each_vector<S: Simd, V: SimdBase<S>>(simd: S, square: &mut [V::Element]) {
    let mut rows: [V; MAX_LANES] = load(simd, square, V::LEN);
    across_vectors::<S, V, 2, true>(&mut rows);
    across_vectors::<S, V, 4, true>(&mut rows);
    if V::LEN >= 8 {
        across_vectors::<S, V, 8, true>(&mut rows);
    }
    if V::LEN >= 16 {
        across_vectors::<S, V, 16, true>(&mut rows);
    }
    for _ in 0..V::LEN.ilog2() {
        let before = rows;
        for row in 0..V::LEN / 2 {
            (rows[2 * row], rows[2 * row + 1]) = before[row].interleave(before[row + V::LEN / 2]);
        }
    }
    store(&rows[..V::LEN], square);
}

/// Places past the first `count` repeat the first vector.
#[inline(always)]
fn load<S: Simd, V: SimdBase<S>, const ROOM: usize>(
    simd: S,
    items: &[V::Element],
    count: usize,
) -> [V; ROOM] {
    let items = &items[..count * V::LEN];
    let mut vectors = [V::from_slice(simd, &items[..V::LEN]); ROOM];
    for index in 1..count {
        vectors[index] = V::from_slice(simd, &items[index * V::LEN..][..V::LEN]);
    }
    vectors
}

#[inline(always)]
fn store<S: Simd, V: SimdBase<S>>(vectors: &[V], items: &mut [V::Element]) {
    let items = &mut items[..vectors.len() * V::LEN];
    for index in 0..vectors.len() {
        vectors[index].store_slice(&mut items[index * V::LEN..][..V::LEN]);
    }
}
