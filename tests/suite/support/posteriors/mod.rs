//! Small samplers with exact answers, started badly.

mod gibbs;
mod metropolis;

use super::{Draws, Mode, Monitor, Random};

pub struct Posterior {
    pub name: &'static str,
    pub sampler: &'static str,
    pub description: &'static str,
    pub parameters: Vec<Parameter>,
    /// The draws that someone who knew the model would have to discard.
    pub warmup: usize,
    /// False if the sampler has a known pathology.
    pub healthy: bool,
    /// A chain's first state, from its number. A state begins with the parameters, and may hold more.
    start: fn(usize, &mut Random) -> Vec<f64>,
    step: Step,
}

type Step = fn(&mut [f64], &mut Random);

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub mean: f64,
    pub sd: f64,
}

impl Parameter {
    fn new(name: &str, mean: f64, sd: f64) -> Self {
        Self { name: name.into(), mean, sd }
    }

    /// `x[1]`, `x[2]` and so on, with a mean of 0.
    fn vector(len: usize, sd: f64) -> Vec<Self> {
        (1..=len).map(|index| Self::new(&format!("x[{index}]"), 0.0, sd)).collect()
    }
}

pub struct Chain {
    state: Vec<f64>,
    parameters: usize,
    step: Step,
    random: Random,
}

impl Posterior {
    /// The chain has its own stream, so its draws do not depend on the order in which chains are stepped.
    pub fn start(&self, chain: usize, random: &mut Random) -> Chain {
        let mut random = random.fork();
        let state = (self.start)(chain, &mut random);
        Chain { state, parameters: self.parameters.len(), step: self.step, random }
    }

    /// Four chains, appended from their first draws until the monitor stops them.
    pub fn run(&self, mode: Mode, monitor: &Monitor, random: &mut Random) -> (Draws<'static>, i32) {
        let mut chains: Vec<Chain> = (0..4).map(|chain| self.start(chain, random)).collect();
        mode.run(monitor, [4, self.parameters.len()], |chain, parameter| match parameter {
            0 => chains[chain].step()[0],
            _ => chains[chain].state[parameter],
        })
    }
}

impl Chain {
    /// The next draw.
    pub fn step(&mut self) -> &[f64] {
        (self.step)(&mut self.state, &mut self.random);
        &self.state[..self.parameters]
    }
}

pub fn all() -> Vec<Posterior> {
    vec![
        metropolis::far_normal(),
        metropolis::exponential(),
        metropolis::student(),
        metropolis::correlated(),
        metropolis::langevin(),
        gibbs::bivariate(),
        gibbs::sleep(),
        gibbs::cars(),
        gibbs::conjugate_pumps(),
        gibbs::beta_binomial(),
        hidden_slow(),
    ]
}

pub fn named(name: &str) -> Posterior {
    all().into_iter().find(|posterior| posterior.name == name).unwrap()
}

/// The slow part has 4% of the variance, but 89% of the variance of the mean.
fn hidden_slow() -> Posterior {
    const PHI: f64 = 0.99;
    Posterior {
        name: "hidden_slow",
        sampler: "simulated",
        description: "N(0, 1) noise plus 0.2 times a unit AR(0.99)",
        parameters: vec![Parameter::new("x", 0.0, 1f64.hypot(0.2))],
        warmup: 0,
        healthy: false,
        start: |_, random| vec![0.0, random.normal()],
        step: |state, random| {
            state[1] = PHI * state[1] + (1.0 - PHI * PHI).sqrt() * random.normal();
            state[0] = random.normal() + 0.2 * state[1];
        },
    }
}
