//! The catalog entry `interval_psrf`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::scale_reduction::interval_psrf::{IntervalPsrf, MIN_DRAWS, interval_psrf};
use crate::error::Result;
use crate::options::Setting;
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "interval_psrf",
    title: "Potential scale reduction from the lengths of central intervals, which needs no moments.",
    source: "Brooks & Gelman (1998), section 3",
    definition: "The length of the central interval of all draws pooled, over the mean length of each chain's own. \
        `coverage` is the share of all draws that lie in a chain's interval, ends included, averaged over chains. \
        A length of 0, as for few-valued draws, is flagged `constant_transform`; `psrf` is NaN if both are 0.",
    reading: "At convergence `psrf` is near 1, and `coverage` near `probability`. Chains that disagree raise the \
        first and lower the second.",
    misleads: "With heavy tails, one chain's excursion lengthens the mean interval, so `psrf` falls below 1 long \
        before convergence: on the paper's Cauchy example its median is 0.75. `coverage` still shows the fault. \
        Ties raise `coverage`, and very short chains lower it.",
    differences: "Nothing is discarded by default; the paper uses second halves, which is `skip_fraction` = 0.5.",
    row_per: "parameter",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    options: &[Setting::fraction("probability", &[0.8], "The mass of the central intervals.")],
    columns: &[
        Column::PARAMETER,
        Column::number("psrf", "The pooled length over the mean length within chains."),
        Column::number("coverage", "The mean share of all draws in a chain's interval."),
        Column::number("pooled_length", "The length of the interval of all draws."),
        Column::number("within_length", "The mean length of the chains' intervals."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let mass = call.arguments.number("probability");
    call.per_parameter(|parameter, rows| {
        let IntervalPsrf { psrf, coverage, pooled_length, within_length, flags } =
            interval_psrf(parameter, mass)?;
        Ok(rows.push(&[psrf, coverage, pooled_length, within_length], flags)?)
    })
}
