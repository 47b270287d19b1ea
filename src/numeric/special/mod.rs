//! Distribution functions.

mod beta;
pub mod bridge;

use std::f64::consts::SQRT_2;

pub use beta::Beta;

/// Beyond this many degrees of freedom, t and F equal their limits to the last digits.
const MAX_FREEDOM: f64 = 1e18;

pub fn normal_cdf(x: f64) -> f64 {
    libm::erfc(-x / SQRT_2) / 2.0
}

/// The t for which Student's |T| exceeds t with probability `alpha`.
pub fn t_critical(alpha: f64, freedom: f64) -> f64 {
    f_critical(alpha, 1.0, freedom).sqrt()
}

/// The point that F exceeds with probability `alpha`. `denominator` may be infinite.
pub fn f_critical(alpha: f64, numerator: f64, denominator: f64) -> f64 {
    if alpha == 1.0 {
        return 0.0;
    }
    let denominator = denominator.min(MAX_FREEDOM);
    denominator / numerator * (-Beta { a: denominator / 2.0, b: numerator / 2.0 }.quantile_logit(alpha)).exp()
}

/// The probability that F exceeds `value`. `denominator` may be infinite.
pub fn f_survival(value: f64, numerator: f64, denominator: f64) -> f64 {
    let denominator = denominator.min(MAX_FREEDOM);
    Beta { a: denominator / 2.0, b: numerator / 2.0 }.cdf_at_logit((denominator / (numerator * value)).ln())
}

/// The point that χ² exceeds with probability `alpha`.
pub fn chi_square_critical(alpha: f64, freedom: f64) -> f64 {
    freedom * f_critical(alpha, freedom, f64::INFINITY)
}

pub fn normal_quantile(probability: f64) -> f64 {
    -SQRT_2 * statrs::function::erf::erfc_inv(2.0 * probability)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::assert_close;

    #[test]
    fn the_f_tail_inverts_its_critical_value() {
        for (alpha, numerator, denominator) in
            [(0.9, 1.0, 3.0), (1e-9, 7.0, 250.0), (0.05, 63.0, f64::INFINITY)]
        {
            assert_close(
                f_survival(f_critical(alpha, numerator, denominator), numerator, denominator),
                alpha,
                1e-11 * alpha,
            );
        }
        assert_eq!([0.0, f64::INFINITY].map(|value| f_survival(value, 3.0, 9.0)), [1.0, 0.0]);
    }

    #[test]
    fn critical_values_match_r() {
        for (actual, expected) in [
            (t_critical(0.05, 1.0), 12.7062047361747),
            (t_critical(0.05, 7.0), 2.36462425159278),
            (t_critical(0.05, 200000.0), 1.95997584596677),
            (chi_square_critical(0.05, 1.0), 3.84145882069413),
            (chi_square_critical(0.05, 10.0), 18.3070380532751),
            (chi_square_critical(0.05, 3000.0), 3128.53667001281),
            (t_critical(1e-06, 1.0), 636619.772367058),
            (t_critical(1e-06, 7.0), 15.7670094374826),
            (t_critical(1e-06, 200000.0), 4.89179090406829),
            (chi_square_critical(1e-06, 1.0), 23.9281269769348),
            (chi_square_critical(1e-06, 10.0), 46.8630468467844),
            (chi_square_critical(1e-06, 3000.0), 3382.69898014964),
            (f_critical(0.025, 3.0, 0.7), 14748.7876055272),
            (f_critical(0.025, 3.0, 40.0), 3.46325965953484),
            (f_critical(0.025, 3.0, 300000.0), 3.11617789312546),
        ] {
            assert_close(actual, expected, 1e-10 * expected);
        }
    }

    #[test]
    fn the_normal_quantile_inverts_the_error_function() {
        for x in (1..=700).map(|i| f64::from(i) / -100.0) {
            assert_close(normal_quantile(normal_cdf(x)), x, 4e-15);
        }
    }
}
