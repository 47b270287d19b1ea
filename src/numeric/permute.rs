//! Moving values to and from scattered places. The loops are unrolled, as they do next to nothing else.

use super::simd::SharedValues;

const UNROLL: usize = 8;

/// In a slice of more values than this, a scattered write misses the second-level cache...
const MAX_CACHED: usize = 1 << 16;

/// ...so its place is fetched this many writes before.
const PREFETCH_DISTANCE: usize = 48;

/// `out[i] = source[places[i]]`.
pub fn gather<T: Copy>(source: &[T], places: &[u32], out: &mut [T]) {
    let ((places, last_places), (out, last_out)) =
        (places.as_chunks::<UNROLL>(), out.as_chunks_mut::<UNROLL>());
    for (places, out) in places.iter().zip(out) {
        for index in 0..UNROLL {
            out[index] = source[places[index] as usize];
        }
    }
    last_out.iter_mut().zip(last_places).for_each(|(slot, &place)| *slot = source[place as usize]);
}

/// `out[places[i]] = values[i]`.
pub fn scatter(values: &[f64], places: &[u32], out: SharedValues<'_>) {
    let ((places, last_places), (values, last_values)) =
        (places.as_chunks::<UNROLL>(), values.as_chunks::<UNROLL>());
    for (number, (group, values)) in places.iter().zip(values).enumerate() {
        if out.len() > MAX_CACHED
            && let Some(later) = places.get(number + PREFETCH_DISTANCE / UNROLL)
        {
            later.iter().for_each(|&place| out.prefetch(place as usize));
        }
        for index in 0..UNROLL {
            out.set(group[index] as usize, values[index]);
        }
    }
    last_places.iter().zip(last_values).for_each(|(&place, &value)| out.set(place as usize, value));
}
