//! The catalog entry `multivariate_ess`.

use super::asymptotic_covariance::{estimate, load, sample_factor};
use super::settings::{self, ALPHA, BATCH_SIZE, BATCH_SIZE_USED, EPSILON, ESTIMATOR, LUGSAIL};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::deviations;
use crate::diagnostics::precision::estimator::MIN_DRAWS;
use crate::diagnostics::precision::minimum_ess::minimum_ess;
use crate::diagnostics::precision::multivariate_ess::{JointPrecision, LogDeterminants};
use crate::diagnostics::precision::stable_rhat;
use crate::error::Result;
use crate::flags::Flags;
use crate::runtime::memory;
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "multivariate_ess",
    title: "One effective sample size for all the means together, and whether it is enough.",
    source: "Roy (2020), equations (4) to (6); Vats, Flegal & Jones (2019); Vats & Knudson (2021)",
    definition: "S (det(Lambda)/det(Sigma))^(1/p), where Lambda is the covariance matrix of all draws and Sigma is \
        from `asymptotic_covariance`. It is capped at S max(1, log10(S)). The confidence region is the ellipsoid \
        S d' Sigma^-1 d <= c about the means, where c is from Hotelling's T^2 with ma - 1 degrees of freedom, or for \
        `ar` and `initial_sequence` from chi-square. If either matrix is singular, the results are NaN and a note names \
        the parameters to leave out. Memory grows with p^2.",
    reading: "Once `ess` reaches `required_ess`, the Monte Carlo error is about `epsilon` times the spread of the target. \
        Until then, their ratio says how many times longer to run.",
    misleads: "It is a geometric mean over directions, so many good ones hide a bad one: look at each parameter too. It \
        is too large unless the batches far outnumber the parameters and each outlasts the chain's memory; `ar` is the \
        better choice for many parameters. It knows nothing of regions that no chain has visited.",
    differences: "For a given batch size it is that of mcmcse on one chain, and by batch means that of stableGR on \
        several.",
    row_per: "run",
    input: Input::Draws,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[ESTIMATOR, BATCH_SIZE, LUGSAIL, ALPHA, EPSILON],
    columns: &[
        Column::number("ess", "The multivariate effective sample size of all chains together."),
        Column::number("required_ess", "`minimum_ess` for this dimension, `alpha` and `epsilon`."),
        Column::boolean("enough", "Whether `ess` reaches `required_ess`, with a finite `rhat`."),
        Column::number(
            "rhat",
            "The multivariate stable R-hat, sqrt((n - 1)/n + m/ess); infinite if a parameter moves in no chain.",
        ),
        Column::number(
            "volume",
            "The volume of the confidence region. With many parameters it may be 0 or infinite.",
        ),
        Column::number("volume_root", "Its p-th root, which does not overflow with p."),
        Column::number("generalized_sd", "det(Lambda)^(1/(2p)), to set beside `volume_root`."),
        BATCH_SIZE_USED,
        Column::count("dimension", "The number of parameters, p."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    const NAN: f64 = f64::NAN;
    let (estimator, alpha) = (settings::estimator(call.arguments)?, call.arguments.number("alpha"));
    let mut joint = load(call, estimator, 0)?;
    let positions = memory::collect(0..joint.parameters.len())?;
    let (dimension, p) = (positions.len(), positions.len() as f64);
    let required = minimum_ess(dimension, alpha, call.arguments.number("epsilon"));
    let flags: Flags = positions.iter().map(|&position| joint.flags(position)).collect();
    let undefined = |batch_size| [NAN, required, 0.0, NAN, NAN, NAN, NAN, batch_size, p];
    if !joint.faults().is_empty() {
        return joint.table(|rows| rows.push(&undefined(NAN), flags));
    }

    let sample = sample_factor(call, &mut joint, &positions)?.log_determinant();
    if !sample.is_finite() {
        return joint.table(|rows| rows.push(&undefined(NAN), flags | Flags::SINGULAR));
    }
    let (sigma, asymptotic) = estimate(call, &mut joint, estimator, &positions)?;
    if sigma.flags.contains(Flags::SINGULAR) {
        return joint.table(|rows| rows.push(&undefined(sigma.batch_size()), flags | sigma.flags));
    }

    let parameters = joint.usable()?;
    let log_scale = deviations::log_scale(parameters.iter().map(|parameter| parameter.units));
    let determinants = LogDeterminants { dimension, sample, asymptotic, log_scale };
    let precision = JointPrecision::new(determinants, call.window().common().size() as f64, sigma.freedom());
    let moments = memory::collect(parameters.iter().map(|parameter| parameter.moments.as_slice()))?;
    let (rhat, root) = (stable_rhat::multivariate(precision.ess, &moments), precision.volume_root(alpha));
    let enough = f64::from(precision.ess >= required && rhat.is_finite());
    let values = [
        precision.ess,
        required,
        enough,
        rhat,
        root.powf(p),
        root,
        precision.generalized_sd,
        sigma.batch_size(),
        p,
    ];
    joint.table(|rows| rows.push(&values, flags | sigma.flags | precision.flags))
}
