//! Autocovariances, averaged over chains, each about its own mean and with divisor n.
//!
//! Most callers stop after a few lags, so lags are made on demand: by dot products ([`direct`]) or bit counts
//! ([`bits`]) at first, and by FFT ([`fft`]) once the sequence runs long. No lag is ever capped.

mod bits;
pub mod cross;
mod direct;
mod fft;

use super::chains::Chains;
use super::indicator::Indicator;
use super::moments::Moments;
use crate::error::Result;
use crate::runtime::memory;

/// An FFT costs about as much as this many lags by dot products...
const MAX_DIRECT_LAGS: usize = 128;

/// ...or this many by bit counts.
const MAX_BIT_LAGS: usize = 2048;

#[derive(Clone, Copy)]
enum Source<'a> {
    Values(Chains<'a>),
    Bits(&'a Indicator),
}

pub struct Autocovariance<'a> {
    source: Source<'a>,
    moments: &'a [Moments],
    /// Sums over chains of the products of deviations, from lag 0.
    sums: Vec<f64>,
    /// 1 over the draws in all chains.
    weight: f64,
}

impl<'a> Autocovariance<'a> {
    /// `moments` are those of each chain.
    pub fn new(chains: Chains<'a>, moments: &'a [Moments]) -> Self {
        Self::of(Source::Values(chains), moments)
    }

    pub fn of_indicator(indicator: &'a Indicator, moments: &'a [Moments]) -> Self {
        Self::of(Source::Bits(indicator), moments)
    }

    fn of(source: Source<'a>, moments: &'a [Moments]) -> Self {
        Self { source, moments, sums: Vec::new(), weight: (moments[0].count * moments.len() as f64).recip() }
    }

    pub fn moments(&self) -> &'a [Moments] {
        self.moments
    }

    /// Draws per chain.
    pub fn len(&self) -> usize {
        self.moments[0].count as usize
    }

    /// The autocovariance at a lag less than the length of a chain.
    #[inline]
    pub fn at(&mut self, lag: usize) -> Result<f64> {
        if self.sums.len() <= lag {
            self.extend_to(lag)?;
        }
        Ok(self.sums[lag] * self.weight)
    }

    #[inline(never)]
    fn extend_to(&mut self, lag: usize) -> Result<()> {
        while self.sums.len() <= lag {
            self.extend(lag, self.expected_end())?;
        }
        Ok(())
    }

    /// The autocovariances at lags 0 to `max_lag`, for a caller who knows that it wants no more.
    pub fn up_to(mut self, max_lag: usize) -> Result<Vec<f64>> {
        while self.sums.len() <= max_lag {
            self.extend(max_lag, max_lag)?;
        }
        memory::try_collect((0..=max_lag).map(|lag| self.at(lag)))
    }

    fn extend(&mut self, lag: usize, expected_end: usize) -> Result<()> {
        assert!(lag < self.len());
        let lags = (lag + 1).max(16 * self.sums.len()).max(1024);
        match self.source {
            Source::Values(chains) if lag.max(expected_end) < MAX_DIRECT_LAGS => {
                direct::extend(chains, self.moments, lag.max(expected_end), &mut self.sums)
            }
            Source::Bits(indicator) if lag < MAX_BIT_LAGS => bits::extend(indicator, &mut self.sums),
            Source::Values(chains) => fft::extend(chains, self.moments, lags, &mut self.sums),
            Source::Bits(indicator) => {
                fft::extend(indicator.unpack()?.chains(), self.moments, lags, &mut self.sums)
            }
        }
    }

    /// The lag at which the correlation sinks into its noise, if it goes on falling at the rate seen so far.
    fn expected_end(&self) -> usize {
        let [first, .., last] = self.sums[..] else { return 0 };
        let noise = self.weight.sqrt().min(0.002);
        // Without a positive correlation this is NaN, and so 0.
        ((self.sums.len() as f64 * noise.ln() / (last / first).ln()) as usize).min(self.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};

    fn plain(chains: Chains<'_>, lag: usize) -> f64 {
        let sum_of_products = |(chain, Moments { mean, .. }): (&[f64], Moments)| {
            chain.iter().zip(&chain[lag..]).map(|(a, b)| (a - mean) * (b - mean)).sum::<f64>()
        };
        chains.iter().zip(chains.moments().unwrap()).map(sum_of_products).sum::<f64>()
            / chains.pooled().len() as f64
    }

    fn as_chains(values: &[f64]) -> Chains<'_> {
        let count = [5, 3, 2, 1].into_iter().find(|&count| values.len().is_multiple_of(count)).unwrap();
        Chains::new(values, count)
    }

    /// Lags on both sides of every change of method, and the last.
    fn assert_matches(mut fast: Autocovariance<'_>, chains: Chains<'_>) {
        let len = chains.len();
        let lags =
            (0..35).chain([63, 64, 65, 127, 128, 1023, 1024, 2047, 2048, 16_383, 16_384, len / 2, len - 1]);
        let tolerance = 1e-11 * plain(chains, 0);
        for lag in lags.filter(|&lag| lag < len) {
            assert_close(fast.at(lag).unwrap(), plain(chains, lag), tolerance);
        }
    }

    #[test]
    fn values_match_the_definition() {
        for_all_samples(|values| {
            let chains = as_chains(values);
            assert_matches(Autocovariance::new(chains, &chains.moments().unwrap()), chains);
        });
    }

    #[test]
    fn indicators_match_the_definition() {
        for_all_samples(|values| {
            let (chains, threshold) = (as_chains(values), values[values.len() / 3]);
            let indicator = Indicator::at_most(chains, threshold).unwrap().into_sparse();
            let plain = chains.map(|value| f64::from(value <= threshold)).unwrap();
            assert_matches(
                Autocovariance::of_indicator(&indicator, &indicator.moments().unwrap()),
                plain.chains(),
            );
        });
    }

    #[test]
    fn the_ramp_has_its_known_values_on_both_paths() {
        let ramp = Chains::single(&[1.0, 2.0, 3.0, 4.0]);
        let (moments, mut by_products, mut by_fft) = (ramp.moments().unwrap(), Vec::new(), Vec::new());
        direct::extend(ramp, &moments, 3, &mut by_products).unwrap();
        fft::extend(ramp, &moments, 4, &mut by_fft).unwrap();
        for (lag, expected) in [1.25, 0.3125, -0.375, -0.5625].into_iter().enumerate() {
            assert_eq!(by_products[lag] / 4.0, expected);
            assert_close(by_fft[lag] / 4.0, expected, 1e-15);
        }
    }
}
