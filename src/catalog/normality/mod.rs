//! Control of the central limit theorem across parallel chains (Chauveau & Diebolt 1998).

mod chain_normality;
mod normality_control;

use super::call::Call;
use super::entry::Entry;
use crate::diagnostics::normality::chain_normality::{Sums, critical_value};
use crate::error::Result;
use crate::options::{Spec, normality};
use crate::table::Table;

pub const ENTRIES: &[&Entry] = &[&chain_normality::ENTRY, &normality_control::ENTRY];

/// With fewer chains the test seldom rejects anything.
const FEW_CHAINS: usize = 20;

const ALPHA: Spec<f64> =
    Spec::fraction(0.01).about("The level of the Shapiro-Wilk test. A larger one is stricter.");

const CONFIDENCE: Spec<f64> = Spec::CONFIDENCE.about("The coverage of the interval from `lower` to `upper`.");

/// Checks that the chains are not too many to test, and gives Student's critical value for their number.
fn critical_value_of(call: &Call<'_>, confidence: f64) -> Result<f64> {
    normality::require_testable(call.window(), call.entry.name)?;
    Ok(critical_value(confidence, call.window().chains().len()))
}

/// W and its p-value.
fn test_cells(sums: &Sums) -> [f64; 2] {
    sums.normality.map_or([f64::NAN; 2], |test| [test.w, test.p_value])
}

fn note_few_chains(call: &Call<'_>, table: &mut Table) -> Result<()> {
    let chains = call.window().chains().len();
    if chains >= FEW_CHAINS {
        return Ok(());
    }
    table.add_note(&format!(
        "With only {chains} chains the test of normality has little power, so a pass says little. Use about 50."
    ))
}
