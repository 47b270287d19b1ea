mod multivariate_psrf;

use crate::awkward::Subject;

pub fn variants(subject: Subject) -> Vec<Subject> {
    vec![subject]
}
