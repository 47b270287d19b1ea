//! Johnson's coupling diagnostic: Brooks & Roberts (1998), sections 4 and 4.1.

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::Chains;
use crate::numeric::special::Beta;
use crate::outcome::{Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress::{Progress, WorkCounter};

pub const MIN_DRAWS: usize = 1;

/// What became of one group of coupled chains.
#[derive(Clone, Copy)]
pub struct Coalescence {
    /// The first draw at which every two chains are within the tolerance.
    pub time: Option<usize>,
    /// Whether they are at every later draw too.
    pub stayed: bool,
    /// The greatest distance between two chains at the last draw.
    pub distance: f64,
}

impl Coalescence {
    /// Coupled chains never do, so such a meeting is no coalescence.
    pub fn has_parted(self) -> bool {
        self.time.is_some() && !self.stayed
    }
}

/// `parameters` hold the chains of one group.
pub fn coalescence(
    parameters: &[Parameter<'_>],
    tolerance: f64,
    progress: Progress<'_>,
) -> Outcome<Coalescence> {
    let mut varies = false;
    for parameter in parameters {
        varies |= parameter.require_finite(MIN_DRAWS)?.varies();
    }
    require(varies, Flags::CONSTANT)?;

    let paths = Paths { axes: memory::collect(parameters.iter().map(Parameter::chains))?, progress };
    let (len, mut time, mut stayed) = (paths.axes[0].len(), None, false);
    let mut work_counter = WorkCounter::default();
    for draw in 0..len {
        work_counter.advance(parameters.len())?;
        if paths.are_within(tolerance, draw)? {
            (time, stayed) = (time.or(Some(draw)), true);
        } else if time.is_some() {
            stayed = false;
            break;
        }
    }
    Ok(Coalescence { time, stayed, distance: paths.diameter(len - 1)? })
}

struct Paths<'a> {
    axes: Vec<Chains<'a>>,
    progress: Progress<'a>,
}

impl Paths<'_> {
    /// The greatest Euclidean distance from a chain to a later one. `hypot` neither overflows nor underflows.
    fn reach(&self, chain: usize, draw: usize) -> Result<f64> {
        self.progress.check()?;
        let distance = |other: usize| {
            let gaps = self.axes.iter().map(|axis| axis.chain(chain)[draw] - axis.chain(other)[draw]);
            gaps.fold(0.0, f64::hypot)
        };
        Ok((chain + 1..self.axes[0].count()).map(distance).fold(0.0, f64::max))
    }

    fn diameter(&self, draw: usize) -> Result<f64> {
        (0..self.axes[0].count()).try_fold(0.0f64, |most, chain| Ok(most.max(self.reach(chain, draw)?)))
    }

    /// Chains that are apart are mostly so in any one coordinate of any two. Else the diameter is between once and
    /// twice the reach of the first chain, which mostly settles it.
    fn are_within(&self, tolerance: f64, draw: usize) -> Result<bool> {
        if self.axes.iter().any(|axis| (axis.chain(0)[draw] - axis.chain(1)[draw]).abs() > tolerance) {
            return Ok(false);
        }
        let reach = self.reach(0, draw)?;
        Ok(reach <= tolerance && (2.0 * reach <= tolerance || self.diameter(draw)? <= tolerance))
    }
}

/// The law of the coalescence time τ over independent groups. One that did not coalesce counts as never doing so.
pub struct Times {
    ascending: Vec<usize>,
    groups: usize,
}

impl Times {
    pub fn new(times: impl ExactSizeIterator<Item = Option<usize>>) -> Result<Self> {
        let (groups, mut ascending) = (times.len(), memory::collect(times.flatten())?);
        ascending.sort_unstable();
        Ok(Self { ascending, groups })
    }

    /// P(τ > time), which bounds the total variation distance, and its Clopper-Pearson upper limit.
    pub fn tail(&self, time: usize, confidence: f64) -> (f64, f64) {
        let done = self.ascending.partition_point(|&other| other <= time) as f64;
        let left = self.groups as f64 - done;
        if done == 0.0 {
            return (1.0, 1.0);
        }
        (left / self.groups as f64, Beta { a: left + 1.0, b: done }.quantile(confidence))
    }
}
