use mcdiag::ffi::*;

use crate::support::*;

#[test]
fn one_draw_per_chain_works() {
    // Superchain means 2 and 7, variances 2 and 8.
    let draws = Draws::one(&vec![vec![1.0], vec![5.0], vec![3.0], vec![9.0]]);
    assert_relative(draws.run("nested_rhat", "superchains=7 -1 7 -1").value("rhat"), 3.5f64.sqrt(), 1e-15);
}

#[test]
fn it_is_near_its_limit_until_superchains_differ() {
    let labels = (0..128).map(|chain| (chain / 16).to_string()).collect::<Vec<_>>().join(" ");
    let mut parameters = Random::new(1).ar1_parameters(400, 128, 1, 0.0);
    let squares = |parameters: &[Chains]| -> Vec<f64> {
        Draws::of(parameters).run("nested_rhat", &format!("superchains={labels}"))["rhat"]
            .iter()
            .map(|r| r * r)
            .collect()
    };
    // 1 + F/16, where F has 7 and 120 degrees of freedom.
    assert_mean(&squares(&parameters), 1.0 + 120.0 / 118.0 / 16.0, 0.0);
    parameters.iter_mut().for_each(|chains| chains[..16].iter_mut().for_each(|chain| chain[0] += 4.0));
    assert!(squares(&parameters).iter().all(|&square| square > 1.5));
}

#[test]
fn labels_are_checked_and_follow_the_chosen_chains() {
    let draws = Draws::one(&Random::new(2).ar1(6, 5, 0.0));
    assert_eq!(
        draws.run("nested_rhat", "superchains=0 0 1 1 2 2;chains=5 4 1 0"),
        draws.run("nested_rhat", "superchains=2 2 0 0;chains=5 4 1 0")
    );
    draws.fail("nested_rhat", "").assert(MCD_ERROR_INVALID_OPTION, &["needs", "superchains"]);
    draws.fail("nested_rhat", "superchains=0 1").assert(MCD_ERROR_INVALID_OPTION, &["6 chains", "has 2"]);
    draws.fail("nested_rhat", "superchains=1 1 1 1 1 1").assert(MCD_ERROR_INVALID_OPTION, &["2 different"]);
}
