mod advice;
mod assess;
mod sampler;
mod trajectory;
mod verdicts;
mod warmup;

use crate::awkward::Subject;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        // The walker's parameters are named like sampler columns.
        "assess" => Subject { may_be_blank: &["odd_chain"], ..subject }.with(&["parameters=0 1 2"]),
        "warmup" => Subject { may_be_blank: &["odd_chain"], counts_from_start: true, ..subject }
            .with(&["parameters=0 1 2"]),
        _ => Subject { min_draws: 4, ..subject }.with(&["diagnostic=rhat;step=1e6;window=all"]),
    }
}
