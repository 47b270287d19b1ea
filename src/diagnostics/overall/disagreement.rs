//! Whether the chains agree, and if not, which is to blame and whether more draws would help.

use super::chance::{Baseline, LongRunVariance, Mixing, agreement_p_value};
use super::copies;
use super::fault::Fault;
use crate::diagnostics::standard::ess::MIN_DRAWS;
use crate::draws::{Loaded, Parameter};
use crate::error::Result;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Components, Moments, is_constant};
use crate::outcome::Outcome;
use crate::runtime::memory;

/// In standard deviations. One chain in four that is off by this much gives an R-hat of 1.01.
pub const STRAY_DISTANCE: f64 = 0.3;

/// A difference this unlikely is no passing fluke.
pub const DECISIVE: f64 = 1e-8;

/// Chains stay apart if their means vary this many times as much as those of the two halves of one chain. Chains that
/// are only slow wander as far within themselves.
const PERSISTENT: f64 = 10.0;

/// A chain is the odd one if the variance of the chains' means is this many times as large with it as without it.
const ODD: f64 = 10.0;

/// A chain that never moves, or two that are copies.
pub fn broken_chain(loaded: &Loaded<'_>) -> Result<Option<Fault>> {
    let values = loaded.values();
    if values.len() < MIN_DRAWS {
        return Ok(None);
    }
    let stuck = loaded.summarized().has_constant_chain().then(|| stuck_chain(values)).flatten();
    Ok(match stuck {
        Some(chain) => Some(Fault::Stuck { chain }),
        None => copies::find(values)?.map(|chains| Fault::Copies { chains }),
    })
}

/// A constant chain is stuck, unless the chains that move also stay mostly at its value, as for a rare event.
fn stuck_chain(chains: Chains<'_>) -> Option<usize> {
    let moving = chains.iter().filter(|chain| !is_constant(chain)).flatten();
    let mut constant = chains.iter().enumerate().filter(|(_, chain)| is_constant(chain));
    let (position, value) = constant.next().map(|(position, chain)| (position, chain[0]))?;
    let is_stuck = constant.any(|(_, other)| other[0] != value)
        || 2 * moving.clone().filter(|&&draw| draw == value).count() <= moving.count();
    is_stuck.then_some(position)
}

/// Chains that have each settled, but on different locations or spreads.
pub fn apart(loaded: &Loaded<'_>) -> Outcome<Option<Fault>> {
    let parameter = loaded.summarized();
    if parameter.shape().chains < 2 || loaded.values().len() < MIN_DRAWS {
        return Ok(None);
    }
    let halves = parameter.split_moments()?;
    let within = Components::of(&halves).within;
    let fault = |only_in_spread, chain| Fault::Rhat { only_in_spread, apart: true, chain };
    let locations = Offsets::of(halves.iter().map(|half| half.mean))?;
    if locations.are_lasting(within) && is_decisive(parameter.batch_means()?)? {
        return Ok(Some(fault(false, locations.odd_chain())));
    }
    // The log of the variance of n normal draws has a variance of about 2/n, which makes 2 that of one draw.
    let spreads = Offsets::of(halves.iter().map(|half| half.variance().max(f64::MIN_POSITIVE).ln()))?;
    let is_apart = spreads.are_lasting(2.0) && is_decisive(&parameter.batch_squares()?)?;
    Ok(is_apart.then(|| fault(true, spreads.odd_chain())))
}

fn is_decisive(series: &Series) -> Result<bool> {
    let halves = series.split()?;
    Ok(LongRunVariance::within(halves, &halves.moments()?)?.agreement_p_value() < DECISIVE)
}

/// For a parameter whose R-hat is above its limit: what it comes to, unless the draws suffice and chance explains it.
pub fn high_rhat(
    loaded: &Loaded<'_>,
    draws: Option<&Parameter<'_>>,
    is_imprecise: bool,
    level: f64,
) -> Outcome<Option<Fault>> {
    if let Some(fault) = apart(loaded)? {
        return Ok(Some(fault));
    }
    let Some(draws) = draws else {
        let found = Mixing::of(loaded.summarized())?;
        let (in_location, in_spread) = (found.location_p_value < level, found.spread_p_value < level);
        let fault = Fault::Rhat { only_in_spread: in_spread && !in_location, apart: false, chain: None };
        return Ok((in_location || in_spread || is_imprecise).then_some(fault));
    };
    let (scores, folded) = (draws.ranking()?.normal_scores()?, draws.folded_ranking()?.normal_scores()?);
    let (location, spread) = (agreement_p_value(scores)?, agreement_p_value(folded)?);
    let only_in_spread = spread < level && location >= level;
    let (series, p_value) = if only_in_spread { (folded, spread) } else { (scores, location) };
    let halves = series.moments()?;
    let offsets = Offsets::of(halves.iter().map(|half| half.mean))?;
    let fault = Fault::Rhat {
        only_in_spread,
        // Heavy tails can hide from the moments what the ranks show.
        apart: p_value < DECISIVE && offsets.are_lasting(Components::of(halves).within),
        chain: offsets.odd_chain().filter(|_| p_value < level),
    };
    Ok((p_value < level || is_imprecise).then_some(fault))
}

/// The chain farthest from the rest and its distance, if that is both large and more than chance.
pub fn stray_chain(draws: &Parameter<'_>, level: f64) -> Outcome<Option<(usize, f64)>> {
    let scores = draws.ranking()?.normal_scores()?;
    let (all, chains) = (
        scores.pooled_moments()?,
        scores.moments()?.chunks(2).map(|halves| Moments::pooled(halves.iter().copied())),
    );
    let (count, distance) = (chains.len(), |chain: &Moments| (chain.mean - all.mean).abs() / all.sd());
    let farthest = chains.enumerate().max_by(|(_, a), (_, b)| distance(a).total_cmp(&distance(b)));
    let Some((position, chain)) = farthest.filter(|(_, chain)| distance(chain) > STRAY_DISTANCE) else {
        return Ok(None);
    };
    let is_stray = Baseline::new(scores)?.p_value(chain, all) < level / count as f64;
    Ok(is_stray.then(|| (position, distance(&chain))))
}

/// A statistic of each half chain, as it varies between the chains and within them.
struct Offsets {
    chains: Vec<f64>,
    /// What the variance of `chains` would be if they differed no more than the halves of one do.
    expected: f64,
}

impl Offsets {
    fn of(halves: impl Iterator<Item = f64>) -> Result<Self> {
        let halves = memory::collect(halves)?;
        let chains = memory::collect(halves.chunks(2).map(|pair| pair[0].midpoint(pair[1])))?;
        let squares: f64 = halves.chunks(2).map(|pair| (pair[0] - pair[1]).powi(2)).sum();
        Ok(Self { expected: squares / (4 * chains.len()) as f64, chains })
    }

    /// `variance` is that of one draw, beside which the offsets must matter: an R-hat of 1.01 is a ratio of 0.02.
    fn are_lasting(&self, variance: f64) -> bool {
        Moments::of(&self.chains).variance() > (PERSISTENT * self.expected).max(0.02 * variance)
    }

    fn odd_chain(&self) -> Option<usize> {
        let all = Moments::of(&self.chains);
        let distance = |chain: &usize| (self.chains[*chain] - all.mean).abs();
        let odd = (0..self.chains.len()).max_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        let others = Moments::of_each(
            (0..self.chains.len()).filter(|&chain| chain != odd).map(|chain| self.chains[chain]),
        );
        (self.chains.len() > 2 && all.variance() > ODD * others.variance()).then_some(odd)
    }
}
