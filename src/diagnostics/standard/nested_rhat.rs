//! Nested R-hat, for many short chains (Margossian et al. 2024).

use super::rhat::{explained, variance_ratio};
use crate::draws::Summarized;
use crate::numeric::moments::{Components, Moments};
use crate::outcome::{Estimate, Outcome};
use crate::runtime::memory;

/// √(1 + var(superchain means)/mean over superchains of (var(chain means) + mean(chain variances))).
///
/// Each superchain lists positions among the parameter's chains.
pub fn nested_rhat(parameter: &dyn Summarized, superchains: &[Vec<usize>]) -> Outcome<Estimate> {
    // One chain of one draw per superchain leaves nothing to vary within it.
    let min_draws = if superchains.iter().all(|members| members.len() == 1) { 2 } else { 1 };
    let caveats = parameter.require_varying(min_draws)?;
    let chains = parameter.moments()?;
    let groups = memory::try_collect(superchains.iter().map(|members| {
        memory::collect(members.iter().map(|&member| chains[member])).map(|members| Components::of(&members))
    }))?;
    let between = Moments::of_each(groups.iter().map(|group| group.means.mean)).variance();
    let within = Moments::of_each(groups.iter().map(|group| group.means.variance() + group.within)).mean;
    Ok(explained(variance_ratio(between, within)?.map(|ratio| (1.0 + ratio).sqrt()), caveats))
}
