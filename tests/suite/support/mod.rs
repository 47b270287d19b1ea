//! What the tests share: owned handles over the C ABI, simulated chains, and comparisons.

#[allow(unsafe_code)]
mod handles;
pub mod posteriors;
mod runs;
mod simulate;
pub mod studies;

pub use handles::*;
pub use runs::*;
pub use simulate::*;

/// Chains of one parameter.
pub type Chains = Vec<Vec<f64>>;

pub fn map(chains: &Chains, transform: impl Fn(f64) -> f64) -> Chains {
    chains.iter().map(|chain| chain.iter().map(|&draw| transform(draw)).collect()).collect()
}

/// `change` is given the chain, the draw's number and its value.
pub fn altered(chains: &Chains, change: impl Fn(usize, f64, f64) -> f64) -> Chains {
    let alter = |(chain, draws): (usize, &Vec<f64>)| {
        draws.iter().enumerate().map(|(draw, &value)| change(chain, draw as f64, value)).collect()
    };
    chains.iter().enumerate().map(alter).collect()
}

/// The weighted sum of several parameters.
pub fn combine(parameters: &[Chains], weights: &[f64]) -> Chains {
    let sum =
        |chain: usize, draw: usize| parameters.iter().zip(weights).map(|(x, w)| w * x[chain][draw]).sum();
    let chains = parameters[0].iter().enumerate();
    chains.map(|(chain, draws)| (0..draws.len()).map(|draw| sum(chain, draw)).collect()).collect()
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// NaN, such as a time that was not reached, counts as the largest.
pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn variance(values: &[f64]) -> f64 {
    let mean = mean(values);
    values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (values.len() - 1) as f64
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance:e} of {expected}");
}

#[track_caller]
pub fn assert_relative(actual: f64, expected: f64, tolerance: f64) {
    assert_near(actual, expected, tolerance * expected.abs());
}

/// The mean of independent replicates lies within four of its standard errors, plus a known `bias`, of `expected`.
#[track_caller]
pub fn assert_mean(replicates: &[f64], expected: f64, bias: f64) {
    assert_near(
        mean(replicates),
        expected,
        4.0 * (variance(replicates) / replicates.len() as f64).sqrt() + bias,
    );
}

/// The share of independent trials that succeed lies within four binomial standard errors of `expected`.
#[track_caller]
pub fn assert_rate(trials: impl IntoIterator<Item = bool>, expected: f64) {
    let trials: Vec<f64> = trials.into_iter().map(f64::from).collect();
    assert_near(mean(&trials), expected, 4.0 * (expected * (1.0 - expected) / trials.len() as f64).sqrt());
}

/// As [`assert_rate`], where a higher rate is no fault.
#[track_caller]
pub fn assert_at_least(trials: impl IntoIterator<Item = bool>, least: f64) {
    let trials: Vec<f64> = trials.into_iter().map(f64::from).collect();
    let error = (least * (1.0 - least) / trials.len() as f64).sqrt();
    assert!(mean(&trials) >= least - 4.0 * error, "{} is below {least}", mean(&trials));
}
