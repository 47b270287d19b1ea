//! The catalog entry `summary`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::ess;
use crate::diagnostics::standard::summary::Statistic;
use crate::diagnostics::warmup::transient::distorts_summary;
use crate::error::{Error, Result, unknown};
use crate::flags::Flags;
use crate::options::window::{self, split_list};
use crate::options::{Accepts, Fallback, Setting};
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "summary",
    title: "The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat.",
    source: super::VEHTARI,
    definition: "Means, medians and quantiles (type 7) are taken on all draws pooled. The other columns are those of \
        `mcse`, `ess` and `rhat`. Below the minimum length only the columns that need more draws are NaN. A bounded \
        handle has only `mean` and `sd`. Where early draws move either by 5% of the standard deviation, the row is \
        flagged as `transient`; nothing is dropped for that.",
    reading: "Trust a parameter when `rhat` is below 1.01 and both ESS are at least 100 per chain. Then report \
        only the digits that the MCSE supports.",
    misleads: "Chains that all miss the same region pass. `mean`, `sd` and their MCSE mean nothing if the \
        distribution's tails are too heavy for those moments to exist.",
    differences: "",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    options: &[
        Setting::new(
            "columns",
            Accepts::Text,
            Fallback::Automatic("all"),
            "The statistics to compute, between commas, as in `rhat,ess_bulk,ess_tail`.",
        ),
        Setting::new(
            "sampler_columns",
            Accepts::Boolean,
            Fallback::Numbers(&[1.0]),
            "Whether a sampler's own columns, such as `stepsize__`, get rows. Those that `parameters` lists always do.",
        ),
    ],
    columns: &[
        Column::PARAMETER,
        Column::number("mean", "The mean."),
        Column::number("sd", "The standard deviation."),
        Column::number("median", "The median."),
        Column::number("mad", "The median absolute deviation, times 1.4826."),
        Column::number("q5", "The 5% quantile."),
        Column::number("q95", "The 95% quantile."),
        Column::number("mcse_mean", "The Monte Carlo standard error of the mean."),
        Column::number("mcse_sd", "The Monte Carlo standard error of the standard deviation."),
        Column::number("ess_bulk", "The effective sample size for the centre of the distribution."),
        Column::number("ess_tail", "The effective sample size for the 5% and 95% quantiles."),
        Column::number("rhat", "Rank-normalised split R-hat."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let known =
        ENTRY.columns.iter().filter_map(|&column| Some((column, column.name.parse::<Statistic>().ok()?)));
    let mut chosen: Vec<(Column, Statistic)> = Vec::new();
    match call.arguments.optional_text("columns") {
        None => chosen.extend(known),
        Some(list) => {
            for name in split_list(list) {
                let found = known.clone().find(|(column, _)| column.name == name).ok_or_else(|| {
                    let names = known.clone().map(|(column, _)| column.name);
                    Error::InvalidOption(format!("option `columns`: {}", unknown("statistic", name, names)))
                })?;
                if chosen.iter().all(|(column, _)| column.name != name) {
                    chosen.push(found);
                }
            }
        }
    }
    if let Some((column, _)) = chosen.iter().find(|(_, statistic)| statistic.needs_draws()) {
        let alternative =
            "`columns` = mean,sd, rhat with `method` = split, and asymptotic_variance for MCSE and ESS";
        call.require_draws(&format!("the column `{}` of summary", column.name), alternative)?;
    }
    let statistics = chosen.iter().map(|&(column, _)| column);
    let columns: Vec<Column> =
        [Column::PARAMETER].into_iter().chain(statistics).chain([Column::DRAWS, Column::FLAGS]).collect();
    let has_moments = chosen.iter().any(|(_, statistic)| !statistic.needs_draws());
    let (window, judged) = (call.window(), window::judged(call.arguments, call.window())?);
    let is_narrowed = call.arguments.number("sampler_columns") == 0.0 && !judged.is_empty();
    let selection = is_narrowed.then(|| window.selection().of(judged)).transpose()?;
    let call =
        Call { window: Some(selection.as_ref().map_or(window, |selection| window.with(selection))), ..*call };
    let mut table = call.per_loaded(&columns, |parameter, rows| {
        let is_judged = window::is_judged(call.arguments, window.prefix(), rows.subject().parameter);
        let flags =
            Flags::TRANSIENT.when(has_moments && is_judged && distorts_summary(parameter.summarized())?);
        rows.push_each(chosen.iter().map(|(_, statistic)| Ok(statistic.of(parameter)?.flagged(flags))))
    })?;
    let flags = table.column("flags").unwrap_or_default();
    if flags.iter().any(|&bits| Flags::from_bits_retain(bits as u32).contains(Flags::TRANSIENT)) {
        table.add_note(
            "Early draws distort the mean or sd of the parameters flagged `transient`. The diagnostic `warmup` says how \
             many to drop with `skip`.",
        )?;
    }
    Ok(table)
}
