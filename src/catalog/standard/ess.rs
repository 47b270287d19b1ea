//! The catalog entry `ess`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::ess;
use crate::outcome::Estimate;

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum Method {
    Bulk,
    Tail,
    Mean,
    Sd,
    Quantile,
    Spectral,
}

pub const ENTRY: Entry = Entry {
    name: "ess",
    title: "Effective sample size: how many independent draws would be as informative.",
    source: super::VEHTARI,
    definition: "S/tau on split chains, where tau sums the autocorrelations by Geyer's initial monotone sequence, \
        with the variance between chains included and no limit on the lag. It is capped at S log10(S). The series is \
        the normal scores (`bulk`), x (`mean`), (x - mean)^2 (`sd`) or the indicator x <= quantile (`quantile`); \
        `tail` is the smaller for the 5% and 95% quantiles. Where that series is constant, another stands in: the \
        other tail, then x < quantile; for `sd`, x itself. `spectral` is the sum over whole chains of n var/S(0), \
        each at most n^2, with the spectral density S(0) from an autoregression chosen by AIC.",
    reading: "Aim for at least 100 per chain in bulk and tail. It may exceed the number of draws when they are \
        antithetic, as those of NUTS often are.",
    misleads: "Small values are themselves imprecise. `spectral` looks at each chain alone, so it stays large when \
        the chains disagree.",
    differences: "Tail ESS follows posterior and ArviZ; Stan 2.39 reports far more on sticky chains. `spectral` is \
        coda's `effectiveSize`, but does not fall to 0 for draws of small scale.",
    row_per: "parameter",
    input: Input::Draws { instead: "asymptotic_variance" },
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[
        Workload::new(RANKS),
        Workload::new(RANKS).with("method=tail"),
        Workload::new(EACH_CHAIN).with("method=spectral"),
    ],
    r_example: r#"
        x <- mcd_example_draws()
        mcd_ess(x)
        mcd_ess(x, method = "quantile", probability = 0.9)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// What the draws are to estimate.
        method: Method = Spec::choice(),
        probability: f64 = super::QUANTILE_PROBABILITY,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The effective sample size of all chains together.
        ess: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (method, probability) = (*options.method, *options.probability);
    options.probability.only_if(matches!(method, Method::Quantile), "when `method` is `quantile`")?;
    call.per_parameter(|parameter, rows| {
        let Estimate { value, flags } = match method {
            Method::Bulk => ess::bulk(parameter),
            Method::Tail => ess::tail(parameter),
            Method::Mean => ess::mean(parameter),
            Method::Sd => ess::sd(parameter),
            Method::Quantile => ess::quantile(parameter, probability),
            Method::Spectral => ess::spectral(parameter),
        }?;
        Ok(rows.push(Row { ess: value, flags })?)
    })
}
