//! The catalog entry `summary`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::ess;
use crate::diagnostics::standard::summary::Statistic;
use crate::diagnostics::warmup::transient::distorts_summary;
use crate::draws::Loaded;
use crate::error::unknown;
use crate::options::window::split_list;
use crate::outcome::Estimate;
use strum::VariantArray;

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
    plot: None,
    follow: Follow::USUAL,
    workloads: &[
        Workload::new(RANKS),
        Workload::new(RANKS).with("sticky").on(Series::Sticky),
        Workload::new(WIDTH).with("short").at(Size::SHORT),
    ],
    r_example: r#"
        x <- mcd_example_draws()
        mcd_summary(x)
        mcd_summary(x, columns = c("mean", "rhat"), parameters = "theta", skip = 200)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The statistics to compute, between commas, as in `rhat,ess_bulk,ess_tail`.
        columns: Option<Text> = Spec::text().automatic("all"),
        /// Whether a sampler's own columns, such as `stepsize__`, get rows. Those that `parameters` lists always
        /// do.
        sampler_columns: bool = Spec::boolean(true),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The mean.
        mean: f64,
        /// The standard deviation.
        sd: f64,
        /// The median.
        median: f64,
        /// The median absolute deviation, times 1.4826.
        mad: f64,
        /// The 5% quantile.
        q5: f64,
        /// The 95% quantile.
        q95: f64,
        /// The Monte Carlo standard error of the mean.
        mcse_mean: f64,
        /// The Monte Carlo standard error of the standard deviation.
        mcse_sd: f64,
        /// The effective sample size for the centre of the distribution.
        ess_bulk: f64,
        /// The effective sample size for the 5% and 95% quantiles.
        ess_tail: f64,
        /// Rank-normalised split R-hat.
        rhat: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let chosen = options.columns.as_deref().map_or(Ok(Statistic::VARIANTS.to_vec()), statistics)?;
    if let Some(statistic) = chosen.iter().find(|statistic| statistic.needs_draws()) {
        let alternative =
            "`columns` = mean,sd, rhat with `method` = split, and asymptotic_variance for MCSE and ESS";
        call.require_draws(&format!("the column `{}` of summary", <&str>::from(statistic)), alternative)?;
    }
    let has_moments = chosen.iter().any(|statistic| !statistic.needs_draws());
    let (window, window_options) = (call.window(), call.window_options());
    let judged = window_options.judged(window)?;
    let is_narrowed = !*options.sampler_columns && !judged.is_empty();
    let selection = is_narrowed.then(|| window.selection().of(judged)).transpose()?;
    let call =
        Call { window: Some(selection.as_ref().map_or(window, |selection| window.with(selection))), ..*call };
    let mut table = call.per_loaded(|parameter, rows| {
        let is_judged =
            rows.subject().parameter.is_some_and(|index| window_options.is_judged(window.so_far(), index));
        let is_transient = has_moments && is_judged && distorts_summary(parameter.summarized())?;
        Ok(rows.push(row_of(parameter, &chosen, Flags::TRANSIENT.when(is_transient))?)?)
    })?;
    let names: Vec<&str> = chosen.iter().map(<&str>::from).collect();
    table.keep_columns(&[&[Column::PARAMETER.name], &names[..], &[Column::DRAWS.name, "flags"]].concat())?;
    let has_transient = table.flags().any(|flags| flags.contains(Flags::TRANSIENT));
    table.with_notes(has_transient.then_some(
        "Early draws distort the mean or sd of the parameters flagged `transient`. The diagnostic `warmup` says how \
         many to drop with `skip`.",
    ))
}

/// Those that the option `columns` lists, each once.
fn statistics(list: &str) -> Result<Vec<Statistic>> {
    let mut chosen = Vec::new();
    for name in split_list(list) {
        let statistic = name.parse().map_err(|_| {
            let names = Statistic::VARIANTS.iter().map(<&str>::from);
            Error::InvalidOption(format!("option `columns`: {}", unknown("statistic", name, names)))
        })?;
        if !chosen.contains(&statistic) {
            chosen.push(statistic);
        }
    }
    Ok(chosen)
}

/// A statistic that is not chosen is not computed.
fn row_of(parameter: &Loaded<'_>, chosen: &[Statistic], mut flags: Flags) -> Result<Row> {
    let mut cell = |statistic: Statistic| {
        if chosen.contains(&statistic) {
            Estimate::cell(statistic.of(parameter), &mut flags)
        } else {
            Ok(f64::NAN)
        }
    };
    Ok(Row {
        mean: cell(Statistic::Mean)?,
        sd: cell(Statistic::Sd)?,
        median: cell(Statistic::Median)?,
        mad: cell(Statistic::Mad)?,
        q5: cell(Statistic::Q5)?,
        q95: cell(Statistic::Q95)?,
        mcse_mean: cell(Statistic::McseMean)?,
        mcse_sd: cell(Statistic::McseSd)?,
        ess_bulk: cell(Statistic::EssBulk)?,
        ess_tail: cell(Statistic::EssTail)?,
        rhat: cell(Statistic::Rhat)?,
        flags,
    })
}
