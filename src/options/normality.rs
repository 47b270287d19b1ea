//! The options of the normality control, which its diagnostic and its stopping rule share.

use super::{Bounds, Numbers, Spec, options};
use crate::diagnostics::normality::normality_control::{Design, Schedule};
use crate::diagnostics::normality::partition::{Partition, Spacing};
use crate::draws::Window;
use crate::error::{Error, Result};
use crate::numeric::shapiro_wilk::MAX_SIZE;
use crate::runtime::memory;

const MAX_CELLS: usize = 2000;
const DEFAULT_CHECKS: usize = 20;

const LENGTHS: Bounds = Bounds { holds: |x| x >= 1.0 && x.fract() == 0.0, words: "that is whole, from 1" };

options! {
    pub struct CellOptions {
        /// The values of a discrete parameter to control, up to 2,000. Rows are in ascending order.
        states: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("none"),
        /// The lower and the upper end of the region to control.
        region: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("from the draws"),
        /// Into how many cells to cut the region, up to 2,000.
        cells: usize = Spec::count(2).or(20),
        /// Without `states` or `region`: cells of equal width, or of equal mass over the whole range of the draws, which
        /// suits heavy tails.
        partition: Spacing = Spec::choice(),
        /// The mass below which a cell is discarded.
        threshold: Option<f64> = Spec::number(Bounds::BELOW_ONE).automatic("0.1/cells, or 0 with states"),
    }
}

options! {
    pub struct ScheduleOptions {
        /// The draws per chain between checks.
        check_every: Option<usize> = Spec::count(1).automatic("n/20"),
        /// In place of `check_every`: the draws per chain at each check, in increasing order.
        check_at: Option<Numbers> = Spec::numbers(LENGTHS).automatic("none"),
    }
}

/// Gives `work` the design for chains of `draws`.
pub fn with_design<T>(
    cells: &CellOptions,
    schedule: &ScheduleOptions,
    alpha: f64,
    draws: usize,
    work: impl FnOnce(&Design<'_>) -> Result<T>,
) -> Result<T> {
    let (partition, times) = (partition(cells)?, check_times(schedule)?);
    let interval = schedule.check_every.unwrap_or(draws / DEFAULT_CHECKS);
    work(&Design {
        partition,
        threshold: cells.threshold.unwrap_or(partition.default_threshold()),
        alpha,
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

fn partition(options: &CellOptions) -> Result<Partition<'_>> {
    let (states, region) = (options.states.as_deref(), options.region.as_deref());
    options.region.only_if(states.is_none(), "without `states`")?;
    options.cells.only_if(states.is_none(), "without `states`")?;
    options.partition.only_if(states.or(region).is_none(), "without `states` or `region`")?;
    let invalid = |message: String| Err(Error::InvalidOption(message));
    let (option, cells) =
        states.map_or((options.cells.name, *options.cells), |states| (options.states.name, states.len()));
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
        (None, None) => Ok(Partition::Automatic { cells, spacing: *options.partition }),
    }
}

fn check_times(options: &ScheduleOptions) -> Result<Option<Vec<usize>>> {
    let Some(times) = options.check_at.as_deref() else { return Ok(None) };
    options.check_every.only_if(false, "without `check_at`")?;
    if let Some(pair) = times.windows(2).find(|pair| pair[0] >= pair[1]) {
        return Err(Error::InvalidOption(format!(
            "option `check_at` must increase, but {} follows {}",
            pair[1], pair[0]
        )));
    }
    memory::collect(times.iter().map(|&time| time as usize)).map(Some)
}
