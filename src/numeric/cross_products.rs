//! Sums of products of every pair of some equally long columns.
//!
//! A task takes two blocks of columns and a stripe of the draws. It copies [`DRAWS_PER_COPY`] draws of each block at a time
//! into a panel that stays in cache, and sums a tile of pairs at once, in registers.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::chains::{Chains, segments_of};
use super::matrix::{self, Matrix};
use super::simd::{load, vectorized};
use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::progress::Progress;
use crate::runtime::scratch::Buffer;

/// Columns in a block: a multiple of every tile's height and width.
const BLOCK_COLUMNS: usize = 120;
const DRAWS_PER_COPY: usize = 384;
const TILE_HEIGHT: usize = 4;

/// The doubles in the widest vector.
const LANES: usize = 8;

/// Where there are fewer pairs of blocks than this, the draws are cut into stripes.
const TASKS: usize = 32;

/// XᵀX.
pub fn gram(columns: &[Chains<'_>], progress: Progress<'_>) -> Result<Matrix> {
    Product { left: columns, right: columns, lag: 0, shape: Shape::Gram }.compute(progress)
}

/// XᵀY, where that is known to be symmetric.
pub fn symmetric(left: &[Chains<'_>], right: &[Chains<'_>], progress: Progress<'_>) -> Result<Matrix> {
    Product { left, right, lag: 0, shape: Shape::Symmetric }.compute(progress)
}

/// The sum over chains and t of x(t + lag) x(t)ᵀ.
pub fn lagged(columns: &[Chains<'_>], lag: usize, progress: Progress<'_>) -> Result<Matrix> {
    let shape = if lag == 0 { Shape::Gram } else { Shape::General };
    Product { left: columns, right: columns, lag, shape }.compute(progress)
}

/// The sum of the products of two equally long slices.
pub fn dot(left: &[f64], right: &[f64]) -> Result<f64> {
    let pieces = left.chunks(GRAIN).zip(right.chunks(GRAIN));
    let sums = parallel::map(pieces, |(left, right)| Ok(vectorized!(simd => dot_with(simd, left, right))))?;
    Ok(sums.into_iter().sum())
}

/// As [`dot`], for use within a vector kernel.
#[inline(always)]
pub fn dot_with<S: Simd>(simd: S, left: &[f64], right: &[f64]) -> f64 {
    let (lanes, mut sums) = (S::f64s::LEN, [S::f64s::splat(simd, 0.0); 4]);
    let (mut left, mut right) = (left.chunks_exact(4 * lanes), right.chunks_exact(4 * lanes));
    for (left, right) in (&mut left).zip(&mut right) {
        for (index, sum) in sums.iter_mut().enumerate() {
            *sum = load(simd, left, index * lanes).mul_add(load(simd, right, index * lanes), *sum);
        }
    }
    let rest: f64 = left.remainder().iter().zip(right.remainder()).map(|(a, b)| a * b).sum();
    ((sums[0] + sums[1]) + (sums[2] + sums[3])).reduce_sum() + rest
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// Symmetric, with the same columns on both sides.
    Gram,
    Symmetric,
    General,
}

struct Product<'a> {
    /// Read `lag` draws ahead.
    left: &'a [Chains<'a>],
    right: &'a [Chains<'a>],
    lag: usize,
    shape: Shape,
}

impl Product<'_> {
    fn compute(&self, progress: Progress<'_>) -> Result<Matrix> {
        let (order, len) = (self.left.len(), self.left[0].pooled().len());
        let mut product = matrix::zeros(order, order)?;
        let blocks = parallel::ranges(order, BLOCK_COLUMNS);
        let pairs =
            blocks.clone().flat_map(|rows| blocks.clone().map(move |columns| (rows.clone(), columns)));
        let pairs = memory::collect(
            pairs.filter(|(rows, columns)| self.shape == Shape::General || rows.start >= columns.start),
        )?;
        let stripe =
            len.div_ceil(TASKS.div_ceil(pairs.len())).max(GRAIN / order).next_multiple_of(DRAWS_PER_COPY);
        let stripes = parallel::ranges(len, stripe.max(DRAWS_PER_COPY));
        let tasks =
            memory::collect(pairs.iter().flat_map(|pair| stripes.clone().map(move |draws| (pair, draws))))?;
        let each = progress.part(tasks.len());
        let parts = parallel::map(tasks.iter(), |((rows, columns), draws)| {
            let part = self.block(rows.clone(), columns.clone(), draws.clone(), progress)?;
            each.complete().map(|()| part)
        })?;
        for (((rows, columns), _), part) in tasks.iter().zip(parts) {
            progress.check()?;
            let mut block = product.view_range_mut(rows.clone(), columns.clone());
            block += part;
        }
        for (rows, columns) in pairs.iter().filter(|_| self.shape != Shape::General) {
            progress.check()?;
            for row in rows.clone() {
                for column in columns.start..columns.end.min(row) {
                    product[(column, row)] = product[(row, column)];
                }
            }
        }
        Ok(product)
    }

    fn block(
        &self,
        rows: Range<usize>,
        columns: Range<usize>,
        draws: Range<usize>,
        progress: Progress<'_>,
    ) -> Result<Matrix> {
        let is_triangle = self.shape != Shape::General && rows == columns;
        let shares_panel = is_triangle && self.shape == Shape::Gram;
        let mut sums = matrix::zeros(rows.len(), columns.len())?;
        let (mut left, mut right) =
            (Buffer::new(rows.len() * DRAWS_PER_COPY)?, Buffer::new(columns.len() * DRAWS_PER_COPY)?);
        for start in draws.clone().step_by(DRAWS_PER_COPY) {
            progress.check()?;
            let piece = start..draws.end.min(start + DRAWS_PER_COPY);
            let width = piece.len().next_multiple_of(LANES);
            let left = pack(&self.left[rows.clone()], piece.clone(), self.lag, width, &mut left);
            let right = if shares_panel {
                left
            } else {
                pack(&self.right[columns.clone()], piece, 0, width, &mut right)
            };
            vectorized!(simd => add_panels(simd, left, right, width, is_triangle, &mut sums));
        }
        Ok(sums)
    }
}

