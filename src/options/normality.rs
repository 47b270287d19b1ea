//! The options of the normality control, which its diagnostic and its stopping rule share.

use strum::VariantNames;

use super::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::diagnostics::normality::normality_control::{Design, Schedule};
use crate::diagnostics::normality::partition::{Partition, Spacing};
use crate::draws::Window;
use crate::error::{Error, Result};
use crate::numeric::shapiro_wilk::MAX_SIZE;
use crate::runtime::memory;

const MAX_CELLS: usize = 2000;
const DEFAULT_CHECKS: usize = 20;

pub const SETTINGS: [Setting; 7] = [
    Setting::new(
        "states",
        Accepts::Numbers(Bounds::ANY),
        Fallback::Automatic("none"),
        "The values of a discrete parameter to control, up to 2,000. Rows are in ascending order.",
    ),
    Setting::new(
        "region",
        Accepts::Numbers(Bounds::ANY),
        Fallback::Automatic("from the draws"),
        "The lower and the upper end of the region to control.",
    ),
    Setting::new(
        "cells",
        Accepts::Count(2),
        Fallback::Numbers(&[20.0]),
        "Into how many cells to cut the region, up to 2,000.",
    ),
    Setting::choice(
        "partition",
        Spacing::VARIANTS,
        "Without `states` or `region`: cells of equal width, or of equal mass over the whole range of the draws, \
             which suits heavy tails.",
    ),
    Setting::new(
        "threshold",
        Accepts::Number(Bounds::BELOW_ONE),
        Fallback::Automatic("0.1/cells, or 0 with states"),
        "The mass below which a cell is discarded.",
    ),
    Setting::new(
        "check_every",
        Accepts::Count(1),
        Fallback::Automatic("n/20"),
        "The draws per chain between checks.",
    ),
    Setting::new(
        "check_at",
        Accepts::Numbers(Bounds { holds: |x| x >= 1.0 && x.fract() == 0.0, words: "that is whole, from 1" }),
        Fallback::Automatic("none"),
        "In place of `check_every`: the draws per chain at each check, in increasing order.",
    ),
];

/// Gives `work` the design for chains of `draws`. The arguments also have `alpha`.
pub fn with_design<T>(
    arguments: &Arguments<'_>,
    draws: usize,
    work: impl FnOnce(&Design<'_>) -> Result<T>,
) -> Result<T> {
    let (partition, times) = (partition(arguments)?, check_times(arguments)?);
    let interval = arguments.optional_count("check_every").unwrap_or(draws / DEFAULT_CHECKS);
    work(&Design {
        partition,
        threshold: arguments.optional_number("threshold").unwrap_or(partition.default_threshold()),
        alpha: arguments.number("alpha"),
        schedule: times.as_deref().map_or(Schedule::Every(interval.max(1)), Schedule::At),
    })
}

/// Fails if the chains are too many to test. `what` names the statistic.
pub fn require_testable(window: Window<'_>, what: &str) -> Result<()> {
    let chains = window.chains().len();
    if chains > MAX_SIZE {
        return Err(Error::UnsuitableDraws(format!(
            "{what} takes at most {MAX_SIZE} chains, the limit of the Shapiro-Wilk test, but was given {chains}; choose \
             some with the option `chains`"
        )));
    }
    Ok(())
}

fn partition<'a>(arguments: &Arguments<'a>) -> Result<Partition<'a>> {
    let (states, region) = (arguments.optional_numbers("states"), arguments.optional_numbers("region"));
    arguments.forbid_unless(states.is_none(), "region", "without `states`")?;
    arguments.forbid_unless(states.is_none(), "cells", "without `states`")?;
    arguments.forbid_unless(states.or(region).is_none(), "partition", "without `states` or `region`")?;
    let invalid = |message: String| Err(Error::InvalidOption(message));
    let (option, cells) =
        states.map_or(("cells", arguments.count("cells")), |states| ("states", states.len()));
    if cells > MAX_CELLS {
        return invalid(format!("option `{option}` must give at most {MAX_CELLS} cells, but gives {cells}"));
    }
    match (states, region) {
        (Some(states), _) => match (1..cells).find(|&index| states[..index].contains(&states[index])) {
            Some(index) => invalid(format!("option `states` lists {} twice", states[index])),
            None => Ok(Partition::States(states)),
        },
        (_, Some(&[lower, upper])) if lower < upper => Ok(Partition::Region { lower, upper, cells }),
        (_, Some(_)) => {
            invalid("option `region` must be two numbers, the lower end and then a higher one".into())
        }
        (None, None) => Ok(Partition::Automatic { cells, spacing: arguments.choice("partition") }),
    }
}

fn check_times(arguments: &Arguments<'_>) -> Result<Option<Vec<usize>>> {
    let Some(times) = arguments.optional_numbers("check_at") else { return Ok(None) };
    arguments.forbid_unless(false, "check_every", "without `check_at`")?;
    if let Some(pair) = times.windows(2).find(|pair| pair[0] >= pair[1]) {
        return Err(Error::InvalidOption(format!(
            "option `check_at` must increase, but {} follows {}",
            pair[1], pair[0]
        )));
    }
    memory::collect(times.iter().map(|&time| time as usize)).map(Some)
}
