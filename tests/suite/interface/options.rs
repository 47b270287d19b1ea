use mcdiag::ffi::*;

use crate::support::*;

fn draws() -> Draws<'static> {
    Draws::of(&Random::new(1).ar1_parameters(5, 3, 50, 0.0)).named(&["mu", "y[1,1]", "y[2,1]", "a, b", "yy"])
}

#[test]
fn misuse_names_the_option_and_what_would_be_right() {
    for (diagnostic, options, words) in [
        ("rhat", "metod=split", &["`metod`", "did you mean `method`"][..]),
        ("rhat", "method=splt", &["`method`", "did you mean `split`", "rank, split, unsplit"]),
        ("rhat", "method=2", &["`method`", "one of rank"]),
        ("rhat", "skip=-1", &["`skip`", "whole number from 0", "-1"]),
        ("rhat", "skip=1.5", &["`skip`", "1.5"]),
        ("rhat", "skip=1e300", &["`skip`", "1e300"]),
        ("rhat", "skip=many", &["`skip`", "text"]),
        ("rhat", "skip=1 2", &["`skip`", "list of 2"]),
        ("rhat", "thin=0", &["`thin`", "from 1"]),
        ("rhat", "skip_fraction=1", &["`skip_fraction`", "below 1"]),
        ("rhat", "chains=0 3", &["`chains`", "index 3", "3 chains"]),
        ("rhat", "chains=1 1", &["`chains`", "twice"]),
        ("rhat", "chains=", &["`chains`", "empty"]),
        ("rhat", "parameters=5", &["`parameters`", "5 parameters"]),
        ("rhat", "parameters=mu,y[3,1]", &["`y[3,1]`", "did you mean `y[1,1]`"]),
        ("hdi", "probability=NaN", &["`probability`", "above 0 and below 1"]),
        ("ess", "probability=0.2", &["`probability`", "only when `method` is `quantile`"]),
        ("quantiles", "probabilities=0.5 50", &["`probabilities`", "holds 50"]),
    ] {
        draws().fail(diagnostic, options).assert(MCD_ERROR_INVALID_OPTION, words);
    }
    draws().fail("Rhat", "").assert(MCD_ERROR_UNKNOWN_NAME, &["did you mean `rhat`"]);
    run_without_draws("rhat", "").unwrap_err().assert(MCD_ERROR_NULL_POINTER, &["`draws`"]);
}

#[test]
fn parameters_are_chosen_by_index_name_or_array() {
    let all = draws().run("rhat", "");
    for (choice, expected) in
        [("4 0", &[4, 0][..]), ("yy, mu", &[4, 0]), ("y", &[1, 2]), ("y[2,1],mu", &[2, 0]), ("a, b", &[3])]
    {
        let table = draws().run("rhat", &format!("parameters={choice}"));
        assert_eq!(table.rows(), expected.len());
        for (row, &parameter) in expected.iter().enumerate() {
            assert_eq!(
                (table["parameter"][row], table["rhat"][row]),
                (parameter as f64, all["rhat"][parameter])
            );
            assert_eq!(table.text("parameter", row), all.text("parameter", parameter));
        }
    }
}

#[test]
fn chosen_chains_keep_their_indices() {
    let chains = Random::new(2).ar1(4, 50, 0.0);
    let (all, two) =
        (Draws::one(&chains).named(&["energy__"]), Draws::one(&vec![chains[3].clone(), chains[1].clone()]));
    assert_eq!(all.run("ess", "chains=3 1")["ess"], two.run("ess", "")["ess"]);
    assert_eq!(all.run("hmc", "chains=3 1")["chain"], [3.0, 1.0]);
}
