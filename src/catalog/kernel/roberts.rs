//! The catalog entry `roberts`.

use super::sampler::{self, BLOCKS, MODEL};
use super::sheet::{Sheet, cells};
use super::times::{SPACING, TIMES, Times};
use super::{iterations, kernel};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::kernel::roberts::{MIN_DRAWS, Roberts, last_time, roberts};
use crate::error::Result;
use crate::flags::Flags;
use crate::model::Callback;
use crate::numeric::log_sum::LogSum;
use crate::runtime::memory::product;
use crate::table::{Column, Kind, Table};

pub const ENTRY: Entry = Entry {
    name: "roberts",
    title: "How much the chains still depend on their own starts, compared with each other's.",
    source: "Roberts (1994), as given by Brooks & Roberts (1998), section 3.2.2",
    definition: concat!(
        iterations!(),
        " ",
        kernel!(),
        " Let x be the start of chain i, y the state of chain j after 2t - 1 iterations, and f the target. Then \
        chi(i, j) = K(x, y)/f(y). The dependence D is the mean of chi(i, i), the interaction I the mean of chi(i, j) \
        over all different i and j, and I(i) that mean for one i. Their log forms are the means of log chi. The last \
        time is n/2, rounded down."
    ),
    reading: "Start the chains far apart. Plot `dependence` and `interaction`, or each `chain_interaction`, against \
        `time`, and wait until they scatter about one level. It is 1 only for a normalised target, and else 1 over \
        its integral, so compare D with I, and use their logs if they overflow. For a reversible sampler and a \
        normalised target, the mean of D - 1 is the chains' mean chi-square divergence from the target after t \
        iterations. The log forms are far steadier, and meet at a lower level.",
    misleads: "A single D is mostly noise: with 5 chains of a sampler with autocorrelation 0.81, its standard \
        deviation is about 1. The further out the starts, the more the means rest on rare visits near them. Chains \
        with one start have D = I at every time, and chains that all miss a mode meet as well. A Gibbs sampler with \
        a fixed scan is not reversible: D and I still meet, but are no distances before they do. Metropolis-Hastings \
        samplers have no K.",
    differences: "",
    row_per: "time and chain",
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    options: &[MODEL, BLOCKS, TIMES, SPACING],
    columns: &[
        Column::count("time", "The t that the row is about. It uses the states after 2t - 1 iterations."),
        Column::new(Kind::Index, "chain", "The chain i."),
        Column::number("dependence", "D."),
        Column::number("interaction", "I."),
        Column::number("chain_interaction", "I(i)."),
        Column::number("log_dependence", "The log of D."),
        Column::number("log_interaction", "The log of I."),
        Column::number("log_chain_interaction", "The log of I(i)."),
        Column::number("mean_log_dependence", "The log form of D."),
        Column::number("mean_log_interaction", "The log form of I."),
        Column::number("mean_log_chain_interaction", "The log form of I(i)."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let model = call.model().require(&[Callback::LogDensity])?;
    let kernel = sampler::transition_alone(call)?;
    let (points, chains) = (call.load_points(model, call.window().common())?, call.window().chains());
    let cost = product(product(chains.len(), chains.len()), kernel.cost());
    let times = Times::new(call, last_time(points.len()), cost, chains.len())?;
    Sheet::table(call, &points, sampler::note(&kernel), |sheet| {
        for (time, found) in times.each(call.progress, |time| roberts(&points, &kernel, time))? {
            let found = sheet.take(found)?;
            for (position, &chain) in chains.iter().enumerate() {
                let (means, flags) = cells(&found, |found| (row(found, position), Flags::empty()));
                sheet.push(&[&[time, chain as f64], &means], flags)?;
            }
        }
        Ok(())
    })
}

fn row(found: &Roberts, position: usize) -> [f64; 9] {
    let terms = [found.dependence, found.interaction, found.chain_interactions[position]];
    let logs = terms.map(LogSum::log_mean);
    let forms = [logs.map(f64::exp), logs, terms.map(LogSum::mean_log)];
    std::array::from_fn(|cell| forms.as_flattened()[cell])
}
