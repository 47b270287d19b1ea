//! An option that holds a symmetric matrix.

use crate::error::{Error, Result};
use crate::numeric::matrix::{self, Matrix};
use crate::runtime::memory;

/// How far from symmetric it may be, in units of its diagonal, since it may be a computed inverse.
const ASYMMETRY: f64 = 1e-6;

pub fn of(option: &str, values: &[f64], order: usize) -> Result<Matrix> {
    let invalid = |problem: String| Err(Error::InvalidOption(format!("option `{option}` must be {problem}")));
    if values.len() != memory::product(order, order) {
        return invalid(format!("a square matrix, {order} x {order}, but has {} numbers", values.len()));
    }
    let mut given = Matrix::from_vec(order, order, memory::collect(values.iter().copied())?);
    let root = |k: usize| given[(k, k)].abs().sqrt();
    let is_skew =
        |&(i, j): &(usize, usize)| (given[(i, j)] - given[(j, i)]).abs() > ASYMMETRY * root(i) * root(j);
    if let Some((i, j)) = (0..order).flat_map(|i| (0..i).map(move |j| (i, j))).find(is_skew) {
        return invalid(format!("symmetric, but holds {:?} opposite {:?}", given[(i, j)], given[(j, i)]));
    }
    matrix::symmetrize(&mut given);
    Ok(given)
}
