//! The catalog entry `ritter_tanner`.

use super::annotated::{AnnotatedRows, faults};
use super::sampler::{self, BLOCKS, KernelSource, MODEL};
use super::times::{HISTORY, TimeOptions, Times};
use super::{iterations, kernel};
use crate::catalog::prelude::*;
use crate::diagnostics::kernel::fault::settle;
use crate::diagnostics::kernel::history::History;
use crate::diagnostics::kernel::ritter_tanner::{MIN_DRAWS, ritter_tanner};
use crate::diagnostics::kernel::zellner_min::TwoBlocks;
use crate::model::Callback;
use crate::runtime::memory::product;

pub const ENTRY: Entry = Entry {
    name: "ritter_tanner",
    title: "Importance weights of the target against the law that the chains have reached, over time.",
    source: "Ritter & Tanner (1992), as given by Brooks & Roberts (1998), section 3.1",
    definition: concat!(
        iterations!(),
        " ",
        kernel!(),
        " The law at time t is estimated by the mean of K(x, .) over the last `history` states x before t of every \
        chain. The weight of a chain is the target density over that estimate, at its state at t. A time takes m^2 \
        `history` values of K. Given a `point` and two blocks, `ratio` is that of `zellner_min`."
    ),
    reading: "Plot `log_weight`, or `sd_log_weight`, against `time`. At convergence the weights close in on one \
        value, the integral of the target as the model gives it, and their spread stops falling. A chain whose \
        weight keeps apart is in a region that the chains visit too often (low) or too seldom (high). Hundreds of \
        short chains serve better than a few long ones.",
    misleads: "Chains that all miss a mode have equal weights too, at the mass of what they reach: only a known \
        normalising constant shows that they are too low. The spread never reaches 0, and its floor rises quickly \
        with the number of parameters and with the sampler's autocorrelation, since each state is then explained \
        only by its own predecessor. So there is no cut-off; if the spread falls when `history` grows, it is that \
        floor. A `history` above 1 mixes in earlier laws. Metropolis-Hastings samplers have no K.",
    differences: "Brooks and Roberts take either one draw of many chains (`history` = 1) or many draws of one.",
    row_per: "time and chain",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Gibbs stopper",
        "The log weight of each chain over time, and the spread of those.",
        plots::kernel::ritter_tanner,
    )),
    follow: Follow::USUAL.at_last("time"),
    workloads: &[Workload::new([LINEAR, LINEAR, SQUARE]).model(Callbacks::Transition)],
    r_example: r#"
        # Autoregressions that start far from their standard normal target.
        chains <- lapply(seq(-8, 8, length.out = 8), function(start) {
          c(start, filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = start))
        })
        model <- mcd_model_new(
          log_density = function(x) -x^2 / 2,
          transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
        )
        plot(mcd_ritter_tanner(chains, model, spacing = 2))
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        model: Arc<Model> = MODEL,
        blocks: Option<Numbers> = BLOCKS,
        times: TimeOptions,
        history: Option<usize> = HISTORY,
        /// Where to take the two-block ratio, which needs `conditional_density`.
        point: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("none"),
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// The iterations since the start.
        time: Count,
        /// The chain.
        chain: Index,
        /// The log of its weight.
        log_weight: f64,
        /// The median of that over the chains.
        median_log_weight: f64,
        /// Its standard deviation over the chains; NaN for one chain.
        sd_log_weight: f64,
        /// The log of the mean weight, which estimates the log of the integral.
        log_mean_weight: f64,
        /// The squared mean of the weights over their mean square: 1 if all are equal.
        efficiency: f64,
        /// The two-block ratio, which tends to 1; NaN without `point`.
        ratio: f64,
        /// The draws of each chain that the estimate is made of.
        history: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let source = KernelSource::new(call, &options.model, &options.blocks);
    let model = source.model.require(&[Callback::LogDensity])?;
    let kernel = source.transition()?;
    let points = call.load_points(model, call.window().common())?;
    let halves = match sampler::point(&options.point, model)? {
        Some(point) => Some((point, source.two_blocks("the ratio at `point`")?)),
        None => None,
    };
    let when = "with `point`, or to a model without `transition_density`";
    options.blocks.only_if(halves.is_some() || kernel.scan.is_some(), when)?;

    let (chains, last) = (call.window().chains(), points.len().saturating_sub(1));
    let history = History(*options.history);
    let history = |time| history.up_to(time, chains.len());
    let cost = [chains.len(), chains.len(), history(last).len()].into_iter().fold(kernel.cost(), product);
    let times = Times::new(call, &options.times, last, cost, chains.len())?;
    AnnotatedRows::table(call, &points, sampler::note(&kernel), |rows| {
        let halves = halves.as_ref().map(|(point, blocks)| TwoBlocks::new(model, blocks, point));
        let halves = halves.map(settle).transpose()?;
        let at = |time| {
            let weights = ritter_tanner(&points, &kernel, history(time))?;
            let criteria = halves
                .clone()
                .map(|halves| settle(halves.and_then(|halves| halves.criteria(&points, history(time)))));
            Ok((weights, criteria.transpose()?, history(time).len()))
        };
        for (time, found) in times.each(call.progress, at)? {
            let keys =
                |chain: usize, flags| Row { time: time.into(), chain: chain.into(), flags, ..Row::UNDEFINED };
            let (weights, criteria, history) = match rows.take(found)? {
                Ok(found) => found,
                Err(flags) => {
                    chains.iter().try_for_each(|&chain| rows.push(flags, |flags| keys(chain, flags)))?;
                    continue;
                }
            };
            let criteria = criteria.map_or(Ok(Err(Flags::empty())), |found| rows.take(found))?;
            for (&chain, &log_weight) in chains.iter().zip(&weights.logs) {
                rows.push(weights.flags | faults(&criteria), |flags| Row {
                    log_weight,
                    median_log_weight: weights.median_log,
                    sd_log_weight: weights.sd_log,
                    log_mean_weight: weights.log_mean,
                    efficiency: weights.efficiency,
                    ratio: criteria.map_or(f64::NAN, |found| found.log_ratio).exp(),
                    history: history.into(),
                    ..keys(chain, flags)
                })?;
            }
        }
        Ok(())
    })
}
