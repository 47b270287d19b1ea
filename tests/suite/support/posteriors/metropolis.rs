//! Random-walk and Langevin samplers.

use std::f64::consts::PI;

use super::{Parameter, Posterior, Random};

fn walk<const N: usize>(state: &mut [f64], random: &mut Random, step: f64, log_density: fn([f64; N]) -> f64) {
    let here: [f64; N] = (*state).try_into().unwrap();
    let there = here.map(|x| x + step * random.normal());
    if random.uniform().ln() < log_density(there) - log_density(here) {
        state.copy_from_slice(&there);
    }
}

pub fn far_normal() -> Posterior {
    Posterior {
        name: "far_normal",
        sampler: "Metropolis",
        description: "N(0, 1) from 50",
        parameters: vec![Parameter::new("x", 0.0, 1.0)],
        warmup: 80,
        healthy: true,
        start: |_, _| vec![50.0],
        step: |state, random| walk(state, random, 2.4, |[x]| -x * x / 2.0),
    }
}

pub fn exponential() -> Posterior {
    Posterior {
        name: "exponential",
        sampler: "Metropolis",
        description: "Exp(1) from 0.01 to 30",
        parameters: vec![Parameter::new("x", 1.0, 1.0)],
        warmup: 70,
        healthy: true,
        start: |chain, _| vec![[0.01, 1.0, 10.0, 30.0][chain % 4]],
        step: |state, random| walk(state, random, 2.0, |[x]| if x > 0.0 { -x } else { f64::NEG_INFINITY }),
    }
}

pub fn student() -> Posterior {
    Posterior {
        name: "student",
        sampler: "Metropolis",
        description: "t with 8 degrees of freedom from ±30",
        parameters: vec![Parameter::new("x", 0.0, (8.0f64 / 6.0).sqrt())],
        warmup: 80,
        healthy: true,
        start: |chain, _| vec![[-30.0, 30.0][chain % 2]],
        step: |state, random| walk(state, random, 2.6, |[x]| -4.5 * (x * x / 8.0).ln_1p()),
    }
}

pub fn correlated() -> Posterior {
    const RHO: f64 = 0.7;
    fn log_density(x: [f64; 5]) -> f64 {
        let innovations: f64 = x.windows(2).map(|pair| (pair[1] - RHO * pair[0]).powi(2)).sum();
        -(x[0] * x[0] + innovations / (1.0 - RHO * RHO)) / 2.0
    }
    Posterior {
        name: "correlated",
        sampler: "Metropolis",
        description: "a normal whose neighbours have correlation 0.7",
        parameters: Parameter::vector(5, 1.0),
        warmup: 250,
        healthy: true,
        start: |_, random| (0..5).map(|_| 10.0 * random.normal()).collect(),
        step: |state, random| walk(state, random, 0.65, log_density),
    }
}

pub fn langevin() -> Posterior {
    const STEP: f64 = 1.8;
    const DIMENSION: usize = 10;
    fn drifted(x: f64) -> f64 {
        x - STEP * STEP / 2.0 * (x / 2.0).tanh()
    }
    /// The logarithm of the density at `from` times that of proposing `to`.
    fn log_flow(from: f64, to: f64) -> f64 {
        -2.0 * (from / 2.0).cosh().ln() - ((to - drifted(from)) / STEP).powi(2) / 2.0
    }
    Posterior {
        name: "langevin",
        sampler: "MALA",
        description: "independent logistic variables",
        parameters: Parameter::vector(DIMENSION, PI / 3f64.sqrt()),
        warmup: 50,
        healthy: true,
        start: |_, random| (0..DIMENSION).map(|_| 20.0 * random.normal()).collect(),
        step: |state, random| {
            let there: [f64; DIMENSION] = std::array::from_fn(|i| drifted(state[i]) + STEP * random.normal());
            let log_ratio: f64 = state.iter().zip(there).map(|(&x, y)| log_flow(y, x) - log_flow(x, y)).sum();
            if random.uniform().ln() < log_ratio {
                state.copy_from_slice(&there);
            }
        },
    }
}
