//! Monitors and `assess` judge alike, and error bars are honest at a stop.

use mcdiag::ffi::*;

use super::*;

type Change = fn(usize, f64, f64) -> f64;

/// The faults are mild, so that each rule is near the edge of seeing them.
#[test]
#[ignore = "slow"]
fn no_rule_is_met_on_draws_that_assess_refuses_for_drift_or_disagreement() {
    let changes: [Change; 5] = [
        |_, t, x| x + t / 3000.0,
        |chain, t, x| x + f64::from(chain == 0) * 4.0 * (-t / 200.0).exp(),
        |chain, _, x| x + 0.3 * f64::from(chain == 1),
        |chain, _, x| x * (1.0 + 0.3 * f64::from(chain == 1)),
        |chain, t, x| if chain == 3 && t < 3.0 { 12.0 } else { x },
    ];
    let (mut random, mut stops) = (Random::new(1), [0; 2]);
    for (rule, change) in RULES.into_iter().flat_map(|rule| changes.map(|change| (rule, change))) {
        for options in ["", ";skip=0"].repeat(5) {
            let draws =
                Draws::one(&altered(&random.ar1(4, 1500, 0.3), |chain, t, x| 2.0 + change(chain, t, x)));
            let monitor =
                Monitor::new("", &[(rule.0, format!("{}{options}", rule.1).trim_start_matches(';'))]);
            let is_met = monitor.check(&draws) == MCD_TARGETS_MET;
            let failed = draws.run("assess", "").text("failed", 0);
            assert!(
                !is_met || failed.split('|').all(|check| ["", "ess_bulk", "ess_tail"].contains(&check)),
                "{rule:?} {failed}"
            );
            stops[usize::from(is_met)] += 1;
        }
    }
    assert!(stops.iter().all(|&count| count > 50), "{stops:?}");
}

#[test]
fn copies_meet_a_rule_only_as_it_was_published() {
    let copies = [vec![map(&Random::new(2).ar1(1, 2000, 0.3), |x| x + 1.0).remove(0); 4]];
    for (rule, mode) in rules_and_modes() {
        let monitor = Monitor::new("", &[rule]);
        assert_eq!(monitor.check(&mode.of(&copies)), MCD_CONTINUE, "{rule:?} {mode:?}");
        assert!(monitor.status().notes().contains("copies"), "{rule:?} {mode:?} {:?}", monitor.status());
    }
    let published = Monitor::new("", &[("rhat_ess", AS_PUBLISHED)]);
    assert_eq!(
        (published.check(&Draws::of(&copies)), published.status().value("run_passed")),
        (MCD_TARGETS_MET, 0.0)
    );
}

fn with_divergences(mode: Mode, is_divergent: fn(f64) -> bool) -> Draws<'static> {
    let chains = Random::new(3).ar1(4, 2000, 0.3);
    let marks = altered(&chains, |_, t, _| f64::from(is_divergent(t)));
    mode.of(&[chains, marks]).named(&["mu", "divergent__"])
}

#[test]
fn divergences_do_not_hold_a_run_up_but_are_reported() {
    for mode in MODES {
        let monitor = Monitor::new("", &[]);
        assert_eq!(monitor.check(&with_divergences(mode, |t| t == 1500.0)), MCD_TARGETS_MET);
        let status = monitor.status();
        assert!(status.value("run_passed") == 0.0 && status.notes().contains("4 of the 8000 draws diverged"));
    }
}

#[test]
fn a_hopeless_run_is_ended_only_on_request() {
    let changes: [Change; 3] = [
        |chain, _, x| x + 10.0 * f64::from(chain < 2),
        |chain, _, x| if chain == 0 { 0.5 } else { x },
        |chain, t, x| if chain == 0 && t == 50.0 { f64::NAN } else { x },
    ];
    for (mode, change) in MODES.into_iter().flat_map(|mode| changes.map(|change| (mode, change))) {
        for (option, expected) in [(0, MCD_BUDGET_SPENT), (1, MCD_HOPELESS)] {
            let (mut random, mut times) = (Random::new(4), [0.0; 4]);
            let mut draw = ar1(&mut random, [4, 1], 0.5);
            let monitor = Monitor::new(&format!("max_draws=10000;stop_if_hopeless={option}"), &[]);
            let (draws, verdict) = mode.run(&monitor, [4, 1], |chain, _| {
                times[chain] += 1.0;
                change(chain, times[chain], draw(chain, 0))
            });
            let status = monitor.status();
            assert_eq!((verdict, draws.len(0) < 2500), (expected, option == 1), "{mode:?} {status:?}");
            assert!(status.value("run_passed") == 0.0 && status.value("draws_needed").is_nan(), "{status:?}");
        }
    }
    let monitor = Monitor::new("stop_if_hopeless=1", &[("fixed_width", "epsilon=1e-6")]);
    assert_eq!(monitor.check(&with_divergences(Mode::Stored, |t| t % 20.0 == 0.0)), MCD_HOPELESS);
    assert_eq!(Monitor::from_bytes(&monitor.to_bytes()).unwrap().check(&Draws::new(4, 2)), MCD_HOPELESS);
}

