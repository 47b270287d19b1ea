//! The catalog entry `nested_rhat`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::nested_rhat::nested_rhat;

pub const ENTRY: Entry = Entry {
    name: "nested_rhat",
    title: "Nested R-hat: whether groups of many short chains agree.",
    source: "Margossian, Hoffman, Sountsov, Riou-Durand, Vehtari & Gelman (2024)",
    definition: "sqrt(1 + var(superchain means)/mean over superchains of (var(chain means) + mean(chain variances))). \
        The variance of one item counts as 0, so one draw per chain works.",
    reading: "Start the chains of a superchain from one point. Near 1 when the starts are forgotten; with M chains \
        of one draw per superchain, expect sqrt(1 + 1/M).",
    misleads: "If the chains of a superchain do not share their start, it is near 1 whether or not they converged.",
    differences: "Superchains may differ in size.",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: true,
    min_chains: 2,
    min_draws: 1,
    plot: None,
    follow: Follow::column("rhat").near(1.0),
    workloads: &[
        Workload::new(SUMS).setup(|options, size| options.set_numbers("superchains", &size.chain_pairs()))
    ],
    r_example: r"
        x <- mcd_example_draws(n_draws = 10, n_chains = 64)
        mcd_nested_rhat(x, superchains = rep(1:4, each = 16))
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// A group label for each chain of the handle, or for each of `chains`.
        superchains: Numbers = Spec::numbers(Bounds::ANY),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// Nested R-hat.
        rhat: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let superchains = call.chain_groups(options.superchains.name, &options.superchains)?;
    if superchains.len() < 2 {
        return Err(Error::InvalidOption(
            "option `superchains` must label at least 2 different groups".into(),
        ));
    }
    call.per_summarized(|parameter, rows| {
        let rhat = nested_rhat(parameter, &superchains)?;
        Ok(rows.push(Row { rhat: rhat.value, flags: rhat.flags })?)
    })
}
