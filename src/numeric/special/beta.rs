//! The beta distribution, for shapes as large as an effective sample size.
//!
//! `statrs` stops its continued fraction after 140 terms, too few for such shapes, and its inverse has no bound
//! on its iterations.

use std::f64::consts::TAU;

use super::normal_quantile;

#[derive(Debug, Clone, Copy)]
pub struct Beta {
    pub a: f64,
    pub b: f64,
}

impl Beta {
    /// P(X ≤ x), where x has log odds `logit`. That form keeps the digits of both x and 1 − x.
    pub fn cdf_at_logit(self, logit: f64) -> f64 {
        let (x, y) = (logistic(logit), logistic(-logit));
        if x * (self.b + 1.0) < y * (self.a + 1.0) {
            self.logit_density(x, y) / self.continued_fraction(x, y)
        } else {
            1.0 - self.logit_density(x, y) / self.mirrored().continued_fraction(y, x)
        }
    }

    pub fn quantile(self, probability: f64) -> f64 {
        logistic(self.quantile_logit(probability))
    }

    /// The log odds of a quantile.
    ///
    /// The log odds have a log-concave distribution function, so Newton's method on its logarithm converges from
    /// any start.
    pub fn quantile_logit(self, probability: f64) -> f64 {
        if probability > 0.5 {
            return -self.mirrored().quantile_logit(1.0 - probability);
        }
        let (mode, spread) = ((self.a / self.b).ln(), (self.a.recip() + self.b.recip()).sqrt());
        let mut logit = mode + spread * normal_quantile(probability);
        let mut last_step = f64::INFINITY;
        for _ in 0..200 {
            let (cdf, density) =
                (self.cdf_at_logit(logit), self.logit_density(logistic(logit), logistic(-logit)));
            // Where the tail underflows, head for the mode.
            let step = if cdf > 0.0 && density > 0.0 {
                (probability / cdf).ln() * cdf / density
            } else {
                (mode - logit) / 2.0
            };
            logit += step;
            // Convergence is quadratic, so the step after one this small is lost in rounding.
            if step.abs().max(last_step) <= 1e-6 * spread {
                break;
            }
            last_step = step.abs();
        }
        logit
    }

    fn mirrored(self) -> Self {
        Self { a: self.b, b: self.a }
    }

    /// xᵃyᵇ/B(a, b) with y = 1 − x, arranged so that no large logarithms cancel (Loader 2000).
    fn logit_density(self, x: f64, y: f64) -> f64 {
        let (a, b, sum) = (self.a, self.b, self.a + self.b);
        let excess = x * b - y * a;
        let log_ratio = |shape: f64, excess: f64, share: f64| {
            if excess.abs() < 0.5 * shape { (excess / shape).ln_1p() } else { (share * sum / shape).ln() }
        };
        let exponent = a * log_ratio(a, excess, x) + b * log_ratio(b, -excess, y);
        (a / sum * b / TAU).sqrt()
            * (exponent + stirling_error(sum) - stirling_error(a) - stirling_error(b)).exp()
    }

    /// The density of the log odds over the distribution function, by Lentz's method. It converges quickly for
    /// x < (a + 1)/(a + b + 2). This is DiDonato and Morris's (1992) form, which keeps its digits when a ≫ b.
    fn continued_fraction(self, x: f64, y: f64) -> f64 {
        let (a, b, shortfall) = (self.a, self.b, self.a * y - self.b * x);
        let nonzero = |value: f64| if value == 0.0 { 1e-300 } else { value };
        let mut value = nonzero(a * (shortfall + 1.0) / (a + 1.0));
        let (mut upper, mut lower) = (value, 0.0);
        for m in (1..500 + 10 * a.min(b).sqrt().min(1e6) as u32).map(f64::from) {
            let shared = m * (b - m) * x / (a + 2.0 * m - 1.0);
            let numerator = shared * x * (a + m - 1.0) * (a + b + m - 1.0) / (a + 2.0 * m - 1.0);
            let denominator = m + shared + (a + m) * (shortfall + 1.0 + m * (1.0 + y)) / (a + 2.0 * m + 1.0);
            lower = nonzero(denominator + numerator * lower).recip();
            upper = nonzero(denominator + numerator / upper);
            value *= upper * lower;
            if (upper * lower - 1.0).abs() <= f64::EPSILON {
                break;
            }
        }
        value
    }
}

fn logistic(logit: f64) -> f64 {
    (1.0 + (-logit).exp()).recip()
}

/// ln Γ(z) less Stirling's approximation.
fn stirling_error(z: f64) -> f64 {
    if z < 20.0 {
        return libm::lgamma(z) - (z - 0.5) * z.ln() + z - 0.5 * TAU.ln();
    }
    let w = (z * z).recip();
    (1.0 / 12.0 - w * (1.0 / 360.0 - w * (1.0 / 1260.0 - w * (1.0 / 1680.0 - w / 1188.0)))) / z
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::assert_close;

    #[test]
    fn quantiles_match_r() {
        // a, b, probability, and qbeta of R 4.2.
        let cases = [
            (1.0, 1.0, 0.3, 0.3),
            (1.05, 1.95, 0.1586553, 0.09372116080910274),
            (0.5, 0.5, 0.975, 0.998458666866564),
            (21.0, 381.0, 0.8413447, 0.06326354841701731),
            (361.0, 41.0, 0.1586553, 0.8829580398563065),
            (1.5, 20000.0, 0.975, 0.00023367986146708228),
            (50000.0, 950000.0, 0.1586553, 0.04978205571391984),
            (50000000.0, 50000000.0, 0.8413447, 0.5000499999904806),
            (0.5, 40.0, 1e-10, 1.9758053628135642e-22),
            (3.0, 0.05, 0.01, 0.653600872190334),
            (1.0, 1000000.0, 0.5, 6.931469403334947e-07),
        ];
        for (a, b, probability, expected) in cases {
            assert_close(Beta { a, b }.quantile(probability), expected, 1e-12 * expected);
        }
    }
}
