//! The catalog entry `gelman_rubin`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::scale_reduction::gelman_rubin::{GelmanRubin, MIN_DRAWS};
use crate::error::Result;
use crate::options::Setting;
use crate::table::{Column, Table};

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
    options: &[Setting::confidence("The level of the central interval that ends at `upper`.")],
    columns: &[
        Column::PARAMETER,
        Column::number("psrf", "The potential scale reduction factor."),
        Column::number("upper", "Its upper confidence limit."),
        Column::number("variance_ratio", "V/W, without the correction or the square root."),
        Column::number("pooled_variance", "V, the variance estimated from all chains together."),
        Column::number("within_variance", "W, the mean of the chains' variances."),
        Column::number("degrees_of_freedom", "d, the degrees of freedom of V."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let confidence = call.arguments.number("confidence");
    call.per_summarized(|parameter, rows| {
        parameter.require_varying(MIN_DRAWS)?;
        let (result, units) = (GelmanRubin::of(parameter.moments()?)?, parameter.units()?);
        let [pooled, within] = [result.pooled_variance, result.within_variance]
            .map(|variance| units.length(units.length(variance)));
        let values = [
            result.psrf(),
            result.upper(confidence),
            result.variance_ratio(),
            pooled,
            within,
            result.freedom,
        ];
        Ok(rows.push(&values, result.flags)?)
    })
}
