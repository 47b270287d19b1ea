//! The catalog entry `mcse`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::{ess, mcse};
use crate::outcome::Estimate;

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
    input: Input::Draws { instead: "asymptotic_variance" },
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new(EACH_CHAIN), Workload::new(RANKS).with("method=quantile")],
    r_example: r#"
        x <- mcd_example_draws()
        mcd_mcse(x)
        mcd_mcse(x, method = "sd")
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Which estimate.
        method: Method = Spec::choice(),
        probability: f64 = super::QUANTILE_PROBABILITY,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The Monte Carlo standard error.
        mcse: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (method, probability) = (*options.method, *options.probability);
    options.probability.only_if(matches!(method, Method::Quantile), "when `method` is `quantile`")?;
    call.per_parameter(|parameter, rows| {
        let Estimate { value, flags } = match method {
            Method::Mean => mcse::mean(parameter),
            Method::Sd => mcse::sd(parameter),
            Method::Quantile => mcse::quantile(parameter, probability),
        }?;
        Ok(rows.push(Row { mcse: value, flags })?)
    })
}
