//! The options of asymptotic variances, which diagnostics and stopping rules share.

use super::{Argument, Bounds, Spec, options};
use crate::diagnostics::precision::estimator::{Estimator, Window};
use crate::error::Result;

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Choice {
    BatchMeans,
    Overlapping,
    Bartlett,
    Tukey,
    Ar,
    InitialSequence,
}

const ESTIMATOR: Spec<Choice> = Spec::choice().about("How the asymptotic variance is estimated.");

const BATCH_SIZE: Spec<Option<usize>> = Spec::count(1).automatic("from an autoregression").about(
    "The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded handle \
     rounds it to a multiple of its own.",
);

const LUGSAIL: Spec<f64> =
    Spec::number(Bounds { holds: |x| x >= 1.0, words: "from 1" }).or(Estimator::DEFAULT_LUGSAIL).about(
        "The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs on the \
         safe side. Not for `ar` or `initial_sequence`.",
    );

pub const ALPHA: Spec<f64> = Spec::fraction(0.05).about("One minus the confidence level.");

pub const EPSILON: Spec<f64> = Spec::number(Bounds::POSITIVE).or(0.05).about(
    "The precision wanted: the p-th root of the confidence region's volume, over the generalised standard deviation.",
);

options! {
    pub struct EstimatorOptions {
        estimator: Choice = ESTIMATOR,
        batch_size: Option<usize> = BATCH_SIZE,
        lugsail: f64 = LUGSAIL,
    }
}

impl EstimatorOptions {
    pub fn get(&self) -> Result<Estimator> {
        chosen(*self.estimator, &self.batch_size, &self.lugsail)
    }
}

options! {
    /// A run that grows needs batches that grow with it.
    pub struct GrowingEstimatorOptions {
        estimator: Choice = ESTIMATOR,
        batch_size: Option<usize> = BATCH_SIZE,
        /// In place of `batch_size`: batches of n to this power, rounded down.
        batch_power: Option<f64> = Spec::number(Bounds::PROBABILITY).automatic("none"),
        lugsail: f64 = LUGSAIL,
    }
}

impl GrowingEstimatorOptions {
    /// The estimator for chains of `draws`.
    pub fn get(&self, draws: usize) -> Result<Estimator> {
        let mut estimator = chosen(*self.estimator, &self.batch_size, &self.lugsail)?;
        let applies = matches!(estimator, Estimator::Windowed { batch_size: None, .. });
        self.batch_power.only_if(applies, "to an estimator with batches, and without `batch_size`")?;
        if let (Estimator::Windowed { batch_size, .. }, Some(power)) = (&mut estimator, *self.batch_power) {
            *batch_size = Some(((draws as f64).powf(power) as usize).max(1));
        }
        Ok(estimator)
    }
}

fn chosen(
    choice: Choice,
    batch_size: &Argument<Option<usize>>,
    lugsail: &Argument<f64>,
) -> Result<Estimator> {
    let windowed = |window| Estimator::Windowed { window, batch_size: **batch_size, lugsail: **lugsail };
    let estimator = match choice {
        Choice::BatchMeans => windowed(Window::BatchMeans),
        Choice::Overlapping => windowed(Window::Overlapping),
        Choice::Bartlett => windowed(Window::Bartlett),
        Choice::Tukey => windowed(Window::Tukey),
        Choice::Ar => Estimator::Autoregression,
        Choice::InitialSequence => Estimator::InitialSequence,
    };
    let is_windowed = matches!(estimator, Estimator::Windowed { .. });
    let when = "when `estimator` is `batch_means`, `overlapping`, `bartlett` or `tukey`";
    batch_size.only_if(is_windowed, when)?;
    lugsail.only_if(is_windowed, when)?;
    Ok(estimator)
}
