//! The catalog entry `liu_liu_rubin`.

use super::annotated::{AnnotatedRows, faults};
use super::sampler::{self, BLOCKS, KernelSource, MODEL};
use super::times::{TimeOptions, Times};
use super::{iterations, kernel};
use crate::catalog::prelude::*;
use crate::diagnostics::kernel::liu_liu_rubin::{MIN_CHAINS_FOR_PSRF, MIN_DRAWS, liu_liu_rubin, paired_psrf};
use crate::model::Callback;
use crate::runtime::memory::product;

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
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Control variable",
        "The log of the control variable's mean, and the mean of its logs, over time.",
        plots::kernel::liu_liu_rubin,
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
        plot(mcd_liu_liu_rubin(chains, model))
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
        /// The iterations since the start.
        time: Count,
        /// The mean of U.
        control: f64,
        /// The log of that mean.
        log_control: f64,
        /// The log form: the mean of log U.
        mean_log_control: f64,
        /// The PSRF of the pairs' means of U.
        psrf: f64,
        /// The PSRF of their means of log U.
        mean_log_psrf: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let source = KernelSource::new(call, &options.model, &options.blocks);
    let model = source.model.require(&[Callback::LogDensity])?;
    let kernel = source.transition_alone()?;
    if kernel.scan.is_some() && *call.window_options().thin > 1 {
        return Err(Error::InvalidOption(format!(
            "{} needs the density of a move from one kept draw to the next, which conditional densities do not give \
             with the option `thin`; use `spacing` instead",
            ENTRY.name
        )));
    }
    let points = call.load_points(model, call.window().common())?;
    let (chains, progress) = (points.n_chains(), call.progress.part(2));
    let cost = product(product(chains, chains), kernel.cost());
    let times = Times::new(call, &options.times, points.len().saturating_sub(1), cost, 1)?;
    AnnotatedRows::table(call, &points, sampler::note(&kernel), |rows| {
        let psrfs = if chains < MIN_CHAINS_FOR_PSRF {
            rows.note(format!("The PSRFs need {MIN_CHAINS_FOR_PSRF} chains, to make two pairs."));
            Err(Flags::empty())
        } else {
            rows.take(paired_psrf(&points, &kernel, progress))?
        };
        let caveats = psrfs.map_or_else(|flags| flags, |[plain, log]| plain.flags | log.flags);
        let [psrf, mean_log_psrf] = psrfs.map_or([f64::NAN; 2], |both| both.map(|psrf| psrf.value));
        for (time, terms) in times.each(progress, |time| liu_liu_rubin(&points, &kernel, time))? {
            let terms = rows.take(terms)?;
            let [log_control, mean_log_control] =
                terms.map_or([f64::NAN; 2], |u| [u.log_mean(), u.mean_log()]);
            rows.push(faults(&terms) | caveats, |flags| Row {
                time: time.into(),
                control: log_control.exp(),
                log_control,
                mean_log_control,
                psrf,
                mean_log_psrf,
                flags,
            })?;
        }
        Ok(())
    })
}
