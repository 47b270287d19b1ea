//! Options that diagnostics and stopping rules have in common.

use super::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::diagnostics::overall::assess::Targets;

pub const MAX_RHAT: Setting = Setting::new(
    "max_rhat",
    Accepts::Number(Bounds::ABOVE_ONE),
    Fallback::Numbers(&[1.01]),
    "The limit on R-hat.",
);

pub const MIN_ESS: Setting = Setting::new(
    "min_ess",
    Accepts::Number(Bounds::POSITIVE),
    Fallback::Numbers(&[100.0]),
    "The least effective sample size per chain.",
);

pub fn targets(arguments: &Arguments<'_>) -> Targets {
    Targets { max_rhat: arguments.number("max_rhat"), min_ess: arguments.number("min_ess") }
}
