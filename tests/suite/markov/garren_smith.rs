use mcdiag::ffi::*;

use super::walks::*;
use crate::support::*;

/// The y of a Gibbs sampler on a bivariate normal with correlation 0.9: an AR(1) chain with coefficient 0.81.
fn gibbs(random: &mut Random, start: f64, chains: usize) -> Chains {
    let chain = |_| {
        let mut y = start;
        let step = |_| {
            y = 0.81 * y + (1.0 - 0.81f64.powi(2)).sqrt() * random.normal();
            y
        };
        (0..40).map(step).collect()
    };
    (0..chains).map(chain).collect()
}

fn replicates(count: usize, mut simulate: impl FnMut(&mut Random) -> Chains) -> Draws<'static> {
    let mut random = Random::new(1);
    Draws::of(&(0..count).map(|_| simulate(&mut random)).collect::<Vec<_>>())
}

/// The fit to the exact probabilities gives 0.797, since the other eigenvalues have not died out by t = 3.
#[test]
fn the_gibbs_sampler_gives_its_known_rate() {
    let table = replicates(30, |random| gibbs(random, 1.0, 5000)).run("garren_smith", "upper=0;fit_first=3");
    assert_mean(&table["lambda2"], 0.797, 5e-4);
    assert_mean(&table["limit"], 0.5, 5e-4);
    assert!(table["transient"].iter().all(|&found| found == 1.0) && table["flags"] == [0.0; 30]);
    for row in 0..table.rows() {
        assert_near(table["lambda2"][row], 0.797, 4.0 * table["lambda2_se"][row]);
        assert_eq!(table["burn_in"][row], (0.001 / table["a2"][row].abs()).log(table["lambda2"][row]).ceil());
    }
}

#[test]
fn a_distant_start_biases_the_rate_as_documented() {
    let table = replicates(10, |random| gibbs(random, 3.0, 5000)).run("garren_smith", "upper=0;fit_first=3");
    assert!(table["lambda2"].iter().all(|rate| (0.825..0.856).contains(rate)), "{table:?}");
}

/// For two states the model is exact: from uniform starts, P(state 1 at t) = 0.25 + 0.25·0.6^t.
#[test]
fn the_standard_errors_give_intervals_that_cover() {
    let table =
        replicates(300, |random| walk(random, &two_states(), 2000, 15)).run("garren_smith", "lower=0");
    for (column, exact) in [("limit", 0.25), ("a2", 0.25), ("lambda2", 0.6)] {
        let errors = table[column].iter().zip(&table[format!("{column}_se").as_str()]);
        assert_rate(errors.map(|(value, error)| (value - exact).abs() <= 1.96 * error), 0.95);
    }
}

#[test]
fn an_antithetic_chain_has_a_negative_eigenvalue() {
    let matrix = vec![vec![0.01, 0.99], vec![0.7, 0.3]];
    let table = replicates(20, |random| walk(random, &matrix, 5000, 12)).run("garren_smith", "");
    assert_eq!(table["set_upper"], [0.0; 20]);
    assert_mean(&table["lambda2"], -0.69, 0.0);
}

#[test]
fn stationary_chains_seldom_show_a_transient() {
    let table = replicates(400, |random| random.ar1(100, 40, 0.81)).run("garren_smith", "");
    assert!(mean(&table["transient"]) <= 0.05, "{}", mean(&table["transient"]));
}

#[test]
fn a_drift_without_a_limit_has_no_rate() {
    let chains: Chains =
        (0..200).map(|chain| (0..50).map(|t| f64::from(4 * t + 1 > chain)).collect()).collect();
    let table = Draws::one(&chains).run("garren_smith", "");
    assert!(table.flags(0) & MCD_FLAG_NOT_FOUND != 0 && table.value("transient") == 1.0);
    assert!(table.value("lambda2").is_nan() && table.value("limit").is_nan());
}

#[test]
fn an_empty_set_or_a_range_past_the_end_is_flagged_and_misuse_is_an_error() {
    let draws = replicates(1, |random| gibbs(random, 1.0, 10));
    assert_eq!(draws.run("garren_smith", "lower=100").flags(0), MCD_FLAG_CONSTANT_TRANSFORM);
    for options in ["fit_last=41", "fit_first=38"] {
        assert_eq!(draws.run("garren_smith", options).flags(0), MCD_FLAG_TOO_SHORT);
    }
    for (options, words) in [
        ("lower=1;upper=1", "below `upper`"),
        ("upper=0;probability=0.3", "applies only"),
        ("fit_first=5;fit_last=7", "at least 4 draws"),
    ] {
        draws.fail("garren_smith", options).assert(MCD_ERROR_INVALID_OPTION, &[words]);
    }
}
