//! How long every entry of the catalog goes without a progress report, and how soon it returns once cancelled.

use std::sync::{Arc, Mutex, OnceLock};

use mcdiag::Error;
use mcdiag::workload::{SORT, SQUARE, Series, Size};

use crate::Result;
use crate::calls::Job;
use crate::cases::{Axis, Case, size_text};
use crate::series::{MOST_VALUES, values};
use crate::system::cpu_seconds;

const LIMIT_SECONDS: f64 = 0.1;

/// Within the limits of the normality tests, and of what p x p results should ask of memory.
const LARGEST: Size = Size::new(MOST_VALUES, 1_000_000, 5000);

/// The progress reports of a call. Times are in seconds from its start.
#[derive(Clone, Copy, Default)]
struct Reports {
    last: f64,
    last_rise: f64,
    fraction: f64,
    longest_gap: f64,
    /// The longest that the fraction stood still.
    longest_stall: f64,
}

impl Reports {
    /// Tells whether the fraction is in order.
    fn add(&mut self, now: f64, fraction: f64) -> bool {
        let is_in_order = (self.fraction..=1.0).contains(&fraction);
        self.longest_gap = self.longest_gap.max(now - self.last);
        self.longest_stall = self.longest_stall.max(now - self.last_rise);
        if fraction > self.fraction {
            self.last_rise = now;
        }
        (self.last, self.fraction) = (now, fraction);
        is_in_order
    }
}

fn watch(job: &Job) -> Result<Reports> {
    let (start, reports) = (cpu_seconds(), Arc::new(Mutex::new(Reports::default())));
    let shared = Arc::clone(&reports);
    match job.run_watched(move |fraction| shared.lock().unwrap().add(cpu_seconds() - start, fraction)) {
        Err(Error::Cancelled) => return Err("the fraction fell, or passed 1".into()),
        outcome => outcome?,
    }
    let reports = *reports.lock().unwrap();
    if reports.fraction == 1.0 { Ok(reports) } else { Err("the last fraction was not 1".into()) }
}

/// From the first report after so many seconds, which cancels, to the return. NaN if the call ends sooner.
fn seconds_to_cancel(job: &Job, threads: usize, after: f64) -> Result<f64> {
    mcdiag::set_threads(threads)?;
    let (start, asked) = (cpu_seconds(), Arc::new(OnceLock::new()));
    let shared = Arc::clone(&asked);
    let outcome = job.run_watched(move |_| {
        let goes_on = cpu_seconds() < start + after;
        if !goes_on {
            shared.get_or_init(cpu_seconds);
        }
        goes_on
    });
    let seconds = cpu_seconds() - asked.get().unwrap_or(&f64::NAN);
    mcdiag::set_threads(1)?;
    match outcome {
        Ok(()) | Err(Error::Cancelled) => Ok(seconds),
        Err(error) => Err(error.into()),
    }
}

/// Grows one size until the call should take `seconds`, or it can grow no more. Long chains get few parameters.
fn enlarged(case: &Case, axis: Axis, power: f64, seconds: f64) -> Result<Size> {
    let (mut size, mut is_near) = (case.workload.size, false);
    if axis == Axis::Draws && size.parameters == Size::USUAL.parameters {
        size.parameters = if case.power(Axis::Parameters) > Some(SORT) { 2 } else { 1 };
    }
    let others: usize =
        Axis::ALL.iter().filter(|&&other| other != axis).map(|other| other.of(size).max(1)).product();
    let most = axis.of(LARGEST).min(MOST_VALUES / others);
    while !is_near && axis.of(size) < most {
        let start = cpu_seconds();
        let job = case.prepare(size)?;
        // Preparing counts too, or a quick plot of a slow table would have no end.
        let preparing = cpu_seconds() - start;
        let taken = job.seconds()?.max(preparing / 2.0).max(1e-6);
        is_near = taken > seconds / 8.0;
        let factor = (seconds / if is_near { taken } else { 5.0 * taken }).powf(1.0 / power).clamp(1.0, 30.0);
        // An even number of chains can be paired.
        size = axis.set(size, most.min(2 * (axis.of(size) as f64 * factor / 2.0).ceil() as usize));
    }
    Ok(size)
}

pub fn print(cases: &[Case]) -> Result<()> {
    let given = std::env::var("CALL_SECONDS").map_or(Ok(1.0), |text| text.parse::<f64>());
    let seconds = given.map_err(|error| format!("CALL_SECONDS: {error}"))?;
    // So that making the series never counts as preparing.
    values(Series::Mixing, Size::new(MOST_VALUES, 1, 1));
    println!(
        "Calls of about {seconds} s, or of {MOST_VALUES} values; CPU time in ms. `gap` is the longest between two reports on one\n\
         thread, `still` the longest share of the call with one fraction, and `cancel` the time to return on one\n\
         thread and, summed over both, on two. ! marks over {LIMIT_SECONDS} s."
    );
    println!(
        "{:51} {:15} {:>6} {:>6} {:>6} {:>8} {:>8}",
        "", "size", "call", "gap", "still", "cancel 1", "cancel 2"
    );
    let mut marked = 0;
    for case in cases {
        for axis in Axis::ALL {
            // More chains are only more of the same, unless they are compared in pairs.
            let Some(power) = case.power(axis).filter(|&power| axis != Axis::Chains || power >= SQUARE)
            else {
                continue;
            };
            let size = enlarged(case, axis, power, seconds)?;
            let job = case.prepare(size)?;
            let reports = watch(&job)?;
            let one = seconds_to_cancel(&job, 1, reports.last / 6.0)?;
            let two = seconds_to_cancel(&job, 2, reports.last / 4.0)?;
            let is_slow =
                reports.longest_gap > LIMIT_SECONDS || one > LIMIT_SECONDS || two > 2.0 * LIMIT_SECONDS;
            println!(
                "{:51} {:15} {:6.0} {:6.0} {:5.0}% {:8.0} {:8.0}{}",
                case.label,
                size_text(size),
                1e3 * reports.last,
                1e3 * reports.longest_gap,
                100.0 * reports.longest_stall / reports.last,
                1e3 * one,
                1e3 * two,
                if is_slow { " !" } else { "" }
            );
            marked += usize::from(is_slow);
        }
    }
    println!("Marked: {marked}");
    Ok(())
}
