//! The catalog entry `coupling`.

use crate::catalog::prelude::*;
use crate::diagnostics::markov::coupling::{Coalescence, MIN_DRAWS, Times, coalescence};
use crate::outcome::unless_failed;
use crate::runtime::{memory, parallel};

pub const ENTRY: Entry = Entry {
    name: "coupling",
    title: "When chains that share their random numbers meet, and the bound that this gives on their bias.",
    source: "Johnson (1996), as given by Brooks & Roberts (1998), sections 4 and 4.1",
    definition: "The chains of a group start far apart and use the same random numbers; groups are independent. A \
        group coalesces at the first draw where every two of its chains are within `tolerance`, by Euclidean \
        distance over all `parameters`. If one of them starts from the target, the share of groups that have not \
        coalesced by draw t estimates a bound on the total variation distance of the others from the target at t. \
        Each group uses the part that its own chains have in common, so it may stop once it has coalesced. A group \
        that meets and parts again is flagged not found, since coupled chains stay together. One that never meets, \
        or is flagged, counts as apart at every t.",
    reading: "Record the start as the first draw, and `time` counts iterations. Plot `tail` against `time`, and \
        discard draws until `upper` is small: 59 groups that all coalesce bring it below 0.05. If `stayed` is false \
        for a group that coalesced, its chains met by chance, are not coupled, or only brushed the tolerance. A note \
        also warns if every group starts together.",
    misleads: "In practice no chain starts from the target, so the bound holds only as far as the starts cover it: \
        chains that all miss a mode coalesce all the same. One group bounds nothing. With a tolerance above 0 the \
        chains are near, not equal, and the bound is approximate. Times count the draws left by `skip` and `thin`.",
    differences: "Brooks and Roberts print the coupled Gibbs update (17) as conditioning on the previous iteration \
        throughout. Your sampler must use the components that it has already updated, or it has the wrong target.",
    row_per: "group of coupled chains",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("distance"),
    workloads: &[
        Workload::new([LINEAR, LINEAR, SQUARE]),
        Workload::new(SUMS)
            .with("pairs")
            .setup(|options, size| options.set_numbers("groups", &size.chain_pairs())),
    ],
    r_example: r#"
        # Chains from different starts that share their random numbers.
        noise <- rnorm(100)
        chains <- lapply(c(-10, 0, 10), function(start) c(filter(noise, 0.5, "recursive", init = start)))
        mcd_coupling(chains, tolerance = 1e-6)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The distance within which chains have met, in the units of the draws. 0 asks for equal draws; chains
        /// that only approach each other, as those of a Gibbs sampler do, need more.
        tolerance: f64 = Spec::number(Bounds::NOT_NEGATIVE).or(0.0),
        /// A group label for each chain of the handle, or for each of `chains`.
        groups: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("one group of all chains"),
        /// The level of the one-sided interval that ends at `upper`.
        confidence: f64 = Spec::CONFIDENCE,
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// The group, in the order of the labels.
        group: Index,
        /// How many chains it has.
        chains: Count,
        /// Whether they met.
        coalesced: Option<bool>,
        /// The draws before the first at which they did; NaN if they never did.
        time: Count,
        /// Whether they met and were together at every later draw.
        stayed: Option<bool>,
        /// The greatest distance between two of them at the last draw.
        distance: f64,
        /// The share of all groups still apart at `time`, or else at this group's last draw.
        tail: f64,
        /// The one-sided Clopper-Pearson upper confidence limit of that share.
        upper: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (window, groups) = (call.window(), groups(call, &options.groups)?);
    let (tolerance, progress) = (*options.tolerance, call.progress.part(2 * groups.len()));
    let outcomes = parallel::map(groups.iter(), |chains| {
        let frame = window.frame(chains);
        let each = progress.part(window.parameters().len());
        let load = |&parameter: &usize| each.complete().and_then(|()| frame.load(parameter, progress));
        let parameters = memory::try_collect(window.parameters().iter().map(load))?;
        let found = unless_failed(coalescence(&parameters, tolerance, progress))?;
        progress.complete().map(|()| found)
    })?;
    let times = Times::new(outcomes.iter().map(|outcome| outcome.ok().filter(|found| found.stayed)?.time))?;

    let mut rows = call.rows()?;
    for (group, (chains, outcome)) in groups.iter().zip(outcomes.iter().copied()).enumerate() {
        let draws = window.frame(chains).len();
        let keys = Row { group: group.into(), chains: chains.len().into(), ..Row::UNDEFINED };
        rows.about(Subject::run(draws), |rows| {
            let found @ Coalescence { time, stayed, distance } = match outcome {
                Ok(found) => found,
                Err(flags) => return Ok(rows.push(Row { flags, ..keys })?),
            };
            let (tail, upper) = times.tail(time.unwrap_or(draws - 1), *options.confidence);
            rows.push(Row {
                coalesced: Some(time.is_some()),
                time: time.into(),
                stayed: Some(stayed),
                distance,
                tail,
                upper,
                flags: Flags::NOT_FOUND.when(found.has_parted()),
                ..keys
            })?;
            Ok(call.progress.check()?)
        })?;
    }
    let mut table = call.table(rows)?;
    let parted = outcomes.iter().flatten().filter(|found| found.has_parted()).count();
    if parted > 0 {
        table.add_note(&format!(
            "In {parted} of {} groups the chains met and parted again, so they count as apart. Check that the chains \
             of a group use the same random numbers.",
            groups.len()
        ))?;
    }
    if outcomes.iter().all(|outcome| outcome.is_ok_and(|found| found.time == Some(0))) {
        table.add_note(
            "The chains of every group are together at the first draw, which bounds nothing. Start them far apart, \
             and record the starts.",
        )?;
    }
    let length = |chains: &[usize]| window.frame(chains).len();
    if let Some(uneven) =
        groups.iter().find(|chains| chains.chunks(1).any(|one| length(one) > length(chains)))
    {
        table.add_note(&format!(
            "The chains of a group differ in length. In the first such group, their common {} draws were used.",
            length(uneven)
        ))?;
    }
    Ok(table)
}

/// The chains of each group, as indices into the handle.
fn groups(call: &Call<'_>, option: &Argument<Option<Numbers>>) -> Result<Vec<Vec<usize>>> {
    let chains = call.window().chains();
    let Some(labels) = option.as_deref() else { return Ok(vec![memory::collect(chains.iter().copied())?]) };
    let mut groups = call.chain_groups(option.name, labels)?;
    groups.iter_mut().flatten().for_each(|position| *position = chains[*position]);
    match groups.iter().find(|group| group.len() < 2) {
        Some(alone) => Err(Error::InvalidOption(format!(
            "option `groups` must give each label to at least 2 chains, but the chain with 0-based index {} is alone",
            alone[0]
        ))),
        None => Ok(groups),
    }
}
