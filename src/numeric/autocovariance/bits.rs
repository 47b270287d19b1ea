//! Lagged products of an indicator by shift, AND and bit count, a word of lags to a pass.

use crate::error::Result;
use crate::numeric::chains::segments;
use crate::numeric::indicator::{Indicator, WORD_BITS};
use crate::numeric::simd::vectorized;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};

/// The lags of the first pass, which are all that well mixing chains need.
const FIRST_PASS_LAGS: usize = 16;

/// Appends the sums up to the end of the next pass, or as many as there are.
pub fn extend(indicator: &Indicator, sums: &mut Vec<f64>) -> Result<()> {
    if sums.is_empty() {
        return extend_by::<FIRST_PASS_LAGS>(indicator, sums);
    }
    sums.truncate(sums.len() / WORD_BITS * WORD_BITS);
    extend_by::<WORD_BITS>(indicator, sums)
}

/// Appends `LAGS` sums to whole words of them.
///
/// For a chain of n draws with K ones and mean μ, the sum at lag t is C − μ(2K − E) + (n − t)μ², where C counts the
/// pairs of ones t apart, and E the ones among the first t draws plus those among the last t.
fn extend_by<const LAGS: usize>(indicator: &Indicator, sums: &mut Vec<f64>) -> Result<()> {
    let (len, first) = (indicator.len(), sums.len());
    let lags = first..len.min(first + LAGS);
    let pairs = count_pairs::<LAGS>(indicator, first / WORD_BITS)?;

    // Sums over chains of K², of K·E at the first lag, and of K times what each further lag adds to E.
    let (mut ones_squared, mut ends, mut end_steps) = (0, 0, [0; LAGS]);
    for (chain, &ones) in indicator.ones().iter().enumerate().filter(|(_, ones)| **ones > 0) {
        ones_squared += ones * ones;
        ends += ones * (indicator.ones_in(chain, 0..first) + indicator.ones_in(chain, len - first..len));
        indicator.for_each_one(chain, lags.clone(), |draw| end_steps[draw - first] += ones);
        indicator.for_each_one(chain, len - lags.end..len - first, |draw| {
            end_steps[len - 1 - draw - first] += ones
        });
    }
    let (n, squared_means) = (len as f64, ones_squared as f64 / (len as f64 * len as f64));
    let ends = end_steps.map(|step| {
        ends += step;
        ends - step
    });
    let mut new = [0.0; LAGS];
    vectorized!(_ => for step in 0..LAGS {
        new[step] = pairs[step] as f64 + ends[step] as f64 / n - (len + first + step) as f64 * squared_means;
    });
    memory::extend(sums, &new[..lags.len()])
}

/// Over all chains, the pairs of ones that are `WORD_BITS * word_lag + shift` apart, for each shift.
fn count_pairs<const LAGS: usize>(indicator: &Indicator, word_lag: usize) -> Result<[u64; LAGS]> {
    let stride = indicator.len().div_ceil(WORD_BITS) - word_lag;
    let parts = parallel::map(parallel::ranges(stride * indicator.count(), GRAIN / 16), |range| {
        let mut pairs = [0; LAGS];
        vectorized!(_ => for (chain, part) in segments(stride, range) {
            let words = indicator.words(chain);
            for index in part {
                let (early, low) = (words[index], words[index + word_lag]);
                let high = words.get(index + word_lag + 1).copied().unwrap_or(0);
                // The ones of a sticky chain's tail come in clumps, with most words empty.
                if early != 0 && low | high != 0 {
                    for (shift, count) in pairs.iter_mut().enumerate() {
                        let late = (low >> shift) | (high << 1 << (WORD_BITS - 1 - shift));
                        *count += u64::from((early & late).count_ones());
                    }
                }
            }
        });
        Ok(pairs)
    })?;
    Ok(std::array::from_fn(|shift| parts.iter().map(|part| part[shift]).sum()))
}
