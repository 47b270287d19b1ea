use mcdiag::ffi::*;

use super::walks::*;
use crate::support::*;

fn of_matrix(matrix: &Matrix) -> Table {
    let entries: Vec<String> = matrix.concat().iter().map(|entry| format!("{entry:e}")).collect();
    run_without_draws("finite_chain", &format!("transition={}", entries.join(" "))).unwrap()
}

#[test]
fn the_two_state_chain_has_its_known_variance_and_bounds() {
    let table = of_matrix(&two_states());
    assert_eq!((&table["state"], &table["flags"]), (&[0.0, 1.0][..], &[0.0, 0.0][..]));
    assert_relative(table["probability"][0], 0.75, 1e-15);
    table["variance"].iter().for_each(|&variance| assert_relative(variance, 0.75, 1e-14));
    assert_near(table["berry_esseen"][0], 4.722, 5e-4);
    assert_near(table["berry_esseen_loose"][0], 7.866, 5e-4);
    assert_eq!(table["required_tours"][0], (table["berry_esseen"][0] / 0.05).powi(2).ceil());
    assert_near(table["required_draws"][0], table["required_tours"][0] / 0.75, 0.5);
    assert!(table["parameter"][0].is_nan() && table.format("text").contains("4.72"));
}

#[test]
fn the_cube_walk_has_its_exact_variances() {
    for beta in [0.5, 0.3, 0.1, 0.05, 0.01, 1e-13] {
        let table = of_matrix(&cube(beta));
        table["probability"].iter().for_each(|&probability| assert_relative(probability, 0.125, 1e-14));
        table["variance"].iter().for_each(|&variance| assert_relative(variance, cube_variance(beta), 1e-13));
    }
}

/// Theorem 2 of the paper and its bounds, from the law of the return time followed step by step.
#[test]
fn irreversible_chains_agree_with_the_law_of_their_return_times() {
    let mut random = Random::new(1);
    for size in 2..9 {
        let mut row = |_| {
            let weights: Vec<f64> = (0..size).map(|_| 0.01 + random.uniform().powi(4)).collect();
            weights.iter().map(|weight| weight / weights.iter().sum::<f64>()).collect()
        };
        let matrix: Matrix = (0..size).map(&mut row).collect();
        let table = of_matrix(&matrix);
        for state in 0..size {
            let (mut away, mut law) = (matrix[state].clone(), Vec::new());
            while away.iter().sum::<f64>() > 1e-30 {
                law.push(std::mem::take(&mut away[state]));
                away =
                    (0..size).map(|to| (0..size).map(|from| away[from] * matrix[from][to]).sum()).collect();
            }
            let moment = |centre: f64, order| -> f64 {
                law.iter()
                    .zip(1..)
                    .map(|(mass, time)| mass * (f64::from(time) - centre).abs().powi(order))
                    .sum()
            };
            let (mean, pi) = (moment(0.0, 1), moment(0.0, 1).recip());
            let variance = pi.powi(3) * moment(mean, 2);
            let loose = pi.max(1.0 - pi).powi(3) * (pi / variance).powf(1.5) * moment(0.0, 3);
            assert_relative(table["probability"][state], pi, 1e-12);
            assert_relative(table["variance"][state], variance, 1e-11);
            assert_relative(
                table["berry_esseen"][state],
                0.7915 * moment(mean, 3) / moment(mean, 2).powf(1.5),
                1e-11,
            );
            assert_relative(table["berry_esseen_loose"][state], 0.7915 * loose, 1e-11);
        }
    }
}

/// Independent draws: the variance is π(1 − π), and a rare state's return time is as good as exponential.
#[test]
fn a_very_rare_state_keeps_its_digits_and_gets_a_valid_bound() {
    let exponential = 0.7915 * (12.0 / std::f64::consts::E - 2.0);
    let table = of_matrix(&vec![vec![1.0 - 1e-6, 1e-6]; 2]);
    assert_eq!(table["exact"], [1.0, 1.0]);
    assert_relative(table["berry_esseen"][1], exponential, 1e-5);

    let table = of_matrix(&vec![vec![1.0, 1e-30]; 2]);
    table["variance"].iter().for_each(|&variance| assert_relative(variance, 1e-30, 1e-14));
    assert!(table["exact"][1] == 0.0 && (exponential..2.0 * exponential).contains(&table["berry_esseen"][1]));
}

