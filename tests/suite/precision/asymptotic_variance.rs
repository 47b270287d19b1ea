use mcdiag::ffi::*;

use super::ESTIMATORS;
use crate::support::*;

#[test]
fn batches_are_pooled_about_the_mean_of_all_draws() {
    let draws = Draws::one(&vec![vec![1.0, 3.0, 2.0, 6.0, 3.0], vec![5.0, 7.0, 9.0, 7.0, 7.0]]);
    let table = draws.run("asymptotic_variance", "batch_size=2;lugsail=1;alpha=0.1");
    // The batch means are 2, 4, 6 and 8; and the draws have mean 5 and variance 62/9.
    let variance: f64 = 2.0 * 20.0 / 3.0;
    let mcse = (variance / 10.0).sqrt();
    for (column, expected) in [
        ("mean", 5.0),
        ("variance", variance),
        ("mcse", mcse),
        ("ess", 10.0 * 62.0 / 9.0 / variance),
        ("half_width", 2.353_363_434_801_823 * mcse),
    ] {
        assert_relative(table.value(column), expected, 1e-12);
    }
}

#[test]
fn every_estimator_finds_the_variance_of_an_autoregression() {
    for (phi, truth) in [(0.5, 3.0), (-0.3, 0.7 / 1.3)] {
        let draws = Draws::of(&Random::new(1).ar1_parameters(100, 4, 5000, phi));
        for (index, estimator) in ESTIMATORS.into_iter().enumerate() {
            let unbiased = if index < 4 { "lugsail=2;batch_size=50" } else { "" };
            let table = draws.run("asymptotic_variance", &format!("{estimator};{unbiased}"));
            // The initial sequence adds only positive noise, and so errs upward: by about 1/√S of the variance a term.
            let bias = if index == 5 { 4.0 / 20_000f64.sqrt() * truth } else { 0.0 };
            assert_mean(&table["variance"], truth, bias);
        }
    }
}

#[test]
fn default_intervals_cover_the_mean_of_a_sticky_chain() {
    let (mut random, mut covered) = (Random::new(2), Vec::new());
    for _ in 0..20 {
        let values = random.ar1(100, 10_000, 0.9).concat();
        let table = Draws::view(&values, 0, [10_000, 1, 100], [1, 0, 10_000]).run("asymptotic_variance", "");
        covered.extend(
            table["mean"].iter().zip(&table["half_width"]).map(|(mean, half)| f64::from(mean.abs() <= *half)),
        );
    }
    assert!((0.93..=0.975).contains(&mean(&covered)), "{}", mean(&covered));
}

/// For AR(1), Σ|k|γₖ/σ² = 2φ/(1 − φ²) and Σk²γₖ/σ² = 2φ/(1 − φ)².
#[test]
fn the_default_batch_size_is_the_one_of_least_squared_error() {
    let (phi, count) = (0.9, 40_000.0);
    let (first, second) = (2.0 * phi / (1.0 - phi * phi), 2.0 * phi / f64::powi(1.0 - phi, 2));
    let bartlett = f64::cbrt(1.5 * first * first * count);
    let tukey = (std::f64::consts::PI.powi(4) / 6.0 * second * second * count).powf(0.2);
    let draws = Draws::of(&Random::new(3).ar1_parameters(40, 2, 20_000, phi));
    for (estimator, best) in
        ESTIMATORS.into_iter().zip([(first * first * count).cbrt(), bartlett, bartlett, tukey])
    {
        assert_mean(&draws.run("asymptotic_variance", estimator)["batch_size"], best, 0.5);
    }
}

#[test]
fn ar_on_one_chain_is_the_spectral_ess() {
    let draws = Draws::of(&Random::new(4).ar1_parameters(5, 1, 700, 0.7));
    let (ours, spectral) =
        (draws.run("asymptotic_variance", "estimator=ar"), draws.run("ess", "method=spectral"));
    ours["ess"].iter().zip(&spectral["ess"]).for_each(|(&ours, &ess)| assert_relative(ours, ess, 1e-11));
}

