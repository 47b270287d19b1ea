//! The catalog entry `interval_psrf`.

use crate::catalog::prelude::*;
use crate::diagnostics::scale_reduction::interval_psrf::{IntervalPsrf, MIN_DRAWS, interval_psrf};

pub const ENTRY: Entry = Entry {
    name: "interval_psrf",
    title: "Potential scale reduction from the lengths of central intervals, which needs no moments.",
    source: "Brooks & Gelman (1998), section 3",
    definition: "The length of the central interval of all draws pooled, over the mean length of each chain's own. \
        `coverage` is the share of all draws that lie in a chain's interval, ends included, averaged over chains. \
        A length of 0, as for few-valued draws, is flagged `constant_transform`; `psrf` is NaN if both are 0.",
    reading: "At convergence `psrf` is near 1, and `coverage` near `probability`. Chains that disagree raise the \
        first and lower the second.",
    misleads: "With heavy tails, one chain's excursion lengthens the mean interval, so `psrf` falls below 1 long \
        before convergence: on the paper's Cauchy example its median is 0.75. `coverage` still shows the fault. \
        Ties raise `coverage`, and very short chains lower it.",
    differences: "Nothing is discarded by default; the paper uses second halves, which is `skip_fraction` = 0.5.",
    row_per: "parameter",
    input: Input::Draws { instead: "gelman_rubin" },
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("psrf").near(1.0),
    workloads: &[Workload::new(RANKS)],
    r_example: "mcd_interval_psrf(mcd_example_draws(), probability = 0.9)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The mass of the central intervals.
        probability: f64 = Spec::fraction(0.8),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The pooled length over the mean length within chains.
        psrf: f64,
        /// The mean share of all draws in a chain's interval.
        coverage: f64,
        /// The length of the interval of all draws.
        pooled_length: f64,
        /// The mean length of the chains' intervals.
        within_length: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let mass = *options.probability;
    call.per_parameter(|parameter, rows| {
        let IntervalPsrf { psrf, coverage, pooled_length, within_length, flags } =
            interval_psrf(parameter, mass)?;
        Ok(rows.push(Row { psrf, coverage, pooled_length, within_length, flags })?)
    })
}
