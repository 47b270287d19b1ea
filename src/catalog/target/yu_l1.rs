//! The catalog entry `yu_l1`.

use super::{LEAST_INSIDE, ROUGH, Request, per_axis};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::target::space::Space;
use crate::diagnostics::target::yu_l1::{Distance, Estimate, MAX_DIMENSION, MIN_DRAWS};
use crate::error::Result;
use crate::flags::Flags;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::outcome::{NoValue, unless_failed};
use crate::runtime::memory;
use crate::table::{Column, Subject, Table};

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
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        super::MODEL,
        super::LOWER,
        super::UPPER,
        Setting::new(
            "cutoff",
            Accepts::Number(Bounds::POSITIVE),
            Fallback::Numbers(&[0.3]),
            "The largest distance that passes.",
        ),
        Setting::new(
            "bandwidth",
            Accepts::Numbers(Bounds::POSITIVE),
            Fallback::Automatic("the normal reference rule"),
            "The standard deviation of the kernel: one number, or one for each parameter of the model.",
        ),
        Setting::new(
            "sample_size",
            Accepts::Count(MIN_DRAWS),
            Fallback::Numbers(&[5000.0]),
            "The most draws to keep of each chain.",
        ),
        super::EVALUATIONS,
        super::TOLERANCE,
    ],
    columns: &[
        Column::CHAIN,
        Column::number("distance", "The L1 distance over the box."),
        Column::boolean("passed", "Whether it is within the cut-off."),
        Column::number(
            "integration_error",
            "The estimated error of the integration, which is usually too large.",
        ),
        Column::number("normalizer", "c, the factor that makes the target integrate to 1."),
        Column::number("log_normalizer", "Its logarithm, which does not overflow."),
        Column::number("region_mass", "The integral of p over the box."),
        Column::number("target_mass", "The integral of c f over the box."),
        Column::count("thinning", "One draw in this many was kept."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (request, window) = (Request::new(call, MAX_DIMENSION)?, call.window());
    let smoothing =
        (call.arguments.count("sample_size"), per_axis(call, "bandwidth", request.model.n_params())?);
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
        rows.about(Subject { chain: frame.chains()[0], draws: frame.len(), ..Subject::default() }, |rows| {
            let estimate = estimate?;
            let Distance { distance, integration_error, log_normalizer, masses } =
                estimate.distance(shared.clone()?, target?, request.effort, part.part(2))?;
            let cells = [
                distance,
                f64::from(distance <= call.arguments.number("cutoff")),
                integration_error,
                log_normalizer.exp(),
                log_normalizer,
                masses[0],
                masses[1],
                estimate.step as f64,
            ];
            let flags = Flags::NOT_FOUND.when(integration_error > ROUGH * distance.max(1.0))
                | Flags::MASS_LEFT_OUT.when(shared.clone()?.share_inside(chain) < LEAST_INSIDE);
            Ok(rows.push(&cells, flags)?)
        })?;
    }
    let mut table = call.table(rows)?;
    space.iter().try_for_each(|space| request.add_notes(space, &mut table))?;
    Ok(table)
}
