//! The catalog entry `gelman_rubin`.

use crate::catalog::prelude::*;
use crate::diagnostics::scale_reduction::gelman_rubin::{GelmanRubin, MIN_DRAWS};

pub const ENTRY: Entry = Entry {
    name: "gelman_rubin",
    title: "The classical potential scale reduction factor, with its upper confidence limit.",
    source: "Gelman & Rubin (1992), as corrected by Brooks & Gelman (1998), section 1",
    definition: "sqrt((d + 3)/(d + 1) V/W) for m whole chains of n draws. W is the mean of the chains' variances, B/n \
        the variance of their means, and V = (n - 1)/n W + (1 + 1/m) B/n. The degrees of freedom are \
        d = 2 V^2/var(V), with var(V) estimated from the chains' means and variances; d is infinite if that estimate \
        is not positive. `upper` multiplies the B term by the (1 + confidence)/2 quantile of F(m - 1, 2 W^2/var(W)).",
    reading: "It is the factor by which the estimated spread might shrink if the chains ran for ever, and tends to 1. \
        The traditional limit for `upper` is 1.1; today's practice is stricter. V and W should also have stopped \
        changing as the chains grow, which `trajectory` shows.",
    misleads: "It needs starting points that are more spread out than the target. It compares only means and \
        variances, and does not split the chains, so it misses a drift that all of them share: `rhat` sees more. \
        Parameters that look converged can depend on one that is not, so check them all.",
    differences: "Nothing is discarded by default: this is coda's `gelman.diag` with `autoburnin = FALSE`, and \
        `skip_fraction` = 0.5 gives the papers' second halves. coda uses a negative estimate of var(V) as it is. \
        Brooks and Gelman print d = 2 V/var(V), which depends on the units, and mostly quote the square of `psrf`.",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::panels(plots::over_time::scale_reduction),
    workloads: &[Workload::new(SUMS)],
    r_example: "mcd_gelman_rubin(mcd_example_draws(), skip = 200)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The level of the central interval that ends at `upper`.
        confidence: f64 = Spec::CONFIDENCE,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The potential scale reduction factor.
        psrf: f64,
        /// Its upper confidence limit.
        upper: f64,
        /// V/W, without the correction or the square root.
        variance_ratio: f64,
        /// V, the variance estimated from all chains together.
        pooled_variance: f64,
        /// W, the mean of the chains' variances.
        within_variance: f64,
        /// d, the degrees of freedom of V.
        degrees_of_freedom: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    call.per_summarized(|parameter, rows| {
        parameter.require_varying(MIN_DRAWS)?;
        let (result, units) = (GelmanRubin::of(parameter.moments()?)?, parameter.units()?);
        Ok(rows.push(Row {
            psrf: result.psrf(),
            upper: result.upper(*options.confidence),
            variance_ratio: result.variance_ratio(),
            pooled_variance: units.length(units.length(result.pooled_variance)),
            within_variance: units.length(units.length(result.within_variance)),
            degrees_of_freedom: result.freedom,
            flags: result.flags,
        })?)
    })
}
