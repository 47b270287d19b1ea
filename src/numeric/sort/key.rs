//! A short integer key that never decreases with the value, and spreads most samples evenly.

use crate::numeric::moments::Extremes;
use crate::numeric::simd::vectorized;

const SAMPLE_SIZE: usize = 15;

/// Linear near the centre of the values and logarithmic beyond, so that heavy tails and outliers take few keys.
/// The logarithm is free: it is the bit pattern of distance + spread.
#[derive(Clone, Copy)]
pub struct Key {
    center: f64,
    spread: f64,
    lowest: i64,
    shift: u32,
    /// Stretches 32 bits over the whole range of keys, in units of 2⁻³².
    factor: u32,
}

impl Key {
    /// A key of at most `bits` bits, fewer than 31, for `values`, which lie within `bounds`.
    pub fn fit(values: &[f64], bounds: Extremes, bits: u32) -> Self {
        let mut sample: [f64; SAMPLE_SIZE] =
            std::array::from_fn(|i| values[(2 * i + 1) * values.len() / (2 * SAMPLE_SIZE)]);
        sample.sort_unstable_by(f64::total_cmp);
        let spread = [1, 4, 7]
            .map(|reach| sample[SAMPLE_SIZE / 2 + reach] - sample[SAMPLE_SIZE / 2 - reach])
            .into_iter()
            .chain([bounds.max - bounds.min])
            .find(|&spread| spread > 0.0 && spread.is_finite())
            .unwrap_or(1.0);
        let mut key = Self { center: sample[SAMPLE_SIZE / 2], spread, lowest: 0, shift: 0, factor: 0 };
        key.lowest = key.wide(bounds.min);
        let span = key.wide(bounds.max).wrapping_sub(key.lowest) as u64;
        key.shift = u32::BITS.saturating_sub(span.leading_zeros());
        key.factor = ((1 << (32 + bits)) / ((span >> key.shift) + 1)).min(u32::MAX.into()) as u32;
        key
    }

    #[inline(always)]
    fn wide(self, value: f64) -> i64 {
        let distance = value - self.center;
        let magnitude = (distance.abs() + self.spread).to_bits().wrapping_sub(self.spread.to_bits()) as i64;
        if distance < 0.0 { magnitude.wrapping_neg() } else { magnitude }
    }

    #[inline(always)]
    pub fn of(self, value: f64) -> u32 {
        let narrow = (self.wide(value).wrapping_sub(self.lowest) as u64 >> self.shift) as u32;
        ((u64::from(narrow) * u64::from(self.factor)) >> 32) as u32
    }

    pub fn write(self, values: &[f64], keys: &mut [u32]) {
        vectorized!(_ => for (key, &value) in keys.iter_mut().zip(values) {
            *key = self.of(value);
        });
    }
}
