//! Snapshots. An input is a whole one, whose length and checksums need not be right.

use std::sync::LazyLock;

use mcdiag::{Draws, Monitor, Options, catalog};

use crate::{accepted, assert_survives_a_snapshot, options, write_out};

const HEADER: usize = 28;
const TRAILER: usize = 4;

/// Chains without draws may claim any width, and a query takes memory in proportion.
const MAX_SERIES: usize = 64;

/// Those that read the batches of a bounded handle, whose contents are here arbitrary.
const QUERIES: &[(&str, &str)] = &[
    ("summary", ""),
    ("summary", "columns=mean,sd;skip_fraction=0.5"),
    ("rhat", "method=split"),
    ("gelman_rubin", ""),
    ("stable_rhat", ""),
    ("multivariate_psrf", ""),
    ("asymptotic_variance", ""),
    ("asymptotic_variance", "estimator=ar"),
    ("asymptotic_variance", "estimator=initial_sequence"),
    ("asymptotic_covariance", "estimator=tukey"),
    ("multivariate_ess", ""),
    ("cross_correlation", ""),
    ("trajectory", "diagnostic=gelman_rubin"),
];

/// With the right length and checksums, so that the reader goes on to the contents.
pub fn repaired(input: &[u8]) -> Option<Vec<u8>> {
    let (len, mut bytes) = (input.len().checked_sub(HEADER + TRAILER)?, input.to_vec());
    bytes[16..24].copy_from_slice(&(len as u64).to_le_bytes());
    for range in [0..24, HEADER..HEADER + len] {
        let checksum = crc32fast::hash(&bytes[range.clone()]);
        bytes[range.end..][..4].copy_from_slice(&checksum.to_le_bytes());
    }
    Some(bytes)
}

fn append(draws: &Draws, count: usize) {
    for index in 0..count * draws.n_chains() {
        let draw = (0..draws.n_params()).map(|parameter| ((index * index * (parameter + 1)) as f64).sin());
        accepted(draws.append(index % draws.n_chains(), &draw.collect::<Vec<_>>()));
    }
}

/// `choice` picks one of the costly uses.
pub fn use_draws(draws: &Draws, choice: usize) {
    assert_survives_a_snapshot(draws);
    if draws.n_chains().saturating_mul(draws.n_params()) > MAX_SERIES {
        return;
    }
    static RULES: LazyLock<mcdiag::Table> = LazyLock::new(|| catalog::rules().unwrap());
    let choice = choice % (QUERIES.len() + RULES.rows() + 1);
    if let Some((name, settings)) = QUERIES.get(choice) {
        accepted(mcdiag::run(Some(draws), name, &options(settings))).iter().for_each(write_out);
    } else if let Some(rule) = RULES.text("name", choice - QUERIES.len()) {
        let monitor = Monitor::new(&Options::new()).unwrap();
        monitor
            .add_rule(rule, &Options::new())
            .or_else(|_| monitor.add_rule(rule, &options("epsilon=1")))
            .unwrap();
        use_monitor(&monitor, draws);
    } else {
        accepted(mcdiag::report(draws, &options("max_parameters=1")));
    }
    for settings in ["max_batches=32", "max_batches=34;max_draws=40;cross_products=1"] {
        if let Some(condensed) = accepted(draws.condense(&options(settings))) {
            append(&condensed, 1);
            assert_survives_a_snapshot(&condensed);
        }
    }
    append(draws, 3);
    assert_survives_a_snapshot(&Draws::merge(&[draws, draws]).unwrap());
}

pub fn use_monitor(monitor: &Monitor, draws: &Draws) {
    write_out(&monitor.status().unwrap());
    accepted(monitor.check_condensed(draws, monitor.next_check().0));
    write_out(&Monitor::from_bytes(&monitor.to_bytes().unwrap()).unwrap().status().unwrap());
}

/// For a monitor to check.
pub fn some_draws() -> &'static Draws {
    static DRAWS: LazyLock<Draws> = LazyLock::new(|| {
        let draws = Draws::new(3, 2).unwrap();
        append(&draws, 24);
        draws
    });
    &DRAWS
}
