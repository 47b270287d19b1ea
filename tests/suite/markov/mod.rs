mod coupling;
mod finite_chain;
mod garren_smith;
mod regeneration;
pub mod walks;

use crate::awkward::Subject;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "finite_chain" => vec![Subject { is_discrete: true, ..subject }],
        "garren_smith" => {
            vec![Subject { may_be_blank: &["a2", "a2_se", "lambda2", "lambda2_se", "burn_in"], ..subject }]
        }
        "regeneration" => {
            let subject = Subject { is_discrete: true, ..subject };
            [
                subject.with(&["", "atoms=0 1;points=5", "state_parameter=2"]),
                Subject { may_be_blank: &["atom"], ..subject }.with(&["marks=2"]),
            ]
            .concat()
        }
        "coupling" => coupling::variants(subject),
        _ => vec![subject],
    }
}
