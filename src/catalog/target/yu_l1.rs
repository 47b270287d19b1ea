//! The catalog entry `yu_l1`.

use super::{EffortOptions, LEAST_INSIDE, ROUGH, RegionOptions, Request, per_axis};
use crate::catalog::prelude::*;
use crate::diagnostics::target::space::Space;
use crate::diagnostics::target::yu_l1::{Distance, Estimate, MAX_DIMENSION, MIN_DRAWS};
use crate::outcome::{NoValue, unless_failed};
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "yu_l1",
    title: "The L1 distance between each chain's kernel density estimate and the target.",
    source: "Yu (1995), as given by Brooks & Roberts (1998), section 3.2.3",
    definition: "The integral over a box of |p - c f|. f is the unnormalised target, and p the Gaussian kernel \
        estimate from n evenly spaced draws of the chain, with the bandwidth s (4/((d + 2)n))^(1/(d + 4)) on each of d \
        axes, s being as in `density`. c is the mean over the draws of p/f, where p leaves out the draw and its \
        repeats. It estimates 1 over the integral of f, and is infinite if f is 0 at a draw. The integrals are found \
        as in `missing_mass`, once for the target and once for each chain. More than 3 parameters are refused. A row \
        is flagged not_found if the integral of f is 0, if a bandwidth is more than 12 orders of magnitude from the \
        range of the draws, or if `integration_error` exceeds 0.05 and 5% of the distance; and mass_left_out if over 5% \
        of the draws are outside the box.",
    reading: "Follow `distance` with `trajectory`: it should settle below the cut-off. A chain in one of k equal modes \
        has a distance of about k-1, since c scales the target to fit the mode that was seen, and `target_mass` is \
        then about k. The chains should also agree on `log_normalizer`.",
    misleads: "If the box omits the modes that the chain omits, the distance is small. The cut-off is arbitrary. From \
        2000 independent normal draws the distance is about 0.05 in one dimension, 0.1 in two and 0.2 in three. The \
        bandwidth suits one round mode, so with several modes, strongly correlated parameters or a density that is \
        high at a boundary, converged chains fail: set `bandwidth`, or use `missing_mass`. One draw far in the tail, as \
        in a burn-in, can dominate c.",
    differences: "Yu has one bandwidth for all axes, and leaves only the draw itself out of c, which the repeats of a \
        Metropolis chain then inflate.",
    row_per: "chain",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new([SORT, NONE, LINEAR]).at(Size::PLANE).model(Callbacks::TargetAlone)],
    r_example: r"
        # The target has two equal modes. One chain is in both, and the other in one.
        target <- function(x) log(dnorm(x, -2) + dnorm(x, 2))
        chains <- list(rnorm(1000, sample(c(-2, 2), 1000, TRUE)), rnorm(1000, 2))
        mcd_yu_l1(chains, target, lower = -8, upper = 8)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        region: RegionOptions,
        /// The largest distance that passes.
        cutoff: f64 = Spec::number(Bounds::POSITIVE).or(0.3),
        /// The standard deviation of the kernel: one number, or one for each parameter of the model.
        bandwidth: Option<Numbers> = Spec::numbers(Bounds::POSITIVE).automatic("the normal reference rule"),
        /// The most draws to keep of each chain.
        sample_size: usize = Spec::count(MIN_DRAWS).or(5000),
        effort: EffortOptions,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::DRAWS] {
        /// The L1 distance over the box.
        distance: f64,
        /// Whether it is within the cut-off.
        passed: Option<bool>,
        /// The estimated error of the integration, which is usually too large.
        integration_error: f64,
        /// c, the factor that makes the target integrate to 1.
        normalizer: f64,
        /// Its logarithm, which does not overflow.
        log_normalizer: f64,
        /// The integral of p over the box.
        region_mass: f64,
        /// The integral of c f over the box.
        target_mass: f64,
        /// One draw in this many was kept.
        thinning: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (request, window) =
        (Request::new(call, &options.region, &options.effort, MAX_DIMENSION)?, call.window());
    let smoothing = (*options.sample_size, per_axis(&options.bandwidth, request.model.n_params())?);
    let chains =
        memory::try_collect(window.each_chain().map(|frame| call.load_points(request.model, frame)))?;
    let usable = chains.iter().filter(|chain| chain.require_finite(MIN_DRAWS).is_ok());
    let space = Space::new(request.model, usable, request.corners);
    let (part, shared) = (call.progress.part(chains.len() + 1), space.as_ref().map_err(NoValue::clone));

    let estimates = memory::try_collect(chains.iter().map(|chain| {
        let estimate = chain
            .require_finite(MIN_DRAWS)
            .and_then(|()| Estimate::new(chain, shared.clone()?, smoothing, part.part(8)));
        unless_failed(estimate)
    }))?;
    let spots =
        memory::collect(estimates.iter().flatten().flat_map(|estimate| estimate.spots.iter().copied()))?;
    let target = match shared.clone() {
        Ok(space) if !spots.is_empty() => unless_failed(space.integral(&spots, request.effort, part))?,
        // No row gets as far as reading it.
        _ => Err(Flags::NOT_FOUND),
    };

    let mut rows = call.rows()?;
    for ((frame, chain), estimate) in window.each_chain().zip(&chains).zip(estimates) {
        rows.about(Subject::chain(frame.chains()[0], frame.len()), |rows| {
            let estimate = estimate?;
            let Distance { distance, integration_error, log_normalizer, masses } =
                estimate.distance(shared.clone()?, target?, request.effort, part.part(2))?;
            let flags = Flags::NOT_FOUND.when(integration_error > ROUGH * distance.max(1.0))
                | Flags::MASS_LEFT_OUT.when(shared.clone()?.share_inside(chain) < LEAST_INSIDE);
            Ok(rows.push(Row {
                distance,
                passed: Some(distance <= *options.cutoff),
                integration_error,
                normalizer: log_normalizer.exp(),
                log_normalizer,
                region_mass: masses[0],
                target_mass: masses[1],
                thinning: estimate.step.into(),
                flags,
            })?)
        })?;
    }
    let mut table = call.table(rows)?;
    space.iter().try_for_each(|space| request.add_notes(space, &mut table))?;
    Ok(table)
}
