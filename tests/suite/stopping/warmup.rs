//! Monitors find the warm-up, and the answers come from the draws after it.

use mcdiag::ffi::*;

use super::*;

/// The main job, as the README's program does it: default options, and the summary of the handle that was appended to.
#[test]
#[ignore = "slow"]
fn badly_started_samplers_stop_with_the_right_answers() {
    let mut random = Random::new(1);
    for posterior in posteriors::all().iter().filter(|posterior| posterior.healthy) {
        let (mut right, mut covered, mut passed) = (Vec::new(), Vec::new(), Vec::new());
        for run in 0..60 {
            let monitor = Monitor::new("max_draws=100000", &[]);
            let (draws, verdict) = posterior.run(Mode::Stored, &monitor, &mut random);
            assert_eq!(verdict, MCD_TARGETS_MET, "{}", posterior.name);
            let (summary, truths) = (draws.run("summary", ""), &posterior.parameters);
            right
                .push(truths.iter().zip(&summary["sd"]).all(|(truth, sd)| (sd / truth.sd - 1.0).abs() < 0.2));
            // One parameter from each run, so that the trials are independent.
            let row = run % truths.len();
            covered.push((summary["mean"][row] - truths[row].mean).abs() < 1.96 * summary["mcse_mean"][row]);
            passed.push(draws.run("assess", "")["run_passed"][0] == 1.0);
            assert_eq!(monitor.status().value("run_passed"), f64::from(passed[run]));
        }
        eprintln!("{}", posterior.name);
        assert_at_least(right, 0.97);
        assert_at_least(covered, 0.93);
        assert_at_least(passed, 0.97);
    }
}

/// Metropolis has τ near 4.4, so it needs some 450 draws after the 60 that it takes to come in from 50.
#[test]
fn every_rule_leaves_a_far_start_out() {
    let (posterior, mut random) = (posteriors::named("far_normal"), Random::new(2));
    let is_about_the_spread =
        |(rule, _): &((&str, &str), Mode)| !["relative_magnitude", "normality"].contains(&rule.0);
    for (rule, mode) in rules_and_modes().filter(is_about_the_spread) {
        let mut run = |_| {
            let monitor = Monitor::new("max_draws=20000", &[rule]);
            let (draws, verdict) = posterior.run(mode, &monitor, &mut random);
            let sd = draws.run("summary", "columns=sd").value("sd");
            assert_eq!((verdict, draws.warmup() as f64), (MCD_TARGETS_MET, monitor.status().value("skip")));
            (draws.len(0) as f64, (sd - 1.0).abs() < 0.2)
        };
        let (lengths, right): (Vec<f64>, Vec<bool>) = (0..40).map(&mut run).unzip();
        assert!(median(lengths.clone()) < 1300.0, "{rule:?} {mode:?} {lengths:?}");
        assert_at_least(right, 0.97);
    }
}

fn far_start() -> Vec<Chains> {
    vec![Random::new(3).metropolis(4, 3000, 2.4, Some(50.0))]
}

#[test]
fn the_stop_records_its_cut_for_the_entries_that_estimate() {
    let (draws, plain, monitor) = (Draws::of(&far_start()), Draws::of(&far_start()), Monitor::new("", &[]));
    assert_eq!(monitor.check(&draws), MCD_TARGETS_MET);
    let skip = draws.warmup();
    assert!((50..300).contains(&skip) && monitor.status().notes().contains(&format!("first {skip} ")));
    assert_eq!(monitor.status().value("draws"), (3000 - skip) as f64);

    let kept = monitor.kept_draws(&draws);
    assert_eq!((draws.len(0), kept.len(0), kept.warmup()), (3000, 3000 - skip, 0));
    for (diagnostic, column) in
        [("summary", "sd"), ("quantiles", "value"), ("ess", "ess"), ("assess", "rhat")]
    {
        let (table, expected) = (draws.run(diagnostic, ""), plain.run(diagnostic, &format!("skip={skip}")));
        assert!(table[column] == expected[column] && kept.run(diagnostic, "")[column] == expected[column]);
        assert!(table.notes().contains("warm-up"), "{diagnostic}: {}", table.notes());
        assert_eq!(draws.run(diagnostic, "skip=0")[column], plain.run(diagnostic, "")[column]);
    }
    for diagnostic in ["trace", "warmup", "heidelberger_welch"] {
        assert_eq!(draws.run(diagnostic, ""), plain.run(diagnostic, ""));
    }
    assert!(draws.try_report("").unwrap().contains("warm-up"));
    assert_eq!(Draws::merge(&[&draws, &plain]).unwrap().warmup(), skip);
    assert_eq!(draws.condense("").unwrap().warmup(), skip);
    draws.set_warmup(0).unwrap();
    assert_eq!(draws.run("summary", ""), plain.run("summary", ""));
}

