//! The catalog entry `geweke`.

use crate::catalog::prelude::*;
use crate::diagnostics::single_chain::geweke::{MIN_DRAWS, Parts, geweke};

pub const ENTRY: Entry = Entry {
    name: "geweke",
    title: "A test that the start and the end of a chain have the same mean.",
    source: "Geweke (1992), as in Brooks & Roberts (1998), section 2.2.1",
    definition: "z = (mean A - mean B)/sqrt(S_A(0)/n_A + S_B(0)/n_B). Counting from 1, A is draws 1 to \
        ceil(1 + first (n - 1)) and B is draws floor(n - last (n - 1)) to n; each needs 12 draws. Each spectral \
        density S(0) comes from an autoregression chosen by AIC. A constant part has S(0) = 0 and is flagged \
        `constant_transform`; if both are, z is infinite, or NaN when they agree.",
    reading: "z is standard normal for a long stationary chain. A large |z| means that the start still differs from \
        the end: skip more draws, or run longer.",
    misleads: "A share `alpha` of healthy rows fails by chance, and more when the first part holds few effective \
        draws. A steep transient inflates S_A(0) and can hide itself. A chain stuck in one mode passes.",
    differences: "z is that of coda's `geweke.diag`, except that coda takes S(0) to be 0 for draws of small scale.",
    row_per: "chain and parameter",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("z").near(0.0),
    workloads: &[Workload::new(EACH_CHAIN)],
    r_example: r"
        x <- rnorm(1000) + 3 * exp(-(1:1000) / 50) # a slow start
        mcd_geweke(x)
        mcd_geweke(x, skip = 300)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The share of the chain in the first part.
        first: f64 = Spec::fraction(Parts::DEFAULT.first),
        /// The share in the last part. With `first`, at most 1.
        last: f64 = Spec::fraction(Parts::DEFAULT.last),
        alpha: f64 = super::ALPHA,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// The first part's mean less the last's, in standard errors.
        z: f64,
        /// The two-sided p-value.
        p_value: f64,
        /// Whether the p-value is above `alpha`.
        stationary: Option<bool>,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (first, last) = (*options.first, *options.last);
    if first + last > 1.0 {
        return Err(Error::InvalidOption(format!(
            "options `first` and `last` must add up to at most 1, but are {first} and {last}"
        )));
    }
    call.per_chain(|parameter, rows| {
        let result = geweke(parameter, Parts { first, last })?;
        let p_value = result.p_value();
        Ok(rows.push(Row {
            z: result.z,
            p_value,
            stationary: Some(p_value > *options.alpha),
            flags: result.flags,
        })?)
    })
}
