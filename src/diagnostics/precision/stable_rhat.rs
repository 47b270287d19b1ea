//! Vats & Knudson (2021): R-hat with the asymptotic variance in place of the variance between chains.

use crate::diagnostics::deviations::are_stuck_apart;
use crate::numeric::moments::Moments;

/// √((n − 1)/n + σ²/(n·pooled variance)), from σ² and the moments of each chain.
pub fn univariate(variance: f64, chains: &[Moments]) -> f64 {
    of_time(variance / Moments::pooled(chains.iter().copied()).variance(), &[chains])
}

/// The same with (|Σ|/|Λ|)^(1/p), which is S/ESS. `parameters` has the moments of each in each chain.
pub fn multivariate(ess: f64, parameters: &[&[Moments]]) -> f64 {
    of_time(parameters[0].iter().map(|chain| chain.count).sum::<f64>() / ess, parameters)
}

/// From the autocorrelation time. The formula alone would stay finite for chains that are stuck apart.
fn of_time(tau: f64, parameters: &[&[Moments]]) -> f64 {
    let n = parameters[0][0].count;
    if parameters.iter().any(|chains| are_stuck_apart(chains)) {
        f64::INFINITY
    } else {
        ((n - 1.0 + tau) / n).sqrt()
    }
}
