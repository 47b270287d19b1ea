//! The catalog entry `multivariate_ess`.

use super::BATCH_SIZE_USED;
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::joint::Joint;
use crate::diagnostics::precision::estimator::{Estimator, MIN_DRAWS};
use crate::diagnostics::precision::minimum_ess::minimum_ess;
use crate::diagnostics::precision::{asymptotic_covariance, multivariate_ess, stable_rhat};
use crate::error::Result;
use crate::options::estimator::{self, ALPHA, BATCH_SIZE, EPSILON, ESTIMATOR, LUGSAIL};
use crate::runtime::memory;
use crate::table::{Column, Table};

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
    options: &[ESTIMATOR, BATCH_SIZE, LUGSAIL, ALPHA, EPSILON],
    columns: &[
        Column::number("ess", "The multivariate effective sample size of all chains together."),
        Column::number("required_ess", "`minimum_ess` for this dimension, `alpha` and `epsilon`."),
        Column::boolean(
            "enough",
            "Whether `ess` reaches `required_ess`, with a finite `rhat` and a `smallest_ess` of at least max(100, 10m) or \
             `required_ess`, whichever is less.",
        ),
        Column::number(
            "smallest_ess",
            "The least ESS of any one parameter, as in `asymptotic_variance`. If it is too small for `enough`, a note \
             names the parameter.",
        ),
        Column::number(
            "rhat",
            "The multivariate stable R-hat, sqrt((n - 1)/n + m/ess); infinite if a parameter moves in no chain and \
             differs between them.",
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
    let (estimator, alpha) = (estimator::chosen(call.arguments)?, call.arguments.number("alpha"));
    let (frame, selected) = (call.window().common(), call.window().parameters());
    let mut joint = asymptotic_covariance::load(frame, selected, estimator, 0, call.progress)?;
    let (found, p) = (multivariate_ess::of(&mut joint, estimator)?, selected.len() as f64);
    let required = minimum_ess(selected.len(), alpha, call.arguments.number("epsilon"));
    let values = match found.precision {
        None => [NAN, required, 0.0, NAN, NAN, NAN, NAN, NAN, found.batch_size, p],
        Some(precision) => {
            let floor = multivariate_ess::least_credible_ess(frame.chains().len()).min(required);
            let smallest = smallest_ess(&mut joint, estimator, selected, floor)?;
            let moments = memory::collect(
                joint.parameters.iter().flatten().map(|parameter| parameter.moments.as_slice()),
            )?;
            let (rhat, root) =
                (stable_rhat::multivariate(precision.ess, &moments), precision.volume_root(alpha));
            let enough = f64::from(precision.ess >= required && rhat.is_finite() && smallest >= floor);
            [
                precision.ess,
                required,
                enough,
                smallest,
                rhat,
                root.powf(p),
                root,
                precision.generalized_sd,
                found.batch_size,
                p,
            ]
        }
    };
    call.joint_table(&joint, |rows| rows.push(&values, found.flags))
}

/// Notes the parameter that has it, if it is below `floor`.
fn smallest_ess(joint: &mut Joint<'_>, estimator: Estimator, selected: &[usize], floor: f64) -> Result<f64> {
    let each = multivariate_ess::of_each(joint, estimator)?;
    let sizes = each.iter().map(|precision| precision.ess).zip(selected);
    let (ess, &parameter) = sizes.min_by(|a, b| a.0.total_cmp(&b.0)).expect("at least one parameter");
    if ess < floor {
        let name = joint.frame.prefix().names().list([parameter])?;
        joint.remark(&format!(
            "By itself {name} has an ESS of only {ess:.1}, so the draws are not enough. Run longer, and check that its \
             chains agree."
        ))?;
    }
    Ok(ess)
}
