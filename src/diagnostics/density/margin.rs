//! One parameter's chains, made ready for density estimates that can be compared.
//!
//! A distance between two laws is the same after any increasing change of variable, but its estimate is not: in
//! a heavy tail each draw is a bump of its own, where the other chain has no density. Normal scores cure that.

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::Series;
use crate::numeric::density::bandwidth::spread;
use crate::numeric::moments::Extremes;
use crate::numeric::quantile::OrderStatistics;
use crate::numeric::scores::normal_scores;
use crate::numeric::sort::Sorted;
use crate::outcome::Outcome;
use crate::runtime::{memory, parallel};

pub const MIN_DRAWS: usize = 4;

/// A draw more spreads than this from its chain's median is an outlier. Two normal draws in 10⁹ are.
const OUTLIER_SPREADS: f64 = 6.0;

/// A value is an atom if more than one of a chain's draws in this many have it.
const ATOM_ONE_IN: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Transform {
    /// Normal scores if any chain has an outlier.
    Auto,
    None,
    NormalScores,
}

pub struct Margin {
    pub draws: Series,
    /// Each chain's draws in order.
    pub sorted: Vec<Sorted>,
    /// The scale of each chain's bandwidth.
    pub spreads: Vec<f64>,
    /// Whether the draws were replaced by their normal scores.
    pub ranked: bool,
    pub caveats: Flags,
}

impl Margin {
    pub fn new(parameter: &Parameter<'_>, transform: Transform) -> Outcome<Self> {
        let (caveats, chains) = (parameter.require_varying(MIN_DRAWS)?, parameter.chains());
        if transform != Transform::NormalScores {
            let plain = Self::of(chains.map(parameter.units()?.standardizer())?, false, caveats)?;
            if transform == Transform::None || !plain.has_outlier() {
                return Ok(plain.sharing_spread_if_tied()?);
            }
        }
        parameter.progress().check()?;
        let scores = Series::new(normal_scores(&sort(chains.pooled())?)?, chains.count());
        Ok(Self::of(scores, true, caveats)?.sharing_spread_if_tied()?)
    }

    fn of(draws: Series, ranked: bool, caveats: Flags) -> Result<Self> {
        let sorted = parallel::map(draws.chains().iter(), sort)?;
        let spreads = memory::collect(sorted.iter().map(|chain| spread(chain.values())))?;
        Ok(Self { draws, sorted, spreads, ranked, caveats })
    }

    fn has_outlier(&self) -> bool {
        self.sorted.iter().map(Sorted::values).zip(&self.spreads).any(|(chain, spread)| {
            let median = OrderStatistics::new(chain, &[]).median();
            (median - chain[0]).max(chain[chain.len() - 1] - median) > OUTLIER_SPREADS * spread
        })
    }

    /// The estimate of an atom is the kernel itself, so unequal bandwidths would pass for unequal laws.
    fn sharing_spread_if_tied(mut self) -> Result<Self> {
        let run = (self.draws.chains().len() / ATOM_ONE_IN).max(1);
        let has_atom = |chain: &[f64]| chain.iter().zip(&chain[run..]).any(|(first, last)| first == last);
        if self.sorted.iter().map(Sorted::values).any(has_atom) {
            self.spreads.fill(spread(sort(self.draws.chains().pooled())?.values()));
        }
        Ok(self)
    }
}

fn sort(values: &[f64]) -> Result<Sorted> {
    Sorted::new(values, Extremes::of(values)?.expect("finite draws"))
}
