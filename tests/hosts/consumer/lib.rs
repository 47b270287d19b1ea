//! A shared library that uses the crate, as a Python or R extension would.

use mcdiag::{Draws, Monitor, Options, Result, Verdict};

fn sample() -> Result<usize> {
    let (draws, monitor) = (Draws::new(2, 1)?, Monitor::new(&Options::new())?);
    let mut state = 1u64;
    while monitor.check(&draws)? == Verdict::Continue {
        for chain in 0..2 {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            draws.append(chain, &[state as f64])?;
        }
    }
    draws.n_draws(0)
}

#[unsafe(no_mangle)]
pub extern "C" fn draws_at_stop() -> i32 {
    sample().map_or(-1, |draws| draws as i32)
}
