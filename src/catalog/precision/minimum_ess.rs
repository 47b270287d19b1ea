//! The catalog entry `minimum_ess`.

use crate::catalog::prelude::*;
use crate::diagnostics::precision::minimum_ess::minimum_ess;
use crate::options::estimator::{ALPHA, EPSILON};

pub const ENTRY: Entry = Entry {
    name: "minimum_ess",
    title: "The effective sample size that a given precision needs, known before any draw is made.",
    source: "Roy (2020), equation (6); Vats, Flegal & Jones (2019)",
    definition: "2^(2/p) pi/(p Gamma(p/2))^(2/p) chi2/epsilon^2, where chi2 is the 1 - `alpha` quantile of chi-square \
        with p degrees of freedom.",
    reading: "Run until `multivariate_ess` reaches it. For one parameter `epsilon` is the whole width of the interval \
        in standard deviations, so twice the half-width.",
    misleads: "It concerns means only: tail quantiles need more. It does not say whether the chains have converged.",
    differences: "mcmcse's `minESS` rounds the result.",
    row_per: "run",
    input: Input::Options,
    drops_warmup: false,
    min_chains: 0,
    min_draws: 0,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new(WIDTH)
        .at(Size::new(0, 10, 0))
        .setup(|options, size| options.set_number("dimension", size.parameters as f64))],
    r_example: "mcd_minimum_ess(dimension = 10, epsilon = 0.05)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The number of parameters, p.
        dimension: usize = Spec::count(1),
        alpha: f64 = ALPHA,
        epsilon: f64 = EPSILON,
    }
}

row! {
    struct Row {
        /// The effective sample size needed, unrounded.
        ess: f64,
        flags: Flags,
    }
}

fn run(_: &Call<'_>, options: &Options) -> Result<Table> {
    let ess = minimum_ess(*options.dimension, *options.alpha, *options.epsilon);
    Rows::table_of([Row { ess, flags: Flags::empty() }])
}
