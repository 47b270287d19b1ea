//! The catalog entry `asymptotic_variance`.

use crate::catalog::prelude::*;
use crate::diagnostics::deviations::covariance_in;
use crate::diagnostics::precision::asymptotic_variance::{self, Precision};
use crate::diagnostics::precision::estimator::MIN_DRAWS;
use crate::options::estimator::{ALPHA, EstimatorOptions};
use crate::outcome::NoValue;

pub const ENTRY: Entry = Entry {
    name: "asymptotic_variance",
    title: "The variance in the central limit theorem for a mean, with the mean's standard error and interval.",
    source: "Roy (2020), section 2.1; Flegal & Jones (2010); Vats & Flegal (2022); Geyer (1992)",
    definition: "sigma^2 is the limit of S times the variance of the mean. Every estimator takes deviations from the \
        mean of all chains. `batch_means` cuts a = floor(n/b) batches from the start of each chain, and multiplies \
        the sum of their squared mean deviations by b/(ma - 1). `overlapping` takes all n - b + 1 windows of each, \
        and multiplies by b/S. `bartlett` and `tukey` sum the autocovariances at lags k below b, with weights 1 - \
        k/b and (1 + cos(pi k/b))/2. For these four, lugsail gives 2 sigma^2(b) - sigma^2(floor(b/r)); the plain \
        estimate stands in, flagged, if b < 2r or that is not positive. `ar` is the spectral density at zero of an \
        autoregression chosen by AIC, and `initial_sequence` is Geyer's initial positive sequence. The default b \
        minimises the plain estimator's mean squared error under that autoregression, but is raised to 2r and then \
        lowered, if need be, to leave 10 batches in all (for `overlapping`, in each chain). A given b needs only two \
        batches in all. For `overlapping` it needs n >= 2b, and a note warns if b > n/10, since the estimate is too \
        small by a share of about b/n. A negative estimate counts as 0.",
    reading: "The true mean lies within `half_width` of `mean` with the confidence that `alpha` sets. Halving that \
        takes four times the draws. Chains in different places raise the variance and lower the ESS.",
    misleads: "It assumes a central limit theorem, which fails for heavy tails and for some slow samplers, and it knows \
        nothing of regions that no chain has visited. Batches shorter than the chain's memory understate the error: \
        distrust an ESS that is not several times the number of batches. Lugsail overstates it a little on purpose.",
    differences: "For one chain and a given batch size, the first four estimators are those of mcmcse, and `ar` is \
        coda's `spectrum0.ar`. The default batch size is not mcmcse's.",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("mean").interval_of("mean"),
    workloads: &[
        Workload::new(EACH_CHAIN).with("estimator=batch_means"),
        Workload::new(EACH_CHAIN).with("estimator=overlapping"),
        Workload::new(EACH_CHAIN).with("estimator=bartlett"),
        Workload::new(EACH_CHAIN).with("estimator=tukey"),
        Workload::new(EACH_CHAIN).with("estimator=ar"),
        Workload::new(EACH_CHAIN).with("estimator=initial_sequence"),
    ],
    r_example: r#"
        x <- mcd_example_draws()
        mcd_asymptotic_variance(x)
        mcd_asymptotic_variance(x, estimator = "initial_sequence")
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        estimator: EstimatorOptions,
        alpha: f64 = ALPHA,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The mean of all draws.
        mean: f64,
        /// The asymptotic variance, sigma^2.
        variance: f64,
        /// The standard error of the mean, sd/sqrt(ess): sigma/sqrt(S) unless the ESS is capped.
        mcse: f64,
        /// S times the variance of all draws over sigma^2, capped at S max(1, log10(S)).
        ess: f64,
        /// `mcse` times Student's t with ma - 1 degrees of freedom, or for `ar` and `initial_sequence` the normal
        /// quantile.
        half_width: f64,
        /// The batch size that was used; NaN for `ar` and `initial_sequence`.
        batch_size: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (estimator, alpha) = (options.estimator.get()?, *options.alpha);
    let table = call.per_summarized(|parameter, rows| {
        let (units, pooled) = (parameter.units()?, parameter.pooled_moments()?);
        let mean = units.location(pooled.mean);
        let variance = match asymptotic_variance::of(parameter, estimator, call.progress) {
            Err(NoValue::Undefined(flags)) => return Ok(rows.push(Row { mean, flags, ..Row::UNDEFINED })?),
            other => other?,
        };
        let precision = Precision::new(&variance, pooled);
        Ok(rows.push(Row {
            mean,
            variance: covariance_in(units, units, variance.value),
            mcse: units.length(precision.mcse),
            ess: precision.ess,
            half_width: units.length(precision.half_width(alpha)),
            batch_size: Count(variance.batch_size()),
            flags: precision.flags,
        })?)
    })?;
    table.with_notes(estimator.caution(call.window().common().len()))
}
