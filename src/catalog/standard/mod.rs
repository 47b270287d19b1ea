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

use super::entry::Entry;
use crate::options::{Bounds, Spec};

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

const QUANTILE_PROBABILITY: Spec<f64> =
    Spec::number(Bounds::UNIT_INTERVAL).or(0.5).about("Which quantile, for `method` = quantile.");