#[test]
fn the_kept_draws_of_a_bounded_handle_give_its_answers() {
    let (draws, monitor) = (Mode::Bounded.of(&far_start()), Monitor::new("", &[]));
    assert_eq!(monitor.check(&draws), MCD_TARGETS_MET);
    let sd = |draws: &Draws<'_>, skip: &str| draws.run("summary", &format!("columns=sd{skip}")).value("sd");
    let expected = sd(&Draws::of(&far_start()), &format!(";skip={}", draws.warmup()));
    assert_relative(sd(&monitor.kept_draws(&draws), ""), expected, 1e-11);
    assert_near(expected, 1.0, 0.1);
}

#[test]
fn a_skip_that_is_given_is_kept_to_and_counts_from_the_start() {
    for (options, skip, verdict) in [
        ("skip=700", 700, MCD_TARGETS_MET),
        ("skip_fraction=0.5", 1500, MCD_TARGETS_MET),
        ("skip=0", 0, MCD_BUDGET_SPENT),
    ] {
        let (draws, monitor) =
            (Draws::of(&far_start()), Monitor::new("max_draws=3000", &[("rhat_ess", options)]));
        draws.set_warmup(200).unwrap();
        assert_eq!(monitor.check(&draws), verdict, "{options}");
        assert_eq!((draws.warmup(), monitor.status().value("skip")), (skip, skip as f64));
    }
}

#[test]
fn a_run_that_goes_on_records_nothing() {
    let (draws, monitor) = (Draws::of(&far_start()), Monitor::new("", &[("fixed_width", "epsilon=1e-6")]));
    assert_eq!((monitor.check(&draws), draws.warmup()), (MCD_CONTINUE, 0));
    assert!(monitor.status().value("skip") > 0.0);
    assert_eq!(monitor.evaluate(&draws), MCD_CONTINUE);
    assert_eq!(draws.warmup() as f64, monitor.status().value("skip"));
}

#[test]
fn a_stop_on_the_clock_has_a_whole_status() {
    let mut parameters = Random::new(4).ar1_parameters(100, 4, 3000, 0.0);
    parameters[5] = Random::new(5).ar1(4, 3000, 0.95);
    parameters[60] = far_start().remove(0);
    parameters[90] = Random::new(6).ar1(4, 3000, 0.99);
    let (monitor, whole) = (Monitor::new("max_seconds=0.2", &[]), Monitor::new("max_draws=3000", &[]));
    let draws = Draws::new(4, 100);
    monitor.check(&draws);
    let draws = draws.with(&parameters);
    std::thread::sleep(std::time::Duration::from_millis(210));
    assert_eq!([monitor.check(&draws), whole.check(&draws)], [MCD_BUDGET_SPENT; 2]);
    let status = monitor.status();
    assert!(status == whole.status() && status.value("parameter") == 90.0 && status.value("skip") > 0.0);
}

