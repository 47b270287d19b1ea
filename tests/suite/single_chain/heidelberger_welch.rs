use mcdiag::ffi::*;

use super::disturbed;
use crate::support::*;

const STATISTICS: [&str; 3] = ["cramer_von_mises", "kolmogorov_smirnov", "schruben"];

#[test]
fn each_statistic_has_its_limiting_law() {
    let n = 4000.0f64;
    let draws = Draws::one(&Random::new(1).ar1(600, n as usize, 0.3));
    // The maximum over n points falls short of the bridge's by about 0.58/√n, and more with correlation.
    let kolmogorov = (std::f64::consts::FRAC_PI_2.sqrt() * 2f64.ln(), 1.0 / n.sqrt());
    for (statistic, (expected, bias)) in
        STATISTICS.into_iter().zip([(1.0 / 6.0, 0.0), kolmogorov, (0.0, 0.0)])
    {
        let first_tests = draws.run("heidelberger_welch", &format!("statistic={statistic};alpha=1e-300"));
        assert_mean(&first_tests["statistic"], expected, bias);
        assert_rate(first_tests["p_value"].iter().map(|&p| p < 0.5), 0.5);
        let table = draws.run("heidelberger_welch", &format!("statistic={statistic}"));
        assert_rate(table["discard"].iter().map(|&discard| discard != 0.0), 0.05);
    }
}

#[test]
fn a_gross_transient_is_discarded() {
    let draws = Draws::one(&disturbed(&Random::new(2).ar1(100, 1000, 0.3), |t| 10.0 * f64::from(t < 300)));
    for statistic in STATISTICS {
        let table = draws.run("heidelberger_welch", &format!("statistic={statistic}"));
        assert!(!table["discard"].iter().any(|&discard| discard < 300.0));
        assert_rate(table["discard"].iter().map(|&discard| discard == 300.0), 0.95);
    }
}

#[test]
fn the_p_value_falls_as_a_transient_grows() {
    let chain = Random::new(3).ar1(1, 1000, 0.0);
    let sizes = [1.0, 2.0, 3.0, 4.0, 1000.0];
    let draws = Draws::one(&sizes.map(|size| disturbed(&chain, |t| size * f64::from(t < 490))).concat());
    for statistic in STATISTICS {
        let table = draws.run("heidelberger_welch", &format!("statistic={statistic}"));
        let p_values = &table["p_value"];
        assert!(p_values.windows(2).all(|pair| pair[1] < pair[0]), "{table:?}");
        assert!(p_values[3] < 1e-30 && p_values[4] == 0.0, "{table:?}");
        assert!(table["stationary"].iter().chain(&table["precise"]).all(|&passed| passed == 0.0));
        assert!(table["discard"].iter().chain(&table["mean"]).all(|value| value.is_nan()));
    }
}

#[test]
fn the_interval_covers_the_mean_and_is_judged_against_it() {
    let draws = Draws::one(&map(&Random::new(4).ar1(400, 3000, 0.5), |draw| draw - 2.0));
    let run =
        |options: &str| draws.run("heidelberger_welch", &format!("alpha=1e-300;confidence=0.8;{options}"));
    // S(0) is 3, so the half-width is near 0.04: a fiftieth of the mean.
    let table = run("epsilon=0.04");
    assert_rate(
        table["mean"].iter().zip(&table["half_width"]).map(|(mean, half)| (mean + 2.0).abs() < *half),
        0.8,
    );
    assert!(table["precise"].iter().all(|&precise| precise == 1.0));
    assert!(run("epsilon=0.01")["precise"].iter().all(|&precise| precise == 0.0));
}

#[test]
fn a_chain_that_stops_moving_fails() {
    let mut chains = Random::new(5).ar1(1, 200, 0.0);
    chains[0][10..].fill(0.3);
    let table = Draws::one(&chains).run("heidelberger_welch", "");
    assert_eq!((table.value("stationary"), table.flags(0)), (0.0, MCD_FLAG_CONSTANT_TRANSFORM));
}
