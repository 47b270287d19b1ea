//! Draws of any size.

use std::f64::consts::TAU;
use std::sync::Mutex;

use mcdiag::Draws;
use mcdiag::workload::{Series, Size};

use crate::Result;

pub const MOST_VALUES: usize = 32_000_000;

/// The autocorrelation of all but the sticky series.
pub const PHI: f64 = 0.5;

/// SplitMix64, which a model can seed at every call.
pub struct Random(pub u64);

impl Random {
    fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let bits = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((bits ^ bits >> 31) >> 11) as f64 + 0.5) / (1u64 << 53) as f64
    }

    pub fn normal(&mut self) -> f64 {
        (-2.0 * self.uniform().ln()).sqrt() * (TAU * self.uniform()).cos()
    }
}

/// The start of one long AR(1) series of variance 1, with a value for each draw of each parameter and chain.
pub fn values(series: Series, size: Size) -> &'static [f64] {
    static LONGEST: Mutex<[&[f64]; 3]> = Mutex::new([&[]; 3]);
    let count = size.draws * size.parameters * size.chains;
    let longest = &mut LONGEST.lock().unwrap()[series as usize];
    if longest.len() < count {
        // None is ever freed, so lengths are a factor of 4 apart.
        let mut lengths = (0..8).rev().map(|steps| MOST_VALUES >> (2 * steps));
        *longest = generate(series, lengths.find(|&length| length >= count).unwrap_or(count)).leak();
    }
    &longest[..count]
}

fn generate(series: Series, count: usize) -> Vec<f64> {
    let (mut random, mut last, phi) = (Random(1), 0.0, if series == Series::Sticky { 0.999 } else { PHI });
    let next = |_| {
        last = phi * last + (1.0 - phi * phi).sqrt() * random.normal();
        if series == Series::Discrete { last.round() } else { last }
    };
    (0..count).map(next).collect()
}

pub fn simulate(series: Series, size: Size) -> Result<Draws> {
    Ok(Draws::of_static_columns(values(series, size), [size.parameters, size.chains, size.draws])?)
}
