//! Distribution functions.

mod beta;

use std::f64::consts::SQRT_2;

pub use beta::Beta;

pub fn normal_quantile(probability: f64) -> f64 {
    -SQRT_2 * statrs::function::erf::erfc_inv(2.0 * probability)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::assert_close;

    #[test]
    fn the_normal_quantile_inverts_the_error_function() {
        for x in (1..=700).map(|i| f64::from(i) / -100.0) {
            assert_close(normal_quantile(libm::erfc(-x / SQRT_2) / 2.0), x, 4e-15);
        }
    }
}
