//! Dependent parameters, and too many of them, in every diagnostic that factors a covariance matrix.

use mcdiag::ffi::*;

use super::ESTIMATORS;
use crate::support::*;

const JOINT: [&str; 3] = ["asymptotic_covariance", "multivariate_ess", "multivariate_psrf"];

fn is_singular(table: &Table) -> bool {
    table.flags(table.rows() - 1) & MCD_FLAG_SINGULAR != 0
}

fn dependent_draws() -> Draws<'static> {
    let [a, b] = [1, 2].map(|seed| Random::new(seed).ar1(3, 400, 0.5));
    let total = combine(&[a.clone(), b.clone()], &[0.3, -7.0]);
    Draws::of(&[a.clone(), map(&a, |_| 2.5), a, b, total]).named(&["a", "fixed", "copy", "b", "total"])
}

#[test]
fn the_note_names_the_parameters_to_leave_out() {
    let draws = dependent_draws();
    for diagnostic in JOINT {
        for (parameters, names) in
            [("0 1 2 3 4", "`fixed`, `copy`, `total`"), ("3 2 0", "`a`"), ("fixed", "`fixed`")]
        {
            let table = draws.run(diagnostic, &format!("parameters={parameters}"));
            assert!(
                is_singular(&table) && table.notes().ends_with(&format!("leave out {names}.")),
                "{table:?}"
            );
        }
        let rest = draws.run(diagnostic, "parameters=a,b");
        assert!(rest.flags(0) == 0 && rest.notes().is_empty());
    }
}

#[test]
fn the_covariance_of_the_other_parameters_is_kept() {
    let draws = dependent_draws();
    for estimator in ESTIMATORS {
        let all = draws.run("asymptotic_covariance", estimator);
        let kept: Vec<f64> = all["covariance"].iter().copied().filter(|entry| !entry.is_nan()).collect();
        assert_eq!(
            kept,
            draws.run("asymptotic_covariance", &format!("{estimator};parameters=a,b"))["covariance"]
        );
    }
}

#[test]
fn a_parameter_that_is_not_finite_is_named() {
    let mut parameters = Random::new(3).ar1_parameters(3, 2, 100, 0.0);
    parameters[1][0][5] = f64::NAN;
    for diagnostic in JOINT {
        assert!(Draws::of(&parameters).run(diagnostic, "").notes().contains("leave out `p1`."));
    }
}

#[test]
fn more_parameters_than_draws_are_singular() {
    let draws = Draws::of(&Random::new(4).ar1_parameters(150, 2, 20, 0.0));
    for (diagnostic, first) in JOINT.into_iter().zip([39, 39, 38]) {
        let table = draws.run(diagnostic, "");
        assert!(
            is_singular(&table) && table.notes().contains(&format!("leave out `p{first}`, ")),
            "{table:?}"
        );
    }
    assert_eq!(draws.run("multivariate_psrf", "").value("rank_w"), 38.0);
    ESTIMATORS
        .into_iter()
        .for_each(|estimator| assert!(is_singular(&draws.run("asymptotic_covariance", estimator))));
}

#[test]
fn too_few_batches_are_singular() {
    let draws = Draws::of(&Random::new(5).ar1_parameters(6, 2, 300, 0.0));
    let table = draws.run("multivariate_ess", "batch_size=100");
    assert!(is_singular(&table) && table.value("ess").is_nan() && table.value("enough") == 0.0);
    assert!(table.notes().contains("6 batches are too few for 6 parameters"), "{table:?}");
    assert!(!is_singular(&draws.run("multivariate_ess", "batch_size=75")));
}

/// The matrices would take 480 GB. Other systems grant that on paper.
#[test]
#[cfg(target_os = "linux")]
fn a_hundred_thousand_parameters_are_refused_before_any_draw_is_read() {
    // Reading these 4e13 draws, all one number, would take hours.
    let draws = Draws::view(&[1.0], 0, [100_000_000, 4, 100_000], [0, 0, 0]);
    for diagnostic in JOINT {
        draws.fail(diagnostic, "").assert(MCD_ERROR_OUT_OF_MEMORY, &["0000000000 bytes"]);
    }
}

/// Over all lags the autocovariances of one chain sum to 0, so a variance near 1 shows that the search ended early.
#[test]
fn the_initial_sequence_gives_up_when_noise_swamps_it() {
    let draws = Draws::of(&Random::new(6).ar1_parameters(100, 1, 250, 0.0));
    let table = draws.run("asymptotic_covariance", "estimator=initial_sequence");
    let variances: Vec<f64> = table["covariance"].iter().copied().step_by(101).collect();
    assert!(is_singular(&table));
    // Centring takes 1/n from each of the three terms.
    assert_mean(&variances, 1.0 - 3.0 / 250.0, 0.0);
}
