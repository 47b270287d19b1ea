use mcdiag::ffi::*;

use super::two_series;
use crate::support::*;

#[test]
fn it_matches_acf_in_r() {
    let draws = Draws::one(&two_series()[0]);
    let table = draws.run("autocorrelation", "max_lag=1000");
    assert_eq!(table["lag"], (0..40).map(f64::from).collect::<Vec<_>>());
    assert_eq!(table["autocorrelation"][0], 1.0);
    let expected = [0.42541070941844, 0.305271700076814, -0.199672919196174, -0.111165349257873];
    for (lag, expected) in [1, 2, 16, 39].into_iter().zip(expected) {
        assert_near(table["autocorrelation"][lag], expected, 1e-14);
    }
    assert_eq!(draws.run("autocorrelation", "").rows(), 17);
    assert_eq!(draws.run("autocorrelation", "max_lag=0").rows(), 1);
}

#[test]
fn that_of_an_autoregression_decays_geometrically() {
    for phi in [0.0, -0.5, 0.9f64] {
        let table = Draws::one(&Random::new(1).ar1(100, 5000, phi)).run("autocorrelation", "max_lag=200");
        for lag in [1, 2, 10, 200] {
            let rows = table.rows_where(&[("lag", f64::from(lag))]);
            let values: Vec<f64> = rows.iter().map(|&row| table["autocorrelation"][row]).collect();
            // The bias is of the order of the autocorrelation time over n.
            assert_mean(&values, phi.powi(lag), 2.0 * (1.0 + phi.abs()) / (1.0 - phi.abs()) / 5000.0);
        }
    }
}

#[test]
fn a_table_beyond_all_memory_is_refused_at_once() {
    let draws = Draws::view(&[0.0], 0, [1 << 45, 2, 2], [0, 0, 0]);
    draws.fail("autocorrelation", "max_lag=1e15").assert(MCD_ERROR_OUT_OF_MEMORY, &["memory"]);
}
