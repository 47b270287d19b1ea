//! Moments of the time τ between visits to a state. All are of πτ, whose mean is 1, so that none overflows.

use super::Ergodic;
use crate::error::Result;
use crate::runtime::{memory, progress};

/// The multiplications that all states together may spend on the laws of their return times.
const MAX_MULTIPLICATIONS: usize = 1 << 28;

/// A step costs as much as this many multiplications, besides its own.
const STEP_OVERHEAD: usize = 16;

/// Smaller probabilities count for nothing, and subnormal ones would be slow.
const NEGLIGIBLE: f64 = 1e-200;

pub struct ReturnTimes<'a> {
    chain: &'a Ergodic,
    /// For each state, those that lead to it, with their probabilities of doing so.
    arrivals: Vec<Vec<(usize, f64)>>,
    step_cost: usize,
}

pub struct ReturnMoments {
    /// E(πτ − 1)².
    pub variance: f64,
    /// E(πτ)³.
    pub third: f64,
    /// E|πτ − 1|³, or an upper bound on it.
    pub absolute_third: f64,
    /// Whether `absolute_third` is the moment itself.
    pub is_exact: bool,
}

impl<'a> ReturnTimes<'a> {
    pub fn new(chain: &'a Ergodic) -> Result<Self> {
        let states = 0..chain.stationary.len();
        let arrivals = memory::try_collect(states.clone().map(|to| {
            let column = states.clone().map(|from| (from, chain.transition[(to, from)]));
            memory::collect(column.filter(|&(_, probability)| probability > 0.0))
        }))?;
        let step_cost = STEP_OVERHEAD + arrivals.iter().map(Vec::len).sum::<usize>();
        Ok(Self { chain, arrivals, step_cost })
    }

    pub fn moments(&self, state: usize) -> Result<ReturnMoments> {
        let Ergodic { stationary, deviation, .. } = self.chain;
        let (pi, own) = (stationary[state], deviation[(state, state)]);

        // The time T to reach the state from stationarity has P(T = k) = π P(τ > k), so Eτ³ = E(3T² + 3T + 1)/π.
        // E(πT) is `own`. ET² sums, over the other states, the visits before T times 2·(the time from there) − 1.
        let others = (0..stationary.len()).filter(|&other| other != state);
        let squared: f64 = others
            .map(|other| {
                let visits = stationary[other] * own - pi * deviation[(other, state)];
                visits * (2.0 * (own - deviation[(state, other)]) - pi)
            })
            .sum();
        let third = 3.0 * squared + 3.0 * pi * own + pi * pi;

        let variance = self.chain.limiting_variance(state) / pi;
        let (shortfall, is_exact) = self.shortfall(state)?;
        // E|X|³ = EX³ + 2E max(−X, 0)³. Jensen's inequality is the floor for what rounding leaves of a tiny one.
        let absolute_third = (third - 3.0 * variance - 1.0 + 2.0 * shortfall).max(variance.powf(1.5));
        Ok(ReturnMoments { variance, third, absolute_third, is_exact })
    }

    /// E max(1 − πτ, 0)³, from the law of τ up to its mean. If the budget ends first, the tours still under way are
    /// taken to end at the next step, which gives an upper bound.
    fn shortfall(&self, state: usize) -> Result<(f64, bool)> {
        let (pi, size) = (self.chain.stationary[state], self.arrivals.len());
        let weight = |step: usize| (1.0 - pi * step as f64).max(0.0).powi(3);
        let (mut away, mut next) = (memory::zeroed::<f64>(size)?, memory::zeroed::<f64>(size)?);
        away[state] = 1.0;

        let (steps, mut sum) = (MAX_MULTIPLICATIONS / size / self.step_cost, 0.0);
        let between_checks = (1 << 20) / self.step_cost + 1;
        for step in (1..=steps).take_while(|&step| weight(step) > 0.0) {
            if (step - 1) % between_checks == 0 {
                progress::check()?;
            }
            for (next, arrivals) in next.iter_mut().zip(&self.arrivals) {
                let mass: f64 = arrivals.iter().map(|&(from, probability)| away[from] * probability).sum();
                *next = if mass > NEGLIGIBLE { mass } else { 0.0 };
            }
            sum += weight(step) * std::mem::take(&mut next[state]);
            std::mem::swap(&mut away, &mut next);
        }
        let rest = weight(steps + 1) * away.iter().sum::<f64>();
        Ok((sum + rest, rest <= f64::EPSILON * sum))
    }
}
