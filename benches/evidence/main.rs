//! Prints docs/evidence.md: what each diagnostic catches, from a seeded simulation.
//!
//! Words on the command line choose parts: the sections `rates`, `assess`, `stopping` and `posteriors`, and of the last
//! the halves `tuning` and `held-out`, or posteriors by name.

#![allow(clippy::print_stdout, clippy::print_stderr)]

mod assess;
mod cases;
mod checks;
mod posteriors;
mod rates;
mod replay;
mod stopping;
#[allow(dead_code)]
#[path = "../../tests/suite/support/mod.rs"]
mod support;

use rayon::prelude::*;

use cases::{Case, FAULTS, HEALTHY};
use support::Random;

/// Studies with different names share no seed.
fn seeded(study: &str, run: usize) -> Random {
    Random::new((u64::from(crc32fast::hash(study.as_bytes())) << u32::BITS) + run as u64)
}

/// The results of `trial` for so many seeds, in order.
fn replicate<T: Send>(study: &str, runs: usize, trial: impl Fn(&mut Random) -> T + Sync) -> Vec<T> {
    (0..runs).into_par_iter().map(|run| trial(&mut seeded(study, run))).collect()
}

/// A share of independent trials.
#[derive(Clone, Copy)]
struct Rate {
    share: f64,
    trials: usize,
}

impl Rate {
    fn of(trials: impl IntoIterator<Item = bool>) -> Self {
        let (hits, trials) =
            trials.into_iter().fold((0, 0), |(hits, count), hit| (hits + u32::from(hit), count + 1));
        Self { share: f64::from(hits) / trials as f64, trials }
    }

    /// In percent, with its standard error unless that is 0.
    fn text(self, decimals: usize) -> String {
        match (self.share * (1.0 - self.share) / self.trials as f64).sqrt() {
            0.0 => format!("{:.0}", 100.0 * self.share),
            error => format!("{:.decimals$}±{:.decimals$}", 100.0 * self.share, 100.0 * error),
        }
    }
}

fn all_cases() -> impl Iterator<Item = Case> + Clone {
    HEALTHY.into_iter().chain(FAULTS)
}

fn paragraph(text: &str) {
    println!("\n{}", textwrap::fill(text, 120));
}

fn table(headings: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
    println!("\n| {} |\n|{}", headings.join(" | "), "---|".repeat(headings.len()));
    rows.into_iter().for_each(|row| println!("| {} |", row.join(" | ")));
}

/// A table with a column for each case.
fn table_by_case(first: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
    table(&first.iter().copied().chain(all_cases().map(|case| case.name)).collect::<Vec<_>>(), rows);
}

fn main() {
    // Runs are spread over the cores whole.
    support::set_threads(1);
    let sections: [(&str, fn()); 3] =
        [("rates", rates::print), ("assess", assess::print), ("stopping", stopping::print)];
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();

    for word in &wanted {
        let is_known = sections.iter().any(|(name, _)| name == word) || posteriors::is_part(word);
        assert!(is_known, "`{word}` is not a section, `tuning`, `held-out` or a posterior");
    }

    println!("<!-- Written by `make evidence`. Do not edit. -->\n\n# Evidence");
    paragraph(
        "What each diagnostic catches, and how often it cries wolf, in a seeded simulation. Figures are percentages of \
         runs, ± their Monte Carlo standard error. A share of 0 in N runs may truly be up to 300/N percent, and \
         likewise for 100.",
    );
    println!("\n## The cases");
    paragraph(
        "Unless a case says otherwise, the target is standard normal and the chains are AR(1) with coefficient 0.5.",
    );
    let describe =
        |kind: &'static str| move |case: Case| vec![case.name.into(), kind.into(), case.about.into()];
    table(
        &["Case", "Is", "Chains"],
        HEALTHY.map(describe("healthy")).into_iter().chain(FAULTS.map(describe("a fault"))),
    );
    for (name, print) in sections {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            eprintln!("evidence: {name}");
            print();
        }
    }
    posteriors::print(&wanted);
}
