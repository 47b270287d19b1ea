//! A two-digit radix sort for inputs that fit the cache.

pub const MAX_LEN: usize = 1 << 15;
pub const KEY_BITS: u32 = 22;

const BASE: usize = 1 << (KEY_BITS / 2);

/// Writes to `origins` the indices of `keys` in ascending order of key.
pub fn order(keys: &[u32], staged: &mut [u32], origins: &mut [u32]) {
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
