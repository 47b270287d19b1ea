//! The catalog entry `hdi`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::hdi;
use crate::error::Result;
use crate::flags::Flags;
use crate::options::Setting;
use crate::table::{Column, Table};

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
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: hdi::MIN_DRAWS,
    options: &[Setting::fraction("probability", &[0.95], "The share of the draws to hold.")],
    columns: &[
        Column::PARAMETER,
        Column::number("lower", "The lower end."),
        Column::number("upper", "The upper end."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let probability = call.arguments.number("probability");
    call.per_parameter(|parameter, rows| {
        let (lower, upper) = hdi::shortest_interval(parameter, probability)?;
        Ok(rows.push(&[lower, upper], Flags::empty())?)
    })
}
