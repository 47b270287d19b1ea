use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn each_window_gives_what_the_diagnostic_gives_on_its_draws() {
    let chains = Random::new(1).ar1(3, 1010, 0.5);
    for (window, start) in [("second_half", (|end| end / 2) as fn(usize) -> usize), ("all", |_| 0)] {
        let table = Draws::one(&chains).run(
            "trajectory",
            &format!("diagnostic=ess;method=tail;step=199;window={window};skip=10;thin=2"),
        );
        assert_eq!(table.columns(), ["draws", "parameter", "ess", "window_draws", "flags"]);
        assert_eq!(table["draws"], [199.0, 398.0, 500.0]);
        for (row, end) in [199, 398, 500].into_iter().enumerate() {
            let cut = |chain: &Vec<f64>| {
                chain[10..].iter().step_by(2).take(end).skip(start(end)).copied().collect()
            };
            let direct = Draws::one(&chains.iter().map(cut).collect()).run("ess", "method=tail");
            assert_eq!(
                (table["ess"][row], table["window_draws"][row]),
                (direct.value("ess"), direct.value("draws"))
            );
        }
    }
}

/// From starts that are too far apart, V falls to W and both level off at the target's variance.
#[test]
fn the_defaults_give_the_plots_of_brooks_and_gelman() {
    let mut chains = Random::new(2).ar1(5, 10_000, 0.9);
    for (chain, start) in chains.iter_mut().zip([-20.0, -10.0, 0.0, 10.0, 20.0]) {
        chain.iter_mut().zip(0..).for_each(|(draw, t)| *draw += start * 0.997f64.powi(t));
    }
    let table = Draws::one(&chains).run("trajectory", "");
    assert_eq!(table["draws"], (1..=20).map(|k| f64::from(k) * 500.0).collect::<Vec<_>>());
    assert!(table["psrf"][0] > 2.0 && table["pooled_variance"][0] > 4.0 * table["within_variance"][0]);
    assert!(table["psrf"][19] < 1.01);
    // The squares have an autocorrelation time of 1.81/0.19.
    for column in ["pooled_variance", "within_variance"] {
        assert_near(table[column][19], 1.0, 4.0 * (2.0 * 1.81 / 0.19 / 25_000.0f64).sqrt());
    }
}

#[test]
fn misuse_is_named() {
    let draws = Draws::one(&Random::new(3).ar1(1, 100, 0.0));
    draws
        .fail("trajectory", "diagnostic=rhatt")
        .assert(MCD_ERROR_INVALID_OPTION, &["`diagnostic`", "did you mean `rhat`"]);
    draws.fail("trajectory", "diagnostic=trajectory").assert(MCD_ERROR_INVALID_OPTION, &["other than"]);
    draws.fail("trajectory", "diagnostic=hdi;method=split").assert(MCD_ERROR_INVALID_OPTION, &["`method`"]);
    draws.fail("trajectory", "").assert(MCD_ERROR_UNSUITABLE_DRAWS, &["gelman_rubin", "2 chains"]);
}
