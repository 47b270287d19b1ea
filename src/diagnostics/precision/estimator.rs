//! The ways to estimate an asymptotic variance, and what they give.

use crate::flags::Flags;
use crate::numeric::autoregression;

pub const MIN_DRAWS: usize = autoregression::MIN_DRAWS;

/// The estimators that have a batch size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Window {
    BatchMeans,
    Overlapping,
    Bartlett,
    Tukey,
}

#[derive(Clone, Copy)]
pub enum Estimator {
    Windowed {
        window: Window,
        /// None to choose it from the draws.
        batch_size: Option<usize>,
        /// The ratio r, at least 1.
        lugsail: f64,
    },
    Autoregression,
    InitialSequence,
}

impl Estimator {
    pub const DEFAULT_LUGSAIL: f64 = 3.0;
    pub const DEFAULT: Self =
        Self::Windowed { window: Window::BatchMeans, batch_size: None, lugsail: Self::DEFAULT_LUGSAIL };

    /// The fewest draws in each of so many chains, known as means of `grain` draws. A given batch size needs only two
    /// batches in all; but overlapping windows need two in each chain, since their divisor counts n of them.
    pub fn min_draws(self, chains: usize, grain: usize) -> usize {
        match self {
            Self::Windowed { window, batch_size: Some(size), .. }
                if chains == 1 || window == Window::Overlapping =>
            {
                in_grains(size, grain).saturating_mul(2)
            }
            Self::Windowed { batch_size: Some(size), .. } => in_grains(size, grain).max(2),
            _ => MIN_DRAWS,
        }
        .saturating_mul(grain)
    }

    /// A note for chains of `draws`, if a given batch size biases the estimate by more than a tenth.
    pub fn caution(self, draws: usize) -> Option<&'static str> {
        matches!(self, Self::Windowed { window: Window::Overlapping, batch_size: Some(size), .. } if size > draws / 10)
            .then_some(
                "Overlapping batches longer than a tenth of a chain understate the errors. Lower `batch_size`, or use \
                 `estimator` = batch_means.",
            )
    }
}

/// The nearest whole number of grains, and at least one.
pub fn in_grains(draws: usize, grain: usize) -> usize {
    ((draws + grain / 2) / grain).max(1)
}

/// The whole batches of all chains together.
#[derive(Clone, Copy)]
pub struct Batches {
    /// In draws: a multiple of `grain`.
    pub size: usize,
    /// The draws that each known value is the mean of: 1, but for a bounded handle.
    pub grain: usize,
    pub count: usize,
}

/// An estimate of σ² or Σ, in standard units.
pub struct Asymptotic<T> {
    pub value: T,
    /// None for an estimator without a batch size.
    pub batches: Option<Batches>,
    pub flags: Flags,
}

impl<T> Asymptotic<T> {
    pub fn unbatched(value: T) -> Self {
        Self { value, batches: None, flags: Flags::empty() }
    }

    /// The degrees of freedom of intervals and regions.
    pub fn freedom(&self) -> f64 {
        self.batches.map_or(f64::INFINITY, |batches| batches.count as f64 - 1.0)
    }

    /// NaN if there is none.
    pub fn batch_size(&self) -> f64 {
        self.batches.map_or(f64::NAN, |batches| batches.size as f64)
    }
}
