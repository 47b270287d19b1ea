use mcdiag::ffi::*;

use crate::support::*;

/// Brooks & Gelman's section 4.3.2: y = 0 is N(θ + φ, 1), with N(50, 100) priors. Gives θ and η = θ + φ.
fn non_identified(random: &mut Random, iterations: usize) -> Draws<'static> {
    let draws = Draws::new(5, 2);
    let mut given = |other: f64| (0.5 - other) / 1.01 + random.normal() / 1.01f64.sqrt();
    for (chain, mut theta) in [-100.0, -50.0, 0.0, 50.0, 100.0].into_iter().enumerate() {
        for _ in 0..iterations {
            let phi = given(theta);
            theta = given(phi);
            draws.append(chain, &[theta, theta + phi]).unwrap();
        }
    }
    draws
}

/// The bounds are the 5th and 95th percentiles of the squared statistic in 200 runs of another implementation.
#[test]
fn it_sees_the_slow_direction_of_the_non_identified_normal() {
    let mut random = Random::new(1);
    for (iterations, lower, upper) in [(100, 6.6, 26.0), (200, 1.39, 6.8), (1000, 1.04, 1.63)] {
        let run = |_| non_identified(&mut random, iterations).run("multivariate_psrf", "skip_fraction=0.5");
        let ratios: Vec<f64> = (0..200).map(run).map(|table| table.value("mpsrf").powi(2)).collect();
        assert_rate(ratios.iter().map(|ratio| (lower..=upper).contains(ratio)), 0.9);
    }
}

#[test]
fn one_parameter_gives_the_plain_ratio_in_its_own_units() {
    let chains = vec![vec![10.0, 20.0, 30.0, 40.0], vec![20.0, 30.0, 40.0, 50.0]];
    let table = Draws::one(&chains).run("multivariate_psrf", "");
    let (w, b) = (500.0 / 3.0, 200.0);
    let v: f64 = 0.75 * w + 1.5 * b / 4.0;
    assert_relative(table.value("mpsrf"), (v / w).sqrt(), 1e-14);
    for (column, expected) in [("log_det_v", v), ("log_det_w", w), ("log_det_b", b)] {
        assert_relative(table.value(column), expected.ln(), 1e-14);
    }
}

#[test]
fn a_linear_change_of_parameters_moves_only_the_determinants() {
    for chains in [2, 7] {
        let plain = Random::new(2).ar1_parameters(3, chains, 200, 0.8);
        let mixed = [combine(&plain, &[2.0, 1.0, -1.0]), combine(&plain, &[0.0, 3.0, 5.0]), plain[2].clone()];
        let [plain, mixed] = [&plain[..], &mixed].map(|draws| Draws::of(draws).run("multivariate_psrf", ""));
        assert_relative(mixed.value("mpsrf"), plain.value("mpsrf"), 1e-12);
        for column in ["log_det_v", "log_det_w"] {
            assert_near(mixed.value(column), plain.value(column) + 36f64.ln(), 1e-12);
        }
        assert_eq!(mixed.value("log_det_b").is_finite(), chains > 3);
    }
}

#[test]
fn it_sees_a_disagreement_that_no_single_parameter_shows() {
    let mut parts = Random::new(3).ar1_parameters(2, 4, 2000, 0.0);
    let pair = |parts: &[Chains]| Draws::of(&[combine(parts, &[1.0, 0.01]), combine(parts, &[1.0, -0.01])]);
    assert!(pair(&parts).run("multivariate_psrf", "").value("mpsrf") < 1.01);
    parts[1][0].iter_mut().for_each(|draw| *draw += 4.0);
    assert!(pair(&parts).run("rhat", "")["rhat"].iter().all(|&rhat| rhat < 1.01));
    // The variance of the chain means is 4, with a standard error of 0.052.
    assert_near(pair(&parts).run("multivariate_psrf", "").value("mpsrf").powi(2), 1.0 + 1.25 * 4.0, 0.4);
}

#[test]
fn chains_that_are_stuck_apart_give_infinity() {
    let mut parameters = Random::new(4).ar1_parameters(2, 3, 50, 0.0);
    parameters[1] = (0..3).map(|chain| vec![f64::from(chain); 50]).collect();
    let table = Draws::of(&parameters).run("multivariate_psrf", "");
    assert_eq!(table.flags(0), MCD_FLAG_SINGULAR | MCD_FLAG_CONSTANT_CHAIN);
    assert_eq!(["mpsrf", "rank_w"].map(|column| table.value(column)), [f64::INFINITY, 1.0]);
    assert!(table.value("log_det_w") == f64::NEG_INFINITY && table.value("log_det_v").is_finite());
}
