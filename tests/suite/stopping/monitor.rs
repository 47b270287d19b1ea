use mcdiag::ffi::*;

use super::*;

fn healthy(parameters: usize) -> Vec<Chains> {
    Random::new(1)
        .ar1_parameters(parameters, 4, 2000, 0.3)
        .iter()
        .map(|chains| map(chains, |x| x + 1.0))
        .collect()
}

/// The lengths at which a monitor that is asked at every draw does any work.
fn evaluations(options: &str) -> Vec<f64> {
    let (monitor, draws) = (Monitor::new(options, &[("fixed_width", "epsilon=1e-9")]), Draws::new(1, 1));
    let (mut random, mut lengths) = (Random::new(2), Vec::new());
    while lengths.is_empty() || monitor.status()["next_check"][0].is_finite() {
        draws.append(0, &[random.normal()]).unwrap();
        monitor.check(&draws);
        lengths.push(monitor.status().value("draws"));
    }
    lengths.dedup();
    lengths
}

#[test]
fn work_follows_the_schedule() {
    assert_eq!(evaluations("max_draws=170"), [1.0, 100.0, 110.0, 121.0, 133.0, 146.0, 160.0, 170.0]);
    assert_eq!(evaluations("min_draws=25;check_growth=2;max_draws=200"), [1.0, 25.0, 50.0, 100.0, 200.0]);
    assert_eq!(evaluations("min_draws=60;check_every=50;max_draws=210"), [1.0, 100.0, 150.0, 200.0, 210.0]);
    let lengths = evaluations("max_draws=20000");
    assert!(lengths.iter().sum::<f64>() <= 15.0 * 20_000.0);
}

#[test]
fn an_evaluation_does_not_wait_for_the_schedule() {
    let (monitor, draws) = (Monitor::new("check_every=5000", &[]), Draws::new(4, 2));
    assert_eq!(monitor.evaluate(&draws), MCD_CONTINUE);
    let draws = draws.with(&healthy(2));
    assert_eq!((monitor.check(&draws), monitor.status().value("draws")), (MCD_CONTINUE, 0.0));
    assert_eq!((monitor.evaluate(&draws), monitor.status().value("draws")), (MCD_TARGETS_MET, 2000.0));
    assert_eq!(monitor.evaluate(&Draws::new(4, 2)), MCD_TARGETS_MET);
    assert_eq!(Monitor::new("min_draws=2001", &[]).evaluate(&draws), MCD_CONTINUE);
}

#[test]
fn a_slow_check_does_not_undo_a_later_evaluation() {
    use std::sync::{Arc, Barrier, atomic::AtomicBool, atomic::Ordering};

    let (gate, is_first) = (Arc::new(Barrier::new(2)), AtomicBool::new(true));
    let (mut options, held) = (mcdiag::Options::new(), Arc::clone(&gate));
    options.set_progress(move |_| {
        if is_first.swap(false, Ordering::Relaxed) {
            held.wait();
            held.wait();
        }
        true
    });
    let (monitor, draws) = (mcdiag::Monitor::new(&options).unwrap(), mcdiag::Draws::new(1, 1).unwrap());
    std::thread::scope(|scope| {
        scope.spawn(|| monitor.check(&draws).unwrap());
        gate.wait();
        (0..200).for_each(|draw| draws.append(0, &[f64::from(draw)]).unwrap());
        monitor.evaluate(&draws).unwrap();
        gate.wait();
    });
    let status = monitor.status().unwrap();
    assert_eq!(status.column("skip").unwrap()[0] + status.column("draws").unwrap()[0], 200.0);
}

#[test]
fn every_rule_continues_on_nothing_and_stops_on_good_chains() {
    for (rule, mode) in rules_and_modes() {
        let (monitor, draws) = (Monitor::new("min_draws=0;check_every=1", &[rule]), mode.empty(4, 2));
        assert!(monitor.status().notes().contains("Nothing has been checked"));
        for draw in 0..11 {
            assert_eq!(monitor.check(&draws), MCD_CONTINUE, "{rule:?} {mode:?}");
            (0..4).for_each(|chain| {
                draws.append(chain, &[f64::from(draw).sin() + chain as f64 / 9.0, 0.0]).unwrap()
            });
        }
        assert_eq!(
            monitor.check(&draws.with(&healthy(2))),
            MCD_TARGETS_MET,
            "{rule:?} {mode:?} {:?}",
            monitor.status()
        );
        assert_eq!([monitor.status().value("met"), monitor.status().value("draws_needed")], [1.0, 0.0]);
    }
}

