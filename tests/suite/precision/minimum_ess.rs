use std::f64::consts::{E, PI};

use mcdiag::ffi::*;

use crate::support::*;

fn minimum_ess(options: &str) -> f64 {
    run_without_draws("minimum_ess", options).unwrap().value("ess")
}

#[test]
fn the_constants_of_roy_2020_reproduce() {
    for (dimension, epsilon, expected) in
        [(1, 0.02, 38_414.59), (1, 0.01, 153_658.35), (10, 0.02, 55_191.44), (10, 0.01, 220_765.76)]
    {
        assert_near(minimum_ess(&format!("dimension={dimension};epsilon={epsilon}")), expected, 0.005);
    }
}

#[test]
fn it_has_its_closed_form_in_the_plane_and_its_limit_in_high_dimension() {
    assert_relative(minimum_ess("dimension=2;alpha=0.2;epsilon=1"), -2.0 * PI * 0.2f64.ln(), 1e-12);
    for dimension in [1e6, 1e9, 1e12, 9e15] {
        let ess = minimum_ess(&format!("dimension={dimension};epsilon=1"));
        assert_relative(ess, 2.0 * PI * E, 3.0 / f64::sqrt(dimension));
    }
}

#[test]
fn the_dimension_is_required() {
    run_without_draws("minimum_ess", "").unwrap_err().assert(MCD_ERROR_INVALID_OPTION, &["dimension"]);
}
