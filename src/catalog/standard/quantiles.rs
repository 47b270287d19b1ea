//! The catalog entry `quantiles`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::{ess, mcse};
use crate::outcome::Estimate;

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
    input: Input::Draws { instead: "summary with `columns` = mean,sd" },
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    plot: None,
    follow: Follow::column("value").by("probability"),
    workloads: &[Workload::new(RANKS)],
    r_example: "mcd_quantiles(mcd_example_draws(), probabilities = c(0.05, 0.95))",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Which quantiles.
        probabilities: Numbers = Spec::numbers(Bounds::UNIT_INTERVAL).or(&[0.025, 0.25, 0.5, 0.75, 0.975]),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// Which quantile.
        probability: f64,
        /// The quantile.
        value: f64,
        /// Its Monte Carlo standard error.
        mcse: f64,
        /// Its effective sample size.
        ess: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    call.per_parameter(|parameter, rows| {
        options.probabilities.iter().try_for_each(|&probability| {
            let (value, mut flags) = (parameter.quantile(probability).map(Estimate::clean), Flags::empty());
            let ess = ess::quantile(parameter, probability);
            let mcse = ess.clone().and_then(|ess| mcse::quantile_given_ess(parameter, probability, ess));
            Ok(rows.push(Row {
                probability,
                value: Estimate::cell(value, &mut flags)?,
                mcse: Estimate::cell(mcse, &mut flags)?,
                ess: Estimate::cell(ess, &mut flags)?,
                flags,
            })?)
        })
    })
}
