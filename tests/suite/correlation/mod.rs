mod autocorrelation;
mod cross_correlation;

use crate::awkward::Subject;
use crate::support::Chains;

pub fn variants(subject: Subject) -> Vec<Subject> {
    match subject.name.as_str() {
        "autocorrelation" => subject.with(&["", "max_lag=150"]),
        "cross_correlation" => {
            [subject.with(&[""]), Subject { min_draws: 4, ..subject }.with(&["lag=3;center=chain"])].concat()
        }
        _ => vec![subject],
    }
}

/// In R: `t <- 0:39; x <- (7 * t^2) %% 23 + t / 4; y <- t^3 %% 17 + c(0, x[-40])`.
fn two_series() -> [Chains; 2] {
    let x = |t: u32| f64::from(7 * t * t % 23) + f64::from(t) / 4.0;
    let y = |t: u32| f64::from(t.pow(3) % 17) + t.checked_sub(1).map_or(0.0, x);
    [vec![(0..40).map(x).collect()], vec![(0..40).map(y).collect()]]
}
