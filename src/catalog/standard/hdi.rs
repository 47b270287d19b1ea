//! The catalog entry `hdi`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::hdi;

pub const ENTRY: Entry = Entry {
    name: "hdi",
    title: "The highest-density interval: the shortest that holds a given share of the draws.",
    source: "Chen & Shao (1999)",
    definition: "Among the intervals between pooled order statistics floor(probability S) places apart (at least \
        one), the shortest; of equals, the lowest.",
    reading: "For a skewed distribution it lies nearer the mode than the central interval does.",
    misleads: "It is one interval, so it spans the gaps between modes. Its ends are noisier than quantiles, and it \
        changes under a nonlinear transformation.",
    differences: "coda rounds probability S to the nearest whole number; we round down, as ArviZ does.",
    row_per: "parameter",
    input: Input::Draws { instead: "summary with `columns` = mean,sd" },
    drops_warmup: true,
    min_chains: 1,
    min_draws: hdi::MIN_DRAWS,
    plot: None,
    follow: Follow::panels(plots::over_time::interval_ends),
    workloads: &[Workload::new(RANKS)],
    r_example: "mcd_hdi(rexp(4000), probability = 0.9)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The share of the draws to hold.
        probability: f64 = Spec::fraction(0.95),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The lower end.
        lower: f64,
        /// The upper end.
        upper: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let probability = *options.probability;
    call.per_parameter(|parameter, rows| {
        let (lower, upper) = hdi::shortest_interval(parameter, probability)?;
        Ok(rows.push(Row { lower, upper, flags: Flags::empty() })?)
    })
}
