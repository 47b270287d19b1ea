//! The catalog entry `minimum_ess`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::precision::minimum_ess::minimum_ess;
use crate::error::Result;
use crate::flags::Flags;
use crate::options::estimator::{ALPHA, EPSILON};
use crate::options::{Accepts, Fallback, Setting};
use crate::table::{Column, Table};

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
    options: &[
        Setting::new("dimension", Accepts::Count(1), Fallback::Required, "The number of parameters, p."),
        ALPHA,
        EPSILON,
    ],
    columns: &[Column::number("ess", "The effective sample size needed, unrounded."), Column::FLAGS],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, mut rows) = (call.arguments, call.rows()?);
    let ess =
        minimum_ess(arguments.count("dimension"), arguments.number("alpha"), arguments.number("epsilon"));
    rows.push(&[ess], Flags::empty())?;
    call.table(rows)
}