#[test]
#[ignore = "slow"]
fn a_run_that_is_only_slow_or_far_out_is_not_hopeless() {
    let mut random = Random::new(5);
    for (step, start) in [(0.15, 3.0), (2.4, 1000.0), (40.0, 0.0)] {
        let mut is_met = |_| {
            let (monitor, mut states) =
                (Monitor::new("stop_if_hopeless=1", &[]), [start, -start, start / 2.0, 0.1]);
            let step = |chain: usize, _| random.metropolis_step(&mut states[chain], step);
            Mode::Stored.run(&monitor, [4, 1], step).1 == MCD_TARGETS_MET
        };
        assert_at_least((0..50).map(&mut is_met), 0.99);
    }
}

#[test]
fn a_monitor_waits_for_what_must_move() {
    let healthy = Random::new(6).ar1(4, 2000, 0.3);
    let still = [healthy.clone(), map(&healthy, |_| 0.0), map(&healthy, |_| f64::NAN)];
    for mode in MODES {
        let draws = mode.of(&still).named(&["mu", "flag", "unused"]);
        let monitor = Monitor::new("", &[]);
        assert_eq!(monitor.check(&draws), MCD_TARGETS_MET);
        assert!(monitor.status().notes().contains("Never moved, and so not judged: `flag`"));

        let monitor = Monitor::new("", &[("rhat_ess", "must_move=flag")]);
        assert_eq!(monitor.check(&draws), MCD_CONTINUE);
        assert_eq!(
            ["criterion", "parameter"].map(|column| monitor.status().text(column, 0)),
            ["must_move", "flag"]
        );
    }
}

#[test]
#[ignore = "slow"]
fn intervals_cover_where_a_slow_component_hides_under_noise() {
    let (posterior, mut random) = (posteriors::named("hidden_slow"), Random::new(7));
    for mode in MODES {
        let mut covers = |_| {
            let (draws, _) = posterior.run(mode, &Monitor::new("", &[("relative_sd", "")]), &mut random);
            let table = draws.run("asymptotic_variance", "");
            table.value("mean").abs() <= table.value("half_width")
        };
        assert_at_least((0..600).map(&mut covers), 0.9);
    }
}

#[test]
#[ignore = "slow"]
fn a_tail_quantile_of_metropolis_draws_is_as_precise_as_was_asked() {
    const TRUTH: f64 = 2.326_347_874_040_841;
    let mut random = Random::new(8);
    let mut covers = |_| {
        let (monitor, mut states) =
            (Monitor::new("", &[("quantile_width", "epsilon=0.2;probabilities=0.99")]), [0.0; 4]);
        let (draws, _) =
            Mode::Stored.run(&monitor, [4, 1], |chain, _| random.metropolis_step(&mut states[chain], 2.4));
        (draws.run("quantiles", "probabilities=0.99").value("value") - TRUTH).abs() <= 0.2
    };
    assert_at_least((0..500).map(&mut covers), 0.95);
}

/// The chains share a mean that falls from 5 by 0.005 a draw. Over the 110 draws that would meet the rule that is 0.52,
/// with a standard error of 0.17, so it seems less than 0.27 in 7% of such windows. A run gets about three of them.
#[test]
fn a_drift_that_all_chains_share_holds_the_run_up() {
    let mut random = Random::new(12);
    for mode in MODES {
        let mut goes_on = |_| {
            let mut times = [0.0; 4];
            let (_, verdict) = mode.run(&Monitor::new("max_draws=400", &[]), [4, 1], |chain, _| {
                times[chain] += 1.0;
                random.normal() + 5.0 * f64::exp(-times[chain] / 1000.0)
            });
            verdict == MCD_BUDGET_SPENT
        };
        assert_at_least((0..200).map(&mut goes_on), 0.93f64.powi(3));
    }
}

/// The guard against a trend is lenient, so it must leave alone a finished run that is well past its targets.
#[test]
fn a_long_healthy_run_meets_the_rule_at_once() {
    let mut random = Random::new(13);
    let mut is_met =
        |_| Monitor::new("", &[]).evaluate(&Draws::one(&random.ar1(4, 1000, 0.3))) == MCD_TARGETS_MET;
    assert_at_least((0..500).map(&mut is_met), 0.98);
}
