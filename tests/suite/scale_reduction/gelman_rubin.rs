use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn two_small_chains_have_their_known_values() {
    // W = 5/3 and B/n = 1/2. The variances are equal, so var(V) = 2(3/4)² and F(1, ∞) is a squared normal.
    let draws = Draws::one(&vec![vec![1.0, 2.0, 3.0, 4.0], vec![2.0, 3.0, 4.0, 5.0]]);
    let (freedom, z) = (64.0 / 9.0, 1.959963984540054_f64);
    let correction: f64 = (freedom + 3.0) / (freedom + 1.0);
    let table = draws.run("gelman_rubin", "confidence=0.9");
    for (column, expected) in [
        ("pooled_variance", 2.0),
        ("within_variance", 5.0 / 3.0),
        ("variance_ratio", 1.2),
        ("degrees_of_freedom", freedom),
        ("psrf", (correction * 1.2).sqrt()),
        ("upper", (correction * (0.75 + 0.45 * z * z)).sqrt()),
    ] {
        assert_relative(table.value(column), expected, 1e-12);
    }
}

#[test]
fn on_independent_draws_the_variances_have_their_expected_values() {
    let table = Draws::of(&Random::new(1).ar1_parameters(2000, 4, 25, 0.0)).run("gelman_rubin", "");
    assert_mean(&table["within_variance"], 1.0, 0.0);
    assert_mean(&table["pooled_variance"], 1.0 + 1.0 / 100.0, 0.0);
}

#[test]
fn it_is_quiet_on_good_chains_and_fires_on_a_shifted_one() {
    let mut chains = Random::new(2).ar1(4, 2000, 0.3);
    assert!(Draws::one(&chains).run("gelman_rubin", "").value("upper") < 1.01);
    chains[0].iter_mut().for_each(|draw| *draw += 1.0);
    assert!(Draws::one(&chains).run("gelman_rubin", "").value("psrf") > 1.1);
}

#[test]
fn identical_chains_need_no_correction() {
    let table = Draws::one(&vec![vec![1.0, 2.0, 4.0, 8.0]; 3]).run("gelman_rubin", "");
    assert_eq!(table.value("degrees_of_freedom"), f64::INFINITY);
    assert_relative(table.value("psrf"), 0.75f64.sqrt(), 1e-15);
    assert_relative(table.value("upper"), 0.75f64.sqrt(), 1e-15);
}

#[test]
fn a_negative_estimate_of_the_variance_of_v_does_not_lower_the_factor() {
    let mut chains = vec![[-1.0, 1.0].repeat(50); 19];
    chains.push(vec![1.0; 100]);
    let table = Draws::one(&chains).run("gelman_rubin", "");
    assert_eq!(table.value("degrees_of_freedom"), f64::INFINITY);
    assert_eq!(table.value("psrf"), table.value("variance_ratio").sqrt());
}

#[test]
fn chains_stuck_apart_give_infinity_throughout_the_family() {
    let draws = Draws::one(&vec![vec![0.1; 101], vec![0.1; 101], vec![0.7; 101]]);
    assert_eq!(draws.run("gelman_rubin", "").value("upper"), f64::INFINITY);
    for diagnostic in ["gelman_rubin", "interval_psrf", "moment_psrf"] {
        let table = draws.run(diagnostic, "");
        assert_eq!(table.value("psrf"), f64::INFINITY);
        assert_ne!(table.flags(0) & MCD_FLAG_CONSTANT_CHAIN, 0);
    }
}