#[test]
fn chains_in_different_places_lower_the_ess() {
    let mut parameters = Random::new(5).ar1_parameters(2, 4, 2000, 0.3);
    let together = Draws::of(&parameters);
    parameters[0][3].iter_mut().for_each(|draw| *draw += 3.0);
    let apart = Draws::of(&parameters);
    for estimator in ESTIMATORS {
        let ess = |draws: &Draws<'_>, diagnostic| draws.run(diagnostic, estimator)["ess"][0];
        assert!(ess(&together, "asymptotic_variance") > 3000.0 && ess(&apart, "asymptotic_variance") < 100.0);
        assert!(ess(&together, "multivariate_ess") > 3000.0 && ess(&apart, "multivariate_ess") < 1000.0);
    }
}

#[test]
fn lugsail_gives_way_to_the_plain_estimate() {
    let alternating = Draws::one(&vec![(0..600).map(|t| f64::from(t % 2) + f64::from(t) * 1e-6).collect()]);
    let sticky = Draws::one(&Random::new(6).ar1(1, 600, 0.8));
    for (draws, size, falls_back) in [(&sticky, 5, true), (&sticky, 6, false), (&alternating, 10, true)] {
        let [plain, lugsail] = [1, 3]
            .map(|ratio| draws.run("asymptotic_variance", &format!("batch_size={size};lugsail={ratio}")));
        assert_eq!(plain.flags(0) & MCD_FLAG_PLAIN_ESTIMATOR, 0);
        assert_eq!(lugsail.flags(0) & MCD_FLAG_PLAIN_ESTIMATOR != 0, falls_back);
        assert_eq!(lugsail.value("variance") == plain.value("variance"), falls_back);
    }
}

#[test]
fn alternating_draws_have_a_capped_ess() {
    let draws = Draws::one(&vec![(0..1000).map(|t| f64::from(t % 2)).collect()]);
    for estimator in ESTIMATORS {
        let table = draws.run("asymptotic_variance", estimator);
        assert!(table.flags(0) & MCD_FLAG_ESS_CAPPED != 0 && table.value("half_width") > 0.0, "{table:?}");
        assert_relative(table.value("ess"), 3000.0, 1e-14);
        assert_eq!(draws.run("multivariate_ess", estimator).value("ess"), table.value("ess"));
    }
}

#[test]
fn batch_options_are_checked() {
    let draws = Draws::one(&Random::new(7).ar1(1, 100, 0.0));
    draws
        .fail("asymptotic_variance", "estimator=ar;batch_size=5")
        .assert(MCD_ERROR_INVALID_OPTION, &["batch_size"]);
    draws
        .fail("stable_rhat", "estimator=initial_sequence;lugsail=1")
        .assert(MCD_ERROR_INVALID_OPTION, &["lugsail"]);
    draws.fail("asymptotic_variance", "lugsail=0.5").assert(MCD_ERROR_INVALID_OPTION, &["from 1"]);
    assert_eq!(draws.run("asymptotic_variance", "lugsail=1e300").flags(0), MCD_FLAG_PLAIN_ESTIMATOR);
    for (size, is_too_long) in [(50.0, false), (51.0, true), (9e15, true)] {
        let table = draws.run("asymptotic_variance", &format!("batch_size={size}"));
        assert_eq!(table.flags(0) & MCD_FLAG_TOO_SHORT != 0, is_too_long);
    }
}

#[test]
fn long_overlapping_batches_are_refused_or_noted() {
    let draws = Draws::one(&Random::new(8).ar1(4, 1000, 0.0));
    for diagnostic in
        ["asymptotic_variance", "stable_rhat", "running_mean", "asymptotic_covariance", "multivariate_ess"]
    {
        for size in [100, 101, 500, 501, 1000] {
            let table = draws.run(diagnostic, &format!("estimator=overlapping;batch_size={size};lugsail=1"));
            assert_eq!(table.flags(0) & MCD_FLAG_TOO_SHORT != 0, size > 500);
            assert_eq!(table.notes().contains("a tenth of a chain"), size > 100);
        }
    }
}
