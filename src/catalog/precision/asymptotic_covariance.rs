//! The catalog entry `asymptotic_covariance`.

use crate::catalog::prelude::*;
use crate::diagnostics::deviations::covariance_in;
use crate::diagnostics::precision::asymptotic_covariance::{estimate, load, sample_factor};
use crate::diagnostics::precision::estimator::MIN_DRAWS;
use crate::options::estimator::EstimatorOptions;
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "asymptotic_covariance",
    title: "The covariance matrix in the central limit theorem for the vector of means.",
    source: "Roy (2020), section 2.1; Vats, Flegal & Jones (2019); Dai & Jones (2017)",
    definition: "Sigma is the limit of S times the covariance matrix of the means. The estimators are those of \
        `asymptotic_variance`, with outer products for squares. `ar` fits a vector autoregression, of order at most \
        S/(2p). If AIC prefers, as it does for many parameters, it first turns them into uncorrelated combinations, \
        from slow to fast, and filters each by an autoregression of its own. `initial_sequence` adds pairs of lags \
        until the sum is positive definite, giving up at lag S/p, and then while its determinant grows. The default \
        batch size minimises the mean of the variances' squared relative errors, but leaves 2p + 30 batches; a note \
        says if it is at that limit. Lugsail gives way to the plain estimate unless the whole matrix is positive \
        definite; and also, if the default size leaves fewer than 15p batches, unless it raises the determinant. A \
        parameter that is not finite, constant, or a linear combination of those before it (but for 1e-10 of its \
        variance) is left out: its rows are NaN, and a note names it. If the rest are several and their Sigma is not \
        positive definite, or they are as many as the batches, every row is flagged singular.",
    reading: "The rows are the p x p matrix, row by row. The standard error of a combination a'x of the means is \
        sqrt(a' Sigma a/S).",
    misleads: "As `asymptotic_variance`. The diagonal can differ from that diagnostic's result, since one batch \
        size, order or last lag serves all parameters. The matrix is noisy unless the batches far outnumber the \
        parameters. `initial_sequence` stops too soon for one slow direction among many fast ones. `ar` finds it, \
        unless its autocorrelations are below about sqrt(2p/S).",
    differences: "For one chain and a given batch size, the first four estimators are those of mcmcse. \
        The default batch size does not depend on the parameters' units.",
    row_per: "ordered pair of parameters",
    input: Input::CrossProducts,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new(MATRICES)],
    r_example: r"
        sigma <- mcd_asymptotic_covariance(mcd_example_draws())
        xtabs(covariance ~ parameter + other_parameter, sigma)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        estimator: EstimatorOptions,
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// The row of the matrix.
        parameter: ParameterIndex,
        /// Its column.
        other_parameter: ParameterIndex,
        /// The entry of Sigma.
        covariance: f64,
        /// The correlation between the errors of the two means.
        correlation: f64,
        /// The batch size that was used; NaN for `ar` and `initial_sequence`.
        batch_size: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (estimator, selected) = (options.estimator.get()?, call.window().parameters());
    let mut joint = load(call.window().common(), selected, estimator, Row::columns().len(), call.progress)?;
    let usable = joint.usable_positions()?;
    let mut kept = Vec::new();
    if !usable.is_empty() {
        let sample = sample_factor(&mut joint)?;
        kept = memory::collect(sample.independent().iter().map(|&index| usable[index]))?;
    }
    let sigma = (!kept.is_empty()).then(|| estimate(&mut joint, estimator, &kept)).transpose()?;

    // For each parameter, its index in Sigma and its units.
    let places = memory::collect(joint.parameters.iter().enumerate().map(|(position, parameter)| {
        Some((kept.binary_search(&position).ok()?, parameter.as_ref().ok()?.units))
    }))?;
    let flags_of = |position: usize| {
        joint.flags(position)
            | Flags::SINGULAR.when(joint.parameters[position].is_ok() && places[position].is_none())
    };
    let push = |rows: &mut Rows, a: usize, b: usize| {
        let (parameter, other_parameter) = (selected[a].into(), selected[b].into());
        let flags = flags_of(a) | flags_of(b);
        let (Some((sigma, _)), Some((i, units)), Some((j, other))) = (&sigma, places[a], places[b]) else {
            return rows.push(Row { parameter, other_parameter, flags, ..Row::UNDEFINED });
        };
        let (entry, sd) = (sigma.value[(i, j)], |k| f64::sqrt(sigma.value[(k, k)]));
        let correlation = if i == j { 1.0 } else { entry / (sd(i) * sd(j)) };
        rows.push(Row {
            parameter,
            other_parameter,
            covariance: covariance_in(units, other, entry),
            correlation,
            batch_size: Count(sigma.batch_size()),
            flags: flags | sigma.flags,
        })
    };
    call.joint_table(&joint, |rows| {
        (0..selected.len()).try_for_each(|a| (0..selected.len()).try_for_each(|b| push(rows, a, b)))
    })
}
