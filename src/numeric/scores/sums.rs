//! The moments of each chain's scores, summed in order of rank. That spares long chains a write to a random place
//! for each draw.

use super::for_each_run;
use crate::error::Result;
use crate::numeric::moments::Moments;
use crate::numeric::sort::Sorted;
use crate::runtime::memory;

/// Up to this many draws, the scores are as soon put in place.
const MAX_PLACED: usize = 1 << 16;

const MAX_CHAINS: usize = 64;

/// Additions to one sum wait for each other, so each chain has several.
const SUMS_PER_CHAIN: usize = 4;

/// A chain whose scores vary by less than this share of their squares would lose digits to cancellation.
const MIN_SPREAD: f64 = 0.01;

/// Of `chains` equal parts of the values before sorting. None where [`super::normal_scores`] serves better.
pub fn score_moments(sorted: &Sorted, chains: usize) -> Result<Option<Vec<Moments>>> {
    let len = sorted.values().len() / chains;
    if sorted.values().len() <= MAX_PLACED || chains > MAX_CHAINS {
        return Ok(None);
    }
    // Lemire, Kaser & Kurz (2019): the exact quotient of 32-bit numbers by one multiplication.
    let reciprocal = u128::from(u64::MAX / len as u64 + 1);
    let parts = for_each_run(sorted, [[[0.0; 2]; SUMS_PER_CHAIN]; MAX_CHAINS], |sums, scores, origins| {
        for (index, (&score, &origin)) in scores.iter().zip(origins).enumerate() {
            let chain = ((u128::from(origin) * reciprocal) >> 64) as usize;
            let [sum, squares] = &mut sums[chain % MAX_CHAINS][index % SUMS_PER_CHAIN];
            (*sum, *squares) = (*sum + score, *squares + score * score);
        }
    })?;
    let mut moments = memory::with_capacity(chains)?;
    for chain in 0..chains {
        let total =
            |power: usize| parts.iter().flat_map(|sums| sums[chain]).map(|way| way[power]).sum::<f64>();
        let (count, sum, squares) = (len as f64, total(0), total(1));
        let centred = squares - sum * sum / count;
        if centred <= MIN_SPREAD * squares {
            return Ok(None);
        }
        moments.push(Moments { count, mean: sum / count, squares: centred });
    }
    Ok(Some(moments))
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::numeric::chains::Chains;
    use crate::numeric::scores::normal_scores;
    use crate::numeric::testing::{assert_close, for_all_samples, sorted};

    #[test]
    fn the_sums_match_the_moments_of_the_scores() {
        let compared = Cell::new(0);
        for_all_samples(|values| {
            let chains = 2 + values.len() % 7;
            let Some(values) = values.get(..values.len() / chains * chains).filter(|values| values.len() > 9)
            else {
                return;
            };
            let order = sorted(values);
            let Some(summed) = score_moments(&order, chains).unwrap() else { return };
            let plain = Chains::new(&normal_scores(&order).unwrap(), chains).moments().unwrap();
            for (summed, plain) in summed.iter().zip(plain) {
                assert_close(summed.mean, plain.mean, 1e-12);
                assert_close(summed.squares, plain.squares, 1e-11 * plain.squares);
                compared.set(compared.get() + 1);
            }
        });
        assert!(compared.get() > 0);
    }
}
