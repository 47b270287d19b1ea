//! The catalog entry `rhat`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::rhat;
use crate::outcome::Estimate;

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum Method {
    Rank,
    Split,
    Unsplit,
}

pub const ENTRY: Entry = Entry {
    name: "rhat",
    title: "R-hat: whether the chains agree with each other.",
    source: super::VEHTARI,
    definition: "`unsplit` is sqrt((n - 1)/n + var(chain means)/mean(chain variances)); it needs two chains of two \
        draws. `split` first makes two chains of each chain's first and last floor(n/2) draws. `rank` is the larger \
        of split R-hat on the normal scores of x and of |x - median|; if the latter is constant, the former stands \
        alone. A normal score is the standard normal quantile of (rank - 3/8)/(count + 1/4), with ties at their \
        mean rank. A bounded handle has `unsplit`, and `split` with halves of whole batches.",
    reading: "Near 1 when the chains agree. Above 1.01, run longer or reparameterise.",
    misleads: "Chains that start together can agree without having converged. Among thousands of parameters with \
        short chains, a few exceed 1.01 by chance. With an even number of draws, rounding decides whether the two \
        middle values tie in |x - median|, as it does in posterior. So a change of units can move `rank` in about its \
        fourth decimal, and in its second if those values are heavily repeated.",
    differences: "Chains that are each constant at different values give infinity, not a missing value.",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: true,
    min_chains: 1,
    min_draws: rhat::MIN_SPLIT_DRAWS,
    plot: None,
    follow: Follow::column("rhat").near(1.0),
    workloads: &[Workload::new(RANKS), Workload::new(SUMS).with("method=split")],
    r_example: r#"
        x <- mcd_example_draws()
        x[, 1, "mu"] <- x[, 1, "mu"] + 1 # one chain strays
        mcd_rhat(x)
        mcd_rhat(x, method = "split", chains = 2:4)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Which form of R-hat.
        method: Method = Spec::choice(),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// R-hat.
        rhat: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let push = |rows: &mut Rows, rhat: Estimate| Ok(rows.push(Row { rhat: rhat.value, flags: rhat.flags })?);
    match *options.method {
        Method::Rank => {
            call.require_draws("rank R-hat", "`method` = split")?;
            call.per_parameter(|parameter, rows| push(rows, rhat::rank(parameter)?))
        }
        Method::Split => call.per_summarized(|parameter, rows| push(rows, rhat::split(parameter)?)),
        Method::Unsplit => {
            call.window().require_chains(2, "rhat with `method` = unsplit")?;
            call.per_summarized(|parameter, rows| push(rows, rhat::unsplit(parameter)?))
        }
    }
}
