mod examples;
mod gelman_rubin;
mod interval_psrf;
mod moment_psrf;
mod multivariate_psrf;

use crate::awkward::Subject;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "moment_psrf" => subject.with(&["", "order=4"]),
        _ => vec![subject],
    }
}
