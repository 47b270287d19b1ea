//! A two-digit radix sort for inputs that fit the cache.

use super::key::Key;
use super::sort_run;
use crate::error::Result;
use crate::numeric::moments::Extremes;
use crate::numeric::simd::{next_non_increase, vectorized};
use crate::runtime::scratch::Buffer;

pub const MAX_LEN: usize = 1 << 15;

type OrderByKey = fn(&[u32], &mut [u32], &mut [u32]);

pub fn sort(
    input: &[f64],
    bounds: Extremes,
    values: &mut [f64],
    origins: &mut [u32],
    keys_left: u32,
) -> Result<()> {
    // Longer digits cost more to set up, and leave fewer values sharing a key.
    let (bits, order): (u32, OrderByKey) = match input.len() {
        ..=128 => (6, order_by_key::<64>),
        129..=1024 => (8, order_by_key::<256>),
        1025..=8192 => (10, order_by_key::<1024>),
        _ => (11, order_by_key::<2048>),
    };
    let mut keys = Buffer::new(input.len())?;
    let keys = &mut *keys;
    Key::fit(input, bounds, 2 * bits).write(input, keys);
    order(keys, &mut Buffer::new(input.len())?, origins);
    values.iter_mut().zip(&*origins).for_each(|(value, &origin)| *value = input[origin as usize]);

    let mut end = 0;
    while let Some(at) = vectorized!(simd => next_non_increase::<_, true>(simd, values, end)) {
        let shares_key = |origin: &&u32| keys[**origin as usize] == keys[origins[at] as usize];
        let start = at - origins[..at].iter().rev().take_while(shares_key).count();
        end = at + origins[at..].iter().take_while(shares_key).count();
        sort_run(&mut values[start..end], &mut origins[start..end], keys_left)?;
    }
    Ok(())
}

/// Writes to `origins` the indices of `keys` in ascending order of key. A key has two digits in base `BASE`.
fn order_by_key<const BASE: usize>(keys: &[u32], staged: &mut [u32], origins: &mut [u32]) {
    let low_digit = |key: u32| key as usize % BASE;
    let high_digit = |key: u32| key as usize / BASE % BASE;
    let (mut low, mut high) = ([0u16; BASE], [0u16; BASE]);
    for &key in keys {
        low[low_digit(key)] += 1;
        high[high_digit(key)] += 1;
    }
    counts_to_starts(&mut low);
    counts_to_starts(&mut high);
    for (index, &key) in keys.iter().enumerate() {
        let place = &mut low[low_digit(key)];
        staged[*place as usize] = (index * BASE + high_digit(key)) as u32;
        *place += 1;
    }
    for &item in &*staged {
        let place = &mut high[item as usize % BASE];
        origins[*place as usize] = item / BASE as u32;
        *place += 1;
    }
}

/// Exclusive prefix sums, four at a time: one multiplication sums the 16-bit fields of a word.
fn counts_to_starts(counts: &mut [u16]) {
    const ONES: u64 = 0x0001_0001_0001_0001;
    let mut total = 0;
    for four in counts.as_chunks_mut::<4>().0 {
        let word = (0..4).fold(0, |word, i| word | u64::from(four[i]) << (16 * i));
        let sums = word.wrapping_mul(ONES);
        let starts = (sums << 16) + total * ONES;
        *four = std::array::from_fn(|i| (starts >> (16 * i)) as u16);
        total += sums >> 48;
    }
}
