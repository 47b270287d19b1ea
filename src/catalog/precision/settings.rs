//! The options and columns that the family shares.

use strum::VariantNames;

use crate::diagnostics::precision::estimator::{Estimator, Window};
use crate::error::Result;
use crate::options::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::table::Column;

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
    "The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`.",
);

pub const LUGSAIL: Setting = Setting::new(
    "lugsail",
    Accepts::Number(Bounds { holds: |x| x >= 1.0, words: "from 1" }),
    Fallback::Numbers(&[3.0]),
    "The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs on the \
     safe side. Not for `ar` or `initial_sequence`.",
);

pub const ALPHA: Setting = Setting::new(
    "alpha",
    Accepts::Number(Bounds::PROBABILITY),
    Fallback::Numbers(&[0.05]),
    "One minus the confidence level.",
);

pub const EPSILON: Setting = Setting::new(
    "epsilon",
    Accepts::Number(Bounds::POSITIVE),
    Fallback::Numbers(&[0.05]),
    "The precision wanted: the p-th root of the confidence region's volume, over the generalised standard deviation.",
);

pub const BATCH_SIZE_USED: Column =
    Column::count("batch_size", "The batch size that was used; NaN for `ar` and `initial_sequence`.");

pub fn estimator(arguments: &Arguments<'_>) -> Result<Estimator> {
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
