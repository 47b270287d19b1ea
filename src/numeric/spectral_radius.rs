//! The largest modulus of a matrix's eigenvalues, as the limit of ‖Aⁿ‖^(1/n).
//!
//! Squaring always ends, and keeps small entries to their own precision. The QR algorithm does neither on the far
//! from normal matrices of a Gibbs scan, where it turns a repeated eigenvalue of 0 into a wide ring.

use super::matrix::{self, Matrix};
use crate::error::Result;
use crate::runtime::progress::Progress;

/// What later squarings add is below rounding.
const SQUARINGS: usize = 64;

/// The logarithm of the spectral radius of a finite square matrix.
pub fn log_spectral_radius(mut power: Matrix, progress: Progress<'_>) -> Result<f64> {
    let (mut previous, mut log_radius, mut weight) = (None::<Matrix>, 0.0, 1.0);
    for _ in 0..SQUARINGS {
        let norm = power.amax();
        if norm == 0.0 {
            return Ok(f64::NEG_INFINITY);
        }
        power.unscale_mut(norm);
        log_radius += weight * norm.ln();
        // Once squaring only rescales, all later terms are this one halved again and again.
        if let Some(previous) = previous.take()
            && power.iter().zip(&previous).all(|(a, b)| (a - b).abs() <= 8.0 * f64::EPSILON * b.abs())
        {
            return Ok(log_radius + weight * norm.ln());
        }
        let square = matrix::product(&power, &power)?;
        previous = Some(std::mem::replace(&mut power, square));
        weight /= 2.0;
        progress.part(SQUARINGS).complete()?;
    }
    Ok(log_radius)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::numeric::random::generator;
    use crate::numeric::testing::assert_close;
    use crate::runtime::progress::Tracker;

    #[test]
    fn it_matches_the_eigenvalues_of_random_matrices() {
        let tracker = Tracker::new(None);
        for order in [1, 2, 3, 4, 5, 9, 30, 70] {
            let mut random = generator(1, order as u64);
            let matrix = Matrix::from_fn(order, order, |_, _| random.random::<f64>() - 0.5);
            let radius =
                matrix.complex_eigenvalues().iter().map(|value| value.re.hypot(value.im)).fold(0.0, f64::max);
            assert_close(log_spectral_radius(matrix, tracker.whole()).unwrap(), radius.ln(), 1e-12);
        }
    }
}
