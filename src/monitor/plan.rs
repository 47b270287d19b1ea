//! A monitor's budgets, and when it checks.

use crate::draws::MAX_COUNT;
use crate::error::Result;
use crate::options::{Accepts, Arguments, Bounds, Fallback, Options, Setting};

pub const SETTINGS: &[Setting] = &[
    Setting::new(
        "min_draws",
        Accepts::Count(0),
        Fallback::Numbers(&[100.0]),
        "The draws that every chain needs before the targets can be met.",
    ),
    Setting::new(
        "max_draws",
        Accepts::Count(1),
        Fallback::Automatic("none"),
        "Stop once every chain has this many draws.",
    ),
    Setting::new(
        "max_seconds",
        Accepts::Number(Bounds::POSITIVE),
        Fallback::Automatic("none"),
        "Stop this long after the monitor was made.",
    ),
    // All checks together then cost 1/(1 − 1/1.1) = 11 times the last, and a run overshoots by 5% on average.
    Setting::new(
        "check_growth",
        Accepts::Number(Bounds { holds: |x| x >= 1.001, words: "from 1.001" }),
        Fallback::Numbers(&[1.1]),
        "The factor by which the run grows between checks.",
    ),
    Setting::new(
        "check_every",
        Accepts::Count(1),
        Fallback::Automatic("none"),
        "A fixed number of draws between checks.",
    ),
    Setting::new(
        "stop_if_hopeless",
        Accepts::Boolean,
        Fallback::Numbers(&[0.0]),
        "Stop, with a verdict of its own, once more draws will not help: chains are copies, stuck or apart, a draw is not \
         finite, or the sampler goes on diverging.",
    ),
];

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
        let arguments = Arguments::check(options, SETTINGS.iter().collect(), "a monitor")?;
        let every = arguments.optional_count("check_every");
        arguments.forbid_unless(every.is_none(), "check_growth", "without `check_every`")?;
        let max_draws = arguments.optional_count("max_draws").unwrap_or(usize::MAX);
        let min_draws = arguments.count("min_draws");
        Ok(Self {
            // A small budget should not put the targets out of reach, unless the caller says so.
            min_draws: if arguments.has("min_draws") { min_draws } else { min_draws.min(max_draws) },
            max_draws,
            max_seconds: arguments.optional_number("max_seconds"),
            stops_if_hopeless: arguments.number("stop_if_hopeless") == 1.0,
            schedule: every.map_or(Schedule::Growth(arguments.number("check_growth")), Schedule::Every),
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
