mod cusum;
mod geweke;
mod hairiness;
mod heidelberger_welch;
mod raftery_lewis;

use crate::awkward::Subject;
use crate::support::Chains;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "heidelberger_welch" => {
            Subject { may_be_blank: &["discard", "mean", "half_width"], unit_bound: &["precise"], ..subject }
                .with(&["", "statistic=kolmogorov_smirnov", "statistic=schruben"])
        }
        // The default accuracy needs longer chains than the walk has.
        "raftery_lewis" => [
            Subject { min_draws: 235, ..subject.clone() }.with(&["accuracy=0.02"]),
            Subject { min_draws: 12, ..subject }.with(&["probability=0.5;accuracy=0.4"]),
        ]
        .concat(),
        "hairiness" => subject.with(&["", "method=printed"]),
        _ => vec![subject],
    }
}

/// The chains with `offset` of each draw's position added to it.
fn disturbed(chains: &Chains, offset: impl Fn(usize) -> f64) -> Chains {
    chains.iter().map(|chain| chain.iter().enumerate().map(|(t, draw)| draw + offset(t)).collect()).collect()
}
