//! How often each short pattern occurs in a thinned indicator, by shift, AND and bit count.

use super::indicator::{Indicator, WORD_BITS};
use super::simd::vectorized;

/// Counts of overlapping patterns of consecutive values, indexed by those values, earliest first.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Patterns {
    pub pairs: [[u64; 2]; 2],
    pub triples: [[[u64; 2]; 2]; 2],
}

impl Patterns {
    /// Those of draws 0, `step`, 2·`step` and so on of the first chain.
    pub fn of(indicator: &Indicator, step: usize) -> Self {
        let (words, len) = (indicator.words(0), indicator.len().div_ceil(step));
        let mut patterns = Self::default();
        vectorized!(_ => {
            let mut earlier = 0;
            for (index, start) in (0..len).step_by(WORD_BITS).enumerate() {
                let count = WORD_BITS.min(len - start);
                let word = if step == 1 { words[index] } else { gather(words, start * step, step, count) };
                let present = u64::MAX >> (WORD_BITS - count);
                // The first value ends no pair, and the first two no triple.
                let ends = if index == 0 { [present & !1, present & !3] } else { [present; 2] };
                patterns.add(word, earlier, ends);
                earlier = word;
            }
        });
        patterns
    }

    /// Counts the patterns that end at the given bits of `word`.
    #[inline(always)]
    fn add(&mut self, word: u64, earlier: u64, [pair_ends, triple_ends]: [u64; 2]) {
        let [first, second] =
            [(word << 2) | (earlier >> (WORD_BITS - 2)), (word << 1) | (earlier >> (WORD_BITS - 1))];
        for (j, second) in [!second, second].into_iter().enumerate() {
            for (k, third) in [!word, word].into_iter().enumerate() {
                self.pairs[j][k] += u64::from((second & third & pair_ends).count_ones());
                for (i, first) in [!first, first].into_iter().enumerate() {
                    self.triples[i][j][k] += u64::from((first & second & third & triple_ends).count_ones());
                }
            }
        }
    }
}

/// Packs `count` bits that lie `step` apart.
#[inline(always)]
fn gather(words: &[u64], first: usize, step: usize, count: usize) -> u64 {
    let mut word = 0;
    for place in 0..count {
        let draw = first + place * step;
        word |= ((words[draw / WORD_BITS] >> (draw % WORD_BITS)) & 1) << place;
    }
    word
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::chains::Chains;
    use crate::numeric::testing::for_all_samples;

    #[test]
    fn counts_match_plain_loops() {
        for_all_samples(|values| {
            let threshold = values[values.len() / 3];
            let indicator = Indicator::at_most(Chains::single(values), threshold).unwrap();
            for step in [1, 2, 7, 64, 65] {
                let z: Vec<usize> =
                    values.iter().step_by(step).map(|&x| usize::from(x <= threshold)).collect();
                let mut expected = Patterns::default();
                z.windows(2).for_each(|z| expected.pairs[z[0]][z[1]] += 1);
                z.windows(3).for_each(|z| expected.triples[z[0]][z[1]][z[2]] += 1);
                assert_eq!(Patterns::of(&indicator, step), expected);
            }
        });
    }
}
