use mcdiag::ffi::*;

use super::ESTIMATORS;
use crate::support::*;

/// Its square is 1 + (τ − 1)/n, however many the chains.
#[test]
fn it_follows_the_autocorrelation_time() {
    for chains in [1, 4] {
        let draws = Draws::of(&Random::new(1).ar1_parameters(100, chains, 4000, 0.5));
        let table = draws.run("stable_rhat", "estimator=ar");
        assert_mean(
            &table["rhat"].iter().map(|rhat| rhat * rhat).collect::<Vec<_>>(),
            1.0 + 2.0 / 4000.0,
            0.0,
        );
    }
}

#[test]
fn it_fires_on_one_drifting_chain() {
    let mut chains = Random::new(2).ar1(1, 2000, 0.3);
    let steady = Draws::one(&chains);
    chains[0][1000..].iter_mut().for_each(|draw| *draw += 3.0);
    for estimator in ESTIMATORS {
        assert!(steady.run("stable_rhat", estimator).value("rhat") < 1.001);
        assert!(Draws::one(&chains).run("stable_rhat", estimator).value("rhat") > 1.01);
    }
}

/// The ESS is at most the number of batches.
#[test]
fn chains_that_are_stuck_apart_give_infinity() {
    let draws = Draws::one(&(0..4).map(|chain| vec![f64::from(chain); 100]).collect());
    for estimator in ESTIMATORS {
        for diagnostic in ["stable_rhat", "multivariate_ess"] {
            let table = draws.run(diagnostic, estimator);
            assert!(table.value("rhat") == f64::INFINITY && table.value("ess") < 40.0, "{table:?}");
            assert_ne!(table.flags(0) & MCD_FLAG_CONSTANT_CHAIN, 0);
        }
    }
}