#[test]
fn a_rule_as_published_looks_for_no_warm_up() {
    let draws = Draws::one(&Random::new(9).metropolis(4, 2000, 2.4, Some(50.0)));
    let skip = |options| {
        let monitor = Monitor::new("", &[("rhat_ess", options)]);
        monitor.evaluate(&draws);
        monitor.status().value("skip")
    };
    assert!(skip("agreement_alpha=0") > 0.0 && skip("min_total_ess=0") > 0.0);
    assert_eq!(skip(AS_PUBLISHED), 0.0);
}

/// Independent draws beside Stan's columns. The step size adapts, with restarts, for `adapting` draws, of which every
/// tenth diverges. `later` gives it after that, from the draw's place and a uniform number.
fn adapted(
    mode: Mode,
    monitor: &Monitor,
    adapting: usize,
    later: fn(usize, f64) -> f64,
) -> (Draws<'static>, i32) {
    let (draws, mut random) = (mode.empty(4, 3).named(&["x", "stepsize__", "divergent__"]), Random::new(11));
    for draw in 0.. {
        for chain in 0..4 {
            let step = match draw < adapting {
                true if draw % 40 == 1 => 5.0,
                true => 0.5 * (0.4 * random.normal()).exp(),
                false => later(draw, random.uniform()),
            };
            draws
                .append(chain, &[random.normal(), step, f64::from(draw < adapting && draw % 10 == 1)])
                .unwrap();
        }
        match monitor.check(&draws) {
            MCD_CONTINUE => {}
            verdict => return (draws, verdict),
        }
    }
    unreachable!()
}

#[test]
fn a_samplers_adaptation_is_warm_up_however_settled_its_draws_look() {
    for mode in [Mode::Stored, Mode::Bounded] {
        let monitor = Monitor::new("max_draws=5000", &[]);
        let (draws, verdict) = adapted(mode, &monitor, 1000, |_, _| 0.5);
        let status = monitor.status();
        assert_eq!(
            (verdict, status.value("skip"), status.value("run_passed")),
            (MCD_TARGETS_MET, 1000.0, 1.0)
        );
        assert!(draws.len(0) < 1500);
        assert_eq!(draws.run("warmup", "")["skip"][0], 1000.0);
    }
    let (draws, _) = adapted(Mode::Stored, &Monitor::new("max_draws=5000", &[]), 1000, |_, _| 0.5);
    assert!(draws.run("assess", "skip=0").notes().contains("Set `skip` to 1000 "));
}

#[test]
fn a_step_size_that_is_jittered_or_reset_holds_no_run_up() {
    let laters: [fn(usize, f64) -> f64; 2] =
        [|_, uniform| 0.1 + 0.8 * uniform, |draw, _| (1 + draw / 50) as f64];
    for later in laters {
        let monitor = Monitor::new("max_draws=5000", &[]);
        let (draws, verdict) = adapted(Mode::Stored, &monitor, 0, later);
        assert_eq!((verdict, monitor.status().value("skip")), (MCD_TARGETS_MET, 0.0));
        assert!(draws.len(0) < 500);
    }
    let monitor = Monitor::new("max_draws=5000", &[]);
    assert_eq!(adapted(Mode::Stored, &monitor, 202, laters[0]).1, MCD_TARGETS_MET);
    assert_eq!((monitor.status().value("skip"), monitor.status().value("run_passed")), (202.0, 1.0));
}

#[test]
fn assess_passes_what_the_default_rule_stops_on_a_bounded_handle() {
    let mut random = Random::new(14);
    for max_batches in [32, 256, 2048] {
        let mut passes = |_| {
            let draws = Draws::bounded(4, 1, &format!("max_batches={max_batches}")).unwrap();
            let (monitor, mut states) = (Monitor::new("max_draws=100000", &[]), [50.0, -50.0, 40.0, 60.0]);
            while monitor.check(&draws) == MCD_CONTINUE {
                for (chain, state) in states.iter_mut().enumerate() {
                    draws.append(chain, &[random.metropolis_step(state, 2.4)]).unwrap();
                }
            }
            monitor.status().value("run_passed") == 1.0 && draws.len(0) < 5000
        };
        assert_at_least((0..40).map(&mut passes), 0.97);
    }
}
