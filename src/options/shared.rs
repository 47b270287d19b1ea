//! Options that diagnostics and stopping rules have in common.

use super::{Argument, Bounds, ParameterList, Spec, options};
use crate::diagnostics::overall::assess::Targets;
use crate::error::{Error, Result};
use crate::labels::Names;
use crate::runtime::memory;

options! {
    pub struct TargetOptions {
        /// The limit on R-hat.
        max_rhat: f64 = Spec::number(Bounds::ABOVE_ONE).or(Targets::DEFAULT.max_rhat),
        /// The least effective sample size per chain.
        min_ess: f64 = Spec::number(Bounds::POSITIVE).or(Targets::DEFAULT.min_ess),
    }
}

impl TargetOptions {
    pub fn get(&self) -> Targets {
        Targets { max_rhat: *self.max_rhat, min_ess: *self.min_ess }
    }
}

pub const MAX_DEPTH: Spec<Option<usize>> = Spec::count(1)
    .automatic("that of the Stan file which the chain was read from, or else 10")
    .about("The sampler's limit on the tree depth.");

pub const MUST_MOVE: Spec<Option<ParameterList>> = Spec::parameters().automatic("none").about(
    "Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never move are \
     named, and not judged.",
);

/// In ascending order. They must be among the `judged`.
pub fn must_move(
    option: &Argument<Option<ParameterList>>,
    names: &Names,
    judged: &[usize],
) -> Result<Vec<usize>> {
    let Some(mut listed) = option.among(names)? else { return Ok(Vec::new()) };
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
