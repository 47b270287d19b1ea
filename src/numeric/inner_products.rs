//! The inner products of every vector of one list with every vector of another.

use fearless_simd::prelude::*;

use super::simd::{load, vectorized};
use crate::error::Result;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

/// The sums of a tile of this many rows and columns stay in registers.
const TILE: usize = 3;

/// The rows of a task. A piece of each stays in cache while the columns pass.
const BAND: usize = 8 * TILE;
const PIECE: usize = 1024;

/// The matrix of Σ rows\[i\]\[t\] · columns\[j\]\[t\], row by row. All vectors are equally long, and neither list is
/// empty. If the caller says that it is `symmetric`, half the work is saved.
///
/// A cell depends only on its two vectors, to the last bit.
pub fn inner_products(
    rows: &[&[f64]],
    columns: &[&[f64]],
    symmetric: bool,
    progress: Progress<'_>,
) -> Result<Vec<f64>> {
    let (width, progress) = (columns.len(), progress.part(rows.len().div_ceil(BAND)));
    let mut matrix = memory::zeroed(memory::product(rows.len(), width))?;
    parallel::for_each(
        rows.chunks(BAND).zip(matrix.chunks_mut(BAND * width)).enumerate(),
        |(band, (rows, out))| {
            for piece in parallel::ranges(rows[0].len(), PIECE) {
                // A tile at the edge repeats its last vector.
                let cut = |vectors: &[&[f64]], place: usize| place.min(vectors.len() - 1);
                for column in (if symmetric { band * BAND } else { 0 }..width).step_by(TILE) {
                    let right = std::array::from_fn(|j| &columns[cut(columns, column + j)][piece.clone()]);
                    for row in (0..rows.len()).step_by(TILE) {
                        let left = std::array::from_fn(|i| &rows[cut(rows, row + i)][piece.clone()]);
                        let sums = vectorized!(simd => tile(simd, left, right));
                        for (out, sums) in out[row * width..].chunks_mut(width).zip(sums) {
                            out[column..].iter_mut().zip(sums).for_each(|(cell, sum)| *cell += sum);
                        }
                    }
                }
                progress.check()?;
            }
            progress.complete()
        },
    )?;
    if symmetric {
        for row in 0..width {
            (0..row).for_each(|column| matrix[row * width + column] = matrix[column * width + row]);
        }
    }
    Ok(matrix)
}

#[inline(always)]
fn tile<S: Simd>(simd: S, left: [&[f64]; TILE], right: [&[f64]; TILE]) -> [[f64; TILE]; TILE] {
    let (len, lanes) = (left[0].len(), S::f64s::LEN);
    let mut sums = [[S::f64s::splat(simd, 0.0); TILE]; TILE];
    for at in (0..len / lanes).map(|step| step * lanes) {
        let right = [load(simd, right[0], at), load(simd, right[1], at), load(simd, right[2], at)];
        for i in 0..TILE {
            let left = load(simd, left[i], at);
            for j in 0..TILE {
                sums[i][j] = left.mul_add(right[j], sums[i][j]);
            }
        }
    }
    let mut totals = [[0.0; TILE]; TILE];
    for i in 0..TILE {
        for j in 0..TILE {
            totals[i][j] = sums[i][j].reduce_sum();
            for at in len - len % lanes..len {
                totals[i][j] += left[i][at] * right[j][at];
            }
        }
    }
    totals
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};
    use crate::runtime::progress::Tracker;

    #[test]
    fn every_cell_matches_a_plain_sum() {
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        for_all_samples(|values| {
            let len = values.len().div_ceil(1 + values.len() % 31).min(2500);
            let rows: Vec<&[f64]> = values.chunks_exact(len).take(31).collect();
            for (columns, symmetric) in [(&rows[..], true), (&rows[rows.len() / 2..], false)] {
                let matrix = inner_products(&rows, columns, symmetric, Tracker::new(None).whole()).unwrap();
                for (cell, &actual) in matrix.iter().enumerate() {
                    let (a, b) = (rows[cell / columns.len()], columns[cell % columns.len()]);
                    assert_close(actual, dot(a, b), 1e-12 * dot(a, a).sqrt() * dot(b, b).sqrt());
                }
            }
        });
    }
}
