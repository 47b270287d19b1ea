//! Making a matrix of transitions, with a column for each state that is left.

use crate::error::Result;
use crate::numeric::matrix::{self, Matrix, column_mut};
use crate::runtime::progress::{self, WorkCounter};

/// The matrix of `weight(from, to)` among `size` states.
pub fn weights(size: usize, weight: impl Fn(usize, usize) -> f64) -> Result<Matrix> {
    let (mut weights, mut work_counter) = (matrix::zeros(size, size)?, WorkCounter::default());
    for from in 0..size {
        work_counter.advance(size)?;
        column_mut(&mut weights, from)
            .iter_mut()
            .enumerate()
            .for_each(|(to, value)| *value = weight(from, to));
    }
    Ok(weights)
}

/// How often each state follows each within the chains of `len` labels below `size`.
pub fn counts(labels: &[u32], len: usize, size: usize) -> Result<Matrix> {
    let mut counts = matrix::zeros(size, size)?;
    let cells = counts.as_mut_slice();
    progress::each(labels.chunks(len).flat_map(|chain| chain.windows(2)), |pair| {
        cells[pair[0] as usize * size + pair[1] as usize] += 1.0;
    })?;
    Ok(counts)
}
