//! The catalog entry `heidelberger_welch`.

use crate::catalog::prelude::*;
use crate::diagnostics::single_chain::heidelberger_welch::{
    HeidelbergerWelch, MIN_DRAWS, Statistic, heidelberger_welch,
};

pub const ENTRY: Entry = Entry {
    name: "heidelberger_welch",
    title: "A search for a stationary part of a chain, and a check on the precision of its mean.",
    source: "Heidelberger & Welch (1983), as in Brooks & Roberts (1998), section 2.2.2",
    definition: "For a stationary chain of n draws, the partial sums of x - mean over sqrt(n S(0)) tend to a Brownian \
        bridge B(t). The spectral density S(0) comes once from the second half of the chain, by an autoregression \
        chosen by AIC. The statistic is the integral of B^2 (`cramer_von_mises`), the largest |B| \
        (`kolmogorov_smirnov`), or sqrt(45) times the integral of (1 - t) B, taken as two-sided standard normal \
        (`schruben`). The first 0%, 10%, ..., 40% of the draws, rounded up, are discarded until the test passes. The \
        half-width is a normal quantile times sqrt(S(0)/n), both now from the draws kept. A chain whose second half \
        is constant fails, flagged `constant_transform`.",
    reading: "If `stationary`, skip `discard` draws; if not also `precise`, run longer. If no test passes, `discard`, \
        `mean` and `half_width` are NaN without a flag, and the chain needs to be longer.",
    misleads: "A transient that reaches into the second half inflates S(0), so a chain that drifts throughout can \
        pass. The five tests are not corrected for their number: a share `alpha` of healthy chains discards \
        something, and fewer fail outright. `kolmogorov_smirnov` rejects too seldom on short, sticky chains. \
        `precise` cannot hold for a mean near 0.",
    differences: "coda's `heidel.diag` has only the first statistic. Its p-value comes from four terms of a series \
        and rises again for large statistics, so it can pass a gross transient; ours falls to 0. coda rounds the \
        normal quantile to 1.96, and reports the first draw kept. Brooks and Roberts print the bridge without the n.",
    row_per: "chain and parameter",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("p_value").interval_of("mean"),
    workloads: &[Workload::new(EACH_CHAIN), Workload::new(EACH_CHAIN).with("sticky").on(Series::Sticky)],
    r_example: "mcd_heidelberger_welch(10 + rnorm(1000) + 3 * exp(-(1:1000) / 50))",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        alpha: f64 = super::ALPHA,
        /// The largest acceptable half-width, as a share of |mean|.
        epsilon: f64 = Spec::number(Bounds::POSITIVE).or(0.1),
        /// The test of stationarity.
        statistic: Statistic = Spec::choice(),
        /// The level of the interval for the mean.
        confidence: f64 = Spec::CONFIDENCE,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// Whether a test passed.
        stationary: Option<bool>,
        /// The leading draws to drop, among those used.
        discard: Count,
        /// The statistic of the test that passed, or else of the last.
        statistic: f64,
        /// Its p-value.
        p_value: f64,
        /// The mean of the draws kept.
        mean: f64,
        /// Half the width of the confidence interval for that mean.
        half_width: f64,
        /// Whether a test passed and the half-width is at most `epsilon` |mean|.
        precise: Option<bool>,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    call.per_chain(|parameter, rows| {
        let HeidelbergerWelch { test, stationary, flags } =
            heidelberger_welch(parameter, *options.statistic, *options.alpha)?;
        let [mean, half_width] =
            stationary.map_or([f64::NAN; 2], |part| [part.mean, part.half_width(*options.confidence)]);
        Ok(rows.push(Row {
            stationary: Some(stationary.is_some()),
            discard: stationary.map(|part| part.discard).into(),
            statistic: test.statistic,
            p_value: test.p_value,
            mean,
            half_width,
            precise: Some(half_width <= *options.epsilon * mean.abs()),
            flags,
        })?)
    })
}
