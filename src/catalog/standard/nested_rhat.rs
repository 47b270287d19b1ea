//! The catalog entry `nested_rhat`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::nested_rhat::nested_rhat;
use crate::error::{Error, Result};
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::table::{Column, Table};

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
    options: &[Setting::new(
        "superchains",
        Accepts::Numbers(Bounds::ANY),
        Fallback::Required,
        "A group label for each chain of the handle, or for each of `chains`.",
    )],
    columns: &[Column::PARAMETER, Column::number("rhat", "Nested R-hat."), Column::DRAWS, Column::FLAGS],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let superchains = call.chain_groups("superchains")?;
    if superchains.len() < 2 {
        return Err(Error::InvalidOption(
            "option `superchains` must label at least 2 different groups".into(),
        ));
    }
    call.per_summarized(|parameter, rows| rows.push_estimate(nested_rhat(parameter, &superchains)?))
}
