//! The plain estimators that have a batch size b (Flegal & Jones 2010), from deviations about the grand mean.
//!
//! None needs an autocovariance. Two draws k apart share b − k windows of b draws, so the squared sums of all windows
//! carry Bartlett's weights; and Tukey's estimator is the product of the draws with their weighted moving sums.

use super::batch_means;
use super::estimator::Window;
use crate::error::Result;
use crate::numeric::chains::Chains;
use crate::numeric::cross_products::{dot, gram, symmetric};
use crate::numeric::matrix::Matrix;
use crate::numeric::moving_sums;
use crate::runtime::progress::Progress;
use crate::runtime::scratch::Buffer;
use crate::runtime::{memory, parallel};

pub fn variance(window: Window, chains: Chains<'_>, b: usize) -> Result<f64> {
    let (sums, count) = (sums(window, chains, b)?, chains.pooled().len() as f64);
    match window {
        Window::BatchMeans => batch_means::variance(&sums, b),
        Window::Overlapping | Window::Bartlett => Ok(dot(&sums, &sums)? / (b as f64 * count)),
        Window::Tukey => Ok(dot(chains.pooled(), &sums)? / count),
    }
}

pub fn covariance(
    window: Window,
    columns: &[Chains<'_>],
    b: usize,
    progress: Progress<'_>,
) -> Result<Matrix> {
    let sums = parallel::map(columns.iter(), |&chains| {
        progress.check()?;
        sums(window, chains, b)
    })?;
    let sums = memory::collect(sums.iter().map(|sums| &**sums))?;
    let sum_columns = memory::collect(sums.iter().copied().map(Chains::single))?;
    let count = columns[0].pooled().len() as f64;
    match window {
        Window::BatchMeans => batch_means::covariance(&sums, b, progress),
        Window::Overlapping | Window::Bartlett => Ok(gram(&sum_columns, progress)? / (b as f64 * count)),
        Window::Tukey => Ok(symmetric(columns, &sum_columns, progress)? / count),
    }
}

fn sums(window: Window, chains: Chains<'_>, b: usize) -> Result<Buffer<f64>> {
    match window {
        Window::BatchMeans => moving_sums::batch_means(chains, b),
        Window::Overlapping => moving_sums::whole_windows(chains, b),
        Window::Bartlett => moving_sums::all_windows(chains, b),
        Window::Tukey => moving_sums::raised_cosine(chains, b),
    }
}
