//! The catalog entry `chain_normality`.

use crate::catalog::prelude::*;
use crate::diagnostics::normality::chain_normality::{MIN_DRAWS, chain_normality};
use crate::numeric::shapiro_wilk::MIN_SIZE;

const MAX_ORDER: usize = 8;

pub const ENTRY: Entry = Entry {
    name: "chain_normality",
    title: "Whether the sums of many parallel chains are normal, as the central limit theorem says they will be.",
    source: "Chauveau & Diebolt (1998), sections 3.1 and 4.2; Royston (1995)",
    definition: "With S the sum of h(x) over a chain's n draws, the Shapiro-Wilk test of the m sums, by Royston's \
        algorithm for 3 to 5,000 chains. h(x) is x, or (x - mean of all draws)^`order` for a higher order. The \
        variance after n steps is the sum of (S - mean S)^2 over n m. Sums that are equal, to within rounding, are \
        not normal: they have no W or p-value, and are flagged.",
    reading: "Run about 50 independent chains from dispersed starts. A small p-value means that they have not mixed, \
        or that the sums are still skewed, so an interval for the mean cannot be trusted yet. `variance` should \
        level off as the chains grow; `trajectory` shows whether it does.",
    misleads: "With few chains it passes almost anything. Chains that have not left normally distributed starts have \
        normal sums, and so do those of a Gaussian autoregression at any length. Healthy parameters fail at the \
        rate `alpha`, and with thousands of chains a harmless skew is enough.",
    differences: "SciPy's `shapiro` gives a p-value of 1 for equal values, and R's `shapiro.test` stops.",
    row_per: "parameter",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: MIN_SIZE,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL.interval_of("mean"),
    workloads: &[Workload::new(SUMS).at(Size::MANY_CHAINS)],
    r_example: "mcd_chain_normality(mcd_example_draws(200, 50))",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        alpha: f64 = super::ALPHA,
        confidence: f64 = super::CONFIDENCE,
        /// Which moment to test, up to 8: 1 is the mean and 2 the variance.
        order: usize = Spec::count(1).or(1),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The Shapiro-Wilk statistic of the chain sums; near 1 if they are normal.
        w: f64,
        /// Its p-value.
        p_value: f64,
        /// Whether the p-value is at least `alpha`.
        normal: Option<bool>,
        /// The variance after n steps, of a chain's sum over sqrt(n).
        variance: f64,
        /// The mean of h over all draws.
        mean: f64,
        /// The lower end of Student's interval for it, from the m chain means.
        lower: f64,
        /// The upper end.
        upper: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (alpha, order) = (*options.alpha, *options.order);
    if order > MAX_ORDER {
        return Err(Error::InvalidOption(format!(
            "option `order` must be at most {MAX_ORDER}, but is {order}"
        )));
    }
    let critical = super::critical_value_of(call, *options.confidence)?;
    let mut table = call.per_parameter(|parameter, rows| {
        let (sums, flags) = chain_normality(parameter, order)?;
        let ([w, p_value], normal) = (super::test_cells(&sums), Some(sums.is_normal(alpha)));
        // A higher moment of huge draws overflows, and its interval with it.
        let half_width = if sums.mean.is_finite() { critical * sums.standard_error } else { 0.0 };
        let (lower, upper) = (sums.mean - half_width, sums.mean + half_width);
        Ok(rows.push(Row {
            w,
            p_value,
            normal,
            variance: sums.variance,
            mean: sums.mean,
            lower,
            upper,
            flags,
        })?)
    })?;
    super::note_few_chains(call, &mut table)?;
    Ok(table)
}
