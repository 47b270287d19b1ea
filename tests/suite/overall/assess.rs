use mcdiag::ffi::*;

use crate::support::*;

fn view_of(values: &[f64], parameters: usize) -> Draws<'_> {
    Draws::view(values, 0, [1000, 4, parameters], [1, 1000, 4000])
}

fn failures(table: &Table) -> usize {
    table.rows_where(&[("passed", 0.0)]).len()
}

/// The tests fail 0.1% of healthy runs, so two failures in twenty would have a chance of 0.0002.
#[test]
#[ignore = "slow"]
fn a_thousand_healthy_parameters_raise_no_alarm() {
    let shapes: [fn(f64) -> f64; 4] = [|x| x, |x| (3.0 * x).exp(), f64::round, |x| f64::from(x > 1.0)];
    let (mut random, mut alarms, mut above_bare_limit) = (Random::new(1), 0, 0);
    for phi in [-0.3, 0.0, 0.3, 0.4, 0.5] {
        for (index, shape) in shapes.into_iter().enumerate() {
            let values: Vec<f64> = random.ar1(4000, 1000, phi).concat().into_iter().map(shape).collect();
            let table = view_of(&values, 1000).run("assess", "");
            alarms += usize::from(failures(&table) > 0);
            above_bare_limit += table["rhat"].iter().filter(|&&rhat| rhat > 1.01).count();
            // The second shape has tails too heavy for a mean.
            let lead = if index == 1 { "Usable with care" } else { "No sign of trouble" };
            assert_eq!(table.notes().starts_with(&format!("{lead}: 1000 of 1000")), failures(&table) == 0);
        }
    }
    assert!(alarms <= 1 && above_bare_limit > 0, "{alarms} {above_bare_limit}");
}

/// With R-hat's limit out of the way, the tests alone decide. They may be cautious, but must not exceed their level.
#[test]
#[ignore = "slow"]
fn the_tests_keep_their_level() {
    for phi in [0.0, 0.8] {
        let values = Random::new(2).ar1(4 * 3000, 1000, phi).concat();
        let table = view_of(&values, 3000).run("assess", "min_ess=1;max_rhat=1.0000001;alpha=0.9");
        assert!(failures(&table) <= 5, "{}", failures(&table));
    }
}

#[test]
fn each_fault_is_found_among_healthy_parameters_and_explained() {
    type Fault = fn(usize, f64, f64) -> f64;
    let faults: [(Fault, &str, &str); 8] = [
        (|chain, t, x| x + (-1f64).powi(chain as i32) * 10.0 * (-t / 40.0).exp(), "start", "Set `skip`"),
        (|chain, t, x| x + (-1f64).powi(chain as i32) * 1e3 * 0.1f64.powf(t), "start", "Set `skip` to "),
        (|_, t, x| x + 10.0 * (-t / 30.0).exp(), "start", "Set `skip`"),
        (|_, t, x| x + t / 1000.0, "start", "still drifting"),
        (|chain, _, x| x + 0.7 * f64::from(chain == 0), "rhat", "disagree"),
        (|chain, _, x| x + 20.0 * f64::from(chain < 2), "rhat", "separate modes"),
        (|chain, _, x| if chain == 0 { 2.0 * x } else { x }, "rhat", "differ in spread"),
        (|chain, _, x| if chain == 0 { 0.0 } else { x }, "stuck", "never moves"),
    ];
    let mut values = Random::new(3).ar1(4 * 300, 1000, 0.3).concat();
    for (index, value) in values.iter_mut().enumerate().take(120 * 4000) {
        *value = faults[index / 4000 % 8].0(index / 1000 % 4, (index % 1000) as f64, *value);
    }
    let table = view_of(&values, 300).run("assess", "");
    assert_eq!(table["passed"], [[0.0].repeat(120), [1.0].repeat(180)].concat());
    for row in 0..120 {
        let ((_, check, words), advice) = (faults[row % 8], table.text("advice", row));
        assert!(table.text("failed", row).starts_with(check) && advice.contains(words), "{row}: {advice}");
    }
    assert!(table.notes().starts_with("Not ready: 120 of 300"));
}

/// A bulk ESS of 400 takes 100τ draws per chain, and τ is 19. The advice is for half as many again.
#[test]
fn the_draws_needed_are_of_the_right_size() {
    let table = Draws::of(&Random::new(4).ar1_parameters(101, 4, 1000, 0.9)).run("assess", "max_rhat=1.1");
    let mut needed = table["draws_needed"].to_vec();
    needed.sort_by(f64::total_cmp);
    // An estimate of τ from 210 effective draws is good to a quarter, so the median of 101 to about 3%.
    assert_relative(1000.0 + needed[50], 1.5 * 1900.0, 0.12);
    assert!(table.text("advice", 0).contains(&format!("about {} more draws", table["draws_needed"][0])));
}

