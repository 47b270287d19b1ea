//! The catalog entry `liu_liu_rubin`.

use super::sampler::{self, BLOCKS, MODEL};
use super::sheet::{Sheet, cells};
use super::times::{SPACING, TIME, TIMES, Times};
use super::{iterations, kernel};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::kernel::liu_liu_rubin::{MIN_CHAINS_FOR_PSRF, MIN_DRAWS, liu_liu_rubin, paired_psrf};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::model::Callback;
use crate::runtime::memory::product;
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "liu_liu_rubin",
    title: "One control variable for all parameters, whose mean falls to 1 as the chains reach the target.",
    source: "Liu, Liu & Rubin (1993), as given by Brooks & Roberts (1998), section 3.2.1",
    definition: concat!(
        iterations!(),
        " ",
        kernel!(),
        " With `thin`, K must be the density from one kept draw to the next. Let chain i be at x at time t, and \
        chain j move from z to y. With f the target, U(i, j) = f(y) K(z, x)/(f(x) K(z, y)). `control` is its mean \
        over all m(m - 1) pairs, and the log form is the mean of its logs. For the PSRFs, which are as in \
        `gelman_rubin`, the chains are paired off with their neighbours, and each pair gives a sequence from up to \
        4000/m, but at least 20, evenly spaced iterations of the second half. The PSRFs are the same in every row, \
        and NaN with fewer than 4 chains. That of a constant sequence is flagged as a constant transform."
    ),
    reading: "For chains whose starts have one law, the mean of `control` is 1 plus the chi-square divergence of \
        their law at t from the target. Plot it against `time`, and wait until it scatters about 1. The log form is \
        far steadier, but levels off below 0, the lower the slower the sampler, so look for its trend to end. A PSRF \
        above 1.1 says that the pairs differ. Follow the PSRFs over time with `trajectory`.",
    misleads: "The variance of U is often huge or infinite, and `control` then usually falls far short of its mean: \
        with 500 chains of a Gibbs sampler for correlation 0.9, its median is about 9 where its mean is 96, and 0.75 \
        at convergence. The target cancels from the log form, which therefore sees only whether the chains have come \
        together. Chains that all miss a mode give 1 as well. Pairs that are all split alike between modes have a \
        PSRF near 1, though `control` is near 0. The mean is too low if K is 0 for some moves within the target's \
        support. Metropolis-Hastings samplers have no K.",
    differences: "Brooks and Roberts call the control variable an estimate of a distance, but its limit is 1, not 0.",
    row_per: "time",
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    options: &[MODEL, BLOCKS, TIMES, SPACING],
    columns: &[
        TIME,
        Column::number("control", "The mean of U."),
        Column::number("log_control", "The log of that mean."),
        Column::number("mean_log_control", "The log form: the mean of log U."),
        Column::number("psrf", "The PSRF of the pairs' means of U."),
        Column::number("mean_log_psrf", "The PSRF of their means of log U."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let model = call.model().require(&[Callback::LogDensity])?;
    let kernel = sampler::transition_alone(call)?;
    if kernel.scan.is_some() && call.arguments.count("thin") > 1 {
        return Err(Error::InvalidOption(format!(
            "{} needs the density of a move from one kept draw to the next, which conditional densities do not give \
             with the option `thin`; use `spacing` instead",
            ENTRY.name
        )));
    }
    let points = call.load_points(model, call.window().common())?;
    let (chains, progress) = (points.n_chains(), call.progress.part(2));
    let cost = product(product(chains, chains), kernel.cost());
    let times = Times::new(call, points.len().saturating_sub(1), cost, 1)?;
    Sheet::table(call, &points, sampler::note(&kernel), |sheet| {
        let psrfs = if chains < MIN_CHAINS_FOR_PSRF {
            sheet.note(format!("The PSRFs need {MIN_CHAINS_FOR_PSRF} chains, to make two pairs."));
            Err(Flags::empty())
        } else {
            sheet.take(paired_psrf(&points, &kernel, progress))?
        };
        let (psrfs, caveats) =
            cells(&psrfs, |[plain, log]| ([plain.value, log.value], plain.flags | log.flags));
        for (time, terms) in times.each(progress, |time| liu_liu_rubin(&points, &kernel, time))? {
            let (means, flags) = cells(&sheet.take(terms)?, |u| {
                ([u.log_mean().exp(), u.log_mean(), u.mean_log()], Flags::empty())
            });
            sheet.push(&[&[time], &means, &psrfs], flags | caveats)?;
        }
        Ok(())
    })
}
