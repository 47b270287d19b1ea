//! The catalog entry `garren_smith`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::markov::garren_smith::{Design, MIN_DRAWS, Set, garren_smith};
use crate::error::{Error, Result};
use crate::options::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::table::{Column, Table};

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
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    options: &[
        Setting::new(
            "lower",
            Accepts::Number(Bounds::ANY),
            Fallback::Automatic("no bound"),
            "The set holds the values above this.",
        ),
        Setting::new(
            "upper",
            Accepts::Number(Bounds::ANY),
            Fallback::Automatic("no bound"),
            "The set holds the values at or below this.",
        ),
        Setting::fraction(
            "probability",
            &[0.5],
            "Without `lower` or `upper`: the set holds the values up to this quantile of all draws, but never the \
             largest.",
        ),
        Setting::new("fit_first", Accepts::Count(1), Fallback::Numbers(&[1.0]), "The first t of the fit."),
        Setting::new(
            "fit_last",
            Accepts::Count(MIN_DRAWS),
            Fallback::Automatic("n"),
            "The last t of the fit. Chains that end sooner are flagged too short.",
        ),
        Setting::fraction(
            "tolerance",
            &[0.001],
            "How near its limit the probability of the set is to be after the burn-in.",
        ),
        Setting::fraction("alpha", &[0.05], "The level of the test for a transient."),
    ],
    columns: &[
        Column::PARAMETER,
        Column::number("limit", "The stationary probability of the set."),
        Column::number("limit_se", "Its standard error."),
        Column::number("a2", "The size of the leading term at t = 0."),
        Column::number("a2_se", "Its standard error."),
        Column::number("lambda2", "The second eigenvalue."),
        Column::number("lambda2_se", "Its standard error."),
        Column::count(
            "burn_in",
            "The t from which the fitted probability is within `tolerance` of its limit.",
        ),
        Column::boolean("transient", "Whether the share changes with t by more than noise."),
        Column::number("set_lower", "The set holds the values above this."),
        Column::number("set_upper", "It holds those at or below this."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let arguments = call.arguments;
    let (given, first, last) =
        (set(arguments)?, arguments.count("fit_first"), arguments.optional_count("fit_last"));
    if let Some(last) = last.filter(|&last| last < first + MIN_DRAWS - 1) {
        return Err(Error::InvalidOption(format!(
            "options `fit_first` and `fit_last` must span at least {MIN_DRAWS} draws, but are {first} and {last}"
        )));
    }
    let last = last.unwrap_or(call.window().common().len());
    let [probability, tolerance, alpha] =
        ["probability", "tolerance", "alpha"].map(|name| arguments.number(name));
    call.per_parameter(|parameter, rows| {
        let set = given.map_or_else(|| Set::up_to_quantile(parameter, probability), Ok)?;
        let fit = garren_smith(parameter, &Design { set, first, last, tolerance, alpha })?;
        let [limit, a2, lambda2] =
            [fit.limit, fit.a2, fit.lambda2].map(|term| [term.value, term.standard_error]);
        let values =
            [limit, a2, lambda2, [fit.burn_in, f64::from(fit.has_transient)], [set.lower, set.upper]];
        Ok(rows.push(values.as_flattened(), fit.flags)?)
    })
}

fn set(arguments: &Arguments<'_>) -> Result<Option<Set>> {
    let (lower, upper) = arguments.ends("lower", "upper")?;
    let is_given = lower.or(upper).is_some();
    arguments.forbid_unless(!is_given, "probability", "without `lower` or `upper`")?;
    let (lower, upper) = (lower.unwrap_or(f64::NEG_INFINITY), upper.unwrap_or(f64::INFINITY));
    Ok(is_given.then_some(Set { lower, upper }))
}
