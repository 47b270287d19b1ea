//! Sorting inputs that fit the cache: order them by key, and mend the places where the key was too coarse.

use fearless_simd::prelude::*;

use super::key::Key;
use super::{network, radix, sort_run};
use crate::error::Result;
use crate::numeric::moments::Extremes;
use crate::numeric::permute::gather;
use crate::numeric::simd::{next_non_increase, vectorized};
use crate::runtime::scratch::Buffer;

pub const MAX_LEN: usize = radix::MAX_LEN;

/// The network holds key and index in one integer, so a longer index would leave too many values sharing a key.
const MAX_NETWORK_LEN: usize = 1 << 13;

pub fn sort(
    input: &[f64],
    bounds: Extremes,
    values: &mut [f64],
    origins: &mut [u32],
    keys_left: u32,
) -> Result<()> {
    let key;
    if input.len() <= MAX_NETWORK_LEN {
        let mut items = Buffer::new(network::room(input.len()))?;
        key = Key::fit(input, bounds, u32::BITS - items.len().ilog2());
        vectorized!(simd => order_in_network(simd, input, key, &mut items, origins));
    } else {
        let mut keys = Buffer::new(input.len())?;
        key = Key::fit(input, bounds, radix::KEY_BITS);
        key.write(input, &mut keys);
        radix::order(&keys, &mut Buffer::new(input.len())?, origins);
    }
    gather(input, origins, values);

    let mut end = 0;
    while let Some(at) = vectorized!(simd => next_non_increase::<_, true>(simd, values, end)) {
        let shared = key.of(values[at]);
        let start = at - values[..at].iter().rev().take_while(|&&value| key.of(value) == shared).count();
        end = at + values[at..].iter().take_while(|&&value| key.of(value) == shared).count();
        sort_run(&mut values[start..end], &mut origins[start..end], keys_left)?;
    }
    Ok(())
}

#[inline(always)]
fn order_in_network<S: Simd>(simd: S, input: &[f64], key: Key, items: &mut [u32], origins: &mut [u32]) {
    let index_bits = items.len().ilog2();
    for ((item, &value), index) in items.iter_mut().zip(input).zip(0..input.len() as u32) {
        *item = key.of(value) << index_bits | index;
    }
    items[input.len()..].fill(u32::MAX);
    network::sort::<S, S::u32s>(simd, items, input.len());
    for (origin, item) in origins.iter_mut().zip(&*items) {
        *origin = item & ((1 << index_bits) - 1);
    }
}
