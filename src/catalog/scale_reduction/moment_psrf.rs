//! The catalog entry `moment_psrf`.

use crate::catalog::prelude::*;
use crate::diagnostics::scale_reduction::moment_psrf::{MIN_DRAWS, MomentPsrf, moment_psrf};

pub const ENTRY: Entry = Entry {
    name: "moment_psrf",
    title: "Potential scale reduction from absolute central moments of any order.",
    source: "Brooks & Gelman (1998), equation (3.1)",
    definition: "For m chains of n draws and order s, the sum of |x - grand mean|^s over mn - 1, divided by the sum \
        of |x - chain mean|^s over m(n - 1). `psrf` is the s-th root of that ratio, and stays in range at orders and \
        scales where the moments do not.",
    reading: "Both tend to 1. Read `psrf` like that of `gelman_rubin`, to which it is close at order 2. Higher \
        orders weigh the tails more.",
    misleads: "The target must have moments of that order, and high ones rest on a few extreme draws. Chains with \
        one mean but different spreads give 1 at every order. There is no allowance for sampling error.",
    differences: "Brooks & Roberts (1998) print the numerator about the chains' own means, which makes the ratio a \
        constant. Nothing is discarded by default.",
    row_per: "parameter",
    input: Input::Draws { instead: "gelman_rubin" },
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("psrf").near(1.0),
    workloads: &[Workload::new(SUMS)],
    r_example: "mcd_moment_psrf(mcd_example_draws(), order = 4)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The order s of the moments. It need not be whole.
        order: f64 = Spec::number(Bounds { holds: |x| x >= 0.1, words: "from 0.1" }).or(3.0),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The pooled moment over the moment within chains.
        ratio: f64,
        /// The s-th root of the ratio: a ratio of scales.
        psrf: f64,
        /// The numerator, about the grand mean.
        pooled_moment: f64,
        /// The denominator, about the chains' own means.
        within_moment: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let order = *options.order;
    call.per_parameter(|parameter, rows| {
        let MomentPsrf { psrf, pooled_scale, within_scale, flags } = moment_psrf(parameter, order)?;
        Ok(rows.push(Row {
            ratio: psrf.powf(order),
            psrf,
            pooled_moment: pooled_scale.powf(order),
            within_moment: within_scale.powf(order),
            flags,
        })?)
    })
}
