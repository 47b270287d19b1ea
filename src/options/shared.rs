//! Options that diagnostics and stopping rules have in common.

use super::{Accepts, Arguments, Bounds, Fallback, Setting, window};
use crate::diagnostics::overall::assess::Targets;
use crate::error::{Error, Result};
use crate::labels::Names;
use crate::runtime::memory;

pub const MAX_RHAT: Setting = Setting::new(
    "max_rhat",
    Accepts::Number(Bounds::ABOVE_ONE),
    Fallback::Numbers(&[Targets::DEFAULT.max_rhat]),
    "The limit on R-hat.",
);

pub const MIN_ESS: Setting = Setting::new(
    "min_ess",
    Accepts::Number(Bounds::POSITIVE),
    Fallback::Numbers(&[Targets::DEFAULT.min_ess]),
    "The least effective sample size per chain.",
);

pub const MAX_DEPTH: Setting = Setting::new(
    "max_depth",
    Accepts::Count(1),
    Fallback::Automatic("that of the Stan file which the chain was read from, or else 10"),
    "The sampler's limit on the tree depth.",
);

pub const MUST_MOVE: Setting = Setting::new(
    "must_move",
    Accepts::Parameters,
    Fallback::Automatic("none"),
    "Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never move are \
     named, and not judged.",
);

/// In ascending order. They must be among the `judged`.
pub fn must_move(arguments: &Arguments<'_>, names: &Names, judged: &[usize]) -> Result<Vec<usize>> {
    let Some(mut listed) = window::parameters(arguments, MUST_MOVE.name, names)? else {
        return Ok(Vec::new());
    };
    listed.sort_unstable();
    let mut is_judged = memory::filled(false, names.len())?;
    judged.iter().for_each(|&parameter| is_judged[parameter] = true);
    match listed.iter().find(|&&parameter| !is_judged[parameter]) {
        Some(&other) => Err(Error::InvalidOption(format!(
            "option `must_move` lists {}, which is not judged; list it in `parameters` too",
            names.few(&[other])?
        ))),
        None => Ok(listed),
    }
}

pub fn targets(arguments: &Arguments<'_>) -> Targets {
    Targets { max_rhat: arguments.number("max_rhat"), min_ess: arguments.number("min_ess") }
}