#[test]
#[ignore = "slow"]
fn no_rule_stops_on_chains_that_are_stuck_apart_or_barely_move() {
    type Fault = fn(usize, f64) -> f64;
    let faults: [(f64, Fault); 5] = [
        (0.3, |chain, x| 1.0 + if chain == 0 { 0.0 } else { x }),
        (0.3, |chain, x| 1.0 + if chain == 0 { x / 1e3 } else { x }),
        (0.3, |chain, x| 1.0 + x + f64::from(chain < 2)),
        (0.3, |chain, _| 1.0 + chain as f64 / 1e3),
        (0.99999, |_, x| 1.0 + x / 1e3),
    ];
    for (rule, mode) in rules_and_modes() {
        for (phi, fault) in faults {
            let (monitor, mut random) = (Monitor::new("max_draws=20000", &[rule]), Random::new(3));
            let mut draw = ar1(&mut random, [4, 2], phi);
            let (draws, verdict) =
                mode.run(&monitor, [4, 2], |chain, parameter| fault(chain, draw(chain, parameter)));
            assert_eq!(
                (verdict, draws.len(0)),
                (MCD_BUDGET_SPENT, 20_000),
                "{rule:?} {mode:?} {phi} {:?}",
                monitor.status()
            );
        }
    }
}

/// A lone sticky chain looks narrow at first. With τ = 1,999 an honest stop takes some 770,000 draws.
#[test]
#[ignore = "slow"]
fn a_lucky_variance_estimate_stops_nothing() {
    let stops = |options| {
        let mut random = Random::new(4);
        let mut run = |_: &i32| {
            let monitor = Monitor::new("max_draws=5000", &[("fixed_width", options)]);
            Mode::Stored.run(&monitor, [1, 1], ar1(&mut random, [1, 1], 0.999)).1 == MCD_TARGETS_MET
        };
        (0..200).filter(&mut run).count()
    };
    assert!(stops("epsilon=0.1;min_total_ess=0;agreement_alpha=0") > 0);
    assert_eq!(stops("epsilon=0.1"), 0);
}

#[test]
fn constants_are_left_out_and_named_but_never_suffice() {
    for (rule, mode) in rules_and_modes() {
        let mut parameters = healthy(4);
        parameters[1] = map(&parameters[1], |_| 0.1);
        parameters[3] = (0..4).map(|chain| vec![f64::from(chain); 2000]).collect();
        let draws = mode.of(&parameters).named(&["a", "fixed", "b", "stepsize__"]);
        let monitor = Monitor::new("", &[rule]);
        assert_eq!(monitor.check(&draws), MCD_TARGETS_MET, "{rule:?} {mode:?} {:?}", monitor.status());
        assert!(monitor.status().notes().contains("as constant: `fixed`."));

        let monitor = Monitor::new("", &[(rule.0, &format!("{};parameters=fixed", rule.1))]);
        assert_eq!((monitor.check(&draws), monitor.status().flags(0)), (MCD_CONTINUE, MCD_FLAG_CONSTANT));
    }
}

#[test]
fn a_non_finite_draw_blocks_every_rule_until_it_is_skipped() {
    let mut parameters = healthy(2);
    parameters[1][2][5] = f64::NAN;
    for (rule, mode) in rules_and_modes().filter(|(rule, _)| rule.0 != "psrf") {
        let (monitor, draws) = (Monitor::new("", &[rule]), mode.of(&parameters));
        assert_eq!(monitor.check(&draws), MCD_CONTINUE);
        assert_eq!(
            (monitor.status().value("parameter"), monitor.status().flags(0)),
            (1.0, MCD_FLAG_NON_FINITE)
        );
        assert_eq!(
            Monitor::new("", &[(rule.0, &format!("{};skip=6", rule.1))]).check(&draws),
            MCD_TARGETS_MET,
            "{rule:?} {mode:?}"
        );
    }
}

#[test]
fn the_status_names_what_blocks_each_rule_and_for_how_long() {
    let mut parameters = healthy(3);
    parameters[1] = Random::new(5).ar1(4, 2000, 0.9);
    let draws = Draws::of(&parameters).named(&["a", "slow", "b"]);
    let monitor = Monitor::new("", &[("relative_sd", "skip=100"), ("fixed_width", "epsilon=1;parameters=a")]);
    assert_eq!(monitor.check(&draws), MCD_CONTINUE);
    let status = monitor.status();
    assert_eq!(
        ["rule", "criterion", "parameter"].map(|column| status.text(column, 0)),
        ["relative_sd", "relative_half_width", "slow"]
    );
    assert_eq!(
        [&status["met"], &status["threshold"], &status["draws"]],
        [[0.0, 1.0], [0.05, 1.0], [1900.0, 2000.0]]
    );
    let value = draws.run("asymptotic_variance", "skip=100")["half_width"][1]
        / draws.run("summary", "skip=100")["sd"][1]
        + 1.0 / 7600.0;
    assert_relative(status["value"][0], value, 1e-12);
    assert_eq!(status["draws_needed"], [(1900.0 * ((value / 0.05).powi(2) - 1.0)).ceil(), 0.0]);
    assert!(status.notes().contains("not met: relative_sd."));
}

