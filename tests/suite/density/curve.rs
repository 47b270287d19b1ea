use std::f64::consts::{PI, TAU};

use mcdiag::ffi::*;

use super::PlainEstimate;
use crate::support::*;

#[test]
fn it_follows_the_definition_for_any_shape() {
    let shapes: [fn(f64) -> f64; 6] = [
        |z| z,
        |z| z.recip(),
        |z| (3.0 * z).exp(),
        |z| (2.0 * z).round(),
        |z| z + 4.0 * z.signum(),
        |z| if z > 2.5 { 1e100 } else { z },
    ];
    for shape in shapes {
        let chain = map(&Random::new(1).ar1(1, 1001, 0.0), shape);
        for smoothing in ["fixed", "adaptive"] {
            let plain = PlainEstimate::new(&[&chain[0]], smoothing == "adaptive");
            let table = Draws::one(&chain).run("density", &format!("smoothing={smoothing};points=200"));
            assert_relative(table["bandwidth"][0], plain.bandwidths[0], 1e-12);
            let peak = table["density"].iter().copied().fold(0.0, f64::max);
            assert!(peak > 0.05);
            for (&value, &density) in table["value"].iter().zip(&table["density"]) {
                let tolerance = if smoothing == "fixed" { 1e-5 } else { 1e-3 };
                assert_near(density, plain.log_at(&[value]).exp(), tolerance * peak);
            }
        }
    }
}

#[test]
fn a_fixed_estimate_of_a_normal_has_the_variance_of_the_kernel_added() {
    let draws = Draws::one(&Random::new(2).ar1(200, 1000, 0.0));
    let table = draws.run("density", "smoothing=fixed;bandwidth=0.5;at=-2 0 1");
    for x in [-2.0, 0.0, 1.0] {
        let estimates: Vec<f64> =
            table.rows_where(&[("value", x)]).iter().map(|&row| table["density"][row]).collect();
        assert_mean(&estimates, (-x * x / 2.5).exp() / (TAU * 1.25).sqrt(), 0.0);
    }
}

#[test]
fn adapting_helps_in_a_heavy_tail() {
    let mut random = Random::new(3);
    let cauchy = vec![(0..5000).map(|_| (PI * random.uniform()).tan()).collect()];
    let error = |smoothing: &str| {
        let table = Draws::one(&cauchy).run("density", &format!("smoothing={smoothing};lower=15;upper=40"));
        let errors =
            table["value"].iter().zip(&table["density"]).map(|(x, f)| (f * PI * (1.0 + x * x) - 1.0).abs());
        mean(&errors.collect::<Vec<_>>())
    };
    assert!(error("adaptive") < error("fixed") / 2.0);
}

#[test]
fn the_default_points_hold_the_mass() {
    let table = Draws::one(&Random::new(4).ar1(1, 2000, 0.5)).run("density", "smoothing=fixed");
    assert_eq!(table["point"], (0..512).map(f64::from).collect::<Vec<_>>());
    // Even the outermost kernels have only 0.00135 of their mass beyond the ends.
    assert_near(table["density"].iter().sum::<f64>() * (table["value"][1] - table["value"][0]), 1.0, 1e-4);
}

#[test]
fn extreme_options_give_numbers_and_wrong_ones_errors() {
    for scale in [1e-300, 1.0, 1e300] {
        let draws = Draws::one(&map(&Random::new(5).ar1(1, 50, 0.0), |draw| draw * scale));
        for options in ["bandwidth=1e-320", "bandwidth=1e308", "lower=-1e308;upper=1e308", "at=1e308 0"] {
            let table = draws.run("density", options);
            assert!(
                table["value"].iter().all(|x| x.is_finite()) && table["density"].iter().all(|&f| f >= 0.0)
            );
        }
    }
    let draws = Draws::one(&Random::new(5).ar1(1, 50, 0.0));
    draws.fail("density", "lower=0").assert(MCD_ERROR_INVALID_OPTION, &["lower", "upper"]);
    draws.fail("density", "lower=1;upper=1").assert(MCD_ERROR_INVALID_OPTION, &["below"]);
    draws.fail("density", "at=1;points=5").assert(MCD_ERROR_INVALID_OPTION, &["points", "without `at`"]);
    draws.fail("density", "points=1e15").assert(MCD_ERROR_OUT_OF_MEMORY, &["memory"]);
}
