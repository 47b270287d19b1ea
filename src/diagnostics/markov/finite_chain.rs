//! The central limit theorem for the time spent in each state of a finite chain (Chauveau & Diebolt 1998,
//! sections 2.2, 2.3 and 3.2).

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::cells::{Cells, tally};
use crate::numeric::matrix::Matrix;
use crate::numeric::transition::{self, Ergodic, ReturnTimes};
use crate::outcome::{NoValue, Outcome};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

pub const MIN_DRAWS: usize = 2;

/// The paper's constant in the Berry-Esséen theorem for independent terms.
const BERRY_ESSEEN: f64 = 0.7915;

/// The long run of one state, with h its indicator.
#[derive(Debug, Clone, Copy)]
pub struct LongRun {
    pub probability: f64,
    /// Equation (12).
    pub variance: f64,
    /// None if the chain does not return to the state, or always after the same time.
    pub bounds: Option<BerryEsseen>,
    pub flags: Flags,
}

/// Over √q, each bounds the Kolmogorov distance from normality of a sum over q tours from the state.
#[derive(Debug, Clone, Copy)]
pub struct BerryEsseen {
    /// The first line of (14). A tour's sum of h − π is 1 − πτ, so this is also (15).
    pub tight: f64,
    /// The second line of (14).
    pub loose: f64,
    /// If not, `tight` is larger than that first line.
    pub is_exact: bool,
}

impl BerryEsseen {
    /// The tours that bring the distance down to `epsilon`.
    pub fn required_tours(self, epsilon: f64) -> f64 {
        (self.tight / epsilon).powi(2).ceil()
    }
}

pub struct Observed {
    pub state: f64,
    /// Equation (17).
    pub frequency: f64,
    pub long_run: LongRun,
}

/// Each column of `weights` is proportional to the probabilities of leaving that state for each other.
pub fn of_matrix(weights: &Matrix, progress: Progress<'_>) -> Result<Vec<LongRun>> {
    let blank = |value: f64, flags| LongRun { probability: value, variance: value, bounds: None, flags };
    let chain = match Ergodic::new(weights, progress) {
        Ok(chain) => chain,
        Err(NoValue::Undefined(flags)) => return memory::filled(blank(f64::NAN, flags), weights.ncols()),
        Err(NoValue::Failed(error)) => return Err(error),
    };
    let returns = ReturnTimes::new(&chain)?;
    memory::try_collect((0..weights.ncols()).map(|state| {
        progress.part(weights.ncols()).complete()?;
        let Some(position) = chain.position(state).filter(|&position| chain.probability(position) > 0.0)
        else {
            return Ok(blank(0.0, Flags::NOT_FOUND));
        };
        let (probability, variance) = (chain.probability(position), chain.limiting_variance(position));
        if variance == 0.0 {
            return Ok(LongRun { probability, variance, bounds: None, flags: Flags::CONSTANT_TRANSFORM });
        }
        // The moments are those of πτ.
        let time = returns.moments(position)?;
        let (factor, largest) = (BERRY_ESSEEN / time.variance.powf(1.5), probability.max(1.0 - probability));
        let bounds = BerryEsseen {
            tight: factor * time.absolute_third,
            loose: factor * time.third * (largest / probability).powi(3),
            is_exact: time.is_exact,
        };
        Ok(LongRun { probability, variance, bounds: Some(bounds), flags: Flags::empty() })
    }))
}

/// The same for the transition matrix (16) of the values that the draws take, if they are at most `max_states`.
pub fn of_draws(parameter: &Parameter<'_>, max_states: usize) -> Outcome<Vec<Observed>> {
    let (caveats, chains) = (parameter.require_varying(MIN_DRAWS)?, parameter.chains());
    let states = Cells::of_values(chains.pooled(), max_states)?.ok_or(Flags::NOT_FOUND | caveats)?;
    let labels = states.label(chains.pooled())?;
    let visits = tally(&labels, states.len())?;
    let long_runs = of_matrix(
        &transition::counts(&labels, chains.len(), states.len())?,
        parameter.progress().uncounted(),
    )?;

    // A chain that ends in states it has not seen before makes them absorbing, and all the rest transient.
    let transient = visits.iter().zip(&long_runs).filter(|(_, long_run)| long_run.probability == 0.0);
    let is_mostly_transient = 2 * transient.map(|(visits, _)| visits).sum::<usize>() > labels.len();
    let stays_outside =
        |chain: &[u32]| chain.iter().all(|&state| long_runs[state as usize].probability == 0.0);
    let caveats = caveats
        | Flags::NOT_MIXING.when(is_mostly_transient || labels.chunks(chains.len()).any(stays_outside));
    Ok(memory::collect(long_runs.into_iter().enumerate().map(|(state, long_run)| Observed {
        state: states.bounds(state).0,
        frequency: visits[state] as f64 / labels.len() as f64,
        long_run: LongRun { flags: long_run.flags | caveats, ..long_run },
    }))?)
}
