//! Numbers as samplers write them, correctly rounded.

use fearless_simd::prelude::*;
use fearless_simd::{u8x16, u16x8, u32x4, u64x2};

use crate::numeric::simd::vectorized;

/// The value of a whole cell with a decimal point.
pub fn parse(text: &[u8]) -> Option<f64> {
    fast_float2::parse(text).ok().or_else(|| special(text))
}

/// R's missing value, and what Microsoft's C libraries write for values that are not finite.
#[cold]
fn special(text: &[u8]) -> Option<f64> {
    let (sign, rest) = match text {
        b"NA" => return Some(f64::NAN),
        [b'-', rest @ ..] => (-1.0, rest),
        [b'+', rest @ ..] | rest => (1.0, rest),
    };
    let zeros = rest.iter().rev().take_while(|&&byte| byte == b'0').count();
    match &rest[..rest.len() - zeros] {
        b"1.#INF" => Some(sign * f64::INFINITY),
        b"1.#IND" | b"1.#QNAN" | b"1.#SNAN" | b"nan(ind)" | b"nan(snan)" => Some(f64::NAN),
        _ => None,
    }
}

/// A number without sign or fraction.
pub fn count(text: &[u8]) -> Option<u64> {
    str::from_utf8(text).ok().filter(|text| !text.starts_with('+'))?.parse().ok()
}

/// Fills `out` from the start of `text` for as long as it holds bare numbers that each end in `separator`. Gives
/// how many there were, and the text after them.
pub fn parse_run<'a>(text: &'a [u8], separator: u8, out: &mut [f64]) -> (usize, &'a [u8]) {
    vectorized!(simd => parse_run_with(simd, text, separator, out))
}

#[inline(always)]
fn parse_run_with<'a, S: Simd>(
    simd: S,
    mut text: &'a [u8],
    separator: u8,
    out: &mut [f64],
) -> (usize, &'a [u8]) {
    for (index, slot) in out.iter_mut().enumerate() {
        let short =
            if let Some(window) = text.first_chunk() { parse_short(simd, window, separator) } else { None };
        let Some((value, len)) = short.or_else(|| parse_long(text, separator)) else { return (index, text) };
        (*slot, text) = (value, &text[len + 1..]);
    }
    (out.len(), text)
}

#[inline(never)]
fn parse_long(text: &[u8], separator: u8) -> Option<(f64, usize)> {
    fast_float2::parse_partial(text).ok().filter(|&(_, len)| text.get(len) == Some(&separator))
}

const VECTOR_BYTES: usize = 16;

const BYTE_INDICES: [u8; VECTOR_BYTES] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// By the place of the point: the order of bytes that brings it to the front, and the divisor of the digits.
const SHUFFLE_AND_DIVISOR: [([u8; VECTOR_BYTES], f64); VECTOR_BYTES] = {
    let (mut table, mut order, mut point) = ([(BYTE_INDICES, 0.0); VECTOR_BYTES], BYTE_INDICES, 0);
    while point < VECTOR_BYTES {
        order.swap(0, point);
        table[point] = (order, 10u64.pow((VECTOR_BYTES - 1 - point) as u32) as f64);
        point += 1;
    }
    table
};

/// A number such as `-12.3456` that ends within the window, and its length. All its digits are converted at once,
/// so no branch depends on the sign or the length, which vary at random.
///
/// Padded with zeros to 15 digits it is a whole number below 2^53. That and the power of ten are exact, so their
/// quotient is correctly rounded.
#[inline(always)]
fn parse_short<S: Simd>(simd: S, window: &[u8; VECTOR_BYTES], separator: u8) -> Option<(f64, usize)> {
    let (text, is_negative) = (u8x16::from_slice(simd, window), window[0] == b'-');
    // The end is found first and apart, since the next number cannot start without it.
    let len = text.simd_eq(separator).to_bitmask().trailing_zeros() as usize;
    if len >= VECTOR_BYTES || cfg!(target_endian = "big") {
        return None;
    }
    let values = text - b'0';
    let is_digit = values.simd_lt(10);
    // A bit for each byte that is neither a digit nor the sign. Only one may come before the end: the point.
    let others = !(is_digit.to_bitmask() | u64::from(is_negative));
    let whole = others.trailing_zeros() as usize % VECTOR_BYTES;
    let points = text.simd_eq(b'.').to_bitmask();
    let strays = others & !(points & others & others.wrapping_neg());
    if strays.trailing_zeros() as usize != len || whole == usize::from(is_negative) {
        return None;
    }
    // All but the number's digits become zeros.
    let (order, scale) = &SHUFFLE_AND_DIVISOR[whole];
    let is_kept = is_digit & u8x16::from_slice(simd, &BYTE_INDICES).simd_lt(len as u8);
    let digits = is_kept.select(values, u8x16::splat(simd, 0)).swizzle_dyn(u8x16::from_slice(simd, order));
    // Neighbours join into pairs, fours and eights. The first digit is the lowest byte.
    let pairs = (digits.bitcast::<u16x8<S>>() * (10 << 8 | 1)) >> 8;
    let fours = (pairs.bitcast::<u32x4<S>>() * (100 << 16 | 1)) >> 16;
    let fours: [u64; 2] = fours.bitcast::<u64x2<S>>().into();
    let eight = |fours: u64| fours.wrapping_mul(10_000 << 32 | 1) >> 32;
    let padded = eight(fours[0]) * 100_000_000 + eight(fours[1]);
    let size = padded as i64 as f64 / scale;
    Some((f64::from_bits(size.to_bits() | u64::from(is_negative) << 63), len))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::numeric::simd;

    proptest! {
        #![proptest_config(Config { cases: 50_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn every_instruction_set_reads_short_numbers_as_std_does(
            cell in prop_oneof!["-?[0-9]{1,15}", "-?[0-9]{1,8}\\.[0-9]{0,14}", "[0-9]{0,4}[-+./:eé]{0,2}[0-9]{0,4}[-.]?"],
            after in "[-.,0-9]{16}",
        ) {
            let (text, expected) = (format!("{cell},{after}"), cell.parse::<f64>().ok().map(f64::to_bits));
            let is_short = cell.len() < VECTOR_BYTES && !cell.contains(['e', '+']) && cell.trim_start_matches('-').starts_with(char::is_numeric);
            let window = text.as_bytes().first_chunk().unwrap();
            for (_, level) in simd::available() {
                let found = fearless_simd::dispatch!(level, simd => parse_short(simd, window, b','));
                let found = found.map(|(value, len)| (value.to_bits(), len));
                prop_assert_eq!(found, expected.filter(|_| is_short).map(|bits| (bits, cell.len())));
            }
        }
    }
}
