//! Sorting that remembers where each value came from.
//!
//! Values are ordered by a short integer key ([`key`]) in a vector [`network`] or a [`radix`] sort; long inputs are first dealt
//! into buckets that fit the cache ([`partition`]). Values that the key cannot tell apart are sorted again with a
//! key of their own, and at last by comparison, so no input costs more than O(n log n).

mod fold;
mod key;
mod network;
mod partition;
mod radix;
mod short;

use super::moments::Extremes;
use super::permute::gather;
use crate::error::{Error, Result};
use crate::runtime::scratch::Buffer;

/// Up to this many values, insertion beats making a key.
const MAX_INSERTION: usize = 24;

/// How many keys are tried on a stubborn run of values.
const MAX_KEYS: u32 = 4;

/// Finite values in ascending order.
pub struct Sorted {
    values: Buffer<f64>,
    origins: Buffer<u32>,
}

impl Sorted {
    /// `bounds` encloses the values, and need not be tight.
    pub fn new(values: &[f64], bounds: Extremes) -> Result<Self> {
        if u32::try_from(values.len()).is_err() {
            return Err(Error::UnsuitableDraws(format!(
                "cannot rank {} draws of one parameter, the limit is {}; use `thin`",
                values.len(),
                u32::MAX
            )));
        }
        let mut sorted = Self::unfilled(values.len())?;
        sort_into(values, bounds, &mut sorted.values, &mut sorted.origins, MAX_KEYS)?;
        Ok(sorted)
    }

    fn unfilled(len: usize) -> Result<Self> {
        Ok(Self { values: Buffer::new(len)?, origins: Buffer::new(len)? })
    }

    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Where each of [`Self::values`] stood in the input.
    pub fn origins(&self) -> &[u32] {
        &self.origins
    }
}

fn sort_into(
    input: &[f64],
    bounds: Extremes,
    values: &mut [f64],
    origins: &mut [u32],
    keys_left: u32,
) -> Result<()> {
    if input.len() > MAX_INSERTION && keys_left > 0 {
        let sort = if input.len() <= short::MAX_LEN { short::sort } else { partition::sort };
        return sort(input, bounds, values, origins, keys_left - 1);
    }
    origins.iter_mut().zip(0..).for_each(|(origin, index)| *origin = index);
    origins.sort_unstable_by(|&a, &b| input[a as usize].total_cmp(&input[b as usize]));
    values.iter_mut().zip(origins).for_each(|(value, origin)| *value = input[*origin as usize]);
    Ok(())
}

/// Sorts in place a run of values that an earlier key left unordered.
fn sort_run(values: &mut [f64], origins: &mut [u32], keys_left: u32) -> Result<()> {
    if values.len() <= MAX_INSERTION {
        for end in 1..values.len() {
            for at in (0..end).rev() {
                if values[at] <= values[at + 1] {
                    break;
                }
                values.swap(at, at + 1);
                origins.swap(at, at + 1);
            }
        }
    } else if let Some(bounds) = Extremes::of(values)?.filter(|bounds| bounds.varies()) {
        let (input, mut order) = (Buffer::copy_of(values)?, Buffer::new(values.len())?);
        sort_into(&input, bounds, values, &mut order, keys_left)?;
        gather(&Buffer::copy_of(origins)?, &order, origins);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{for_all_samples, plain_sort, sorted};

    fn assert_sorts(sorted: &Sorted, input: &[f64]) {
        assert!(sorted.values() == plain_sort(input));
        assert!(
            sorted.origins().iter().zip(sorted.values()).all(|(&at, &value)| input[at as usize] == value)
        );
        let mut origins = sorted.origins().to_vec();
        origins.sort_unstable();
        assert!(origins.into_iter().eq(0..input.len() as u32));
    }

    #[test]
    fn sorting_matches_a_comparison_sort() {
        for_all_samples(|values| assert_sorts(&sorted(values), values));
    }

    #[test]
    fn folding_matches_sorting_the_distances() {
        for_all_samples(|values| {
            let order = sorted(values);
            for center in [order.values()[values.len() / 2], values[0], 0.25] {
                let distances: Vec<f64> = values.iter().map(|x| (x - center).abs()).collect();
                assert_sorts(&order.folded(center).unwrap(), &distances);
            }
        });
    }

    #[test]
    fn the_ends_of_the_number_line_sort() {
        let ends = [f64::MAX, -f64::MAX, 0.0, -0.0, 5e-324, -5e-324, 1e308, 1.0];
        for len in [100, 40_000] {
            for used in 2..=ends.len() {
                let values: Vec<f64> = (0..len).map(|i| ends[i * 11 % 13 % used]).collect();
                assert_sorts(&sorted(&values), &values);
            }
        }
    }
}
