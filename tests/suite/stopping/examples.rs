//! The papers' examples, stopped by a monitor. The ranges are those of 100 runs of an independent implementation.

use mcdiag::ffi::*;

use super::*;
use crate::markov::walks::{cube, walk};
use crate::normality::normality_control::trimodal;

/// Roy (2020), section 3.1: an independence sampler of Exp(1) from Exp(1/2). Its limiting variance is 2.090.
#[test]
#[ignore = "slow"]
fn the_exponential_sampler_stops_near_321_200_draws() {
    for mode in MODES {
        let mut random = Random::new(1);
        let mut length = || {
            let mut x = 0.1545;
            let monitor = Monitor::new(
                "min_draws=10000;check_every=1000",
                &[("fixed_width", "epsilon=0.005;batch_power=0.5;lugsail=1")],
            );
            let (draws, _) = mode.run(&monitor, [1, 1], |_, _| {
                let proposal = -2.0 * (1.0 - random.uniform()).ln();
                x = if random.uniform().ln() < (x - proposal) / 2.0 { proposal } else { x };
                x
            });
            assert_near(draws.run("summary", "columns=mean").value("mean"), 1.0, 4.0 * 0.005 / 1.96);
            draws.len(0) as f64
        };
        let typical = median((0..5).map(|_| length()).collect());
        assert!((268_000.0..=355_000.0).contains(&typical), "{typical}");
    }
}

/// The length at which the rule stops these chains, after checking that `normality_control` finds the same.
fn stop(chains: &Chains, design: &str, every: usize, time: &str) -> f64 {
    let design = format!("{design};alpha=0.01;check_every={every}");
    let schedule = format!("min_draws=0;check_every={every};max_draws={}", chains[0].len());
    let monitor = Monitor::new(&schedule, &[("normality", &format!("{design};time={time};{AS_PUBLISHED}"))]);
    let mut rest: Vec<_> = chains.iter().map(|chain| chain.iter()).collect();
    let (draws, verdict) =
        Mode::Stored.run(&monitor, [chains.len(), 1], |chain, _| *rest[chain].next().unwrap());
    let length = if verdict == MCD_TARGETS_MET { draws.len(0) as f64 } else { f64::NAN };
    assert_eq!(length.to_bits(), draws.run("normality_control", &design)[time][0].to_bits());
    length
}

/// Chauveau & Diebolt (1998), section 5.3.
#[test]
#[ignore = "slow"]
fn the_cube_walk_stops_at_its_known_times() {
    let mut random = Random::new(2);
    for (beta, range) in [(0.5, 50.0..=141.0), (0.1, 310.0..=780.0)] {
        let mut times = || {
            let chains = walk(&mut random, &cube(beta), 50, 1000);
            let [each, all] = ["t_m", "t_s"].map(|time| stop(&chains, "states=0 1 2 3 4 5 6 7", 10, time));
            assert!(all.is_nan() || all >= each);
            each
        };
        assert_rate((0..40).map(|_| range.contains(&times())), 0.9);
    }
}

/// Section 5.4.
#[test]
fn the_trimodal_posterior_stops_at_its_known_time() {
    let mut random = Random::new(3);
    let times = (0..7)
        .map(|_| stop(&trimodal(&mut random, 3600), "region=-15 25;cells=50;threshold=0.002", 100, "t_m"));
    let typical = median(times.collect());
    assert!((900.0..=3600.0).contains(&typical), "{typical}");
}
