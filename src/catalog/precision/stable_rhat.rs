//! The catalog entry `stable_rhat`.

use super::BATCH_SIZE_USED;
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::precision::asymptotic_variance::{self, Precision};
use crate::diagnostics::precision::estimator::MIN_DRAWS;
use crate::diagnostics::precision::stable_rhat;
use crate::error::Result;
use crate::options::estimator::{self, BATCH_SIZE, ESTIMATOR, LUGSAIL};
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "stable_rhat",
    title: "R-hat from the asymptotic variance, which is steadier and works on one chain.",
    source: "Vats & Knudson (2021); Roy (2020), section 2.4",
    definition: "sqrt((n - 1)/n + sigma^2/(n s^2)), where sigma^2 is from `asymptotic_variance` and s^2 is the variance \
        of all draws. It is infinite if the chains differ and none moves. `multivariate_ess` has the multivariate form.",
    reading: "It is about sqrt(1 + m/ess), so choose the threshold from the ESS that you want: 1.005 for 100 per chain, \
        and about 1 + m/12292 for the 6,146 of `minimum_ess` with one parameter.",
    misleads: "The customary 1.1 asks for only five effective draws per chain. With batches it cannot much exceed \
        sqrt(1 + 2b/n), however far apart the chains are. One chain cannot reveal a mode that it never found.",
    differences: "With m chains, stableGR 1.2 divides sigma^2 by m in its univariate statistic, though not in its \
        multivariate one. They agree for one chain.",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[ESTIMATOR, BATCH_SIZE, LUGSAIL],
    columns: &[
        Column::PARAMETER,
        Column::number("rhat", "The stable R-hat."),
        Column::number("ess", "The effective sample size, as in `asymptotic_variance`."),
        BATCH_SIZE_USED,
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let estimator = estimator::chosen(call.arguments)?;
    let table = call.per_summarized(|parameter, rows| {
        let variance = asymptotic_variance::of(parameter, estimator, call.progress)?;
        let rhat = stable_rhat::univariate(variance.value, parameter.moments()?);
        let precision = Precision::new(&variance, parameter.pooled_moments()?);
        Ok(rows.push(&[rhat, precision.ess, variance.batch_size()], precision.flags)?)
    })?;
    super::with_caution(table, estimator, call.window().common().len())
}
