//! The catalog entry `running_mean`.

use crate::catalog::prelude::*;
use crate::diagnostics::precision::asymptotic_variance::{self, Precision};
use crate::diagnostics::precision::estimator::MIN_DRAWS;
use crate::diagnostics::precision::running_mean::{error_of_part, leading_moments};
use crate::draws::Summarized;
use crate::options::estimator::{ALPHA, EstimatorOptions};
use crate::outcome::NoValue;

pub const ENTRY: Entry = Entry {
    name: "running_mean",
    title: "The mean of each chain as its draws accumulate, with a confidence interval.",
    source: "Roy (2020), section 2.8",
    definition: "The mean of the first t draws, at `points` evenly spaced values of t that end at n. Its standard error \
        is that of the whole chain's mean, from `asymptotic_variance`, times sqrt(n/t). A chain that is constant or \
        too short has means but no interval. For intervals that use only the draws so far, run `trajectory` on \
        `asymptotic_variance`.",
    reading: "Plot it against `draws`. The lines of all chains should flatten out at one level, within intervals that \
        are narrow enough for your purpose.",
    misleads: "A running mean flattens whether or not the chain has converged, and forgets its start only slowly. The \
        intervals hold point by point, not all at once, and are too wide where t is below the chain's memory. A long \
        transient widens all of them.",
    differences: "",
    row_per: "chain, parameter and number of draws",
    input: Input::Draws { instead: "trajectory with `diagnostic` = asymptotic_variance" },
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Running mean",
        "The running mean of each chain, with its interval.",
        plots::chains::running_mean,
    )),
    follow: Follow::USUAL.interval_of("mean"),
    workloads: &[Workload::new(EACH_CHAIN)],
    r_example: r#"
        means <- mcd_running_mean(mcd_example_draws(), parameters = "tau")
        plot(means)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The most rows for a chain and parameter. A chain with no more draws than this has a row for each.
        points: usize = Spec::count(1).or(1000),
        estimator: EstimatorOptions,
        alpha: f64 = ALPHA,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER] {
        /// The number of leading draws, t.
        draws: Count,
        /// Their mean.
        mean: f64,
        /// Its standard error.
        mcse: f64,
        /// The lower end of its confidence interval.
        lower: f64,
        /// The upper end.
        upper: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (estimator, alpha) = (options.estimator.get()?, *options.alpha);
    let points = *options.points;
    let table = call.per_chain(|parameter, rows| {
        let n = parameter.chains().len() as f64;
        let (units, draws) = match parameter.units() {
            Err(NoValue::Undefined(flags)) => {
                return Ok(rows.push(Row { draws: Count(n), flags, ..Row::UNDEFINED })?);
            }
            units => (units?, parameter.standardized()?),
        };
        let (mcse, half_width, flags) = match asymptotic_variance::of(parameter, estimator, call.progress) {
            Err(NoValue::Undefined(flags)) => (f64::NAN, f64::NAN, flags),
            variance => {
                let precision = Precision::new(&variance?, draws.pooled_moments()?);
                (precision.mcse, precision.half_width(alpha), precision.flags)
            }
        };
        for part in leading_moments(draws.chains().pooled(), points) {
            let [mcse, half_width] = [mcse, half_width].map(|error| error_of_part(error, part.count, n));
            let [mean, lower, upper] =
                [0.0, -half_width, half_width].map(|offset| units.location(part.mean + offset));
            rows.push(Row { draws: Count(part.count), mean, mcse: units.length(mcse), lower, upper, flags })?;
        }
        Ok(())
    })?;
    table.with_notes(estimator.caution(call.window().common().len()))
}
