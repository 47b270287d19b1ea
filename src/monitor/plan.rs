//! A monitor's budgets, and when it checks.

use crate::draws::MAX_COUNT;
use crate::error::Result;
use crate::options::{Bounds, Options, Spec, options};

/// All checks together then cost 1/(1 − 1/1.1) = 11 times the last, and a run overshoots by 5% on average.
const DEFAULT_GROWTH: f64 = 1.1;

options! {
    pub struct MonitorOptions {
        /// The draws that every chain needs before the targets can be met.
        min_draws: usize = Spec::count(0).or(100),
        /// Stop once every chain has this many draws.
        max_draws: Option<usize> = Spec::count(1).automatic("none"),
        /// Stop this long after the monitor was made.
        max_seconds: Option<f64> = Spec::number(Bounds::POSITIVE).automatic("none"),
        /// The factor by which the run grows between checks.
        check_growth: f64 = Spec::number(Bounds { holds: |x| x >= 1.001, words: "from 1.001" }).or(DEFAULT_GROWTH),
        /// A fixed number of draws between checks.
        check_every: Option<usize> = Spec::count(1).automatic("none"),
        /// Stop, with a verdict of its own, once more draws will not help: chains are copies, stuck or apart, a draw is
        /// not finite, or the sampler goes on diverging.
        stop_if_hopeless: bool = Spec::boolean(false),
    }
}

enum Schedule {
    Growth(f64),
    Every(usize),
}

pub struct Plan {
    pub min_draws: usize,
    pub max_draws: usize,
    pub max_seconds: Option<f64>,
    pub stops_if_hopeless: bool,
    schedule: Schedule,
}

impl Plan {
    pub fn new(options: &Options) -> Result<Self> {
        let options: MonitorOptions = options.read_as("a monitor")?;
        options.check_growth.only_if(options.check_every.is_none(), "without `check_every`")?;
        let (min_draws, max_draws) = (*options.min_draws, options.max_draws.unwrap_or(usize::MAX));
        Ok(Self {
            // A small budget should not put the targets out of reach, unless the caller says so.
            min_draws: if options.min_draws.is_set { min_draws } else { min_draws.min(max_draws) },
            max_draws,
            max_seconds: *options.max_seconds,
            stops_if_hopeless: *options.stop_if_hopeless,
            schedule: options.check_every.map_or(Schedule::Growth(*options.check_growth), Schedule::Every),
        })
    }

    /// The first length after `draws` at which a check is due. The lengths depend on the options alone.
    pub fn next_check(&self, draws: usize) -> usize {
        let next = match self.schedule {
            Schedule::Every(step) => (draws + 1).max(self.min_draws).next_multiple_of(step),
            Schedule::Growth(factor) => {
                let grow =
                    |&length: &usize| Some(((length as f64 * factor) as usize).max(length.saturating_add(1)));
                let mut lengths = std::iter::successors(Some(self.min_draws.max(1)), grow);
                lengths.find(|&length| length > draws).unwrap_or(usize::MAX)
            }
        };
        // No chain grows beyond the greatest count.
        if next > MAX_COUNT { self.max_draws } else { next.min(self.max_draws) }
    }
}
