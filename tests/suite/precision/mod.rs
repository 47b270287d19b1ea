mod asymptotic_covariance;
mod asymptotic_variance;
mod exponential;
mod minimum_ess;
mod multivariate_ess;
mod running_mean;
mod singular;
mod stable_rhat;

use crate::awkward::Subject;

/// The first four have a batch size.
const ESTIMATORS: [&str; 6] = [
    "estimator=batch_means",
    "estimator=overlapping",
    "estimator=bartlett",
    "estimator=tukey",
    "estimator=ar",
    "estimator=initial_sequence",
];

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "asymptotic_variance" | "asymptotic_covariance" | "multivariate_ess" => {
            let subject = Subject { is_joint: subject.name != "asymptotic_variance", ..subject };
            [
                subject.with(&ESTIMATORS[..4]),
                Subject { may_be_blank: &["batch_size"], ..subject.clone() }.with(&ESTIMATORS[4..]),
                Subject { min_draws: 9, ..subject }.with(&["batch_size=9;lugsail=1"]),
            ]
            .concat()
        }
        _ => vec![subject],
    }
}
