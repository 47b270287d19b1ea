//! The catalog entry `garren_smith`.

use crate::catalog::prelude::*;
use crate::diagnostics::markov::garren_smith::{Design, MIN_DRAWS, Set, garren_smith};
use crate::options::ends;

pub const ENTRY: Entry = Entry {
    name: "garren_smith",
    title: "The rate of convergence and the burn-in, from many short chains with one start.",
    source: "Garren & Smith (1995), as in Brooks & Roberts (1998), section 5.1",
    definition: "The share of the chains whose draw t lies in a set is fitted by least squares with limit + a2 \
        lambda2^t, for |lambda2| < 1. The first draw used has t = 1, so with `skip` and `thin` all results count \
        kept draws. The burn-in is log(`tolerance`/|a2|)/log|lambda2|, rounded up. Standard errors come from the \
        spread of the chains' effects on the linearised fit, which allows for correlation over time. `transient` \
        is Student's test of a2 at the fitted rate, with `alpha` divided by 2 log(50 L) for the search over rates, \
        where L draws are fitted. If the fit still improves at a time scale of 10 L, there is no rate: with a \
        transient the row is flagged not found, and without one `limit` is the mean share and the rest NaN. A share \
        that never changes gives NaN, flagged as a constant transform.",
    reading: "Run thousands of independent chains from the same point. lambda2 estimates the second eigenvalue: the \
        error shrinks by that factor at each draw. Unless `transient` is 1, the rate and burn-in are fitted to \
        noise. Trust them only if they hold still as `fit_first` and `fit_last` change.",
    misleads: "It assumes one dominant eigenvalue, which many samplers lack. Early draws carry the other eigenvalues, \
        so a distant start biases the rate: for a Gibbs sampler with rate 0.81 started 3 SD out, a fit from t = 3 \
        gives 0.84. A slow component that the set or the start does not excite is not seen, nor is a mode that no \
        chain reaches.",
    differences: "Brooks & Roberts give no formula for the standard errors, and no test for a transient.",
    row_per: "parameter",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("lambda2"),
    workloads: &[Workload::new(RANKS)],
    r_example: r#"
        # Many short chains from one start, which they forget at the rate 0.8.
        chains <- replicate(500, c(filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = 2)), simplify = FALSE)
        mcd_garren_smith(chains, upper = 0)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The set holds the values above this.
        lower: Option<f64> = Spec::number(Bounds::ANY).automatic("no bound"),
        /// The set holds the values at or below this.
        upper: Option<f64> = Spec::number(Bounds::ANY).automatic("no bound"),
        /// Without `lower` or `upper`: the set holds the values up to this quantile of all draws, but never the
        /// largest.
        probability: f64 = Spec::fraction(0.5),
        /// The first t of the fit.
        fit_first: usize = Spec::count(1).or(1),
        /// The last t of the fit. Chains that end sooner are flagged too short.
        fit_last: Option<usize> = Spec::count(MIN_DRAWS).automatic("n"),
        /// How near its limit the probability of the set is to be after the burn-in.
        tolerance: f64 = Spec::fraction(0.001),
        /// The level of the test for a transient.
        alpha: f64 = Spec::fraction(0.05),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The stationary probability of the set.
        limit: f64,
        /// Its standard error.
        limit_se: f64,
        /// The size of the leading term at t = 0.
        a2: f64,
        /// Its standard error.
        a2_se: f64,
        /// The second eigenvalue.
        lambda2: f64,
        /// Its standard error.
        lambda2_se: f64,
        /// The t from which the fitted probability is within `tolerance` of its limit.
        burn_in: Count,
        /// Whether the share changes with t by more than noise.
        transient: Option<bool>,
        /// The set holds the values above this.
        set_lower: f64,
        /// It holds those at or below this.
        set_upper: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (given, first, last) = (set(options)?, *options.fit_first, *options.fit_last);
    if let Some(last) = last.filter(|&last| last < first + MIN_DRAWS - 1) {
        return Err(Error::InvalidOption(format!(
            "options `fit_first` and `fit_last` must span at least {MIN_DRAWS} draws, but are {first} and {last}"
        )));
    }
    let last = last.unwrap_or(call.window().common().len());
    let (probability, tolerance, alpha) = (*options.probability, *options.tolerance, *options.alpha);
    call.per_parameter(|parameter, rows| {
        let set = given.map_or_else(|| Set::up_to_quantile(parameter, probability), Ok)?;
        let fit = garren_smith(parameter, &Design { set, first, last, tolerance, alpha })?;
        Ok(rows.push(Row {
            limit: fit.limit.value,
            limit_se: fit.limit.standard_error,
            a2: fit.a2.value,
            a2_se: fit.a2.standard_error,
            lambda2: fit.lambda2.value,
            lambda2_se: fit.lambda2.standard_error,
            burn_in: Count(fit.burn_in),
            transient: Some(fit.has_transient),
            set_lower: set.lower,
            set_upper: set.upper,
            flags: fit.flags,
        })?)
    })
}

fn set(options: &Options) -> Result<Option<Set>> {
    let (lower, upper) = ends(&options.lower, &options.upper)?;
    let is_given = lower.or(upper).is_some();
    options.probability.only_if(!is_given, "without `lower` or `upper`")?;
    let (lower, upper) = (lower.unwrap_or(f64::NEG_INFINITY), upper.unwrap_or(f64::INFINITY));
    Ok(is_given.then_some(Set { lower, upper }))
}
