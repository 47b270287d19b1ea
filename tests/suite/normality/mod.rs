mod chain_normality;
pub mod normality_control;

use crate::awkward::Subject;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "chain_normality" => subject.with(&["", "order=2"]),
        "normality_control" => {
            let subject = Subject { may_be_blank: &["accepted_at", "w", "p_value", "t_s"], ..subject };
            [
                subject.with(&["", "partition=mass"]),
                Subject { is_discrete: true, ..subject }.with(&["states=0 1 2", "region=-0.5 2.5;cells=3"]),
            ]
            .concat()
        }
        _ => vec![subject],
    }
}
