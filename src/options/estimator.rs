//! The options of asymptotic variances, which diagnostics and stopping rules share.

use strum::VariantNames;

use super::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::diagnostics::precision::estimator::{Estimator, Window};
use crate::error::Result;

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum Choice {
    BatchMeans,
    Overlapping,
    Bartlett,
    Tukey,
    Ar,
    InitialSequence,
}

pub const ESTIMATOR: Setting =
    Setting::choice("estimator", Choice::VARIANTS, "How the asymptotic variance is estimated.");

pub const BATCH_SIZE: Setting = Setting::new(
    "batch_size",
    Accepts::Count(1),
    Fallback::Automatic("from an autoregression"),
    "The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded handle \
     rounds it to a multiple of its own.",
);

pub const LUGSAIL: Setting = Setting::new(
    "lugsail",
    Accepts::Number(Bounds { holds: |x| x >= 1.0, words: "from 1" }),
    Fallback::Numbers(&[Estimator::DEFAULT_LUGSAIL]),
    "The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs on the \
     safe side. Not for `ar` or `initial_sequence`.",
);

pub const ALPHA: Setting = Setting::fraction("alpha", &[0.05], "One minus the confidence level.");

pub const EPSILON: Setting = Setting::new(
    "epsilon",
    Accepts::Number(Bounds::POSITIVE),
    Fallback::Numbers(&[0.05]),
    "The precision wanted: the p-th root of the confidence region's volume, over the generalised standard deviation.",
);

pub fn chosen(arguments: &Arguments<'_>) -> Result<Estimator> {
    let windowed = |window| Estimator::Windowed {
        window,
        batch_size: arguments.optional_count("batch_size"),
        lugsail: arguments.number("lugsail"),
    };
    let estimator = match arguments.choice("estimator") {
        Choice::BatchMeans => windowed(Window::BatchMeans),
        Choice::Overlapping => windowed(Window::Overlapping),
        Choice::Bartlett => windowed(Window::Bartlett),
        Choice::Tukey => windowed(Window::Tukey),
        Choice::Ar => Estimator::Autoregression,
        Choice::InitialSequence => Estimator::InitialSequence,
    };
    for option in ["batch_size", "lugsail"] {
        let when = "when `estimator` is `batch_means`, `overlapping`, `bartlett` or `tukey`";
        arguments.forbid_unless(matches!(estimator, Estimator::Windowed { .. }), option, when)?;
    }
    Ok(estimator)
}

/// A run that grows needs batches that grow with it.
pub const FOR_RULES: &[Setting] = &[
    ESTIMATOR,
    BATCH_SIZE,
    Setting::new(
        "batch_power",
        Accepts::Number(Bounds::PROBABILITY),
        Fallback::Automatic("none"),
        "In place of `batch_size`: batches of n to this power, rounded down.",
    ),
    LUGSAIL,
];

/// The estimator for chains of `draws`.
pub fn for_rule(arguments: &Arguments<'_>, draws: usize) -> Result<Estimator> {
    let mut estimator = chosen(arguments)?;
    let applies = matches!(estimator, Estimator::Windowed { batch_size: None, .. });
    arguments.forbid_unless(
        applies,
        "batch_power",
        "to an estimator with batches, and without `batch_size`",
    )?;
    if let (Estimator::Windowed { batch_size, .. }, Some(power)) =
        (&mut estimator, arguments.optional_number("batch_power"))
    {
        *batch_size = Some(((draws as f64).powf(power) as usize).max(1));
    }
    Ok(estimator)
}

pub fn validate_for_rule(arguments: &Arguments<'_>) -> Result<()> {
    for_rule(arguments, 0).map(drop)
}
