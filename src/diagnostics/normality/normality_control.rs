//! When the time spent in each cell becomes normal across chains (Chauveau & Diebolt 1998, algorithms 1 and 2).

use super::chain_normality::Sums;
use super::occupation::{Occupation, is_divided};
use super::partition::Partition;
use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::transition::{self, Ergodic};
use crate::outcome::{Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use crate::runtime::scratch::Buffer;

pub const MIN_DRAWS: usize = 2;

/// ε(n) is 0 until a cell of mass ε would hold this many draws, so that none is discarded on no evidence.
const MIN_EXPECTED_DRAWS: f64 = 5.0;

const MIN_REGION_MASS: f64 = 0.99;
const MIN_CONTROLLED_MASS: f64 = 0.95;

#[derive(Debug, Clone, Copy)]
pub struct Design<'a> {
    pub partition: Partition<'a>,
    /// ε: a cell with less mass is discarded, unless it has been accepted.
    pub threshold: f64,
    /// The level of each test.
    pub alpha: f64,
    pub schedule: Schedule<'a>,
}

/// The chain lengths n₁ < n₂ < … at which to test. None is 0.
#[derive(Debug, Clone, Copy)]
pub enum Schedule<'a> {
    Every(usize),
    At(&'a [usize]),
}

impl Schedule<'_> {
    fn up_to(self, draws: usize) -> impl Iterator<Item = usize> {
        let time = move |check: usize| match self {
            Self::Every(interval) => interval.checked_mul(check + 1),
            Self::At(times) => times.get(check).copied(),
        };
        (0..draws).map_while(time).take_while(move |&time| time <= draws)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Status {
    Pending,
    /// At this many draws per chain.
    Accepted(usize),
    Discarded,
}

#[derive(Debug, Clone, Copy)]
pub struct Cell {
    pub lower: f64,
    pub upper: f64,
    pub status: Status,
    /// Of its indicator, over all draws. Their mean is its mass.
    pub sums: Sums,
}

pub struct Control {
    pub cells: Vec<Cell>,
    /// T_M: the first check by which every cell has been accepted or discarded, and some cell accepted.
    pub t_m: Option<usize>,
    /// T_S: the first check at which all cells that are not discarded pass at once.
    pub t_s: Option<usize>,
    /// The cell with the smallest p-value at the last check, among those that hold back T_M or, after it, T_S.
    pub blocking: Option<usize>,
    /// P(A).
    pub region_mass: f64,
    /// P(A_C), equation (20). Before T_M it counts the pending cells too.
    pub controlled_mass: f64,
    /// Not mixing if groups of chains end with no cell in common, which a test of few chains cannot see.
    pub flags: Flags,
    /// The process (23), chain after chain.
    labels: Buffer<u32>,
    draws: usize,
}

/// Needs 3 to 5,000 chains.
pub fn normality_control(parameter: &Parameter<'_>, design: &Design<'_>) -> Outcome<Control> {
    let (caveats, chains) = (parameter.require_varying(MIN_DRAWS)?, parameter.chains());
    require(design.schedule.up_to(chains.len()).next().is_some(), Flags::TOO_SHORT)?;
    let sets = design.partition.cells(parameter)?;
    let labels = sets.label(chains.pooled())?;
    let mut occupation = Occupation::new(&labels, chains.count(), sets.len())?;

    let mut statuses = memory::filled(Status::Pending, sets.len())?;
    let (mut t_m, mut t_s, mut blocking) = (None, None, None);
    for time in design.schedule.up_to(chains.len()) {
        parameter.progress().check()?;
        occupation.advance_to(time)?;
        blocking = check(&mut statuses, &mut occupation, design)?;
        if statuses.iter().all(|&status| status == Status::Discarded) {
            break;
        }
        if !statuses.contains(&Status::Pending) {
            t_m.get_or_insert(time);
        }
        if blocking.is_none() {
            t_s = Some(time);
            break;
        }
    }

    occupation.advance_to(chains.len())?;
    let region_mass = occupation.mass(0..sets.len());
    let controlled_mass =
        occupation.mass((0..sets.len()).filter(|&cell| statuses[cell] != Status::Discarded));
    let cells = memory::try_collect(statuses.iter().enumerate().map(|(cell, &status)| {
        let (lower, upper) = sets.bounds(cell);
        occupation.sums(cell).map(|sums| Cell { lower, upper, status, sums })
    }))?;
    let is_left_out = is_region_too_small(region_mass) || controlled_mass < MIN_CONTROLLED_MASS;
    let flags = caveats
        | Flags::MASS_LEFT_OUT.when(is_left_out)
        | Flags::NOT_FOUND.when(t_m.is_none())
        | Flags::NOT_MIXING.when(is_divided(&labels, chains.count(), sets.len())?);
    Ok(Control {
        cells,
        t_m,
        t_s,
        blocking,
        region_mass,
        controlled_mass,
        flags,
        labels,
        draws: chains.len(),
    })
}

pub fn is_region_too_small(region_mass: f64) -> bool {
    region_mass < MIN_REGION_MASS
}

/// Steps 3 and 4 of algorithm 2. Gives the worst of the cells that fail, a pending one if there is any.
fn check(
    statuses: &mut [Status],
    occupation: &mut Occupation<'_>,
    design: &Design<'_>,
) -> Result<Option<usize>> {
    let can_discard = occupation.size() * design.threshold >= MIN_EXPECTED_DRAWS;
    let mut worst = None;
    for (cell, status) in statuses.iter_mut().enumerate() {
        if *status == Status::Pending && can_discard && occupation.mass([cell]) < design.threshold {
            *status = Status::Discarded;
        }
        if *status == Status::Discarded {
            continue;
        }
        let sums = occupation.sums(cell)?;
        if !sums.is_normal(design.alpha) {
            let rank = (*status != Status::Pending, sums.normality.map_or(0.0, |test| test.p_value));
            worst = worst.filter(|&(other, _)| other <= rank).or(Some((rank, cell)));
        } else if *status == Status::Pending {
            *status = Status::Accepted(occupation.time());
        }
    }
    Ok(worst.map(|(_, cell)| cell))
}

impl Control {
    /// Sections 3.2 and 4.2: each cell's limiting variance, as if the sequence of cells were a Markov chain.
    /// Undefined, as not mixing, if the chains keep to separate cells.
    pub fn limiting_variances(&self, progress: Progress<'_>) -> Outcome<Vec<f64>> {
        let counts = transition::counts(&self.labels, self.draws, self.cells.len() + 1)?;
        let chain = Ergodic::new(&counts, progress)?;
        let variance = |cell| chain.position(cell).map_or(0.0, |position| chain.limiting_variance(position));
        Ok(memory::collect((0..self.cells.len()).map(variance))?)
    }
}
