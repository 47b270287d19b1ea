//! The catalog entry `cusum`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::single_chain::cusum::{Cusum, MIN_DRAWS, cusum};
use crate::error::Result;
use crate::flags::Flags;
use crate::options::Setting;
use crate::table::{Column, Kind, Table};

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
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[Setting::SEED],
    columns: &[
        Column::CHAIN,
        Column::PARAMETER,
        Column::new(Kind::Index, "draw", "The position among the draws used, after `skip` and `thin`."),
        Column::number("path", "The cumulative sum of deviations from the mean."),
        Column::number("benchmark", "The same for independent normal draws."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let seed = call.arguments.seed();
    call.per_chain(|parameter, rows| {
        let Cusum { path, benchmark } = cusum(parameter, seed)?;
        for (draw, (&path, &benchmark)) in path.iter().zip(&*benchmark).enumerate() {
            rows.push(&[draw as f64, path, benchmark], Flags::empty())?;
        }
        Ok(())
    })
}
