//! Roy (2020), section 3.2. The ranges are those of 20 runs of a plain implementation; a median of 5 is held to them.

use std::array::from_fn;
use std::f64::consts::FRAC_PI_2;

use crate::support::*;

const DRAWS: usize = 30_000;

pub fn log_density([x, y]: [f64; 2]) -> f64 {
    -(x * x + (y.sin().powi(-5) - x).powi(2)) / 2.0
}

/// Metropolis-within-Gibbs from ±(0.5, π/2).
pub fn sample(random: &mut Random, signs: [f64; 4]) -> [Chains; 2] {
    let mut parameters = [vec![Vec::new(); 4], vec![Vec::new(); 4]];
    for (chain, sign) in signs.into_iter().enumerate() {
        let mut state = [0.5 * sign, FRAC_PI_2 * sign];
        for (axis, step) in [1.0, 0.3].into_iter().enumerate().cycle().take(2 * DRAWS) {
            let mut proposal = state;
            proposal[axis] += step * random.normal();
            if proposal[axis].abs() <= 10.0
                && random.uniform().ln() < log_density(proposal) - log_density(state)
            {
                state = proposal;
            }
            parameters[axis][chain].push(state[axis]);
        }
    }
    parameters
}

fn tool_1(draws: &Draws<'_>) -> Table {
    draws.run("chain_divergence", "scope=joint;thin=10")
}

/// Roy's R-hat (7) is a ratio of variances.
fn variance_ratios(draws: &Draws<'_>) -> [f64; 2] {
    let table = draws.run("rhat", "method=unsplit");
    from_fn(|parameter| table["rhat"][parameter].powi(2))
}

/// Roy's (8), from the larger root of det(B/n − λW) = 0.
fn multivariate_ratio(parameters: &[Chains; 2]) -> f64 {
    let covariance = |x: &[f64], y: &[f64]| {
        let sums: Vec<f64> = x.iter().zip(y).map(|(x, y)| x + y).collect();
        (variance(&sums) - variance(x) - variance(y)) / 2.0
    };
    let means: [[f64; 4]; 2] = from_fn(|axis| from_fn(|chain| mean(&parameters[axis][chain])));
    let cells = [(0, 0), (0, 1), (1, 1)];
    let b = cells.map(|(i, j)| covariance(&means[i], &means[j]));
    let w = cells
        .map(|(i, j)| (0..4).map(|c| covariance(&parameters[i][c], &parameters[j][c])).sum::<f64>() / 4.0);
    let [det_b, det_w] = [b, w].map(|m| m[0] * m[2] - m[1] * m[1]);
    let half_trace = (b[0] * w[2] + b[2] * w[0]) / 2.0 - b[1] * w[1];
    1.0 - 1.0 / DRAWS as f64 + 1.25 * (half_trace + (half_trace.powi(2) - det_b * det_w).sqrt()) / det_w
}

#[track_caller]
fn assert_medians<const N: usize>(runs: [[f64; N]; 5], ranges: [(f64, f64); N]) {
    for (index, (low, high)) in ranges.into_iter().enumerate() {
        let mut values = runs.map(|run| run[index]);
        values.sort_by(f64::total_cmp);
        assert!((low..=high).contains(&values[2]), "{values:?} against {low} to {high}");
    }
}

#[test]
fn chains_in_two_modes_form_two_clusters() {
    let mut random = Random::new(1);
    let runs = from_fn(|_| {
        let parameters = sample(&mut random, [1.0, 1.0, -1.0, -1.0]);
        let draws = Draws::of(&parameters);
        let (table, [x, y]) = (tool_1(&draws), variance_ratios(&draws));
        assert_eq!(table["agree"], [1.0, 0.0, 0.0, 0.0, 0.0, 1.0]);
        assert_eq!(table["other_cluster"][..3], [0.0, 1.0, 1.0]);
        let within = table["distance"][0].max(table["distance"][5]);
        [table["largest_distance"][0], within, x, y, multivariate_ratio(&parameters)]
    });
    assert_medians(runs, [(17.0, 23.0), (0.0, 0.021), (2.06, 2.13), (34.0, 35.0), (43.8, 44.9)]);
}

#[test]
fn chains_in_one_mode_fool_every_statistic() {
    let mut random = Random::new(2);
    let runs = from_fn(|_| {
        let parameters = sample(&mut random, [1.0; 4]);
        let draws = Draws::of(&parameters);
        let (table, [x, y]) = (tool_1(&draws), variance_ratios(&draws));
        assert_eq!(table["clusters"][0], 1.0);
        [table["largest_distance"][0], x.max(y), multivariate_ratio(&parameters)]
    });
    assert_medians(runs, [(0.008, 0.026), (0.999, 1.002), (0.999, 1.002)]);
}