#[test]
fn periodic_transient_and_separate_states_are_told_apart() {
    let cycle = of_matrix(&vec![vec![0.0, 1.0, 0.0], vec![0.0, 0.0, 1.0], vec![1.0, 0.0, 0.0]]);
    assert!(cycle["variance"] == [0.0; 3] && cycle.flags(0) == MCD_FLAG_CONSTANT_TRANSFORM);

    let transient = of_matrix(&vec![vec![0.9, 0.0, 0.1], vec![0.2, 0.5, 0.3], vec![0.3, 0.0, 0.7]]);
    assert_eq!((transient["probability"][1], transient.flags(1)), (0.0, MCD_FLAG_NOT_FOUND));
    assert_relative(transient["variance"][2], 0.75, 1e-14);

    let separate = of_matrix(&vec![vec![1.0, 0.0, 0.0], vec![0.5, 0.0, 0.5], vec![0.0, 0.0, 1.0]]);
    assert!(
        (0..3).all(|row| separate["probability"][row].is_nan() && separate.flags(row) == MCD_FLAG_NOT_MIXING)
    );
}

/// From uniform starts, ten draws a chain give frequencies that are far from the stationary law.
#[test]
fn many_short_chains_give_the_stationary_law_and_not_the_frequencies() {
    let mut random = Random::new(2);
    let replicates: Vec<Chains> = (0..40).map(|_| walk(&mut random, &two_states(), 5000, 10)).collect();
    let table = Draws::of(&replicates).run("finite_chain", "");
    let of_ones = |column: &str| table[column].iter().skip(1).step_by(2).copied().collect::<Vec<_>>();
    assert_mean(&of_ones("probability"), 0.25, 0.0);
    assert_mean(&of_ones("variance"), 0.75, 0.0);
    assert_mean(&of_ones("frequency"), 0.25 + 0.25 * 1.5 * (1.0 - 0.6f64.powi(10)) / 10.0, 0.0);
    assert_relative(table["mcse"][0], (table["variance"][0] / 50_000.0).sqrt(), 1e-15);
}

#[test]
fn states_seen_only_at_the_end_are_left_out() {
    let table = Draws::one(&vec![vec![5.0, 5.0, -1.5, 5.0, -1.5, 5.0, 7.0, 9.0]]).run("finite_chain", "");
    assert_eq!(table["state"], [-1.5, 5.0, 7.0, 9.0]);
    table["probability"]
        .iter()
        .zip([0.4, 0.6, 0.0, 0.0])
        .for_each(|(&pi, exact)| assert_near(pi, exact, 1e-15));
    assert_eq!((table.flags(1), table.flags(2)), (0, MCD_FLAG_NOT_FOUND));
}

#[test]
fn chains_that_keep_apart_or_end_in_a_trap_are_not_mixing() {
    let mut chains = walk(&mut Random::new(3), &two_states(), 2, 200);
    let mut trapped = chains.clone();
    chains[1].iter_mut().for_each(|state| *state += 2.0);
    trapped[1][198..].fill(2.0);
    for chains in [chains, trapped] {
        let table = Draws::one(&chains).run("finite_chain", "");
        assert!((0..table.rows()).all(|row| table.flags(row) & MCD_FLAG_NOT_MIXING != 0), "{table:?}");
    }
}

#[test]
fn a_continuous_parameter_is_flagged_and_named() {
    let mut random = Random::new(4);
    let draws =
        Draws::of(&[walk(&mut random, &two_states(), 2, 200), random.ar1(2, 200, 0.0)]).named(&["z", "mu"]);
    let table = draws.run("finite_chain", "");
    assert_eq!(table["flags"], [0.0, 0.0, f64::from(MCD_FLAG_NOT_FOUND)]);
    assert!(table.notes().contains("`mu` takes more than 256 values"));
}

#[test]
fn misuse_is_an_error() {
    for (options, words) in [
        ("", "needs draws"),
        ("transition=0.5 0.5 1", "square"),
        ("transition=0.9 0.3 0.1 0.7", "row after row"),
        ("transition=1;states=1 2", "each of the 1 rows"),
        ("transition=1;skip=3", "only with draws"),
    ] {
        run_without_draws("finite_chain", options).unwrap_err().assert(MCD_ERROR_INVALID_OPTION, &[words]);
    }
    let draws = Draws::one(&vec![vec![0.0, 1.0]]);
    draws.fail("finite_chain", "transition=1").assert(MCD_ERROR_INVALID_OPTION, &["without draws"]);
    draws.fail("finite_chain", "max_states=10001").assert(MCD_ERROR_INVALID_OPTION, &["at most 10000"]);
}

#[test]
fn one_chain_left_behind_in_another_class_is_not_mixing() {
    let mut chains = map(&Random::new(5).ar1(4, 1000, 0.0), |draw| f64::from(draw > 0.0));
    chains[..3].iter_mut().flat_map(|chain| &mut chain[10..]).for_each(|state| *state += 2.0);
    let draws = Draws::one(&chains);
    for (options, flag) in [("", MCD_FLAG_NOT_MIXING), ("chains=0 1 2", 0)] {
        let table = draws.run("finite_chain", options);
        assert!((0..4).all(|row| table.flags(row) & MCD_FLAG_NOT_MIXING == flag), "{table:?}");
    }
}
