//! Rules on the width of each parameter's confidence interval.

use super::{Rule, guard};
use crate::diagnostics::precision::asymptotic_variance::precision;
use crate::diagnostics::standard::mcse;
use crate::draws::Needs;
use crate::error::Result;
use crate::monitor::check::{Check, Gauge, Judgement};
use crate::numeric::special::normal_quantile;
use crate::options::estimator::{self, FOR_RULES};
use crate::options::{Accepts, Bounds, Fallback, Setting};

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
        at most `epsilon`. It waits until ten draws should lie beyond each quantile.",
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
    let (z, epsilon) =
        (-normal_quantile(check.arguments.number("alpha") / 2.0), check.arguments.number("epsilon"));
    let size = check.window.common().size() as f64;
    check.each_parameter(|loaded| {
        let mut worst = Gauge::at_most("half_width", 0.0, epsilon);
        for &probability in check.arguments.numbers("probabilities") {
            let error = mcse::quantile(loaded.draws()?, probability)?;
            let beyond =
                Gauge::at_least("draws_beyond", size * probability.min(1.0 - probability), MIN_DRAWS_BEYOND);
            worst = worst.worse(
                if beyond.met { Gauge::at_most("half_width", z * error.value, epsilon) } else { beyond }
                    .flagged(error.flags),
            );
        }
        check.guarded(worst, loaded.summarized())
    })
}
