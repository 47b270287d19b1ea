//! Whichever check a call is cancelled at, it ends there with that error and changes nothing.

use std::fmt::Debug;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use rand::RngExt;
use rand_distr::StandardNormal;

use super::{entries, report, run};
use crate::draws::Draws;
use crate::error::{Error, Result};
use crate::model::Model;
use crate::monitor::Monitor;
use crate::monitor::rules::RULES;
use crate::numeric::random::generator;
use crate::options::Options;
use crate::runtime::parallel::GRAIN;
use crate::runtime::pool::set_threads;
use crate::runtime::progress::REPORTS_EVERY_CHECK;
use crate::table::Format;
use crate::workload::{Series, Size, Workload};

/// Of a call with more checks, so many evenly spaced ones are tried.
const TRIALS: usize = 12;

/// Long enough for the kernels to cut a parameter into several tasks.
fn draws(transform: fn(f64) -> f64) -> Draws {
    let (draws, mut random) = (Draws::new(4, 2).unwrap(), generator(1, 0));
    for draw in 0..GRAIN + 100 {
        draws.append(draw % 4, &[(); 2].map(|()| transform(random.sample(StandardNormal)))).unwrap();
    }
    draws
}

/// Independent draws of two standard normals.
fn model() -> Model {
    let density = |x: &[f64]| Ok(-x.iter().map(|x| x * x + std::f64::consts::TAU.ln()).sum::<f64>() / 2.0);
    let draw = |_: &[f64], seed, to: &mut [f64]| {
        let mut random = generator(seed, 0);
        to.fill_with(|| random.sample(StandardNormal));
        Ok(())
    };
    let mut model = Model::new(2).unwrap();
    model.set_log_density(density);
    model.set_conditional_density(move |x, block| density(&x[block..=block]));
    model.set_transition_density(move |_, to| density(to));
    model.set_proposal_density(move |_, to| density(to));
    model.set_transition_draw(draw);
    model.set_proposal_draw(draw);
    model.set_drift(|x| Ok(x[0] * x[0]));
    model.set_update(|_, uniforms, to| {
        to.copy_from_slice(uniforms);
        Ok(())
    });
    model
}

/// The options of a workload, at a size that keeps the call short.
fn options(workload: &Workload) -> Options {
    let mut options = workload.options(Size::new(200, 2, 4)).unwrap();
    if workload.callbacks.is_some() {
        options.set_model(&model()).unwrap();
    }
    options
}

#[derive(Default)]
struct Seen {
    reports: AtomicUsize,
    fraction: AtomicU64,
}

/// Gives the number of checks in the whole call.
fn assert_cancels<T: PartialEq + Debug>(
    name: &str,
    options: &Options,
    call: impl Fn(&Options) -> Result<T>,
) -> usize {
    set_threads(1).unwrap();
    REPORTS_EVERY_CHECK.set(true);
    let cancelled_at = |last: usize| {
        let (mut options, seen) = (options.clone(), Arc::new(Seen::default()));
        let shared = Arc::clone(&seen);
        options.set_progress(move |fraction| {
            let before = f64::from_bits(shared.fraction.swap(fraction.to_bits(), Relaxed));
            assert!((before..=1.0).contains(&fraction));
            shared.reports.fetch_add(1, Relaxed) + 1 != last
        });
        (call(&options), seen.reports.load(Relaxed), f64::from_bits(seen.fraction.load(Relaxed)))
    };
    let (whole, checks, fraction) = cancelled_at(0);
    assert_eq!((whole, fraction), (Ok(call(options).expect(name)), 1.0), "{name}");
    for last in (1..checks).step_by(checks.div_ceil(TRIALS)).chain([checks]) {
        let (outcome, reports, _) = cancelled_at(last);
        assert_eq!((outcome.err(), reports), (Some(Error::Cancelled), last), "{name}");
    }
    checks
}

