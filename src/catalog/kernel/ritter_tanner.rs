//! The catalog entry `ritter_tanner`.

use super::sampler::{self, BLOCKS, MODEL};
use super::sheet::{Sheet, cells};
use super::times::{self, HISTORY, SPACING, TIME, TIMES, Times};
use super::{iterations, kernel};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::kernel::fault::settle;
use crate::diagnostics::kernel::ritter_tanner::{MIN_DRAWS, Weights, ritter_tanner};
use crate::diagnostics::kernel::zellner_min::TwoBlocks;
use crate::error::Result;
use crate::flags::Flags;
use crate::model::Callback;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::runtime::memory::product;
use crate::table::{Column, Kind, Table};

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
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        MODEL,
        BLOCKS,
        TIMES,
        SPACING,
        HISTORY,
        Setting::new(
            "point",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Automatic("none"),
            "Where to take the two-block ratio, which needs `conditional_density`.",
        ),
    ],
    columns: &[
        TIME,
        Column::new(Kind::Index, "chain", "The chain."),
        Column::number("log_weight", "The log of its weight."),
        Column::number("median_log_weight", "The median of that over the chains."),
        Column::number("sd_log_weight", "Its standard deviation over the chains; NaN for one chain."),
        Column::number(
            "log_mean_weight",
            "The log of the mean weight, which estimates the log of the integral.",
        ),
        Column::number(
            "efficiency",
            "The squared mean of the weights over their mean square: 1 if all are equal.",
        ),
        Column::number("ratio", "The two-block ratio, which tends to 1; NaN without `point`."),
        Column::count("history", "The draws of each chain that the estimate is made of."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let model = call.model().require(&[Callback::LogDensity])?;
    let kernel = sampler::transition(call)?;
    let points = call.load_points(model, call.window().common())?;
    let halves = match sampler::point(call)? {
        Some(point) => Some((point, sampler::two_blocks(call, "the ratio at `point`")?)),
        None => None,
    };
    let when = "with `point`, or to a model without `transition_density`";
    call.arguments.forbid_unless(halves.is_some() || kernel.scan.is_some(), "blocks", when)?;

    let (chains, last) = (call.window().chains(), points.len().saturating_sub(1));
    let history = times::history(call);
    let history = |time| history.up_to(time, chains.len());
    let cost = [chains.len(), chains.len(), history(last).len()].into_iter().fold(kernel.cost(), product);
    let times = Times::new(call, last, cost, chains.len())?;
    Sheet::table(call, &points, sampler::note(&kernel), |sheet| {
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
            match sheet.take(found)? {
                Ok((weights, criteria, history)) => {
                    let criteria = criteria.map_or(Ok(Err(Flags::empty())), |found| sheet.take(found))?;
                    let ([ratio], flags) =
                        cells(&criteria, |found| ([found.log_ratio.exp()], Flags::empty()));
                    let Weights { median_log, sd_log, log_mean, efficiency, .. } = weights;
                    let shared = [median_log, sd_log, log_mean, efficiency, ratio, history as f64];
                    for (&chain, &log) in chains.iter().zip(&weights.logs) {
                        sheet.push(&[&[time, chain as f64, log], &shared], weights.flags | flags)?;
                    }
                }
                Err(flags) => {
                    chains.iter().try_for_each(|&chain| sheet.push(&[&[time, chain as f64]], flags))?
                }
            }
        }
        Ok(())
    })
}
