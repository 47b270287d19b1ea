use std::f64::consts::PI;

use mcdiag::ffi::*;

use super::ESTIMATORS;
use crate::support::*;

#[test]
fn independent_parameters_give_the_geometric_mean_of_their_ess() {
    let mut random = Random::new(1);
    let mut run = |_| {
        let parameters = [0.0, 0.5, 0.8].map(|phi| random.ar1(2, 4000, phi));
        Draws::of(&parameters).run("multivariate_ess", "estimator=ar").value("ess")
    };
    assert_mean(&(0..50).map(&mut run).collect::<Vec<_>>(), 8000.0 / f64::cbrt(1.0 * 3.0 * 9.0), 0.0);
}

#[test]
fn one_parameter_gives_the_univariate_results() {
    let draws = Draws::one(&map(&Random::new(2).ar1(3, 500, 0.6), |draw| 7.0 * draw));
    for estimator in ESTIMATORS {
        let options = format!("{estimator};alpha=0.1");
        let (joint, single) =
            (draws.run("multivariate_ess", &options), draws.run("asymptotic_variance", &options));
        assert_relative(joint.value("ess"), single.value("ess"), 1e-10);
        assert_relative(joint.value("volume"), 2.0 * single.value("half_width"), 1e-10);
        assert_relative(joint.value("generalized_sd"), draws.run("summary", "").value("sd"), 1e-12);
        assert_relative(joint.value("rhat"), draws.run("stable_rhat", estimator).value("rhat"), 1e-12);
    }
}

/// An ellipse d'Σ⁻¹d ≤ c/S has the area πc√|Σ|/S, so the true mean is inside if π√|Σ| d'Σ⁻¹d is no more than that.
#[test]
fn the_region_covers_the_mean_even_with_few_batches() {
    let mut random = Random::new(3);
    let covers = |_| {
        let parameters = random.ar1_parameters(2, 2, 40, 0.0);
        let (draws, options) = (Draws::of(&parameters), "batch_size=10;lugsail=1");
        let sigma = draws.run("asymptotic_covariance", options);
        let [a, b, _, d] = sigma["covariance"][..] else { panic!("{sigma:?}") };
        let [x, y] = [0, 1].map(|index| mean(&parameters[index].concat()));
        let table = draws.run("multivariate_ess", options);
        assert_relative(table.value("volume_root").powi(2), table.value("volume"), 1e-14);
        PI * (d * x * x - 2.0 * b * x * y + a * y * y) / (a * d - b * b).sqrt() <= table.value("volume")
    };
    assert_rate((0..1500).map(covers), 0.95);
}

#[test]
fn a_stray_chain_in_one_of_ten_parameters_lowers_it() {
    let mut random = Random::new(6);
    for _ in 0..5 {
        let mut parameters = random.ar1_parameters(10, 4, 2000, 0.3);
        let together = Draws::of(&parameters);
        parameters[0][3].iter_mut().for_each(|draw| *draw += 3.0);
        let apart = Draws::of(&parameters);
        for estimator in ESTIMATORS {
            let [before, after] =
                [&together, &apart].map(|draws| draws.run("multivariate_ess", estimator).value("ess"));
            assert!(after < before, "{estimator}: {before} became {after}");
        }
    }
}

#[test]
fn a_note_says_when_the_draws_limit_the_batch_size() {
    for (phi, is_limited) in [(0.3, false), (0.99, true)] {
        let table = Draws::of(&Random::new(5).ar1_parameters(5, 2, 1000, phi)).run("multivariate_ess", "");
        assert_eq!(table.notes().contains("batch size is at its limit"), is_limited);
        assert_eq!(table.value("batch_size") == 50.0, is_limited);
    }
}

#[test]
fn the_ess_is_enough_just_when_the_region_is_small_enough() {
    let draws = Draws::of(&Random::new(4).ar1_parameters(4, 2, 1000, 0.5));
    let table = draws.run("multivariate_ess", "estimator=ar");
    let reached = table.value("volume_root") / table.value("generalized_sd");
    for (factor, enough) in [(0.999, 0.0), (1.001, 1.0)] {
        let table = draws.run("multivariate_ess", &format!("estimator=ar;epsilon={}", factor * reached));
        assert_eq!(table.value("enough"), enough);
        assert_relative(table.value("required_ess") * factor * factor, table.value("ess"), 1e-12);
    }
}

#[test]
fn one_parameter_that_has_not_mixed_is_named_and_not_enough() {
    let mut parameters = Random::new(7).ar1_parameters(10, 4, 5000, 0.0);
    let together = Draws::of(&parameters);
    (0..4).for_each(|chain| parameters[3][chain].iter_mut().for_each(|draw| *draw += 100.0 * chain as f64));
    let apart = Draws::of(&parameters);
    for estimator in ESTIMATORS {
        let options = format!("{estimator};epsilon=0.1");
        let [good, bad] = [&together, &apart].map(|draws| draws.run("multivariate_ess", &options));
        assert_eq!([good.value("enough"), bad.value("enough")], [1.0, 0.0]);
        assert!(
            bad.value("ess") > bad.value("required_ess") && bad.notes().contains("`p3` has an ESS of only"),
            "{bad:?}"
        );
        assert_eq!(bad.value("smallest_ess"), apart.run("asymptotic_variance", estimator)["ess"][3]);
    }
}

#[test]
fn an_alternating_parameter_among_others_counts_with_the_cap() {
    let mut parameters = Random::new(8).ar1_parameters(3, 4, 1000, 0.5);
    parameters[1] = vec![(0..1000).map(|t| f64::from(t % 2)).collect(); 4];
    let (draws, cap) = (Draws::of(&parameters), 4000.0 * 4000f64.log10());
    for estimator in ESTIMATORS {
        let table = draws.run("multivariate_ess", estimator);
        let rest = draws.run("multivariate_ess", &format!("{estimator};parameters=0 2")).value("ess");
        assert!(
            table.flags(0) & MCD_FLAG_ESS_CAPPED != 0 && table.notes().is_empty(),
            "{estimator} {table:?}"
        );
        assert_relative(table.value("ess"), (rest * rest * cap).cbrt(), 1e-12);
    }
}