#[test]
fn a_dependent_parameter_blocks_a_volume_and_is_named() {
    let mut parameters = healthy(3);
    parameters[2] = map(&parameters[0], |x| 3.0 - 2.0 * x);
    for mode in MODES {
        let monitor = Monitor::new("", &[("relative_volume", "epsilon=0.5")]);
        assert_eq!(monitor.check(&mode.of(&parameters)), MCD_CONTINUE);
        assert!(
            monitor.status().flags(0) == MCD_FLAG_SINGULAR
                && monitor.status().notes().contains("leave out `p2`")
        );
    }
}

#[test]
fn budgets_win_over_the_schedule_and_the_minimum() {
    let draws = Draws::of(&healthy(1));
    assert_eq!(Monitor::new("max_draws=2000", &[]).check(&draws), MCD_TARGETS_MET);
    let monitor = Monitor::new("min_draws=5000;max_draws=2000", &[]);
    assert_eq!(monitor.check(&draws), MCD_BUDGET_SPENT);
    assert!(
        monitor
            .status()
            .notes()
            .contains("`max_draws` is spent at 2000 draws per chain; `min_draws` is 5000")
    );

    let (monitor, empty) = (Monitor::new("max_seconds=0.02", &[]), Draws::new(4, 1));
    monitor.check(&empty);
    std::thread::sleep(std::time::Duration::from_millis(25));
    assert_eq!(monitor.check(&empty), MCD_BUDGET_SPENT);
    assert!(monitor.status().notes().contains("`max_seconds`"));
}

#[test]
fn a_verdict_stands_until_a_rule_is_added() {
    let (monitor, draws) = (Monitor::new("", &[]), Draws::of(&healthy(1)));
    assert_eq!(
        (monitor.check(&draws), monitor.status().text("rule", 0).as_str()),
        (MCD_TARGETS_MET, "rhat_ess")
    );
    let draws = draws.with(&[vec![vec![9.0; 2000]; 4]]);
    assert_eq!(monitor.check(&draws), MCD_TARGETS_MET);
    monitor.add("rhat_ess", "").unwrap();
    assert_eq!(monitor.check(&draws), MCD_CONTINUE);
}

#[test]
fn threads_that_share_a_monitor_all_stop() {
    for (mode, options, expected) in
        [(Mode::Stored, "", MCD_TARGETS_MET), (Mode::Bounded, "max_draws=300", MCD_BUDGET_SPENT)]
    {
        let (monitor, draws) = (&Monitor::new(options, &[("relative_sd", "")]), &mode.empty(4, 1));
        let sample = move |chain: usize| {
            let mut random = Random::new(chain as u64);
            let mut draw = ar1(&mut random, [1, 1], 0.9);
            // A chain that is far ahead waits, as it would at a sampler's own limit.
            while monitor.check(draws) == MCD_CONTINUE {
                if draws.len(chain) < (0..4).map(|chain| draws.len(chain)).min().unwrap() + 200 {
                    draws.append(chain, &[draw(0, 0)]).unwrap();
                } else {
                    std::thread::yield_now();
                }
            }
            monitor.check(draws)
        };
        let verdicts = std::thread::scope(|scope| {
            [0, 1, 2, 3].map(|chain| scope.spawn(move || sample(chain))).map(|thread| thread.join().unwrap())
        });
        assert_eq!(verdicts, [expected; 4]);
    }
}

