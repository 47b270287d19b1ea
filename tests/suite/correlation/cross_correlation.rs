use mcdiag::ffi::*;

use super::two_series;
use crate::support::*;

#[test]
fn it_matches_acf_in_r() {
    let draws = Draws::of(&two_series());
    for (lag, expected) in [
        (0, [1.0, 0.541256801048815, 0.541256801048815, 1.0]),
        (1, [0.42541070941844, 0.44359477558319, 0.68812357975565, 0.412675979979911]),
        (5, [0.012847833089675, -0.154220893572589, -0.179170894630144, -0.038104392869971]),
    ] {
        let table = draws.run("cross_correlation", &format!("lag={lag}"));
        assert_eq!(table["parameter"], [0.0, 0.0, 1.0, 1.0]);
        assert_eq!(table["other_parameter"], [0.0, 1.0, 0.0, 1.0]);
        for (&actual, expected) in table["correlation"].iter().zip(expected) {
            assert_near(actual, expected, 1e-14);
        }
    }
}

#[test]
fn many_parameters_and_chains_follow_the_definition() {
    let parameters = Random::new(1).ar1_parameters(29, 3, 701, 0.8);
    let draws = Draws::of(&parameters);
    for (center, lag) in [("pooled", 0), ("pooled", 7), ("chain", 0), ("chain", 700)] {
        let deviations = |chains: &Chains| -> Chains {
            let centred = |chain: &Vec<f64>| {
                let mean = if center == "chain" { mean(chain) } else { mean(&chains.concat()) };
                chain.iter().map(|draw| draw - mean).collect()
            };
            chains.iter().map(centred).collect()
        };
        let deviations: Vec<Chains> = parameters.iter().map(deviations).collect();
        let products = |i: usize, j: usize, lag: usize| -> f64 {
            let chains = deviations[i].iter().zip(&deviations[j]);
            chains.flat_map(|(x, y)| x[lag..].iter().zip(y)).map(|(x, y)| x * y).sum()
        };
        let table = draws.run("cross_correlation", &format!("lag={lag};center={center}"));
        assert_eq!(table.rows(), 29 * 29);
        for (row, &actual) in table["correlation"].iter().enumerate() {
            let (i, j) = (row / 29, row % 29);
            assert_near(actual, products(i, j, lag) / (products(i, i, 0) * products(j, j, 0)).sqrt(), 1e-13);
        }
    }
}

#[test]
fn chains_in_different_places_correlate_only_when_pooled() {
    let mut parameters = Random::new(2).ar1_parameters(2, 2, 5000, 0.0);
    parameters.iter_mut().flat_map(|chains| &mut chains[1]).for_each(|draw| *draw += 6.0);
    let correlation = |options| Draws::of(&parameters).run("cross_correlation", options)["correlation"][1];
    // 9 of each variance of 10 is shared. A correlation of 10,000 draws has a standard error of (1 − r²)/100 at most.
    assert_near(correlation(""), 0.9, 4.0 * 0.0019);
    assert_near(correlation("center=chain"), 0.0, 4.0 * 0.01);
}

#[test]
fn keys_are_those_of_the_handle_and_a_long_lag_is_flagged() {
    let draws = Draws::of(&Random::new(3).ar1_parameters(3, 2, 10, 0.0)).named(&["a", "b", "c"]);
    let table = draws.run("cross_correlation", "parameters=2 0;lag=10");
    assert_eq!([table.text("parameter", 1), table.text("other_parameter", 1)], ["c", "a"]);
    assert!((0..4).all(|row| table["correlation"][row].is_nan() && table.flags(row) == MCD_FLAG_TOO_SHORT));
}

#[test]
fn a_table_beyond_all_memory_is_refused_at_once() {
    let draws = Draws::view(&[0.0], 0, [100_000, 4, 3_000_000], [0, 0, 0]);
    draws.fail("cross_correlation", "").assert(MCD_ERROR_OUT_OF_MEMORY, &["720000000000000 bytes"]);
}
