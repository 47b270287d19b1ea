mod coupling;

use crate::awkward::Subject;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "coupling" => coupling::variants(subject),
        _ => vec![subject],
    }
}
