//! The batch size that minimises mean squared error, from an autoregression (Liu, Vats & Flegal 2022).

use std::f64::consts::PI;

use super::autoregressive::PooledFit;
use super::estimator::{Batches, Window, in_grains};
use super::lugsail;
use crate::error::Result;
use crate::numeric::chains::Chains;
use crate::runtime::parallel;
use crate::runtime::progress::Progress;

/// The batches of the given size, or else of the best one for these deviations from the grand mean.
pub fn choose(
    window: Window,
    given: Option<usize>,
    lugsail: f64,
    columns: &[Chains<'_>],
    grain: usize,
    progress: Progress<'_>,
) -> Result<Batches> {
    let (m, n) = (columns[0].count(), columns[0].len());
    let size = match given {
        Some(size) => in_grains(size, grain),
        None => {
            let moments = parallel::map(columns.iter(), |&chains| {
                progress.check()?;
                Ok(PooledFit::new(chains)?.lag_moments())
            })?;
            let best = optimal(window, &moments, (m * n) as f64).round() as usize;
            let least = lugsail::min_batch_size(lugsail, grain).div_ceil(grain);
            // The short batches of lugsail are whole grains too, and rounding them down would add to its bias.
            let best = if grain > 1 { least * in_grains(best, least) } else { best.max(least) };
            best.min(largest(window, m, n, columns.len()))
        }
    };
    Ok(Batches { size: size * grain, grain, count: m * (n / size) })
}

/// Minimises the plain estimator's squared relative error, bias²/b^(2q) + noise·b/S, averaged over the parameters.
/// Each has its Σ|k|γₖ/σ² and Σk²γₖ/σ² in `lag_moments`.
fn optimal(window: Window, lag_moments: &[[f64; 2]], count: f64) -> f64 {
    let (q, curvature, noise) = match window {
        Window::BatchMeans => (1, 1.0, 2.0),
        Window::Overlapping | Window::Bartlett => (1, 1.0, 4.0 / 3.0),
        Window::Tukey => (2, PI * PI / 4.0, 1.5),
    };
    let squared_biases = lag_moments.iter().map(|moments| (curvature * moments[q - 1]).powi(2));
    let squared_bias = squared_biases.sum::<f64>() / lag_moments.len() as f64;
    (2.0 * q as f64 * squared_bias * count / noise).powf(1.0 / (2 * q + 1) as f64)
}

/// The largest default size. It leaves 10 batches in all for a variance, and 2p + 30 for a matrix, whose determinant
/// is too small when they are few.
pub fn largest(window: Window, chains: usize, draws: usize, parameters: usize) -> usize {
    let batches = if parameters == 1 { 10 } else { 2 * parameters + 30 };
    let per_chain = batches.div_ceil(chains);
    // A chain has only n − b + 1 overlapping windows where their divisor counts n, however many chains there are.
    (draws / if window == Window::Overlapping { per_chain.max(10) } else { per_chain }).max(1)
}
