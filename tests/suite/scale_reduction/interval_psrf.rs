use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn two_ramps_have_their_known_values() {
    // The quartiles are (1, 3) and (3, 5), each pair holding five of the ten draws, and (2, 4) pooled.
    let draws = Draws::one(&vec![vec![4.0, 0.0, 2.0, 1.0, 3.0], vec![2.0, 3.0, 4.0, 5.0, 6.0]]);
    let table = draws.run("interval_psrf", "probability=0.5");
    let columns = ["psrf", "coverage", "pooled_length", "within_length"];
    assert_eq!(columns.map(|column| table.value(column)), [1.0, 0.5, 2.0, 2.0]);
    // The deciles are (0.4, 3.6) and (2.4, 5.6), and (0.9, 5.1) pooled.
    assert_relative(draws.run("interval_psrf", "").value("psrf"), 4.2 / 3.2, 1e-14);
}

#[test]
fn good_chains_give_one_and_the_nominal_coverage() {
    let n = 1000.0;
    let table = Draws::of(&Random::new(1).ar1_parameters(200, 4, n as usize, 0.0)).run("interval_psrf", "");
    // Sample deciles lie 0.8/n too near the centre in probability, where the normal density is 0.175.
    assert_mean(&table["psrf"], 1.0, 4.0 / n);
    assert_mean(&table["coverage"], 0.8, 1.6 / n);
    assert_mean(&table["within_length"], 2.0 * 1.2815515655446004, 10.0 / n);
}

#[test]
fn it_fires_on_a_shifted_chain() {
    let mut chains = Random::new(2).ar1(4, 2000, 0.3);
    chains[0].iter_mut().for_each(|draw| *draw += 2.0);
    let table = Draws::one(&chains).run("interval_psrf", "");
    assert!(table.value("psrf") > 1.2 && table.value("coverage") < 0.7);
}

#[test]
fn intervals_of_no_length_still_have_a_coverage() {
    let chain: Vec<f64> = (0..100).map(|draw| f64::from(draw < 3)).collect();
    let table = Draws::one(&vec![chain; 2]).run("interval_psrf", "");
    assert!(table.value("psrf").is_nan());
    assert_eq!((table.value("coverage"), table.flags(0)), (0.97, MCD_FLAG_CONSTANT_TRANSFORM));
}