#[test]
fn every_diagnostic_and_its_plot() {
    let (continuous, discrete) = (draws(|x| x), draws(f64::round));
    for entry in entries() {
        let options = options(&entry.workloads[0]);
        let draws = if entry.workloads[0].series == Series::Discrete { &discrete } else { &continuous };
        let table = |options: &Options| run(Some(draws), entry.name, options);
        let cells = |options: &Options| {
            let table = table(options)?;
            let columns = table.column_names().flat_map(|name| table.column(name).unwrap());
            Ok(columns.map(|cell| cell.to_bits()).collect::<Vec<_>>())
        };
        let checks = assert_cancels(entry.name, &options, cells);
        assert!(checks > 2 || entry.min_chains == 0, "{} reports only its start and its end", entry.name);
        if entry.plot.is_some() {
            let table = table(&options).unwrap();
            assert_cancels(entry.name, &Options::new(), |options| table.plot(options));
        }
    }
}

#[test]
fn every_rule_leaves_its_monitor_unchanged() {
    let draws = draws(|x| x);
    for rule in RULES {
        assert_cancels(rule.name, &Options::new(), |watched| {
            let monitor = Monitor::new(watched)?;
            monitor.add_rule(rule.name, &options(&rule.workloads[0]))?;
            let state = || {
                let status = monitor.status().unwrap().format(Format::Csv).unwrap().to_owned();
                (monitor.verdict(), monitor.next_check(), status)
            };
            let before = state();
            if let Err(error) = monitor.check(&draws) {
                assert_eq!(state(), before);
                return Err(error);
            }
            Ok(state())
        });
    }
}

#[test]
fn the_report_a_snapshot_and_condensing() {
    let (draws, none) = (draws(|x| x), Options::new());
    assert_cancels("report", &none, |options| report(&draws, options));
    assert_cancels("condense", &none, |options| draws.condense(options)?.to_bytes());
    let snapshot = [draws.to_bytes().unwrap()];
    assert!(assert_cancels("read", &none, |options| Draws::read_bytes(&snapshot, options)?.to_bytes()) > 4);
}

#[test]
fn a_read_reports_progress_and_can_be_cancelled_midway() {
    let file = [format!("x\n{}", "0.125\n".repeat(100_000))];
    let (mut options, seen) = (Options::new(), Arc::new(Seen::default()));
    assert_cancels("read", &options, |options| Draws::read_bytes(&file, options)?.n_draws(0));
    let shared = Arc::clone(&seen);
    options.set_progress(move |fraction| {
        shared.fraction.store(fraction.to_bits(), Relaxed);
        fraction < 0.5
    });
    assert_eq!(Draws::read_bytes(&file, &options).err(), Some(Error::Cancelled));
    assert!((0.5..0.7).contains(&f64::from_bits(seen.fraction.load(Relaxed))));
}

#[test]
fn a_callback_may_call_the_library_without_being_called_by_it() {
    let draws = draws(|x| x);
    let (snapshot, inner) = (draws.to_bytes().unwrap(), draws.clone());
    let host = Arc::new(move || {
        Draws::from_bytes(&snapshot).unwrap();
        run(Some(&inner), "rhat", &Options::new()).unwrap();
    });
    let (mut options, mut model, depth) = (Options::new(), model(), Arc::new(AtomicUsize::new(0)));
    let nested = move || {
        assert_eq!(depth.fetch_add(1, Relaxed), 0);
        host();
        depth.fetch_sub(1, Relaxed);
    };
    let in_model = nested.clone();
    model.set_gradient(move |x, out| {
        in_model();
        out.copy_from_slice(x);
        Ok(())
    });
    options.set_model(&model).unwrap();
    options.set_number("thin", 4000.0).unwrap();
    options.set_progress(move |_| {
        nested();
        true
    });
    REPORTS_EVERY_CHECK.set(true);
    assert_eq!(run(Some(&draws), "score", &options).unwrap().rows(), 2);
}
