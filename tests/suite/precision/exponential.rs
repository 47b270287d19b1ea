//! Roy (2020), section 3.1: independence samplers for Exp(1). The ranges are from another implementation.

use crate::support::*;

/// With Exp(θ) proposals.
fn chain(random: &mut Random, theta: f64, mut x: f64, draws: usize) -> Vec<f64> {
    let step = |_| {
        let proposal = -(1.0 - random.uniform()).ln() / theta;
        if random.uniform() < ((theta - 1.0) * (proposal - x)).exp() {
            x = proposal;
        }
        x
    };
    (0..draws).map(step).collect()
}

/// Plain batch means of size ⌊√n⌋.
fn batch_means(chain: &[f64]) -> Table {
    let options = format!("batch_size={};lugsail=1", chain.len().isqrt());
    Draws::view(chain, 0, [chain.len(), 1, 1], [1, 0, 0]).run("asymptotic_variance", &options)
}

fn cells(tables: &[Table], column: &str) -> Vec<f64> {
    tables.iter().map(|table| table.value(column)).collect()
}

#[track_caller]
fn assert_median_within(mut values: Vec<f64>, lower: f64, upper: f64) {
    values.sort_by(f64::total_cmp);
    assert!((lower..=upper).contains(&values[values.len() / 2]), "{values:?}");
}

#[test]
fn the_good_sampler_has_its_limiting_variance() {
    let mut random = Random::new(1);
    let tables: Vec<Table> =
        (0..25).map(|_| batch_means(&chain(&mut random, 0.5, 0.1545, 323_693))).collect();
    assert_mean(&cells(&tables, "variance"), 2.090, 0.0);
    assert_median_within(cells(&tables, "ess"), 136_000.0, 183_000.0);
    let needed = cells(&tables, "half_width").iter().map(|half| 323_693.0 * (half / 0.005).powi(2)).collect();
    assert_median_within(needed, 268_000.0, 355_000.0);
}

#[test]
fn the_bad_sampler_has_a_small_ess_and_a_wrong_mean() {
    let mut random = Random::new(2);
    let tables: Vec<Table> = (0..25).map(|_| batch_means(&chain(&mut random, 5.0, 0.1, 323_700))).collect();
    assert_median_within(cells(&tables, "mean"), 0.74, 0.95);
    assert_median_within(cells(&tables, "ess"), 595.0, 1580.0);
}

/// The paper's R-hat is the square of the unsplit one.
#[test]
fn rhat_passes_the_good_sampler_early_and_fails_the_bad_one() {
    let mut random = Random::new(3);
    for (theta, draws, lower, upper) in [(0.5, 100, 0.99, 1.10), (5.0, 2000, 3.5, 11.9)] {
        let run = |_| [0.1, 1.0, 2.0, 3.0].map(|start| chain(&mut random, theta, start, draws)).to_vec();
        let table = Draws::of(&(0..101).map(run).collect::<Vec<_>>()).run("rhat", "method=unsplit");
        assert_median_within(table["rhat"].iter().map(|rhat| rhat * rhat).collect(), lower, upper);
    }
}
