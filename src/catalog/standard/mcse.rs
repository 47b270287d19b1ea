//! The catalog entry `mcse`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::{ess, mcse};
use crate::error::Result;
use crate::options::Setting;
use crate::table::{Column, Table};
use strum::VariantNames;

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum Method {
    Mean,
    Sd,
    Quantile,
}

pub const ENTRY: Entry = Entry {
    name: "mcse",
    title: "Monte Carlo standard error: how far an estimate may be from the value that endless draws would give.",
    source: super::VEHTARI,
    definition: "With the matching `ess`: for the mean, sd/sqrt(ESS); for the standard deviation, \
        sqrt((m4 - m2^2)/(4 m2 ESS)) with central moments m2 and m4; for quantile q, half the gap between the order \
        statistics at the 15.9% and 84.1% points of Beta(ESS q + 1, ESS (1 - q) + 1).",
    reading: "The estimate is within two of these of its limit about 95% of the time.",
    misleads: "It assumes convergence. That of the mean needs a finite variance, and that of the standard deviation \
        a finite fourth moment. That of a quantile is 0 where draws are heavily tied.",
    differences: "",
    row_per: "parameter",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    options: &[Setting::choice("method", Method::VARIANTS, "Which estimate."), super::QUANTILE_PROBABILITY],
    columns: &[
        Column::PARAMETER,
        Column::number("mcse", "The Monte Carlo standard error."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (method, probability) = (call.arguments.choice("method"), super::quantile_probability(call)?);
    call.per_parameter(|parameter, rows| {
        rows.push_estimate(match method {
            Method::Mean => mcse::mean(parameter),
            Method::Sd => mcse::sd(parameter),
            Method::Quantile => mcse::quantile(parameter, probability),
        }?)
    })
}
