//! Rules on the width of each parameter's confidence interval.

use super::guard::{GuardOptions, Guards};
use super::{Rule, RuleOptions, Typed};
use crate::diagnostics::precision::asymptotic_variance::precision;
use crate::diagnostics::standard::{ess, mcse};
use crate::draws::{Needs, Parameter};
use crate::error::Result;
use crate::monitor::check::{Check, Judgement, Measurement};
use crate::numeric::special::normal_quantile;
use crate::options::estimator::GrowingEstimatorOptions;
use crate::options::{Bounds, Numbers, Spec, options};
use crate::outcome::Outcome;
use crate::workload::{self, Workload};

const ABSOLUTE_EPSILON: Spec<f64> =
    Spec::number(Bounds::POSITIVE).about("The precision wanted, in the parameters' own units.");

options! {
    /// Those of a rule on means, after its `epsilon`.
    pub struct MeanOptions {
        estimator: GrowingEstimatorOptions,
        guards: GuardOptions,
    }
}

impl MeanOptions {
    pub fn guards(&self) -> Result<Guards> {
        self.estimator.get(0).map(|_| self.guards.get())
    }
}

options! {
    pub struct AbsoluteOptions {
        epsilon: f64 = ABSOLUTE_EPSILON,
        means: MeanOptions,
    }
}

impl RuleOptions for AbsoluteOptions {
    fn guards(&self) -> Result<Guards> {
        self.means.guards()
    }
}

options! {
    struct RelativeOptions {
        /// The relative precision wanted.
        epsilon: f64 = Spec::number(Bounds::POSITIVE).or(0.05),
        means: MeanOptions,
    }
}

impl RuleOptions for RelativeOptions {
    fn guards(&self) -> Result<Guards> {
        self.means.guards()
    }
}

options! {
    struct QuantileOptions {
        epsilon: f64 = ABSOLUTE_EPSILON,
        /// Which quantiles.
        probabilities: Numbers = Spec::numbers(Bounds::PROBABILITY).or(&[0.5]),
        guards: GuardOptions,
    }
}

impl RuleOptions for QuantileOptions {
    fn guards(&self) -> Result<Guards> {
        Ok(self.guards.get())
    }
}

pub const FIXED_WIDTH: Rule = Rule {
    name: "fixed_width",
    title: "Every mean is known to a given precision.",
    source: "Roy (2020), equation (3); Jones, Haran, Caffo & Neath (2006)",
    definition: "For every parameter, the `half_width` of `asymptotic_variance` plus 1/S is at most `epsilon`.",
    needs: Needs::Moments,
    min_chains: 1,
    workloads: &[Workload::new(workload::EACH_CHAIN).with("epsilon=0.1")],
    body: &Typed(|check, AbsoluteOptions { epsilon, means }| {
        of_means(check, means, **epsilon, "half_width", |_, _| 1.0)
    }),
};

pub const RELATIVE_MAGNITUDE: Rule = Rule {
    name: "relative_magnitude",
    title: "Every mean is known to a given share of its size.",
    source: "Roy (2020), section 2.2; Flegal & Gong (2015)",
    definition: "For every parameter, half-width/|mean| + 1/S is at most `epsilon`. A mean of 0 never gets there.",
    workloads: &[Workload::new(workload::EACH_CHAIN)],
    body: &Typed(|check, RelativeOptions { epsilon, means }| {
        of_means(check, means, **epsilon, "relative_half_width", |mean, _| mean.abs())
    }),
    ..FIXED_WIDTH
};

pub const RELATIVE_SD: Rule = Rule {
    name: "relative_sd",
    title: "Every mean is known to a given share of its parameter's standard deviation.",
    definition: "For every parameter, half-width/sd + 1/S is at most `epsilon`. The default asks for an ESS of about 1,540.",
    body: &Typed(|check, RelativeOptions { epsilon, means }| {
        of_means(check, means, **epsilon, "relative_half_width", |_, sd| sd)
    }),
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
    workloads: &[Workload::new(workload::RANKS).with("epsilon=0.1")],
    body: &Typed(of_quantiles),
};

/// With fewer, the order statistics that give a quantile's error run into the end of the sample.
const MIN_DRAWS_BEYOND: f64 = 10.0;

/// With fewer effective draws, a tail that has been visited too seldom also looks too precise.
const MIN_ESS_BEYOND: f64 = 50.0;

/// Of the half-width that the order statistics give.
const MIN_MCSE_SHARE: f64 = 0.9;

/// `yardstick` is given the mean and the standard deviation.
fn of_means(
    check: &Check<'_>,
    options: &MeanOptions,
    epsilon: f64,
    criterion: &'static str,
    yardstick: fn(f64, f64) -> f64,
) -> Result<Judgement> {
    let estimator = options.estimator.get(check.window.common().len())?;
    check.each_parameter(|loaded| {
        let parameter = loaded.summarized();
        let (precision, units, pooled) = (
            precision(parameter, estimator, check.progress)?,
            parameter.units()?,
            parameter.pooled_moments()?,
        );
        let width = units.length(precision.half_width(check.alpha))
            / yardstick(units.location(pooled.mean), units.length(pooled.sd()));
        check.guarded(
            Measurement::at_most(criterion, width + pooled.count.recip(), epsilon).flagged(precision.flags),
            parameter,
        )
    })
}

fn of_quantiles(check: &Check<'_>, options: &QuantileOptions) -> Result<Judgement> {
    check.each_parameter(|loaded| {
        let mut worst = Measurement::at_most("half_width", 0.0, *options.epsilon);
        for &probability in options.probabilities.iter() {
            worst = worst.worse(of_quantile(check, loaded.draws()?, probability, *options.epsilon)?);
        }
        check.guarded(worst, loaded.summarized())
    })
}

fn of_quantile(
    check: &Check<'_>,
    draws: &Parameter<'_>,
    probability: f64,
    epsilon: f64,
) -> Outcome<Measurement> {
    let alpha = check.alpha;
    let (ess, tail) = (ess::quantile(draws, probability)?, probability.min(1.0 - probability));
    let error = mcse::quantile_given_ess(draws, probability, ess)?;
    let beyond =
        Measurement::at_least("draws_beyond", check.window.common().size() as f64 * tail, MIN_DRAWS_BEYOND);
    if !beyond.met {
        return Ok(beyond.flagged(error.flags));
    }
    let own = Measurement::at_most("half_width", -normal_quantile(alpha / 2.0) * error.value, epsilon)
        .flagged(error.flags);
    if !own.met || !check.guards.wants_ess() {
        return Ok(own);
    }
    // The MCSE comes from a few order statistics, and a run would stop when those happen to lie close together.
    let [low, high] = mcse::bracket(draws, probability, ess.value, [alpha / 2.0, 1.0 - alpha / 2.0])?;
    let estimate = draws.ranking()?.order().quantile(probability);
    let share = if high > low { own.value / high.midpoint(-low) } else { 1.0 };
    let guards = [
        Measurement::at_least("ess_beyond", ess.value * tail, MIN_ESS_BEYOND),
        Measurement::at_most("interval_reach", (high - estimate).max(estimate - low), epsilon),
        Measurement::at_least("mcse_share", share, MIN_MCSE_SHARE),
    ];
    Ok(guards.into_iter().filter(|guard| !guard.met).fold(own, Measurement::worse))
}
