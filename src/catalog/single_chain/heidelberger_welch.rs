//! The catalog entry `heidelberger_welch`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::single_chain::heidelberger_welch::{
    HeidelbergerWelch, MIN_DRAWS, Statistic, heidelberger_welch,
};
use crate::error::Result;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::table::{Column, Table};
use strum::VariantNames;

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
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        super::ALPHA,
        Setting::new(
            "epsilon",
            Accepts::Number(Bounds::POSITIVE),
            Fallback::Numbers(&[0.1]),
            "The largest acceptable half-width, as a share of |mean|.",
        ),
        Setting::choice("statistic", Statistic::VARIANTS, "The test of stationarity."),
        Setting::confidence("The level of the interval for the mean."),
    ],
    columns: &[
        Column::CHAIN,
        Column::PARAMETER,
        Column::boolean("stationary", "Whether a test passed."),
        Column::count("discard", "The leading draws to drop, among those used."),
        Column::number("statistic", "The statistic of the test that passed, or else of the last."),
        Column::number("p_value", "Its p-value."),
        Column::number("mean", "The mean of the draws kept."),
        Column::number("half_width", "Half the width of the confidence interval for that mean."),
        Column::boolean("precise", "Whether a test passed and the half-width is at most `epsilon` |mean|."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let [alpha, epsilon, confidence] =
        ["alpha", "epsilon", "confidence"].map(|name| call.arguments.number(name));
    let statistic = call.arguments.choice("statistic");
    call.per_chain(|parameter, rows| {
        let HeidelbergerWelch { test, stationary, flags } = heidelberger_welch(parameter, statistic, alpha)?;
        let [discard, mean, half_width] = stationary
            .map_or([f64::NAN; 3], |part| [part.discard as f64, part.mean, part.half_width(confidence)]);
        let [passed, precise] = [stationary.is_some(), half_width <= epsilon * mean.abs()].map(f64::from);
        Ok(rows.push(&[passed, discard, test.statistic, test.p_value, mean, half_width, precise], flags)?)
    })
}
