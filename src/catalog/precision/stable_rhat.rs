//! The catalog entry `stable_rhat`.

use crate::catalog::prelude::*;
use crate::diagnostics::precision::asymptotic_variance::{self, Precision};
use crate::diagnostics::precision::estimator::MIN_DRAWS;
use crate::diagnostics::precision::stable_rhat;
use crate::options::estimator::EstimatorOptions;

pub const ENTRY: Entry = Entry {
    name: "stable_rhat",
    title: "R-hat from the asymptotic variance, which is steadier and works on one chain.",
    source: "Vats & Knudson (2021); Roy (2020), section 2.4",
    definition: "sqrt((n - 1)/n + sigma^2/(n s^2)), where sigma^2 is from `asymptotic_variance` and s^2 is the variance \
        of all draws. It is infinite if the chains differ and none moves. `multivariate_ess` has the multivariate form.",
    reading: "It is about sqrt(1 + m/ess), so choose the threshold from the ESS that you want: 1.005 for 100 per chain, \
        and about 1 + m/12292 for the 6,146 of `minimum_ess` with one parameter.",
    misleads: "The customary 1.1 asks for only five effective draws per chain. With batches it cannot much exceed \
        sqrt(1 + 2b/n), however far apart the chains are. One chain cannot reveal a mode that it never found.",
    differences: "With m chains, stableGR 1.2 divides sigma^2 by m in its univariate statistic, though not in its \
        multivariate one. They agree for one chain.",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("rhat").near(1.0),
    workloads: &[Workload::new(EACH_CHAIN)],
    r_example: "mcd_stable_rhat(mcd_example_draws(n_chains = 1))",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        estimator: EstimatorOptions,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The stable R-hat.
        rhat: f64,
        /// The effective sample size, as in `asymptotic_variance`.
        ess: f64,
        /// The batch size that was used; NaN for `ar` and `initial_sequence`.
        batch_size: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let estimator = options.estimator.get()?;
    let table = call.per_summarized(|parameter, rows| {
        let variance = asymptotic_variance::of(parameter, estimator, call.progress)?;
        let rhat = stable_rhat::univariate(variance.value, parameter.moments()?);
        let precision = Precision::new(&variance, parameter.pooled_moments()?);
        Ok(rows.push(Row {
            rhat,
            ess: precision.ess,
            batch_size: Count(variance.batch_size()),
            flags: precision.flags,
        })?)
    })?;
    table.with_notes(estimator.caution(call.window().common().len()))
}
