//! A Hamiltonian sampler's own columns in the verdict.

use crate::support::*;

/// The divergence, the energy, the depth, and a column of bookkeeping: Stan, old Stan, PyMC, nutpie, NumPyro, BlackJAX, Turing.
const NAMES: [[&str; 4]; 7] = [
    ["divergent__", "energy__", "treedepth__", "stepsize__"],
    ["n_divergent__", "energy__", "treedepth__", "stepsize__"],
    ["diverging", "energy", "tree_depth", "step_size"],
    ["diverging", "energy", "depth", "step_size_bar"],
    ["diverging", "energy", "num_steps", "mean_accept_prob"],
    ["is_divergent", "energy", "num_trajectory_expansions", "num_integration_steps"],
    ["numerical_error", "hamiltonian_energy", "tree_depth", "nom_step_size"],
];

/// A healthy parameter, and the four columns of a healthy sampler.
fn healthy() -> Vec<Chains> {
    let mut columns = Random::new(1).ar1_parameters(5, 4, 1000, 0.3);
    columns[1] = map(&columns[1], |_| 0.0);
    columns[3] = map(&columns[3], |x| 3.0 + f64::from(x > 0.0));
    columns[4] = altered(&columns[4], |chain, _, _| 0.1 * (chain + 1) as f64);
    columns
}

fn verdict(mode: Mode, columns: &[Chains], names: [&str; 4]) -> (bool, String) {
    let draws = mode.of(columns).named(&[&["mu"], &names[..]].concat());
    if mode == Mode::Stored {
        let table = draws.run("assess", "");
        return (table["run_passed"][0] == 1.0, table.notes());
    }
    let monitor = Monitor::new("", &[]);
    monitor.check(&draws);
    (monitor.status().value("run_passed") == 1.0, monitor.status().notes())
}

#[test]
fn trouble_is_named_under_every_samplers_names() {
    for (names, mode) in NAMES.into_iter().flat_map(|names| MODES.map(|mode| (names, mode))) {
        let with = |column: usize, chains: Chains| {
            let mut columns = healthy();
            columns[column] = chains;
            verdict(mode, &columns, names)
        };
        let (passed, words) = verdict(mode, &healthy(), names);
        assert!(passed && words.contains("No sign of trouble: 1 of 1"), "{names:?}: {words}");

        let (passed, words) = with(1, altered(&healthy()[1], |_, t, _| f64::from(t == 500.0)));
        assert!(!passed && words.contains("4 of the 4000 draws diverged") && words.contains("adapt_delta"));

        let (passed, words) = with(2, Random::new(2).ar1(4, 1000, 0.975));
        assert!(!passed && words.contains("E-BFMI is 0.0"), "{names:?}: {words}");

        let limit = if names[2] == "num_steps" { 1023.0 } else { 10.0 };
        let (passed, words) = with(3, map(&healthy()[3], |_| limit));
        assert!(passed && words.contains("4000 of the 4000 draws hit the limit"), "{names:?}: {words}");
    }
}

#[test]
fn divergences_count_past_the_shortest_chain_and_beside_a_nan() {
    let mut columns = healthy();
    columns[1][0][900] = 1.0;
    columns[1][0][3] = f64::NAN;
    columns.iter_mut().for_each(|chains| chains[2].truncate(800));
    let (passed, words) = verdict(Mode::Stored, &columns, NAMES[0]);
    assert!(!passed && words.contains("1 of the 3800 draws diverged"), "{words}");
}

#[test]
fn a_models_own_energy_and_depth_are_parameters() {
    let mut columns = Random::new(3).ar1_parameters(2, 4, 1000, 0.0);
    columns[1] = altered(&columns[1], |chain, _, x| x + chain as f64);
    let table = Draws::of(&columns).named(&["energy", "depth"]).run("assess", "");
    assert_eq!(table["passed"], [1.0, 0.0]);
}

#[test]
fn the_summary_can_leave_the_samplers_columns_out() {
    let draws = Draws::of(&healthy()).named(&[&["mu"], &NAMES[6][..]].concat());
    assert_eq!([draws.run("summary", "").rows(), draws.run("summary", "sampler_columns=0").rows()], [5, 1]);
}
