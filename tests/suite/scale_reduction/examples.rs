//! The examples of Brooks & Gelman (1998), against percentiles from an independent simulation of each.

use crate::support::*;

const SECOND_HALVES: &str = "skip_fraction=0.5";

/// The `share` point of `values` is `point`, to within the `rounding` of that and four standard errors of both
/// simulations.
#[track_caller]
fn assert_percentile(values: &[f64], reference_runs: f64, share: f64, point: f64, rounding: f64) {
    let runs = values.len() as f64;
    let error = 4.0 * (share * (1.0 - share) * (1.0 / runs + 1.0 / reference_runs)).sqrt();
    let [low, high] = [point - rounding, point + rounding]
        .map(|limit| values.iter().filter(|&&value| value < limit).count() as f64 / runs);
    assert!(low <= share + error && high >= share - error, "{low} to {high} are below {point}, not {share}");
}

/// The first coordinate of Metropolis draws from a five-dimensional Cauchy law, truncated to a ball.
fn truncated_cauchy(random: &mut Random) -> Vec<f64> {
    const SQUARED_RADIUS: f64 = 5.0 * 100.0 * 100.0;
    let squared = |x: [f64; 5]| x.iter().map(|x| x * x).sum::<f64>();
    let jump = |random: &mut Random, from: [f64; 5], scale: f64| {
        let scale = scale / random.normal().abs();
        from.map(|x| x + scale * random.normal())
    };
    let mut starts = std::iter::repeat_with(|| jump(random, [0.0; 5], 4.0));
    let mut x = starts.find(|&x| squared(x) < SQUARED_RADIUS).unwrap();
    let step = |_| {
        let y = jump(random, x, 2.4 / 5f64.sqrt());
        if squared(y) < SQUARED_RADIUS && random.uniform() < ((1.0 + squared(x)) / (1.0 + squared(y))).powi(3)
        {
            x = y;
        }
        x[0]
    };
    (0..2000).map(step).collect()
}

/// Section 3.2.
#[test]
fn on_a_cauchy_target_interval_lengths_are_optimistic_and_coverage_is_not() {
    let mut random = Random::new(1);
    let runs: Vec<Chains> =
        (0..500).map(|_| (0..10).map(|_| truncated_cauchy(&mut random)).collect()).collect();
    let draws = Draws::of(&runs);
    let interval = draws.run("interval_psrf", SECOND_HALVES);
    for (share, psrf, coverage) in [(0.05, 0.44, 0.68), (0.5, 0.75, 0.744), (0.95, 0.98, 0.78)] {
        assert_percentile(&interval["psrf"], 1000.0, share, psrf, 0.005);
        assert_percentile(
            &interval["coverage"],
            1000.0,
            share,
            coverage,
            if share == 0.5 { 0.0005 } else { 0.005 },
        );
    }
    let share_below =
        |values: &[f64], limit| mean(&values.iter().map(|&x| f64::from(x < limit)).collect::<Vec<_>>());
    // The paper has 98 and 54 runs in 100. These are the ranges of ten such batches.
    assert!((0.94..=1.0).contains(&share_below(&interval["psrf"], 1.0)));
    assert!((0.40..=0.57).contains(&share_below(&draws.run("gelman_rubin", SECOND_HALVES)["psrf"], 1.2)));
}

/// Gibbs draws of θ and η = θ + φ, given one observation 0 from N(θ + φ, 1) and N(50, 100) priors.
fn non_identified(random: &mut Random, iterations: usize) -> [Chains; 2] {
    let mut given = |other: f64| (0.5 - other) / 1.01 + random.normal() / 1.01f64.sqrt();
    let chain = |mut theta: f64| {
        let step = |_| {
            let phi = given(theta);
            theta = given(phi);
            (theta, theta + phi)
        };
        (0..iterations).map(step).unzip()
    };
    let (theta, eta) = [-100.0, -50.0, 0.0, 50.0, 100.0].into_iter().map(chain).unzip();
    [theta, eta]
}

/// Section 4.3.2.
#[test]
fn the_identified_parameter_looks_converged_long_before_the_other() {
    let mut random = Random::new(2);
    // For θ and η, the 5% and 95% points of V/W with their rounding.
    for (iterations, points) in [
        (100, [[(6.5, 0.05), (26.0, 0.5)], [(1.0, 0.005), (1.11, 0.005)]]),
        (200, [[(1.38, 0.005), (6.7, 0.05)], [(0.99, 0.005), (1.01, 0.005)]]),
        (1000, [[(1.04, 0.005), (1.62, 0.005)], [(0.998, 0.0005), (1.001, 0.0005)]]),
    ] {
        let runs: Vec<Chains> = (0..300).flat_map(|_| non_identified(&mut random, iterations)).collect();
        let table = Draws::of(&runs).run("gelman_rubin", SECOND_HALVES);
        for (parameter, [low, high]) in points.into_iter().enumerate() {
            let ratios: Vec<f64> = table["variance_ratio"][parameter..].iter().step_by(2).copied().collect();
            assert_percentile(&ratios, 200.0, 0.05, low.0, low.1);
            assert_percentile(&ratios, 200.0, 0.95, high.0, high.1);
        }
    }
}
