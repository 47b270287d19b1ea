//! The catalog entry `total_variation`.

use super::annotated::{AnnotatedRows, faults};
use super::sampler::{self, BLOCKS, KernelSource};
use super::{iterations, kernel};
use crate::catalog::prelude::*;
use crate::diagnostics::kernel::fault;
use crate::diagnostics::kernel::mixture::Sampler;
use crate::diagnostics::kernel::total_variation::{Design, MIN_DRAWS, total_variation};
use crate::model::Callback;
use crate::numeric::pairs::{pair_count, pairs};
use crate::runtime::memory::product;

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
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Total variation",
        "The distance between every two chains over time, with the mean of all pairs.",
        plots::kernel::total_variation,
    )),
    follow: Follow::USUAL.at_last("time").not_by(&["batch"]),
    workloads: &[
        Workload::new([LINEAR, LINEAR, SQUARE]).at(Size::PLANE).model(Callbacks::Transition),
        Workload::new([LINEAR, LINEAR, SQUARE]).with("metropolis").at(Size::PLANE).model(Callbacks::Proposal),
    ],
    r_example: r#"
        # Autoregressions that start far apart.
        chains <- lapply(c(-20, 0, 20), function(start) c(start, filter(rnorm(100, sd = 0.6), 0.8, "recursive", init = start)))
        model <- mcd_model_new(
          transition_draw = function(from) rnorm(1, 0.8 * from, 0.6),
          transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
        )
        plot(mcd_total_variation(chains, model, batch_size = 20, simulations = 20))
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// It needs `transition_draw`, with `transition_density` or `conditional_density`. For Metropolis-Hastings
        /// it needs `log_density`, `proposal_density` and `proposal_draw` instead.
        model: Arc<Model> = Spec::model(),
        blocks: Option<Numbers> = BLOCKS,
        /// The draws in a batch.
        batch_size: Option<usize> = Spec::count(1).automatic("(n - 1)/10, rounded down, and at least 1"),
        /// The most draws of a batch that are used.
        kernels: usize = Spec::count(1).or(100),
        /// The points to simulate for each chain and batch.
        simulations: usize = Spec::count(2).or(50),
        seed: u64 = Spec::SEED,
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// The batch.
        batch: Index,
        /// The iterations from the start to its end.
        time: Count,
        /// One chain of the pair.
        chain: Index,
        /// The other.
        other_chain: Index,
        /// The total variation distance between them, from 0 to 1.
        distance: f64,
        /// Its standard error.
        distance_se: f64,
        /// The mean distance of all pairs.
        mean_distance: f64,
        /// Its standard error.
        mean_distance_se: f64,
        /// The mean point mass of the kernels; 0 but for Metropolis-Hastings.
        rejection_rate: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let source = KernelSource::new(call, &options.model, &options.blocks);
    let chains = call.window().chains();
    let (sampler, note) = choose(source, options)?;
    let points = call.load_points(source.model, call.window().common())?;
    let last = points.len().saturating_sub(1);
    let design = Design {
        batch_size: options.batch_size.unwrap_or((last / DEFAULT_BATCHES).max(1)),
        kernels: *options.kernels,
        simulations: *options.simulations,
        seed: *options.seed,
    };
    let batches = last / design.batch_size;
    call.require_room(product(batches, pair_count(chains.len())))?;
    AnnotatedRows::table(call, &points, note, |rows| {
        let left = last % design.batch_size;
        if left > 0 {
            rows.note(format!(
                "The last {left} draws of each chain do not fill a batch of {}.",
                design.batch_size
            ));
        }
        if batches == 0 {
            return rows.push(Flags::TOO_SHORT, |flags| Row { flags, ..Row::UNDEFINED });
        }
        let progress = call.progress.part(batches);
        let found =
            fault::each(0..batches, |batch| total_variation(&points, &sampler, design, batch, progress))?;
        for (batch, distances) in found.into_iter().enumerate() {
            let distances = rows.take(distances)?;
            let (found, flags) = (distances.as_ref().ok(), faults(&distances));
            let [mean_distance, mean_distance_se] = found.map_or([f64::NAN; 2], |found| found.mean());
            let rejection_rate = found.map_or(f64::NAN, |found| found.rejection_rate());
            for (i, j) in pairs(chains.len()) {
                let [distance, distance_se] = found.map_or([f64::NAN; 2], |found| found.between(i, j));
                rows.push(flags, |flags| Row {
                    batch: batch.into(),
                    time: ((batch + 1) * design.batch_size).into(),
                    chain: chains[i].into(),
                    other_chain: chains[j].into(),
                    distance,
                    distance_se,
                    mean_distance,
                    mean_distance_se,
                    rejection_rate,
                    flags,
                })?;
            }
        }
        Ok(())
    })
}

/// The sampler that the model's callbacks describe, and a note that says so.
fn choose<'a>(source: KernelSource<'a>, options: &Options) -> Result<(Sampler<'a>, Option<String>)> {
    let model = source.model;
    let proposes = model.has(Callback::ProposalDensity) || model.has(Callback::ProposalDraw);
    if proposes && !model.has(Callback::TransitionDensity) {
        model.require(&[Callback::LogDensity, Callback::ProposalDensity, Callback::ProposalDraw])?;
        options.blocks.only_if(false, "to a Gibbs sampler, and the model has a proposal")?;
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
    let kernel = source.transition_alone()?;
    let note = sampler::note(&kernel);
    Ok((Sampler::Smooth(kernel), note))
}
