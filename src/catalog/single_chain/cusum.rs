//! The catalog entry `cusum`.

use crate::catalog::prelude::*;
use crate::diagnostics::single_chain::cusum::{Cusum, MIN_DRAWS, cusum};

pub const ENTRY: Entry = Entry {
    name: "cusum",
    title: "The path of cumulative deviations from the mean, beside that of independent draws.",
    source: "Yu & Mykland (1998), as in Brooks & Roberts (1998), section 2.3",
    definition: "The sum of x - mean up to and including each draw, which ends at 0. The benchmark is the same for \
        independent normal draws with the chain's variance. Every chain and parameter uses the same random \
        numbers, so a benchmark does not depend on what else is selected.",
    reading: "Plot both against `draw`. A jagged path with excursions like the benchmark's means fast mixing. A \
        smooth one with far larger excursions means slow mixing, or a transient. `hairiness` puts a number on it.",
    misleads: "Skip the burn-in first, or it shapes the whole path. The benchmark is one random path, so try \
        another `seed` before judging a small difference. A chain that mixes well within one mode looks healthy.",
    differences: "",
    row_per: "chain, parameter and draw",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new("CUSUM", "The CUSUM path of each chain, with its benchmark.", plots::chains::cusum)),
    follow: Follow::USUAL,
    workloads: &[Workload::new(SUMS)],
    r_example: r#"
        path <- mcd_cusum(mcd_example_draws(), chains = 1, parameters = "tau")
        plot(path)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        seed: u64 = Spec::SEED,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// The position among the draws used, after `skip` and `thin`.
        draw: Index,
        /// The cumulative sum of deviations from the mean.
        path: f64,
        /// The same for independent normal draws.
        benchmark: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let seed = *options.seed;
    call.per_chain(|parameter, rows| {
        let Cusum { path, benchmark } = cusum(parameter, seed)?;
        for (draw, (&path, &benchmark)) in path.iter().zip(&*benchmark).enumerate() {
            rows.push(Row { draw: draw.into(), path, benchmark, flags: Flags::empty() })?;
        }
        Ok(())
    })
}
