use mcdiag::ffi::*;

use crate::support::*;

/// For the chain with P(0 → 1) = 0.1 and P(1 → 0) = 0.3, the formulas give a burn-in of 13 and 28,811 more draws.
const TWO_STATES: &str = "probability=0.5;accuracy=0.01";

/// A path whose pairs and triples have exactly that chain's frequencies.
fn exact_two_state_path() -> Vec<f64> {
    let zeros = [vec![1; 3], vec![11; 27]].concat();
    let ones = [vec![1; 9], vec![4; 14], vec![5; 7]].concat();
    let cycle: Vec<f64> =
        zeros.into_iter().zip(ones).flat_map(|(a, b)| [vec![0.0; a], vec![1.0; b]].concat()).collect();
    [cycle.repeat(25), vec![0.0]].concat()
}

#[test]
fn exact_frequencies_give_the_known_lengths() {
    let draws = Draws::one(&vec![exact_two_state_path()]);
    let table = draws.run("raftery_lewis", TWO_STATES);
    let columns = ["burn_in", "total", "minimum", "thinning", "dependence", "enough", "flags"];
    let expected = [13.0, 28_824.0, 9604.0, 1.0, 28_824.0 / 9604.0, 0.0, 0.0];
    assert_eq!(columns.map(|column| table.value(column)), expected);

    let lax = draws.run("raftery_lewis", "probability=0.5;accuracy=0.02;tolerance=0.9");
    assert_eq!(["burn_in", "total", "enough"].map(|column| lax.value(column)), [0.0, 7203.0, 1.0]);
}

#[test]
fn a_quantile_at_the_largest_value_uses_the_draws_below_it() {
    let table =
        Draws::one(&map(&vec![exact_two_state_path()], |state| -state)).run("raftery_lewis", TWO_STATES);
    assert_eq!((table.value("total"), table.flags(0)), (28_824.0, MCD_FLAG_CONSTANT_TRANSFORM));
}

#[test]
fn the_length_found_for_a_simulated_chain_gives_the_accuracy_asked_for() {
    let mut random = Random::new(1);
    let mut simulate = |length: f64| {
        let mut state = 1;
        let step = |_| {
            state ^= usize::from(random.uniform() < [0.1, 0.3][state]);
            state as f64
        };
        (0..length as usize).map(step).collect::<Vec<f64>>()
    };
    let table = Draws::one(&(0..60).map(|_| simulate(30_000.0)).collect()).run("raftery_lewis", TWO_STATES);
    assert_mean(&table["total"], 28_824.0, 0.0);
    // Before rounding up, the burn-in is 12.96.
    assert_mean(&table["burn_in"], 12.96 + 0.5, 0.5);
    let pilots = table["burn_in"].iter().zip(&table["total"]).cycle().take(600);
    let errors = pilots.map(|(&burn_in, &total)| mean(&simulate(total)[burn_in as usize..]) - 0.25);
    assert_rate(errors.map(|error| error.abs() < 0.01), 0.95);
}

#[test]
fn dependence_is_one_for_independent_draws_and_large_for_sticky_ones() {
    let run = |phi| Draws::one(&Random::new(2).ar1(20, 20_000, phi)).run("raftery_lewis", "");
    // A burn-in of two draws is part of the total.
    assert_mean(&run(0.0)["dependence"], 1.0, 2.0 / 3746.0);
    let sticky = run(0.97);
    assert!(sticky["dependence"].iter().all(|&dependence| dependence > 5.0));
    assert!(sticky["thinning"].iter().all(|&thinning| thinning > 1.0));
}

#[test]
fn a_short_pilot_is_told_how_long_to_be() {
    let table =
        Draws::one(&[3745, 3746].map(|n| Random::new(3).ar1(1, n, 0.0)).concat()).run("raftery_lewis", "");
    assert_eq!([table.flags(0), table.flags(1)], [MCD_FLAG_TOO_SHORT, 0]);
    assert_eq!(table["minimum"], [3746.0; 2]);
    assert!(table.notes().contains("needs 3746 draws"));
}

#[test]
fn alternating_and_single_switch_chains_are_flagged() {
    let patterns: [fn(i32) -> bool; 3] = [|t| t % 2 == 1, |t| t > 30_000, |t| t < 30_000];
    let chains = patterns.map(|is_one| (0..100_000).map(|t| f64::from(is_one(t))).collect());
    let table = Draws::one(&chains.to_vec()).run("raftery_lewis", "");
    assert!(
        (0..3).all(|row| table.flags(row) == MCD_FLAG_NOT_FOUND && table["total"][row].is_nan()),
        "{table:?}"
    );
}

#[test]
fn a_frozen_chain_is_never_long_enough() {
    let mut chains = Random::new(4).ar1(100, 5000, 0.0);
    chains.iter_mut().for_each(|chain| {
        let last = chain[20];
        chain[20..].fill(last);
    });
    chains.push((0..5000).map(|t| f64::from(t == 2500)).collect());
    let table = Draws::one(&chains).run("raftery_lewis", "");
    assert!((0..101).all(|row| table["enough"][row] != 1.0 && table.flags(row) != 0), "{table:?}");
    assert_eq!((table["share"][100], table.flags(100)), (4999.0 / 5000.0, MCD_FLAG_NOT_FOUND));
    assert!(table["total"][100] < 5000.0);
}
