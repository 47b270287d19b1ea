//! The catalog entry `hairiness`.

use crate::catalog::prelude::*;
use crate::diagnostics::single_chain::hairiness::{self, MIN_DRAWS};

#[derive(Clone, Copy, PartialEq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum Method {
    Corrected,
    Printed,
}

pub const ENTRY: Entry = Entry {
    name: "hairiness",
    title: "How often the CUSUM path turns, with the band expected of independent draws.",
    source: "Brooks (1998), as in Brooks & Roberts (1998), section 2.3",
    definition: "The number of turns in the path of n draws, over n. For `printed`, the path turns where consecutive \
        draws lie on opposite sides of their mean, and the band is 1/2 +/- z/sqrt(4n), with z the 1 - alpha/2 normal \
        quantile. `corrected` keeps one draw in `spacing`, at least 12 in all, and counts changes in the indicator \
        x <= median, or x < median if no draw is larger. Its band is that of the runs test: with a and b draws on \
        the two sides, the turns have mean u = 2ab/n and variance u (u - 1)/(n - 1). Without ties that is nearly \
        the printed band.",
    reading: "0 is a smooth path and 1 a zigzag. Below the band, draws `spacing` apart are still correlated: by \
        default, the chain is worth fewer than about 100 independent draws, or drifts. Above it they are \
        antithetic, which does no harm.",
    misleads: "The printed band holds only for independent draws whose mean is their median, so it rejects nearly \
        every converged chain that is correlated or skewed. Either band excludes a share `alpha` of ideal chains, \
        and is rough when almost all draws are tied. A chain stuck in one mode passes.",
    differences: "`corrected` is this library's remedy, not the paper's.",
    row_per: "chain and parameter",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new(SUMS)],
    r_example: "mcd_hairiness(mcd_example_draws(), chains = 1)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The form of the index.
        method: Method = Spec::choice(),
        /// The distance between the draws compared, for `method` = corrected.
        spacing: Option<usize> = Spec::count(1).automatic("a hundredth of the chain, rounded down, and at least 1"),
        alpha: f64 = super::ALPHA,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// The share of points at which the path turns.
        hairiness: f64,
        /// The lower end of the band.
        lower: f64,
        /// The upper end of the band.
        upper: f64,
        /// The two-sided p-value.
        p_value: f64,
        /// Whether the index lies in the band.
        passed: Option<bool>,
        /// The distance between the draws compared.
        spacing: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (method, alpha) = (*options.method, *options.alpha);
    options.spacing.only_if(method == Method::Corrected, "when `method` is `corrected`")?;
    let spacing = *options.spacing;
    call.per_chain(|parameter, rows| {
        let (result, spacing) = match method {
            Method::Printed => (hairiness::printed(parameter)?, 1),
            Method::Corrected => {
                let spacing = spacing.unwrap_or(hairiness::default_spacing(parameter.chains().len()));
                (hairiness::corrected(parameter, spacing)?, spacing)
            }
        };
        let [lower, upper] = result.band(alpha);
        let passed = Some((lower..=upper).contains(&result.index));
        Ok(rows.push(Row {
            hairiness: result.index,
            lower,
            upper,
            p_value: result.p_value(),
            passed,
            spacing: spacing.into(),
            flags: result.flags,
        })?)
    })
}
