//! The normal reference rule for the bandwidth, with a measure of spread that outliers and ties do not upset.

use crate::numeric::moments::Moments;
use crate::numeric::quantile::OrderStatistics;
use crate::numeric::special::normal_quantile;

/// Silverman (1986), (4.14): best for `count` independent normal draws with this standard deviation.
pub fn normal_reference(spread: f64, count: usize, dimension: usize) -> f64 {
    let dimension = dimension as f64;
    spread * (4.0 / ((dimension + 2.0) * count as f64)).powf((dimension + 4.0).recip())
}

/// The smaller of the standard deviation and that of a normal law with the same interquartile range. Where ties
/// make the quartiles equal, the octiles stand in, and so on outwards. It is 0 only for a constant.
pub fn spread(sorted: &[f64]) -> f64 {
    let order = OrderStatistics::new(sorted, &[]);
    let by_quantiles = (2..f64::MANTISSA_DIGITS as i32)
        .map(|halvings| 0.5f64.powi(halvings))
        .map(|tail| (order.quantile(1.0 - tail) - order.quantile(tail)) / (-2.0 * normal_quantile(tail)))
        .find(|&spread| spread > 0.0);
    // The variance of draws that are tiny beside those of another chain underflows.
    let sd = Some(Moments::of(sorted).sd()).filter(|&sd| sd > 0.0);
    by_quantiles.into_iter().chain(sd).reduce(f64::min).unwrap_or(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples, plain_sort};

    #[test]
    fn only_a_constant_has_no_spread() {
        for_all_samples(|values| {
            let sorted = plain_sort(values);
            assert_eq!(spread(&sorted) > 0.0, sorted[0] < sorted[sorted.len() - 1]);
        });
    }

    #[test]
    fn an_outlier_counts_for_nothing_even_beside_ties() {
        assert_close(spread(&[1.0, 2.0, 3.0, 4.0, 1e100]), 2.0 / 1.348_979_500_392_163, 1e-14);
        let tied = [vec![0.0; 80], vec![1.0; 19], vec![1e100]].concat();
        assert_close(spread(&tied), 1.0 / 2.300_698_760_752_016, 1e-14);
    }
}
