//! What each diagnostic is called, takes and returns; and running one by name.

mod bounds;
mod call;
#[cfg(test)]
mod cancel_tests;
mod correlation;
mod density;
mod entry;
mod kernel;
mod listing;
mod markov;
mod modelled;
mod normality;
mod overall;
mod plot;
mod precision;
mod prelude;
#[cfg(feature = "report")]
mod report;
mod scale_reduction;
mod score;
mod single_chain;
mod standard;
mod target;

#[cfg(feature = "read")]
pub use listing::read_options;
pub use listing::{
    bounded_options, columns, condense_options, diagnostics, flags, monitor_options, options, plot_options,
    rule_options, rules, status_columns,
};
#[doc(hidden)]
pub use listing::{r_example, rule_workloads, workloads};
#[cfg(feature = "report")]
pub use report::{report, report_options};

use crate::draws::{Draws, Window};
use crate::error::{Error, Result, unknown};
use crate::options::Options;
use crate::options::window::WindowOptions;
use crate::runtime::progress::Tracker;
use crate::runtime::{pool, scratch};
use crate::table::Table;
use call::Call;
use entry::{Entry, Input};

/// The families by name, in the order of the reference.
const FAMILIES: &[(&str, &[&Entry])] = &[
    ("standard", standard::ENTRIES),
    ("scale_reduction", scale_reduction::ENTRIES),
    ("single_chain", single_chain::ENTRIES),
    ("precision", precision::ENTRIES),
    ("correlation", correlation::ENTRIES),
    ("density", density::ENTRIES),
    ("normality", normality::ENTRIES),
    ("markov", markov::ENTRIES),
    ("score", score::ENTRIES),
    ("target", target::ENTRIES),
    ("kernel", kernel::ENTRIES),
    ("overall", overall::ENTRIES),
    ("bounds", bounds::ENTRIES),
];

fn entries() -> impl Iterator<Item = &'static Entry> + Clone {
    FAMILIES.iter().flat_map(|(_, entries)| entries.iter().copied())
}

fn find(name: &str) -> Result<&'static Entry> {
    let found = entries().find(|entry| entry.name == name);
    found.ok_or_else(|| Error::UnknownName(unknown("diagnostic", name, entries().map(|entry| entry.name))))
}

/// Runs the diagnostic of this name. One that needs no draws takes `None`.
pub fn run(draws: Option<&Draws>, diagnostic: &str, options: &Options) -> Result<Table> {
    let entry = find(diagnostic)?;
    let arguments = entry.arguments(options)?;
    let so_far = match (entry.input, draws) {
        (_, None) if entry.requires_handle() => return Err(Error::NullPointer("draws".into())),
        (Input::Options, _) | (_, None) => None,
        (_, Some(draws)) => Some(draws.so_far()?),
    };
    let select = if entry.drops_warmup { WindowOptions::select_kept } else { WindowOptions::select };
    let selection = so_far.as_ref().map(|so_far| select(&arguments.read(), so_far)).transpose()?;
    let window =
        so_far.as_ref().zip(selection.as_ref()).map(|(so_far, selection)| Window::new(so_far, selection));

    let tracker = Tracker::new(options.progress());
    let call = Call { entry, arguments, window, progress: tracker.whole() };
    call.progress.check()?;
    let job = || scratch::recycling(|| call.run());
    let table = match arguments.model().map(|model| model.is_thread_safe()) {
        None => pool::run(call.progress, window.map_or(0, Window::size), job),
        // A callback may be slow however few the draws.
        Some(true) => pool::run(call.progress, usize::MAX, job),
        Some(false) => pool::on_this_thread(job),
    }?;
    tracker.finish()?;
    Ok(table)
}
