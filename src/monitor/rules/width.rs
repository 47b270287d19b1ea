//! Rules on the width of each parameter's confidence interval.

use super::{Rule, guard};
use crate::diagnostics::precision::asymptotic_variance::precision;
use crate::diagnostics::standard::{ess, mcse};
use crate::draws::{Needs, Parameter};
use crate::error::Result;
use crate::monitor::check::{Check, Gauge, Judgement};
use crate::numeric::special::normal_quantile;
use crate::options::estimator::{self, FOR_RULES};
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::outcome::Outcome;

pub const ABSOLUTE_EPSILON: Setting = Setting::new(
    "epsilon",
    Accepts::Number(Bounds::POSITIVE),
    Fallback::Required,
    "The precision wanted, in the parameters' own units.",
);

const RELATIVE_EPSILON: Setting = Setting::new(
    "epsilon",
    Accepts::Number(Bounds::POSITIVE),
    Fallback::Numbers(&[0.05]),
    "The relative precision wanted.",
);

pub const FIXED_WIDTH: Rule = Rule {
    name: "fixed_width",
    title: "Every mean is known to a given precision.",
    source: "Roy (2020), equation (3); Jones, Haran, Caffo & Neath (2006)",
    definition: "For every parameter, the `half_width` of `asymptotic_variance` plus 1/S is at most `epsilon`.",
    needs: Needs::Moments,
    min_chains: 1,
    options: &[&[ABSOLUTE_EPSILON], FOR_RULES, guard::SETTINGS],
    validate: estimator::validate_for_rule,
    evaluate: |check| of_means(check, "half_width", |_, _| 1.0),
};

pub const RELATIVE_MAGNITUDE: Rule = Rule {
    name: "relative_magnitude",
    title: "Every mean is known to a given share of its size.",
    source: "Roy (2020), section 2.2; Flegal & Gong (2015)",
    definition: "For every parameter, half-width/|mean| + 1/S is at most `epsilon`. A mean of 0 never gets there.",
    options: &[&[RELATIVE_EPSILON], FOR_RULES, guard::SETTINGS],
    evaluate: |check| of_means(check, "relative_half_width", |mean, _| mean.abs()),
    ..FIXED_WIDTH
};

pub const RELATIVE_SD: Rule = Rule {
    name: "relative_sd",
    title: "Every mean is known to a given share of its parameter's standard deviation.",
    definition: "For every parameter, half-width/sd + 1/S is at most `epsilon`. The default asks for an ESS of about 1,540.",
    evaluate: |check| of_means(check, "relative_half_width", |_, sd| sd),
    ..RELATIVE_MAGNITUDE
};

pub const QUANTILE_WIDTH: Rule = Rule {
    name: "quantile_width",
    title: "Quantiles of every parameter are known to a given precision.",
    source: "Roy (2020), section 2.1",
    definition: "For every parameter and probability, the quantile's `mcse` times the normal quantile at 1 - `alpha`/2 is \
        at most `epsilon`. It waits until ten draws should lie beyond each quantile. Unless `min_total_ess` is 0, it also waits \
        until 50 effective draws do, the confidence interval from the order statistics lies within `epsilon` of the estimate, \
        and the interval from the `mcse` is at least 0.9 times as wide as that.",
    needs: Needs::Draws("the rule fixed_width"),
    min_chains: 1,
    options: &[
        &[
            ABSOLUTE_EPSILON,
            Setting::new(
                "probabilities",
                Accepts::Numbers(Bounds::PROBABILITY),
                Fallback::Numbers(&[0.5]),
                "Which quantiles.",
            ),
        ],
        guard::SETTINGS,
    ],
    validate: |_| Ok(()),
    evaluate: of_quantiles,
};

/// With fewer, the order statistics that give a quantile's error run into the end of the sample.
const MIN_DRAWS_BEYOND: f64 = 10.0;

/// With fewer effective draws, a tail that has been visited too seldom also looks too precise.
const MIN_ESS_BEYOND: f64 = 50.0;

/// Of the half-width that the order statistics give.
const MIN_MCSE_SHARE: f64 = 0.9;

/// `yardstick` is given the mean and the standard deviation.
fn of_means(check: &Check<'_>, criterion: &'static str, yardstick: fn(f64, f64) -> f64) -> Result<Judgement> {
    let estimator = estimator::for_rule(check.arguments, check.window.common().len())?;
    let (alpha, epsilon) = (check.arguments.number("alpha"), check.arguments.number("epsilon"));
    check.each_parameter(|loaded| {
        let parameter = loaded.summarized();
        let (precision, units, pooled) = (
            precision(parameter, estimator, check.progress)?,
            parameter.units()?,
            parameter.pooled_moments()?,
        );
        let width = units.length(precision.half_width(alpha))
            / yardstick(units.location(pooled.mean), units.length(pooled.sd()));
        check.guarded(
            Gauge::at_most(criterion, width + pooled.count.recip(), epsilon).flagged(precision.flags),
            parameter,
        )
    })
}

fn of_quantiles(check: &Check<'_>) -> Result<Judgement> {
    check.each_parameter(|loaded| {
        let mut worst = Gauge::at_most("half_width", 0.0, check.arguments.number("epsilon"));
        for &probability in check.arguments.numbers("probabilities") {
            worst = worst.worse(of_quantile(check, loaded.draws()?, probability)?);
        }
        check.guarded(worst, loaded.summarized())
    })
}

fn of_quantile(check: &Check<'_>, draws: &Parameter<'_>, probability: f64) -> Outcome<Gauge> {
    let (alpha, epsilon) = (check.arguments.number("alpha"), check.arguments.number("epsilon"));
    let (ess, tail) = (ess::quantile(draws, probability)?, probability.min(1.0 - probability));
    let error = mcse::quantile_given_ess(draws, probability, ess)?;
    let beyond =
        Gauge::at_least("draws_beyond", check.window.common().size() as f64 * tail, MIN_DRAWS_BEYOND);
    if !beyond.met {
        return Ok(beyond.flagged(error.flags));
    }
    let own = Gauge::at_most("half_width", -normal_quantile(alpha / 2.0) * error.value, epsilon)
        .flagged(error.flags);
    if !own.met || !guard::wants_ess(check.arguments) {
        return Ok(own);
    }
    // The MCSE comes from a few order statistics, and a run would stop when those happen to lie close together.
    let [low, high] = mcse::bracket(draws, probability, ess.value, [alpha / 2.0, 1.0 - alpha / 2.0])?;
    let estimate = draws.ranking()?.order().quantile(probability);
    let share = if high > low { own.value / high.midpoint(-low) } else { 1.0 };
    let guards = [
        Gauge::at_least("ess_beyond", ess.value * tail, MIN_ESS_BEYOND),
        Gauge::at_most("interval_reach", (high - estimate).max(estimate - low), epsilon),
        Gauge::at_least("mcse_share", share, MIN_MCSE_SHARE),
    ];
    Ok(guards.into_iter().filter(|guard| !guard.met).fold(own, Gauge::worse))
}
