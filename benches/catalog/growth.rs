//! The time of every entry of the catalog on one thread, and how it grows with ten times each size.

use crate::Result;
use crate::calls::Job;
use crate::cases::{Axis, Case, size_text};
use crate::system::{cpu_seconds, keep_freed_pages};

/// Leaving a cache can double the time per value.
const SLACK: f64 = 2.0;

/// The least of as many calls as fit in a twentieth of a second, and of two unless one takes a quarter.
fn least_seconds(job: &Job) -> Result<f64> {
    let start = cpu_seconds();
    let mut least = job.seconds()?;
    if least > 0.25 {
        return Ok(least);
    }
    loop {
        least = least.min(job.seconds()?);
        if cpu_seconds() >= start + 0.05 {
            return Ok(least.max(1e-6));
        }
    }
}

pub fn print(cases: &[Case]) -> Result<()> {
    keep_freed_pages();
    println!(
        "Growth with ten times the draws, parameters or chains, and in brackets the most that the method needs:\n\
         10 is linear, 13 n log n, 100 a square and 1000 a cube. ! marks over {SLACK} times that."
    );
    println!(
        "{:51} {:11} {:>9} {:>14} {:>14} {:>14}",
        "", "size", "ms", "draws  ", "parameters  ", "chains  "
    );
    let mut marked = 0;
    for case in cases {
        let size = case.workload.size;
        let usual = least_seconds(&case.prepare(size)?)?;
        print!("{:51} {:11} {:9.3}", case.label, size_text(size), 1e3 * usual);
        for axis in Axis::ALL {
            let Some(need) = case.power(axis).map(|power| 10f64.powf(power)) else {
                print!(" {:14}", "");
                continue;
            };
            let growth = least_seconds(&case.prepare(axis.set(size, 10 * axis.of(size)))?)? / usual;
            let is_steep = growth > SLACK * need;
            print!(" {growth:6.1} ({need:4.0}){}", if is_steep { '!' } else { ' ' });
            marked += usize::from(is_steep);
        }
        println!();
    }
    println!("Marked: {marked}");
    Ok(())
}
