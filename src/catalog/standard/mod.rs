//! Today's standard summary and its parts.

mod ess;
mod hdi;
mod hmc;
mod mcse;
mod nested_rhat;
mod pareto;
mod quantiles;
mod rank_histogram;
mod rhat;
mod summary;
mod trace;

use super::call::Call;
use super::entry::Entry;
use crate::error::Result;
use crate::options::{Accepts, Bounds, Fallback, Setting};

pub const ENTRIES: &[&Entry] = &[
    &summary::ENTRY,
    &rhat::ENTRY,
    &nested_rhat::ENTRY,
    &ess::ENTRY,
    &mcse::ENTRY,
    &quantiles::ENTRY,
    &hdi::ENTRY,
    &pareto::ENTRY,
    &hmc::ENTRY,
    &trace::ENTRY,
    &rank_histogram::ENTRY,
];

const VEHTARI: &str = "Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021)";

const QUANTILE_PROBABILITY: Setting = Setting::new(
    "probability",
    Accepts::Number(Bounds::UNIT_INTERVAL),
    Fallback::Numbers(&[0.5]),
    "Which quantile, for `method` = quantile.",
);

fn quantile_probability(call: &Call<'_>) -> Result<f64> {
    let arguments = call.arguments;
    arguments.forbid_unless(
        arguments.text("method") == "quantile",
        "probability",
        "when `method` is `quantile`",
    )?;
    Ok(arguments.number("probability"))
}
