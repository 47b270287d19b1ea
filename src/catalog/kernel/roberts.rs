//! The catalog entry `roberts`.

use super::annotated::{AnnotatedRows, faults};
use super::sampler::{self, BLOCKS, KernelSource, MODEL};
use super::times::{TimeOptions, Times};
use super::{iterations, kernel};
use crate::catalog::prelude::*;
use crate::diagnostics::kernel::roberts::{MIN_DRAWS, Roberts, last_time, roberts};
use crate::model::Callback;
use crate::numeric::log_sum::LogSum;
use crate::runtime::memory::product;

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
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Dependence and interaction",
        "The dependence and the interaction term over time, in both log forms.",
        plots::kernel::roberts,
    )),
    follow: Follow::USUAL.at_last("time"),
    workloads: &[
        Workload::new([LINEAR, LINEAR, SQUARE]).model(Callbacks::Transition),
        Workload::new([LINEAR, SQUARE, SQUARE]).with("gibbs").model(Callbacks::Gibbs),
    ],
    r_example: r#"
        # Autoregressions that start far from their standard normal target.
        chains <- lapply(seq(-4, 4, length.out = 8), function(start) {
          c(start, filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = start))
        })
        model <- mcd_model_new(
          log_density = function(x) -x^2 / 2,
          transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
        )
        plot(mcd_roberts(chains, model))
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        model: Arc<Model> = MODEL,
        blocks: Option<Numbers> = BLOCKS,
        times: TimeOptions,
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// The t that the row is about. It uses the states after 2t - 1 iterations.
        time: Count,
        /// The chain i.
        chain: Index,
        /// D.
        dependence: f64,
        /// I.
        interaction: f64,
        /// I(i).
        chain_interaction: f64,
        /// The log of D.
        log_dependence: f64,
        /// The log of I.
        log_interaction: f64,
        /// The log of I(i).
        log_chain_interaction: f64,
        /// The log form of D.
        mean_log_dependence: f64,
        /// The log form of I.
        mean_log_interaction: f64,
        /// The log form of I(i).
        mean_log_chain_interaction: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let source = KernelSource::new(call, &options.model, &options.blocks);
    let model = source.model.require(&[Callback::LogDensity])?;
    let kernel = source.transition_alone()?;
    let (points, chains) = (call.load_points(model, call.window().common())?, call.window().chains());
    let cost = product(product(chains.len(), chains.len()), kernel.cost());
    let times = Times::new(call, &options.times, last_time(points.len()), cost, chains.len())?;
    AnnotatedRows::table(call, &points, sampler::note(&kernel), |rows| {
        for (time, found) in times.each(call.progress, |time| roberts(&points, &kernel, time))? {
            let found = rows.take(found)?;
            for (position, &chain) in chains.iter().enumerate() {
                let row = found.as_ref().map_or(Row::UNDEFINED, |found| row_of(found, position));
                rows.push(faults(&found), |flags| Row {
                    time: time.into(),
                    chain: chain.into(),
                    flags,
                    ..row
                })?;
            }
        }
        Ok(())
    })
}

/// All but its keys and flags.
fn row_of(found: &Roberts, position: usize) -> Row {
    let terms = [found.dependence, found.interaction, found.chain_interactions[position]];
    let [log_dependence, log_interaction, log_chain_interaction] = terms.map(LogSum::log_mean);
    let [mean_log_dependence, mean_log_interaction, mean_log_chain_interaction] = terms.map(LogSum::mean_log);
    Row {
        dependence: log_dependence.exp(),
        interaction: log_interaction.exp(),
        chain_interaction: log_chain_interaction.exp(),
        log_dependence,
        log_interaction,
        log_chain_interaction,
        mean_log_dependence,
        mean_log_interaction,
        mean_log_chain_interaction,
        ..Row::UNDEFINED
    }
}