#[test]
fn misuse_is_found_as_early_as_it_can_be() {
    let failure = |options| Monitor::try_new(options).err().unwrap();
    failure("max_draw=5").assert(MCD_ERROR_INVALID_OPTION, &["did you mean `max_draws`"]);
    failure("check_growth=1").assert(MCD_ERROR_INVALID_OPTION, &["`check_growth`", "from 1.001"]);
    failure("check_growth=2;check_every=5").assert(MCD_ERROR_INVALID_OPTION, &["without `check_every`"]);

    let monitor = Monitor::new("", &[]);
    monitor
        .add("fixed_with", "")
        .unwrap_err()
        .assert(MCD_ERROR_UNKNOWN_NAME, &["did you mean `fixed_width`"]);
    monitor
        .add("fixed_width", "")
        .unwrap_err()
        .assert(MCD_ERROR_INVALID_OPTION, &["needs the option `epsilon`"]);
    monitor
        .add("relative_sd", "estimator=ar;batch_power=0.5")
        .unwrap_err()
        .assert(MCD_ERROR_INVALID_OPTION, &["`batch_power`"]);
    monitor.add("normality", "region=2 1").unwrap_err().assert(MCD_ERROR_INVALID_OPTION, &["`region`"]);
    assert_eq!(monitor.status().text("rule", 0), "rhat_ess");

    let first_check = |rule, draws: Draws<'_>| Monitor::new("", &[rule]).try_check(&draws).unwrap_err();
    first_check(("psrf", ""), Draws::new(1, 1))
        .assert(MCD_ERROR_UNSUITABLE_DRAWS, &["rule psrf", "2 chains"]);
    first_check(("rhat_ess", "parameters=3"), Draws::new(1, 1))
        .assert(MCD_ERROR_INVALID_OPTION, &["`parameters`"]);
    first_check(RULES[8], Mode::Bounded.empty(4, 1))
        .assert(MCD_ERROR_UNSUPPORTED, &["needs the draws", "fixed_width"]);
    first_check(RULES[4], Draws::bounded(4, 2, "").unwrap())
        .assert(MCD_ERROR_UNSUPPORTED, &["`cross_products` = 1"]);
}

#[test]
fn a_run_that_has_frozen_never_stops() {
    let frozen = |chains: &Chains| -> Chains {
        chains.iter().map(|chain| [&chain[..1], &[1.0; 1999]].concat()).collect()
    };
    let mut parameters = healthy(2);
    for (rule, mode) in rules_and_modes() {
        let monitor = Monitor::new("", &[rule]);
        assert_eq!(monitor.check(&mode.of(&parameters.iter().map(frozen).collect::<Vec<_>>())), MCD_CONTINUE);
        assert_eq!(monitor.status().flags(0), MCD_FLAG_CONSTANT, "{rule:?} {mode:?}");
    }
    parameters[0] = frozen(&parameters[0]);
    let monitor = Monitor::new("", &[("psrf", "")]);
    assert_eq!(
        (monitor.check(&Draws::of(&parameters)), monitor.status().value("parameter")),
        (MCD_CONTINUE, 0.0)
    );
}

#[test]
fn the_status_promises_no_end_to_chains_that_are_stuck_apart() {
    let mut parameters = healthy(1);
    parameters[0][0].iter_mut().for_each(|draw| *draw += 3.0);
    let monitor = Monitor::new("", &[("fixed_width", "epsilon=0.01"), ("rhat_ess", "skip=5000")]);
    monitor.check(&Draws::of(&parameters));
    let status = monitor.status();
    assert!(status.text("criterion", 0) == "agreement" && status["draws_needed"][0].is_nan(), "{status:?}");
    assert!(status.notes().contains("the 5000 that `skip` drops"));
}

/// A new monitor's first check is whole, so it serves as the plain version.
#[test]
#[ignore = "slow"]
fn checks_that_end_at_a_blocking_parameter_change_no_verdict() {
    let mut parameters = Random::new(20).ar1_parameters(100, 4, 3000, 0.2);
    parameters[70] = Random::new(21).ar1(4, 3000, 0.8);
    parameters[3] = map(&parameters[3], |_| 1.0);
    let first = |n: usize| {
        let cut = |chains: &Chains| chains.iter().map(|chain| chain[..n].to_vec()).collect();
        Draws::of(&parameters.iter().map(cut).collect::<Vec<Chains>>())
    };
    for (budget, rule) in [("", ("rhat_ess", "")), ("max_draws=500", ("fixed_width", "epsilon=0.01"))] {
        let (monitor, mut length, mut cut_short) = (Monitor::new(budget, &[rule]), 100, 0);
        loop {
            let (draws, whole) = (first(length), Monitor::new(budget, &[rule]));
            let verdict = monitor.check(&draws);
            assert_eq!(verdict, whole.check(&draws));
            let status = monitor.status();
            if verdict != MCD_CONTINUE {
                assert!(status == whole.status() && status.notes() == whole.status().notes(), "{status:?}");
                break;
            }
            cut_short += usize::from(status.notes().contains("Not every parameter"));
            length = status.value("next_check") as usize;
        }
        assert!(cut_short > 5, "{cut_short}");
    }
}
