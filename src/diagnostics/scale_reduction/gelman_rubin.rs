//! The potential scale reduction factor of Gelman and Rubin, as corrected by Brooks & Gelman (1998), section 1.

use crate::flags::Flags;
use crate::numeric::moments::{Components, Moments};
use crate::numeric::special::f_critical;
use crate::outcome::{Outcome, require};

pub const MIN_DRAWS: usize = 2;

/// Variances are in the units of the moments that it was made from.
#[derive(Debug, Clone, Copy)]
pub struct GelmanRubin {
    /// V.
    pub pooled_variance: f64,
    /// W.
    pub within_variance: f64,
    /// d, the degrees of freedom of V. It may be infinite.
    pub freedom: f64,
    pub flags: Flags,
    /// The part of V that is due to the chains' means, (1 + 1/m)B/n.
    between_term: f64,
    /// The part of V/W that is not, (n − 1)/n.
    within_weight: f64,
    between_freedom: f64,
    within_freedom: f64,
}

impl GelmanRubin {
    /// From the finite moments of at least two equally long chains.
    pub fn of(chains: &[Moments]) -> Outcome<Self> {
        let (m, n) = (chains.len() as f64, chains[0].count);
        require(n >= MIN_DRAWS as f64, Flags::TOO_SHORT)?;
        let Components { within, means } = Components::of(chains);
        let (within_weight, between_weight) = ((n - 1.0) / n, 1.0 + 1.0 / m);
        let between_term = between_weight * means.variance();
        let pooled = within_weight * within + between_term;
        require(pooled > 0.0, Flags::CONSTANT)?;

        // var(V)/V². Each variance is divided by V before it is squared, so that none overflows or underflows.
        let within_share = |chain: &Moments| within_weight * chain.variance() / pooled;
        let between_share = |chain: &Moments| between_weight * (chain.mean - means.mean).powi(2) / pooled;
        let shares = Moments::of_each(chains.iter().map(within_share));
        let products = chains.iter().map(|chain| (within_share(chain) - shares.mean) * between_share(chain));
        let covariance = products.sum::<f64>() / (m - 1.0);
        let relative_variance =
            shares.variance() / m + 2.0 * (between_term / pooled).powi(2) / (m - 1.0) + 2.0 * covariance / m;

        let variances = Moments::of_each(chains.iter().map(|chain| chain.variance() / within));
        Ok(Self {
            pooled_variance: pooled,
            within_variance: within,
            // The covariance can outweigh the other terms.
            freedom: if relative_variance > 0.0 { 2.0 / relative_variance } else { f64::INFINITY },
            flags: Flags::CONSTANT_CHAIN.when(chains.iter().any(|chain| chain.squares == 0.0)),
            between_term,
            within_weight,
            between_freedom: m - 1.0,
            within_freedom: 2.0 * m / variances.variance(),
        })
    }

    /// V/W, equation (1.1). Infinite if the chains differ and none of them moves.
    pub fn variance_ratio(&self) -> f64 {
        self.pooled_variance / self.within_variance
    }

    /// √((d + 3)/(d + 1) · V/W).
    pub fn psrf(&self) -> f64 {
        self.corrected(self.variance_ratio())
    }

    /// The upper end of a central interval for the PSRF, from the F law of B/W.
    pub fn upper(&self, confidence: f64) -> f64 {
        if self.within_variance == 0.0 {
            return f64::INFINITY;
        }
        let f = f_critical((1.0 - confidence) / 2.0, self.between_freedom, self.within_freedom);
        self.corrected(self.within_weight + f * self.between_term / self.within_variance)
    }

    fn corrected(&self, variance_ratio: f64) -> f64 {
        ((1.0 + 2.0 / (self.freedom + 1.0)) * variance_ratio).sqrt()
    }
}
