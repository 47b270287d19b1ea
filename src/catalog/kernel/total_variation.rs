//! The catalog entry `total_variation`.

use super::sampler::{self, BLOCKS};
use super::sheet::{Sheet, cells};
use super::{iterations, kernel};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::kernel::fault;
use crate::diagnostics::kernel::mixture::Sampler;
use crate::diagnostics::kernel::total_variation::{Design, MIN_DRAWS, total_variation};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::model::Callback;
use crate::numeric::pairs::{pair_count, pairs};
use crate::options::{Accepts, Fallback, Setting};
use crate::runtime::memory::product;
use crate::table::{Column, Kind, Table};

const DEFAULT_BATCHES: usize = 10;

pub const ENTRY: Entry = Entry {
    name: "total_variation",
    title: "The distance between the chains' joint laws, batch by batch, for Gibbs and Metropolis-Hastings samplers.",
    source: "Brooks, Dellaportas & Roberts (1997), as given by Brooks & Roberts (1998), section 3.2.4",
    definition: concat!(
        iterations!(),
        " The draws after the start are cut into whole batches. The law P(i) of chain i in a batch is that of one \
        iteration from a random one of its draws, of which at most `kernels` evenly spaced ones are used. The total \
        variation distance of P(i) from P(j) is the mean of 1 - min(1, P(i)/P(j)) at points simulated from P(j), and \
        `distance` averages both directions. ",
        kernel!(),
        " A model with `proposal_density` and no `transition_density` is taken for a Metropolis-Hastings sampler \
        that updates all parameters at once. Its kernel is a density for accepted moves, and a point mass where it \
        stays; each simulated proposal counts both ways, by its probability of acceptance. A batch takes m^2 \
        `simulations` `kernels` values of K, or up to twice as many of the proposal density."
    ),
    reading: "Plot `mean_distance` against `time`. It is near 1 while the chains are apart, and drops to a floor \
        once they overlap; discard the batches before the drop. The pairs show which chain is late. To compare the \
        law of some parameters only, let `transition_density` give the density of those alone.",
    misleads: "There is no cut-off, because the floor depends on the batches: for a Gibbs sampler with correlation \
        0.9 it is 0.1 to 0.25 with batches of 100, and 0.03 to 0.08 with 1000 that are all used. It rises with the \
        number of parameters, until converged chains are near 1 too. If it falls when `batch_size` and `kernels` \
        grow, it is that floor. Chains on continuous values share no point masses, so for Metropolis-Hastings the \
        floor lies above `rejection_rate`. On discrete values its distance is an upper bound. Chains that all miss a \
        mode agree. The standard errors cover only the simulation, not the chance in the draws.",
    differences: "Brooks and Roberts call batches blocks, and the mean distance B. They describe it as an L1 \
        distance, which is twice as large. They use every draw of a batch, and one simulated point for each pair.",
    row_per: "batch and pair of chains",
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    options: &[
        Setting::model(
            "It needs `transition_draw`, with `transition_density` or `conditional_density`. For Metropolis-Hastings it \
             needs `log_density`, `proposal_density` and `proposal_draw` instead.",
        ),
        BLOCKS,
        Setting::new(
            "batch_size",
            Accepts::Count(1),
            Fallback::Automatic("(n - 1)/10, rounded down, and at least 1"),
            "The draws in a batch.",
        ),
        Setting::new(
            "kernels",
            Accepts::Count(1),
            Fallback::Numbers(&[100.0]),
            "The most draws of a batch that are used.",
        ),
        Setting::new(
            "simulations",
            Accepts::Count(2),
            Fallback::Numbers(&[50.0]),
            "The points to simulate for each chain and batch.",
        ),
        Setting::SEED,
    ],
    columns: &[
        Column::new(Kind::Index, "batch", "The batch."),
        Column::count("time", "The iterations from the start to its end."),
        Column::new(Kind::Index, "chain", "One chain of the pair."),
        Column::new(Kind::Index, "other_chain", "The other."),
        Column::number("distance", "The total variation distance between them, from 0 to 1."),
        Column::number("distance_se", "Its standard error."),
        Column::number("mean_distance", "The mean distance of all pairs."),
        Column::number("mean_distance_se", "Its standard error."),
        Column::number(
            "rejection_rate",
            "The mean point mass of the kernels; 0 but for Metropolis-Hastings.",
        ),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, chains) = (call.arguments, call.window().chains());
    let (sampler, note) = choose(call)?;
    let points = call.load_points(call.model(), call.window().common())?;
    let last = points.len().saturating_sub(1);
    let design = Design {
        batch_size: arguments.optional_count("batch_size").unwrap_or((last / DEFAULT_BATCHES).max(1)),
        kernels: arguments.count("kernels"),
        simulations: arguments.count("simulations"),
        seed: arguments.seed(),
    };
    let batches = last / design.batch_size;
    call.require_room(product(batches, pair_count(chains.len())))?;
    Sheet::table(call, &points, note, |sheet| {
        let left = last % design.batch_size;
        if left > 0 {
            sheet.note(format!(
                "The last {left} draws of each chain do not fill a batch of {}.",
                design.batch_size
            ));
        }
        if batches == 0 {
            return sheet.push(&[], Flags::TOO_SHORT);
        }
        let progress = call.progress.part(batches);
        let found =
            fault::each(0..batches, |batch| total_variation(&points, &sampler, design, batch, progress))?;
        for (batch, distances) in found.into_iter().enumerate() {
            let distances = sheet.take(distances)?;
            let (shared, flags) = cells(&distances, |found| {
                let [mean, error] = found.mean();
                ([mean, error, found.rejection_rate()], Flags::empty())
            });
            for (i, j) in pairs(chains.len()) {
                let keys =
                    [batch, (batch + 1) * design.batch_size, chains[i], chains[j]].map(|key| key as f64);
                let pair = distances.as_ref().map_or([f64::NAN; 2], |found| found.between(i, j));
                sheet.push(&[&keys, &pair, &shared], flags)?;
            }
        }
        Ok(())
    })
}

/// The sampler that the model's callbacks describe, and a note that says so.
fn choose<'a>(call: &Call<'a>) -> Result<(Sampler<'a>, Option<String>)> {
    let model = call.model();
    let proposes = model.has(Callback::ProposalDensity) || model.has(Callback::ProposalDraw);
    if proposes && !model.has(Callback::TransitionDensity) {
        model.require(&[Callback::LogDensity, Callback::ProposalDensity, Callback::ProposalDraw])?;
        call.arguments.forbid_unless(false, "blocks", "to a Gibbs sampler, and the model has a proposal")?;
        let note =
            "The kernel is that of a Metropolis-Hastings sampler, so the distances include its rejections.";
        return Ok((Sampler::Metropolis(model), Some(note.into())));
    }
    if !model.has(Callback::TransitionDensity) && !model.has(Callback::ConditionalDensity) {
        return Err(Error::InvalidOption(format!(
            "{} needs a model with the callback `transition_density`, or `conditional_density` for a Gibbs sampler, or \
             `proposal_density` for Metropolis-Hastings",
            ENTRY.name
        )));
    }
    model.require(&[Callback::TransitionDraw])?;
    let kernel = sampler::transition_alone(call)?;
    let note = sampler::note(&kernel);
    Ok((Sampler::Smooth(kernel), note))
}
