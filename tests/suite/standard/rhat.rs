use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn small_examples_have_their_known_values() {
    let ramp = Draws::one(&vec![(1..=100).map(f64::from).collect()]);
    assert_near(ramp.run("rhat", "method=split").value("rhat"), 2.619609, 5e-7);
    let pair = Draws::one(&vec![vec![1.0, 2.0, 3.0, 4.0], vec![2.0, 3.0, 4.0, 5.0]]);
    assert_near(pair.run("rhat", "method=unsplit").value("rhat"), 1.024695, 5e-7);
}

#[test]
fn it_is_quiet_on_good_chains_and_fires_on_bad_ones() {
    let good = Random::new(1).ar1(4, 2000, 0.3);
    let rhat = |method: &str, fault: fn(usize, usize, f64) -> f64| {
        let spoil = |(chain, draws): (usize, &Vec<f64>)| {
            draws.iter().enumerate().map(|(t, &x)| fault(chain, t, x)).collect()
        };
        Draws::one(&good.iter().enumerate().map(spoil).collect())
            .run("rhat", &format!("method={method}"))
            .value("rhat")
    };
    for method in ["rank", "split", "unsplit"] {
        assert!(rhat(method, |_, _, x| x) < 1.01);
        assert!(rhat(method, |chain, _, x| x + f64::from(chain == 0)) > 1.05);
    }
    // Only splitting sees a common drift, and only folding a difference in scale.
    let drift = |_, t, x| x + t as f64 / 1000.0;
    assert!(rhat("unsplit", drift) < 1.01 && rhat("split", drift) > 1.05);
    let stretch = |chain, _, x| if chain == 0 { 3.0 * x } else { x };
    assert!(rhat("split", stretch) < 1.01 && rhat("rank", stretch) > 1.05);
}

#[test]
fn chains_stuck_apart_give_infinity() {
    for values in [vec![0.1, 0.2], vec![0.1, 0.1, 0.7]] {
        let draws = Draws::one(&values.iter().map(|&value| vec![value; 1001]).collect());
        for method in ["method=rank", "method=split", "method=unsplit"] {
            let table = draws.run("rhat", method);
            assert_eq!(table.value("rhat"), f64::INFINITY);
            assert_ne!(table.flags(0) & MCD_FLAG_CONSTANT_CHAIN, 0);
        }
    }
}

#[test]
fn a_constant_folded_series_leaves_the_bulk_value() {
    let draws = Draws::one(&vec![[0.0, 1.0, 1.0, 0.0, 1.0].repeat(8), [1.0, 0.0, 0.0, 1.0, 0.0].repeat(8)]);
    let table = draws.run("rhat", "");
    assert_relative(table.value("rhat"), draws.run("rhat", "method=split").value("rhat"), 1e-14);
    assert_eq!(table.flags(0), MCD_FLAG_CONSTANT_TRANSFORM);
}
