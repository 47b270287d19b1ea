//! Upper tails of functionals of the Brownian bridge B. Each keeps its relative accuracy until it underflows.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// P(∫B² > x), the limiting law of Cramér and von Mises.
///
/// This is Smirnov's series, (2/π) Σ (−1)ᵏ ∫ exp(−u²x/2)/√(−u sin u) du over (2k + 1)π < u < (2k + 2)π. It gives
/// the tail itself, where the usual series of Bessel functions gives 1 less the tail.
pub fn cramer_von_mises_tail(x: f64) -> f64 {
    // Outside these limits the tail rounds to 1 or to 0.
    if x <= 0.003 {
        return 1.0;
    } else if x >= 152.0 {
        return 0.0;
    }
    // The terms left out are below exp(−40) of the first.
    let terms = ((1.0 + 80.0 / (PI * PI * x)).sqrt() / 2.0).ceil() as u32;
    // With u = (2k + 1 + sin²θ)π the integrand is smooth and periodic, so the midpoint rule converges geometrically.
    let nodes = 16 + (10.0 * x.sqrt()) as u32;
    let step = FRAC_PI_2 / f64::from(nodes);
    let integrand = |node: u32| {
        let (sin, cos) = ((f64::from(node) + 0.5) * step).sin_cos();
        let series = (0..terms).rev().fold(0.0, |later, k| {
            let u = (f64::from(2 * k + 1) + sin * sin) * PI;
            (-(u - PI) * (u + PI) * x / 2.0).exp() / u.sqrt() - later
        });
        series * sin * cos / (PI * sin.min(cos).powi(2)).sin().sqrt()
    };
    (4.0 * step * (0..nodes).map(integrand).sum::<f64>() * (-PI * PI * x / 2.0).exp()).min(1.0)
}

/// P(sup |B| > x), the limiting law of Kolmogorov. Five terms of either theta series give all digits.
pub fn kolmogorov_tail(x: f64) -> f64 {
    let terms = (1..=5).rev().map(f64::from);
    if x <= 0.1 {
        1.0
    } else if x < 1.0 {
        1.0 - TAU.sqrt() / x * terms.map(|k| (-((k - 0.5) * PI / x).powi(2) / 2.0).exp()).sum::<f64>()
    } else {
        2.0 * terms.fold(0.0, |later, k| (-2.0 * (k * x).powi(2)).exp() - later)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::assert_close;

    #[test]
    fn the_cramer_von_mises_tail_matches_the_bessel_series_in_high_precision() {
        // From mpmath 1.3.
        for (x, expected) in [
            (0.005, 0.9999999999779975),
            (0.02, 0.9969993856983981),
            (0.1, 0.5848734384067948),
            (0.46136, 0.05000038313265128),
            (1.0, 0.002460452180133964),
            (3.0, 7.56774345931602e-08),
            (10.0, 4.178941092885288e-23),
            (40.0, 1.064874745911074e-87),
        ] {
            assert_close(cramer_von_mises_tail(x), expected, 1e-13 * expected);
        }
    }

    #[test]
    fn the_kolmogorov_tail_matches_scipy() {
        for (x, expected) in [
            (0.3, 0.9999906941986655),
            (0.6, 0.8642827790506042),
            (0.999, 0.27107316411506394),
            (1.0, 0.26999967167735456),
            (1.358, 0.05002679733444698),
            (4.0, 2.532833109818835e-14),
            (15.0, 7.387766136974512e-196),
        ] {
            assert_close(kolmogorov_tail(x), expected, 1e-13 * expected);
        }
    }

    #[test]
    fn the_tails_fall_from_one_to_zero() {
        for tail in [cramer_von_mises_tail, kolmogorov_tail] {
            let values: Vec<f64> = (-1400..1100).map(|i| tail((f64::from(i) / 200.0).exp())).collect();
            assert!(values.windows(2).all(|pair| pair[1] <= pair[0] * (1.0 + 16.0 * f64::EPSILON)));
            assert_eq!([tail(0.0), values[0], values[2499], tail(f64::INFINITY)], [1.0, 1.0, 0.0, 0.0]);
        }
    }
}
