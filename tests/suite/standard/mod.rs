mod ess;
mod hdi;
mod hmc;
mod mcse;
mod nested_rhat;
mod pareto;
mod rank_histogram;
mod rhat;
mod summary;
mod trace;

use crate::awkward::Subject;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "rhat" => [
            subject.with(&["", "method=split"]),
            Subject { min_chains: 2, min_draws: 2, ..subject }.with(&["method=unsplit"]),
        ]
        .concat(),
        "nested_rhat" => subject.with(&["superchains=0 0 1 1 1"]),
        "ess" => subject.with(&[
            "",
            "method=tail",
            "method=mean",
            "method=sd",
            "method=quantile",
            "method=spectral",
        ]),
        "mcse" => subject.with(&["", "method=sd", "method=quantile"]),
        "trace" => subject.with(&["points=4"]),
        "hdi" => vec![Subject { accepts_constants: true, ..subject }],
        "hmc" => vec![Subject { unit_bound: &["divergences", "depth_hits"], ..subject }],
        _ => vec![subject],
    }
}