#[test]
fn draws_that_will_be_skipped_are_needed_too() {
    let draws = Draws::one(&Random::new(4).ar1(4, 2000, 0.9));
    let needed = |options| draws.run("assess", options).value("draws_needed");
    assert!(needed("skip=1000") > 0.0);
    assert_eq!(needed("skip_fraction=0.5"), 2.0 * needed("skip=1000"));
}

#[test]
fn what_cannot_be_judged_is_said() {
    let (good, stuck) = (Random::new(5).ar1(2, 500, 0.0), vec![vec![0.1; 500], vec![0.2; 500]]);
    let divergent = map(&good, |x| f64::from(x == good[0][7]));
    let draws = Draws::of(&[good.clone(), stuck, divergent, map(&good, |_| 1.0)]).named(&[
        "lp__",
        "stepsize__",
        "divergent__",
        "one",
    ]);
    let table = draws.run("assess", "");
    assert!(table["passed"][0] == 1.0 && table["passed"][1..].iter().all(|verdict| verdict.is_nan()));
    assert!(
        table.notes().starts_with("Doubtful, though 1 of 1")
            && table.notes().contains("1 of the 1000 draws diverged")
    );
    assert_eq!(table["run_passed"], [0.0; 4]);
    let alone = Draws::of(&[good.clone(), map(&good, |_| 1.0)]);
    assert_eq!(alone.run("assess", "")["run_passed"], [1.0; 2]);
    for options in ["parameters=1", "min_ess=5000"] {
        assert_eq!(alone.run("assess", options)["run_passed"][0], 0.0);
    }
    assert_eq!(draws.run("assess", "parameters=stepsize__").value("passed"), 0.0);
    assert!(draws.run("assess", "parameters=one").notes().starts_with("Not ready: no parameter varies"));

    let short = draws.run("assess", "skip=495;parameters=0");
    assert_eq!((short.text("failed", 0).as_str(), short.value("draws_needed")), ("length", 95.0));
    let broken = Draws::one(&map(&good, f64::ln)).run("assess", "");
    assert_eq!((broken.text("failed", 0).as_str(), broken.flags(0)), ("finite", MCD_FLAG_NON_FINITE));
}

#[test]
#[ignore = "slow"]
fn rare_events_are_not_taken_for_a_bad_start_or_a_stuck_chain() {
    let mut random = Random::new(6);
    for probability in [0.03, 0.01, 0.002, 0.0005] {
        let values: Vec<f64> = (0..4000 * 2000).map(|_| f64::from(random.uniform() < probability)).collect();
        // At most 0.9 failures are expected, so more than five have a chance of 0.0003.
        assert!(failures(&view_of(&values, 2000).run("assess", "alpha=0.9")) <= 5, "{probability}");
    }
}

#[test]
fn one_bad_chain_among_many_is_found() {
    let mut parameters = Random::new(7).ar1_parameters(3, 128, 1000, 0.0);
    parameters[1][5].fill(1.0);
    parameters[2][5].iter_mut().for_each(|draw| *draw += 1.0);
    let table = Draws::of(&parameters).run("assess", "");
    assert_eq!(table["passed"], [1.0, 0.0, 0.0]);
    assert!(
        table.text("failed", 1).starts_with("stuck") && table.text("advice", 2).starts_with("Chain 6 of 128")
    );
}

#[test]
fn advice_counts_the_draws_of_the_handle() {
    let mut chains = Random::new(8).ar1(4, 5500, 0.0);
    chains.iter_mut().for_each(|chain| chain[..1500].iter_mut().for_each(|draw| *draw += 1.0));
    let draws = Draws::one(&chains);
    let skip = draws.run("warmup", "skip=500;thin=5").value("skip");
    let advice = draws.run("assess", "skip=500;thin=5").text("advice", 0);
    assert!(
        (1500.0..=3000.0).contains(&skip) && advice.contains(&format!("Set `skip` to {skip} ")),
        "{advice}"
    );
    assert_eq!(draws.run("assess", "skip=1500").value("passed"), 1.0);
    assert_eq!(draws.run("assess", "thin=1000").value("draws_needed"), 94_000.0);
}
