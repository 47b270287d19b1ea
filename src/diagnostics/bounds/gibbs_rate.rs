//! Roberts & Sahu (1997), theorems 1 and 2: the exact rate of a Gibbs sampler on a normal target.

use crate::error::Result;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix::{self, Matrix};
use crate::numeric::spectral_radius::log_spectral_radius;
use crate::runtime::progress::Progress;

#[derive(Clone, Copy, PartialEq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Scan {
    Fixed,
    Random,
}

/// The logarithm of the rate per iteration, which is as many updates as there are blocks. `precision` is positive
/// definite.
pub fn log_rate(
    precision: &Matrix,
    blocks: &[Vec<usize>],
    scan: Scan,
    progress: Progress<'_>,
) -> Result<f64> {
    let (order, count) = (precision.nrows(), blocks.len() as f64);
    matrix::probe(order, 6)?;
    // How the mean of the state moves.
    let mut map = Matrix::identity(order, order);
    for block in blocks {
        progress.check()?;
        let regression = regression(precision, block, progress)?;
        let rows = match scan {
            Scan::Fixed => matrix::product(&regression, &map)?,
            Scan::Random => (regression + map.select_rows(block) * (count - 1.0)) / count,
        };
        block.iter().zip(rows.row_iter()).for_each(|(&parameter, row)| map.set_row(parameter, &row));
    }
    Ok(log_spectral_radius(map, progress)? * if scan == Scan::Random { count } else { 1.0 })
}

/// The conditional mean of a block, as a linear function of all coordinates.
fn regression(precision: &Matrix, block: &[usize], progress: Progress<'_>) -> Result<Matrix> {
    let mut rows = precision.select_rows(block);
    let own = Cholesky::new(&rows.select_columns(block), progress)?.inverse(progress)?;
    block.iter().for_each(|&parameter| rows.column_mut(parameter).fill(0.0));
    matrix::product(&-own, &rows)
}
