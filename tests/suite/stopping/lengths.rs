//! Lengths at the ends of their type.

use mcdiag::ffi::*;
use mcdiag::{Error, Options, Verdict};

use crate::support::*;

const LONGEST: usize = (1 << 60) - 1;

fn monitor(option: &str, value: f64) -> mcdiag::Monitor {
    let mut options = Options::new();
    options.set_number(option, value).unwrap();
    mcdiag::Monitor::new(&options).unwrap()
}

#[test]
fn a_check_at_an_impossible_length_is_refused() {
    let draws = mcdiag::Draws::new(1, 1).unwrap();
    for monitor in [monitor("check_growth", 1.1), monitor("check_every", 10.0)] {
        for length in [LONGEST + 1, usize::MAX] {
            let outcome = monitor.check_condensed(&draws, length);
            assert!(matches!(outcome, Err(Error::InvalidArgument(words)) if words.contains("`n_draws`")));
        }
        assert_eq!(monitor.check_condensed(&draws, LONGEST), Ok(Verdict::Continue));
        let resumed = mcdiag::Monitor::from_bytes(&monitor.to_bytes().unwrap()).unwrap();
        assert_eq!([monitor.next_check().0, resumed.next_check().0], [usize::MAX; 2]);
    }
}

#[test]
fn a_check_that_never_comes_is_still_so_after_a_snapshot() {
    let monitor = monitor("check_growth", 1e300);
    monitor.check_condensed(&mcdiag::Draws::new(1, 1).unwrap(), 100).unwrap();
    assert_eq!(mcdiag::Monitor::from_bytes(&monitor.to_bytes().unwrap()).unwrap().next_check().0, usize::MAX);
}

#[test]
fn a_bounded_chain_refuses_more_draws_than_it_can_count() {
    let draws = Mode::Bounded.empty(1, 1);
    draws.append(0, &[1.0]).unwrap();
    let failure = draws.append_block(0, &[0.0], 0, LONGEST, [0, 0]).unwrap_err();
    failure.assert(MCD_ERROR_INVALID_ARGUMENT, &["`n_draws`", &(LONGEST - 1).to_string()]);
}

#[test]
fn a_view_of_more_chains_than_memory_holds_is_not_walked_through() {
    let view = Draws::view(&[0.0], 0, [0, 1 << 58, 1], [0; 3]);
    Draws::merge(&[&view]).err().unwrap().assert(MCD_ERROR_OUT_OF_MEMORY, &[]);
    view.condense("").err().unwrap().assert(MCD_ERROR_OUT_OF_MEMORY, &[]);
}