/// Copies `piece` of each column, read `lag` draws ahead, to `width` places of `panel`. Zeros stand for draws
/// beyond the end of a chain or of the piece.
fn pack<'p>(
    columns: &[Chains<'_>],
    piece: Range<usize>,
    lag: usize,
    width: usize,
    panel: &'p mut [f64],
) -> &'p [f64] {
    for (column, out) in columns.iter().zip(panel.chunks_exact_mut(width)) {
        let (out, padding) = out.split_at_mut(piece.len());
        padding.fill(0.0);
        if lag == 0 {
            out.copy_from_slice(&column.pooled()[piece.clone()]);
            continue;
        }
        for (chain, part, out) in segments_of(column.len(), piece.clone(), out) {
            let ahead = column.chain(chain).get(part.start + lag..).unwrap_or_default();
            let (draws, beyond) = out.split_at_mut(ahead.len().min(part.len()));
            draws.copy_from_slice(&ahead[..draws.len()]);
            beyond.fill(0.0);
        }
    }
    &panel[..columns.len() * width]
}

#[inline(always)]
fn add_panels<S: Simd>(
    simd: S,
    left: &[f64],
    right: &[f64],
    width: usize,
    is_triangle: bool,
    sums: &mut Matrix,
) {
    // A tile's sums must stay in registers, of which there are 32 with the widest vectors and else 16.
    if S::f64s::LEN == LANES {
        add_tiles::<S, 4>(simd, left, right, width, is_triangle, sums);
    } else {
        add_tiles::<S, 3>(simd, left, right, width, is_triangle, sums);
    }
}

#[inline(always)]
fn add_tiles<S: Simd, const TILE_WIDTH: usize>(
    simd: S,
    left: &[f64],
    right: &[f64],
    width: usize,
    is_triangle: bool,
    sums: &mut Matrix,
) {
    let ((rows, columns), lanes, zero) = (sums.shape(), S::f64s::LEN, S::f64s::splat(simd, 0.0));
    let sums = sums.as_mut_slice();
    for top in (0..rows).step_by(TILE_HEIGHT) {
        let left: [_; TILE_HEIGHT] = tile_side(left, top, width);
        let end = if is_triangle { columns.min(top + TILE_HEIGHT) } else { columns };
        for first in (0..end).step_by(TILE_WIDTH) {
            let right: [_; TILE_WIDTH] = tile_side(right, first, width);
            let mut tile = [[zero; TILE_WIDTH]; TILE_HEIGHT];
            for at in (0..width / lanes).map(|vector| vector * lanes) {
                let mut factors = [zero; TILE_WIDTH];
                for column in 0..TILE_WIDTH {
                    factors[column] = load(simd, right[column], at);
                }
                for row in 0..TILE_HEIGHT {
                    let value = load(simd, left[row], at);
                    for column in 0..TILE_WIDTH {
                        tile[row][column] = value.mul_add(factors[column], tile[row][column]);
                    }
                }
            }
            let mut totals = [[0.0; TILE_WIDTH]; TILE_HEIGHT];
            for row in 0..TILE_HEIGHT {
                for column in 0..TILE_WIDTH {
                    totals[row][column] = tile[row][column].reduce_sum();
                }
            }
            for (row, totals) in (top..rows).zip(totals) {
                for (column, total) in (first..columns).zip(totals) {
                    sums[column * rows + row] += total;
                }
            }
        }
    }
}

/// Consecutive columns of a panel. The last one stands in for those beyond it.
#[inline(always)]
fn tile_side<const COUNT: usize>(panel: &[f64], first: usize, width: usize) -> [&[f64]; COUNT] {
    let mut side = [&panel[..width]; COUNT];
    for (offset, column) in side.iter_mut().enumerate() {
        *column = &panel[((first + offset) * width).min(panel.len() - width)..][..width];
    }
    side
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};
    use crate::runtime::progress::Tracker;

    fn plain(left: Chains<'_>, right: Chains<'_>, lag: usize) -> f64 {
        let chains = left.iter().zip(right.iter());
        chains.flat_map(|(left, right)| left.iter().skip(lag).zip(right)).map(|(a, b)| a * b).sum()
    }

    #[test]
    fn products_match_plain_loops() {
        let tracker = Tracker::new(None);
        for_all_samples(|values| {
            let order = if values.len() % 16 == 0 { BLOCK_COLUMNS + 7 } else { 1 + values.len() % 11 };
            let count = 1 + values.len() % 3;
            let len = values.len() / order / count * count;
            let columns: Vec<_> = (0..order).map(|j| Chains::new(&values[j * len..][..len], count)).collect();
            let norms: Vec<f64> = columns.iter().map(|&column| plain(column, column, 0).sqrt()).collect();
            for (lag, product) in [
                (0, gram(&columns, tracker.whole())),
                (0, symmetric(&columns, &columns, tracker.whole())),
                (5, lagged(&columns, 5, tracker.whole())),
            ] {
                for (index, &actual) in product.unwrap().iter().enumerate() {
                    let (i, j) = (index % order, index / order);
                    assert_close(actual, plain(columns[i], columns[j], lag), 1e-11 * norms[i] * norms[j]);
                }
            }
            let squares = plain(Chains::single(values), Chains::single(values), 0);
            assert_close(dot(values, values).unwrap(), squares, 1e-11 * squares);
        });
    }
}
