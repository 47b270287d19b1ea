//! Random sequences of calls to the C ABI, with null pointers, huge sizes and odd options. None may crash or give an
//! internal error, and one that fails must change nothing.
//!
//! `PROPTEST_CASES` and `PROPTEST_RNG_SEED` widen the search, and `--nocapture` shows each call before it is made.
//! The header's rules are kept: a pointer is null, live, or to an array that is as long as the call is told.

#![allow(unsafe_code)]

mod dice;
mod draws;
mod model;
mod monitors;
mod options;
mod results;
mod session;
mod snapshots;

use std::cell::Cell;
use std::ffi::{CStr, CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::{null, null_mut};

use mcdiag::catalog;
use mcdiag::ffi::*;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::{Failure, c, check, string};
use dice::Dice;
use options::Options;
use session::{Owned, Session};

const STEPS: &[fn(&mut Session)] = &[
    Session::new_stored,
    Session::new_bounded,
    Session::new_view,
    Session::append,
    Session::append_block,
    Session::name,
    Session::merge,
    Session::condense,
    Session::copy,
    Session::set_options,
    Session::new_monitor,
    Session::add_rule,
    Session::check,
    Session::check,
    Session::run_any,
    Session::run_any,
    Session::list,
    Session::read_table,
    Session::replace_rows,
    Session::plot,
    Session::report,
    Session::draws_snapshot,
    Session::monitor_snapshot,
    Session::read,
    Session::free,
];

fn config(cases: u32) -> Config {
    let rng_seed = RngSeed::Fixed(1);
    Config { cases, rng_seed, failure_persistence: None, max_shrink_iters: 100, ..Config::default() }
}

/// For a call that can fail only for lack of memory.
fn if_it_fits(error: *mut mcd_error) -> Option<()> {
    check(error).map_err(|failure| failure.assert(MCD_ERROR_OUT_OF_MEMORY, &[])).ok()
}

fn texts(table: &mcdiag::Table, column: &str) -> Vec<String> {
    (0..table.rows()).map(|row| table.text(column, row).unwrap().to_owned()).collect()
}

/// `attempt` tells whether its call got past the checks of its arguments. A case goes on until one has.
fn each_of(listing: &mcdiag::Table, attempt: impl Fn(&mut Session, &str) -> bool) {
    let fails = |name: &String| {
        let own = u64::from(crc32fast::hash(name.as_bytes())) << 16;
        let cases = || {
            proptest!(config(16), |(seed in any::<u64>().no_shrink())| {
                let has_run = (0..500).any(|turn| attempt(&mut Session::new(seed ^ own ^ turn), name));
                prop_assert!(has_run, "{name} refused every call");
            });
        };
        catch_unwind(AssertUnwindSafe(cases)).is_err()
    };
    let failures: Vec<String> = texts(listing, "name").into_iter().filter(fails).collect();
    assert!(failures.is_empty(), "{failures:?}");
}

#[test]
#[ignore = "slow"]
fn any_sequence_of_calls_is_survived() {
    let steps = prop::collection::vec((0..STEPS.len(), any::<u64>()).no_shrink(), 1..50);
    proptest!(config(120), |(seed in any::<u64>().no_shrink(), steps in steps)| {
        let mut session = Session::new(seed);
        for (step, seed) in steps {
            session.dice = Dice::new(seed);
            STEPS[step](&mut session);
        }
    });
}

#[test]
#[ignore = "slow"]
fn every_diagnostic_survives_odd_options() {
    each_of(&catalog::diagnostics().unwrap(), |session, diagnostic| {
        let has_run = session.run(diagnostic);
        session.read_table();
        session.plot();
        session.replace_rows();
        session.plot();
        has_run
    });
}

#[test]
fn every_rule_survives_odd_options() {
    each_of(&catalog::rules().unwrap(), |session, rule| {
        session.add(rule) && {
            session.check();
            session.append_block();
            session.monitor_snapshot();
            session.check();
            true
        }
    });
}
