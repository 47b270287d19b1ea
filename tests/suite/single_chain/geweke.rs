use mcdiag::ffi::*;

use super::disturbed;
use crate::support::*;

#[test]
fn z_is_standard_normal_for_stationary_chains() {
    let table = Draws::one(&Random::new(1).ar1(600, 5000, 0.3)).run("geweke", "alpha=0.1");
    assert_mean(&table["z"], 0.0, 0.0);
    assert_mean(&table["z"].iter().map(|z| z * z).collect::<Vec<_>>(), 1.0, 0.0);
    assert_rate(table["p_value"].iter().map(|&p| p < 0.5), 0.5);
    assert_rate(table["stationary"].iter().map(|&passed| passed == 0.0), 0.1);
}

#[test]
fn a_shifted_start_gives_the_expected_z() {
    let chains = disturbed(&Random::new(2).ar1(100, 10_000, 0.5), |t| f64::from(t < 2000));
    let table = Draws::one(&chains).run("geweke", "");
    // S(0) is 3. The noise in its estimate inflates z by about 1%.
    let expected = (3.0 / 1001.0 + 3.0 / 5001.0f64).sqrt().recip();
    assert_mean(&table["z"], expected, 0.01 * expected);
    assert!(table["p_value"].iter().all(|&p| 0.0 < p && p < 1e-20));
    assert!(table["stationary"].iter().all(|&passed| passed == 0.0));
}

#[test]
fn constant_parts_are_flagged() {
    let chain = |is_one: fn(i32) -> bool| (0..200).map(|t| f64::from(is_one(t))).collect();
    let table = Draws::one(&vec![chain(|t| t > 50), chain(|t| t == 50)]).run("geweke", "");
    assert_eq!([table["z"][0], table["p_value"][0]], [f64::NEG_INFINITY, 0.0]);
    assert!(table["z"][1].is_nan());
    assert_eq!([table.flags(0), table.flags(1)], [MCD_FLAG_CONSTANT_TRANSFORM; 2]);
}

#[test]
fn the_parts_must_fit_in_the_chain() {
    let draws = Draws::one(&Random::new(3).ar1(1, 200, 0.0));
    draws.fail("geweke", "first=0.6").assert(MCD_ERROR_INVALID_OPTION, &["`first` and `last`", "0.6"]);
    assert_eq!(draws.run("geweke", "first=0.5").flags(0), 0);
    assert_eq!(draws.run("geweke", "first=0.999;last=1e-300").flags(0), MCD_FLAG_TOO_SHORT);
}
