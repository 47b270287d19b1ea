//! A few quantiles without a full sort.

use super::quantile::interpolate;
use crate::error::Result;
use crate::runtime::parallel;
use crate::runtime::scratch::Buffer;

/// The quantiles of finite values, in linear time. There must be a value.
pub fn quantiles<const N: usize>(values: &[f64], probabilities: [f64; N]) -> Result<[f64; N]> {
    let mut keys = Buffer::<i64>::new(values.len())?;
    parallel::fill(&mut keys, |range, keys| {
        keys.iter_mut()
            .zip(&values[range])
            .for_each(|(key, value)| *key = ordered(value.to_bits().cast_signed()));
    })?;
    // The keys are partitioned about the rank that was found last, so the next search needs only one side.
    let mut last = None;
    let mut get = |rank: usize| {
        let side = match last.replace(rank) {
            None => 0..keys.len(),
            Some(last) if rank == last => rank..rank + 1,
            Some(last) if rank > last => last + 1..keys.len(),
            Some(last) => 0..last,
        };
        let place = rank - side.start;
        f64::from_bits(ordered(*keys[side].select_nth_unstable(place).1).cast_unsigned())
    };
    Ok(probabilities.map(|probability| interpolate(values.len(), probability, &mut get)))
}

/// Maps the bits of doubles to integers in the same order, and back.
fn ordered(bits: i64) -> i64 {
    bits ^ ((bits >> 63) & i64::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::quantile::OrderStatistics;
    use crate::numeric::testing::{for_all_samples, plain_sort};

    #[test]
    fn selection_matches_sorting() {
        let probabilities = [0.025, 0.9, 0.5, 0.5, 1.0, 0.0, 0.1];
        for_all_samples(|values| {
            let sorted = plain_sort(values);
            let expected = probabilities.map(|p| OrderStatistics::new(&sorted, &[]).quantile(p));
            assert_eq!(quantiles(values, probabilities).unwrap(), expected);
        });
    }
}
