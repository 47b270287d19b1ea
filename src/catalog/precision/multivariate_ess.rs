//! The catalog entry `multivariate_ess`.

use crate::catalog::prelude::*;
use crate::diagnostics::joint::Joint;
use crate::diagnostics::precision::estimator::{Estimator, MIN_DRAWS};
use crate::diagnostics::precision::minimum_ess::minimum_ess;
use crate::diagnostics::precision::{asymptotic_covariance, multivariate_ess, stable_rhat};
use crate::options::estimator::{ALPHA, EPSILON, EstimatorOptions};
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "multivariate_ess",
    title: "One effective sample size for all the means together, and whether it is enough.",
    source: "Roy (2020), equations (4) to (6); Vats, Flegal & Jones (2019); Vats & Knudson (2021)",
    definition: "S (det(Lambda)/det(Sigma))^(1/p), where Lambda is the covariance matrix of all draws and Sigma is \
        from `asymptotic_covariance`. It is capped at S max(1, log10(S)). The confidence region is the ellipsoid S \
        d' Sigma^-1 d <= c about the means, where c is from Hotelling's T^2 with ma - 1 degrees of freedom, or for \
        `ar` and `initial_sequence` from chi-square. If a parameter alternates or Sigma is singular, the parameters \
        whose own ESS is capped enter the geometric mean with that cap instead, and the result is flagged as capped. \
        If either matrix is singular even so, the results are NaN and a note names the parameters to leave out. \
        Memory grows with p^2.",
    reading: "Once `ess` reaches `required_ess`, the Monte Carlo error is about `epsilon` times the spread of the \
        target. Until then, their ratio says how many times longer to run.",
    misleads: "It is a geometric mean over directions, so many good ones hide a bad one: look at `smallest_ess` too. \
        It is too large unless the batches far outnumber the parameters and each outlasts the chain's memory; `ar` \
        is the better choice for many parameters, though it too is high unless the ESS is many times their number. \
        It knows nothing of regions that no chain has visited.",
    differences: "For a given batch size it is that of mcmcse on one chain, and by batch means that of stableGR on \
        several.",
    row_per: "run",
    input: Input::CrossProducts,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[
        Workload::new(MATRICES).with("estimator=batch_means"),
        Workload::new(MATRICES).with("estimator=overlapping"),
        Workload::new(MATRICES).with("estimator=bartlett"),
        Workload::new(MATRICES).with("estimator=tukey"),
        Workload::new(MATRICES).with("estimator=ar"),
        Workload::new(MATRICES).with("estimator=initial_sequence"),
        Workload::new(MATRICES).with("sticky estimator=ar").on(Series::Sticky),
        Workload::new(MATRICES).with("sticky estimator=initial_sequence").on(Series::Sticky),
    ],
    r_example: "mcd_multivariate_ess(mcd_example_draws(), epsilon = 0.1)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        estimator: EstimatorOptions,
        alpha: f64 = ALPHA,
        epsilon: f64 = EPSILON,
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// The multivariate effective sample size of all chains together.
        ess: f64,
        /// `minimum_ess` for this dimension, `alpha` and `epsilon`.
        required_ess: f64,
        /// Whether `ess` reaches `required_ess`, with a finite `rhat` and a `smallest_ess` of at least max(100,
        /// 10m) or `required_ess`, whichever is less.
        enough: Option<bool>,
        /// The least ESS of any one parameter, as in `asymptotic_variance`. If it is too small for `enough`, a note
        /// names the parameter.
        smallest_ess: f64,
        /// The multivariate stable R-hat, sqrt((n - 1)/n + m/ess); infinite if a parameter moves in no chain and
        /// differs between them.
        rhat: f64,
        /// The volume of the confidence region. With many parameters it may be 0 or infinite.
        volume: f64,
        /// Its p-th root, which does not overflow with p.
        volume_root: f64,
        /// det(Lambda)^(1/(2p)), to set beside `volume_root`.
        generalized_sd: f64,
        /// The batch size that was used; NaN for `ar` and `initial_sequence`.
        batch_size: Count,
        /// The number of parameters, p.
        dimension: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (estimator, alpha) = (options.estimator.get()?, *options.alpha);
    let (frame, selected) = (call.window().common(), call.window().parameters());
    let mut joint = asymptotic_covariance::load(frame, selected, estimator, 0, call.progress)?;
    let found = multivariate_ess::of(&mut joint, estimator)?;
    let required_ess = minimum_ess(selected.len(), alpha, *options.epsilon);
    let mut row = Row {
        required_ess,
        enough: Some(false),
        batch_size: Count(found.batch_size),
        dimension: selected.len().into(),
        flags: found.flags,
        ..Row::UNDEFINED
    };
    if let Some(precision) = found.precision {
        let floor = multivariate_ess::least_credible_ess(frame.chains().len()).min(required_ess);
        let smallest_ess = smallest_ess(&mut joint, estimator, selected, floor)?;
        let moments =
            memory::collect(joint.parameters.iter().flatten().map(|parameter| parameter.moments.as_slice()))?;
        let (rhat, volume_root) =
            (stable_rhat::multivariate(precision.ess, &moments), precision.volume_root(alpha));
        row = Row {
            ess: precision.ess,
            enough: Some(precision.ess >= required_ess && rhat.is_finite() && smallest_ess >= floor),
            smallest_ess,
            rhat,
            volume: volume_root.powf(selected.len() as f64),
            volume_root,
            generalized_sd: precision.generalized_sd,
            ..row
        };
    }
    call.joint_table(&joint, |rows| rows.push(row))
}

/// Notes the parameter that has it, if it is below `floor`.
fn smallest_ess(joint: &mut Joint<'_>, estimator: Estimator, selected: &[usize], floor: f64) -> Result<f64> {
    let each = multivariate_ess::of_each(joint, estimator)?;
    let sizes = each.iter().map(|precision| precision.ess).zip(selected);
    let (ess, &parameter) = sizes.min_by(|a, b| a.0.total_cmp(&b.0)).expect("at least one parameter");
    if ess < floor {
        let name = joint.frame.so_far().names().list([parameter])?;
        joint.remark(&format!(
            "By itself {name} has an ESS of only {ess:.1}, so the draws are not enough. Run longer, and check that its \
             chains agree."
        ))?;
    }
    Ok(ess)
}
