//! Dense matrices, stored by column.
//!
//! [`zeros`] is fallible, but nalgebra's arithmetic is not: call [`probe`] before using it.

use nalgebra::DMatrixViewMut;

use crate::error::{Error, Result};
use crate::numeric::simd::vectorized;
use crate::runtime::{memory, parallel, progress};

pub type Matrix = nalgebra::DMatrix<f64>;

/// Columns of a product per task.
const PANEL: usize = 64;

pub fn zeros(rows: usize, columns: usize) -> Result<Matrix> {
    Ok(Matrix::from_vec(rows, columns, memory::zeroed(memory::product(rows, columns))?))
}

pub fn column(matrix: &Matrix, index: usize) -> &[f64] {
    &matrix.as_slice()[index * matrix.nrows()..][..matrix.nrows()]
}

pub fn column_mut(matrix: &mut Matrix, index: usize) -> &mut [f64] {
    let rows = matrix.nrows();
    &mut matrix.as_mut_slice()[index * rows..][..rows]
}

/// Adds `factor` times column `source` to another column, `target`, in the rows from `first`.
pub fn add_column(matrix: &mut Matrix, target: usize, factor: f64, source: usize, first: usize) {
    if factor == 0.0 {
        return;
    }
    let rows = matrix.nrows();
    let spans = [target, source].map(|column| column * rows + first..(column + 1) * rows);
    let [target, source] = matrix.as_mut_slice().get_disjoint_mut(spans).expect("two columns");
    vectorized!(_ => for (sum, &value) in target.iter_mut().zip(source.iter()) {
        *sum += factor * value;
    });
}

/// Checks that `count` square matrices of this order are to be had.
pub fn probe(order: usize, count: usize) -> Result<()> {
    memory::probe(memory::product(memory::product(order, order), count * size_of::<f64>()))
}

/// The product, in pieces that spread over the threads and can be cancelled.
pub fn product(left: &Matrix, right: &Matrix) -> Result<Matrix> {
    let (rows, mut product) = (left.nrows(), zeros(left.nrows(), right.ncols())?);
    parallel::for_each(product.as_mut_slice().chunks_mut(PANEL * rows).enumerate(), |(panel, out)| {
        let width = out.len() / rows;
        DMatrixViewMut::from_slice(out, rows, width).gemm(
            1.0,
            left,
            &right.columns(panel * PANEL, width),
            0.0,
        );
        progress::check()
    })?;
    Ok(product)
}

/// The symmetric part of ABAᵀ.
pub fn congruent(outer: &Matrix, inner: &Matrix) -> Result<Matrix> {
    let mut all = product(&product(outer, inner)?, &outer.transpose())?;
    symmetrize(&mut all);
    Ok(all)
}

/// Replaces a square matrix by the mean of itself and its transpose.
pub fn symmetrize(matrix: &mut Matrix) {
    for row in 0..matrix.nrows() {
        for column in 0..row {
            let mean = matrix[(row, column)].midpoint(matrix[(column, row)]);
            (matrix[(row, column)], matrix[(column, row)]) = (mean, mean);
        }
    }
}

/// Divides each row and column by the root of its diagonal element, which must be positive.
pub fn scale_to_unit_diagonal(matrix: &mut Matrix) {
    for k in 0..matrix.nrows() {
        let root = matrix[(k, k)].sqrt();
        matrix.row_mut(k).unscale_mut(root);
        matrix.column_mut(k).unscale_mut(root);
    }
}

/// The singular values of a finite matrix, largest first.
pub fn singular_values(matrix: Matrix) -> Result<Vec<f64>> {
    // The QR algorithm takes two or three sweeps for each.
    let max_sweeps = 100 * matrix.nrows().min(matrix.ncols());
    memory::probe(2 * size_of_val(matrix.as_slice()))?;
    let svd = matrix.try_svd(false, false, 5.0 * f64::EPSILON, max_sweeps);
    let svd = svd.ok_or_else(|| Error::Internal("singular values did not converge".into()))?;
    memory::collect(svd.singular_values.iter().copied())
}
