//! The catalog entry `quantiles`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::{ess, mcse};
use crate::error::Result;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::outcome::Estimate;
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "quantiles",
    title: "Quantiles with their Monte Carlo error.",
    source: super::VEHTARI,
    definition: "Type 7 quantiles of all draws pooled, with `mcse` and `ess` by their `quantile` method. The value \
        itself needs only one draw.",
    reading: "Compare `ess` across probabilities to see which part of the distribution mixes slowly.",
    misleads: "Far in a tail, the error rests on the few draws beyond the quantile.",
    differences: "",
    row_per: "parameter and probability",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    options: &[Setting::new(
        "probabilities",
        Accepts::Numbers(Bounds::UNIT_INTERVAL),
        Fallback::Numbers(&[0.025, 0.25, 0.5, 0.75, 0.975]),
        "Which quantiles.",
    )],
    columns: &[
        Column::PARAMETER,
        Column::number("probability", "Which quantile."),
        Column::number("value", "The quantile."),
        Column::number("mcse", "Its Monte Carlo standard error."),
        Column::number("ess", "Its effective sample size."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let probabilities = call.arguments.numbers("probabilities");
    call.per_parameter(|parameter, rows| {
        probabilities.iter().try_for_each(|&probability| {
            let value = parameter.quantile(probability).map(Estimate::clean);
            let ess = ess::quantile(parameter, probability);
            let mcse = ess.clone().and_then(|ess| mcse::quantile_given_ess(parameter, probability, ess));
            rows.push_each([Ok(Estimate::clean(probability)), value, mcse, ess])
        })
    })
}
