use std::f64::consts::PI;

use mcdiag::ffi::*;
use statrs::distribution::{ContinuousCDF, Normal};

use crate::support::*;

/// Four chains of 1,000 from Park and Miller's generator, which any language can repeat. Each steps from 0.
fn from_uniforms(step: fn(f64, f64) -> f64) -> Draws<'static> {
    let mut state = 1u64;
    let mut next = |x: &mut f64, _| {
        state = 48_271 * state % 2_147_483_647;
        *x = step(*x, state as f64 / 2_147_483_647.0);
        Some(*x)
    };
    Draws::one(&(0..4).map(|_| (0..1000).scan(0.0, &mut next).collect()).collect())
}

/// The values are those of `pareto_diags` in posterior 1.7.1.
#[test]
fn it_matches_posterior() {
    let autoregression = from_uniforms(|x, u| 0.9 * x + 0.19f64.sqrt() * Normal::standard().inverse_cdf(u));
    let cauchy = from_uniforms(|_, u| (PI * (u - 0.5)).tan());
    for (draws, khat, if_independent) in
        [(autoregression, -0.163_270_622_0, -0.087_541_025_5), (cauchy, 1.148_835_506_7, 1.154_296_112_1)]
    {
        let table = draws.run("pareto", "");
        assert_near(table.value("khat"), khat, 1e-8);
        assert_near(table.value("threshold"), 0.722_381_081_3, 1e-9);
        assert_eq!(table.value("min_sample_size"), if khat < 0.0 { 10.0 } else { f64::INFINITY });
        assert_near(draws.run("pareto", "efficiency=1").value("khat"), if_independent, 1e-8);
    }
}

/// The excesses of a generalised Pareto law have its shape, whatever the threshold.
#[test]
fn it_finds_the_shape_of_the_tail_that_is_asked_for() {
    let mut random = Random::new(1);
    for shape in [-0.2f64, 0.3, 0.9] {
        let mut parameter =
            |_| vec![(0..10_000).map(|_| (1.0 - random.uniform().powf(-shape)) / shape).collect()];
        let draws = Draws::of(&(0..100).map(&mut parameter).collect::<Vec<Chains>>());
        // The prior counts as ten draws beside the tail's 300, and the estimate's own bias is of the order 1/300.
        let expected = (300.0 * shape + 5.0) / 310.0;
        assert_mean(&draws.run("pareto", "tail=left;efficiency=1")["khat"], expected, 0.01);
        assert!(draws.run("pareto", "tail=right")["khat"].iter().all(|&khat| khat < -0.3));
    }
}

#[test]
fn a_tail_of_ties_is_flagged() {
    let chains = Random::new(2).ar1(4, 1000, 0.0);
    let table = Draws::of(&[map(&chains, |x| x.max(0.0)), map(&chains, f64::signum)]).run("pareto", "");
    assert!(table["khat"][0] < 0.5 && table["khat"][1].is_nan());
    assert!((0..2).all(|row| table.flags(row) & MCD_FLAG_CONSTANT_TRANSFORM != 0));
}
