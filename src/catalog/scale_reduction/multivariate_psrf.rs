//! The catalog entry `multivariate_psrf`.

use crate::catalog::prelude::*;
use crate::diagnostics::deviations::Center;
use crate::diagnostics::scale_reduction::multivariate_psrf::{self, MATRICES, MIN_DRAWS};

pub const ENTRY: Entry = Entry {
    name: "multivariate_psrf",
    title: "The largest potential scale reduction of any linear combination of the parameters.",
    source: "Brooks & Gelman (1998), section 4",
    definition: "sqrt((n - 1)/n + (1 + 1/m) lambda), where lambda is the largest eigenvalue of W^-1 B/n, W the mean of \
        the chains' covariance matrices and B/n the covariance matrix of their means. V is (n - 1)/n W + (1 + 1/m) B/n. \
        W is singular if, within chains, a parameter is constant or those before it explain all but 1e-10 of its \
        variance. `mpsrf` is then NaN, or infinite if a parameter differs between chains and moves in none, and a note \
        names the parameters to leave out. Memory grows with p^2.",
    reading: "Near 1, say below 1.1, the chains agree in every direction. It is at least sqrt(V/W) of each parameter. \
        The determinants of V and W should also settle as the run grows. If W is singular and V is not, suspect the \
        sampler; if both are, some parameters are functions of others.",
    misleads: "Chains that start close together can agree without having explored the target. It compares means only. \
        It rises with the number of parameters even for perfect draws, as lambda is then about \
        (sqrt(p) + sqrt(m - 1))^2/(m - 1) over the effective draws per chain. It does not bound the `psrf` of \
        `gelman_rubin`, which has a correction for degrees of freedom.",
    differences: "The paper's statistic is the square of this one. coda 0.19-4 has 1 + 1/p in place of 1 + 1/m, and by \
        default drops the first half of the draws; here that is `skip_fraction` = 0.5.",
    row_per: "run",
    input: Input::CrossProducts,
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("mpsrf").near(1.0),
    workloads: &[Workload::new([LINEAR, CUBE, LINEAR])],
    r_example: "mcd_multivariate_psrf(mcd_example_draws())",
    body: &Typed::<(), Row>::new(run),
};

row! {
    struct Row with [Column::DRAWS] {
        /// The multivariate potential scale reduction factor.
        mpsrf: f64,
        /// The natural log of the determinant of V; minus infinity if it is singular.
        log_det_v: f64,
        /// The same of W.
        log_det_w: f64,
        /// The same of B, which is always singular unless m exceeds p.
        log_det_b: f64,
        /// The rank of W.
        rank_w: Count,
        /// The number of parameters, p.
        dimension: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, (): &()) -> Result<Table> {
    let mut joint = call.load_joint(Center::Chain, MIN_DRAWS, MATRICES)?;
    if !joint.faults().is_empty() {
        return call.joint_table(&joint, |rows| rows.push(Row { flags: joint.faults(), ..Row::UNDEFINED }));
    }
    let (result, frame) = (multivariate_psrf::of(&joint)?, call.window().common());
    joint.note_singular(
        "The covariance within chains",
        frame.size() - frame.chains().len(),
        &result.dependent,
    )?;
    let row = Row {
        mpsrf: result.mpsrf,
        log_det_v: result.log_det_v,
        log_det_w: result.log_det_w,
        log_det_b: result.log_det_b,
        rank_w: result.rank_w.into(),
        dimension: joint.parameters.len().into(),
        flags: result.flags,
    };
    call.joint_table(&joint, |rows| rows.push(row))
}
