//! The cross-products of bounded chains.

use std::ops::Range;

use super::ChainSoFar;
use crate::error::Result;
use crate::numeric::matrix::{self, Matrix};
use crate::numeric::standardize::Units;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// The sum over `draws` of the products of deviations of some parameters, each given by its index and units.
/// `center` gives, for a position among the chains and one among those parameters, what to deviate from.
pub fn cross_products<'a>(
    chains: impl Iterator<Item = &'a ChainSoFar>,
    draws: Range<usize>,
    parameters: &[(usize, Units)],
    center: impl Fn(usize, usize) -> f64,
    progress: Progress<'_>,
) -> Result<Matrix> {
    let order = parameters.len();
    let (mut sums, mut terms) = (matrix::zeros(order, order)?, memory::with_capacity(order)?);
    for (position, chain) in chains.enumerate() {
        for batch in chain.batches(draws.clone()) {
            progress.check()?;
            terms.clear();
            for (k, (&(index, units), sums)) in
                parameters.iter().zip(sums.as_mut_slice().chunks_mut(order)).enumerate()
            {
                let moments = batch.marginal(index).in_units(units);
                let (ratio, offset) =
                    (batch.marginal(index).ratio_to(units), moments.mean - center(position, k));
                for (sum, &(other, other_ratio, other_offset)) in sums.iter_mut().zip(&terms) {
                    let within = batch.cross_products(index.max(other))[index.min(other)];
                    *sum += within * ratio * other_ratio + moments.count * offset * other_offset;
                }
                sums[k] += moments.squares + moments.count * offset * offset;
                terms.push((index, ratio, offset));
            }
        }
    }
    sums.fill_lower_triangle_with_upper_triangle();
    Ok(sums)
}
