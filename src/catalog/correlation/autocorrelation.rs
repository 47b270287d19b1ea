//! The catalog entry `autocorrelation`.

use crate::catalog::prelude::*;
use crate::diagnostics::correlation::autocorrelation::{MIN_DRAWS, autocorrelation, last_lag};
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "autocorrelation",
    title: "The correlation of each chain with its own past.",
    source: "Roy (2020), section 2.8",
    definition: "At lag k, the sum of (x_t - mean)(x_(t+k) - mean) over the sum of (x_t - mean)^2, with the chain's \
        own mean. Lags count the draws that are kept after `thin`.",
    reading: "The sooner it falls to 0, the better the chain mixes. A run should be many times longer than the lag at \
        which it does. For n independent draws it stays within about 2/sqrt(n) of 0.",
    misleads: "A chain that is stuck in one mode can look independent. The estimate is biased towards 0, and noisy, \
        at lags that are not small beside the length of the chain.",
    differences: "It is R's `acf` of one series, and does not overflow or underflow for draws of extreme scale.",
    row_per: "chain, parameter and lag",
    input: Input::Draws { instead: "asymptotic_variance" },
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Autocorrelation",
        "The autocorrelation of each chain by lag, with the limits for independent draws.",
        plots::chains::autocorrelation,
    )),
    follow: Follow::USUAL.by("lag"),
    workloads: &[Workload::new(EACH_CHAIN)],
    r_example: r"
        lags <- mcd_autocorrelation(mcd_example_draws(), max_lag = 20)
        plot(lags)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The last lag. A chain of n draws has none beyond n - 1.
        max_lag: Option<usize> = Spec::count(0).automatic("10 log10(n), rounded down"),
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// The lag, from 0.
        lag: Count,
        /// The autocorrelation.
        autocorrelation: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (max_lag, window) = (*options.max_lag, call.window());
    let lags =
        window.each_chain().map(|chain| last_lag(chain.len(), max_lag) + 1).fold(0, usize::saturating_add);
    call.require_room(memory::product(lags, window.parameters().len()))?;
    call.per_chain(|chain, rows| {
        for (lag, value) in autocorrelation(chain, max_lag)?.into_iter().enumerate() {
            rows.push(Row { lag: lag.into(), autocorrelation: value, flags: Flags::empty() })?;
        }
        Ok(())
    })
}
