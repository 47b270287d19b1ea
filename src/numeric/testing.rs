//! Inputs and plain counterparts for the property tests of the kernels.

use std::cell::Cell;

use fearless_simd::Level;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_xoshiro::Xoshiro256PlusPlus;

use super::moments::Extremes;
use super::simd;
use super::sort::Sorted;
use crate::runtime::scratch;

thread_local! {
    pub static FORCED_LEVEL: Cell<Option<Level>> = const { Cell::new(None) };
}

/// Each shape maps (a fresh normal, a sticky normal, the last draw) to the next draw.
const SHAPES: [fn(f64, f64, f64) -> f64; 13] = [
    |z, _, _| z,
    |_, sticky, _| sticky,
    |z, _, _| 1e9 + z,
    |z, _, _| z.recip().powi(5),
    |z, _, _| (40.0 * z).exp(),
    |z, _, _| (2.0 * z).round(),
    |_, sticky, _| f64::from(sticky > 1.0),
    |z, _, _| z.max(0.0),
    |z, sticky, last| if z > 0.7 { sticky } else { last },
    |z, sticky, _| 1e6 * sticky.signum() + 1e-6 * z,
    |z, _, _| if z > 3.0 { 1e100 } else { z },
    |z, _, last| last + z.abs(),
    |_, _, _| -0.1,
];

/// Runs `check` on seeded samples of every shape and of lengths around every threshold, with every instruction set.
pub fn for_all_samples(check: impl Fn(&[f64])) {
    let config =
        Config { cases: 12, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new(Config { max_shrink_iters: 0, ..config });
    let lens = (1..=30usize, 31..=300usize, 301..=3000usize, 3001..=40_000usize, 40_001..=140_000usize);
    let outcome = runner.run(&(lens, 0..SHAPES.len(), any::<u64>()), |(lens, long_shape, seed)| {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        for (index, shape) in SHAPES.into_iter().enumerate() {
            let long = [lens.3, lens.4].into_iter().filter(|_| index % 6 == long_shape % 6);
            for len in [lens.0, lens.1, lens.2].into_iter().chain(long) {
                let (mut sticky, mut last) = (0.0, 0.0);
                let draw = |_| {
                    sticky = 0.99 * sticky + 0.14 * rng.sample::<f64, _>(StandardNormal);
                    last = shape(rng.sample(StandardNormal), sticky, last);
                    last
                };
                let values: Vec<f64> = (0..len).map(draw).collect();
                for (_, level) in simd::available() {
                    FORCED_LEVEL.set(Some(level));
                    scratch::recycling(|| check(&values));
                }
            }
        }
        Ok(())
    });
    outcome.unwrap();
}

pub fn plain_sort(values: &[f64]) -> Vec<f64> {
    let mut values = values.to_vec();
    values.sort_by(f64::total_cmp);
    values
}

pub fn sorted(values: &[f64]) -> Sorted {
    Sorted::new(values, Extremes::of(values).unwrap().unwrap()).unwrap()
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual:e} is not within {tolerance:e} of {expected:e}");
}
