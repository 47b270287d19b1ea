//! Seeded chains with known properties.

use rand::{RngExt, SeedableRng};
use rand_distr::{Gamma, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::Chains;

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn normal(&mut self) -> f64 {
        self.0.sample(StandardNormal)
    }

    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    pub fn gamma(&mut self, shape: f64, rate: f64) -> f64 {
        self.0.sample(Gamma::new(shape, 1.0 / rate).unwrap())
    }

    /// A stream whose numbers do not depend on when this one is used next.
    pub fn fork(&mut self) -> Self {
        Self::new(self.0.random())
    }

    /// Stationary AR(1) chains with a standard normal law. Their autocorrelation time is (1 + φ)/(1 − φ).
    pub fn ar1(&mut self, chains: usize, draws: usize, phi: f64) -> Chains {
        let chain = |_| {
            let mut x = self.normal();
            let step = |_| {
                x = phi * x + (1.0 - phi * phi).sqrt() * self.normal();
                x
            };
            (0..draws).map(step).collect()
        };
        (0..chains).map(chain).collect()
    }

    /// Random-walk Metropolis chains on the standard normal law, with their repeats.
    pub fn metropolis(&mut self, chains: usize, draws: usize, step: f64, start: Option<f64>) -> Chains {
        let chain = |_| {
            let mut x = start.unwrap_or_else(|| self.normal());
            (0..draws).map(|_| self.metropolis_step(&mut x, step)).collect()
        };
        (0..chains).map(chain).collect()
    }

    pub fn metropolis_step(&mut self, x: &mut f64, step: f64) -> f64 {
        let proposal = *x + step * self.normal();
        if self.uniform().ln() < (*x * *x - proposal * proposal) / 2.0 {
            *x = proposal;
        }
        *x
    }

    pub fn cauchy(&mut self, chains: usize, draws: usize) -> Chains {
        (0..chains).map(|_| (0..draws).map(|_| self.normal() / self.normal()).collect()).collect()
    }

    /// Independent AR(1) parameters, which serve as replicates.
    pub fn ar1_parameters(
        &mut self,
        parameters: usize,
        chains: usize,
        draws: usize,
        phi: f64,
    ) -> Vec<Chains> {
        (0..parameters).map(|_| self.ar1(chains, draws, phi)).collect()
    }
}
