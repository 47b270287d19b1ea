//! Order statistics and quantiles of sorted values.

/// The union of two ascending lists. The second holds the few draws that splitting the chains left out, so that
/// one sort serves both the ranks of the split chains and the quantiles of all draws.
#[derive(Debug, Clone, Copy)]
pub struct OrderStatistics<'a> {
    most: &'a [f64],
    rest: &'a [f64],
}

impl<'a> OrderStatistics<'a> {
    pub fn new(most: &'a [f64], rest: &'a [f64]) -> Self {
        Self { most, rest }
    }

    pub fn len(self) -> usize {
        self.most.len() + self.rest.len()
    }

    /// The value with `rank` values before it.
    pub fn get(self, rank: usize) -> f64 {
        // How many of `rest` are among the first `rank` values.
        let fewest = rank.saturating_sub(self.most.len());
        let taken =
            first_false(fewest, rank.min(self.rest.len()), |i| self.rest[i] < self.most[rank - i - 1]);
        let next = |list: &[f64], index: usize| list.get(index).copied().unwrap_or(f64::INFINITY);
        next(self.most, rank - taken).min(next(self.rest, taken))
    }

    pub fn quantile(self, probability: f64) -> f64 {
        interpolate(self.len(), probability, |rank| self.get(rank))
    }

    pub fn median(self) -> f64 {
        self.get((self.len() - 1) / 2).midpoint(self.get(self.len() / 2))
    }
}

/// Hyndman and Fan's type 7, rounded as in R: which draws lie at or below a quantile depends on the last bit.
/// `get` is asked for two order statistics of the `len` values, the lower first.
pub fn interpolate(len: usize, probability: f64, mut get: impl FnMut(usize) -> f64) -> f64 {
    let position = 1.0 + (len - 1) as f64 * probability;
    let (below, above) = (get(position.floor() as usize - 1), get(position.ceil() as usize - 1));
    let weight = position.fract();
    if below == above { below } else { ((1.0 - weight) * below + weight * above).clamp(below, above) }
}

/// The first index of `low..high` at which `holds` is false, or `high`. It must hold on a leading part only.
pub fn first_false(mut low: usize, mut high: usize, holds: impl Fn(usize) -> bool) -> usize {
    while low < high {
        let middle = low + (high - low) / 2;
        (low, high) = std::hint::select_unpredictable(holds(middle), (middle + 1, high), (low, middle));
    }
    low
}

/// ⌊fraction · count⌋ for a fraction written in decimal: 0.29 of 100 is 29, though the product rounds below it.
pub fn share_of(count: usize, fraction: f64) -> usize {
    (fraction * count as f64 * (1.0 + 4.0 * f64::EPSILON)) as usize
}

/// Where the `part`th of `parts` nearly equal parts of `len` items starts. The product cannot overflow.
pub fn edge(part: usize, len: usize, parts: usize) -> usize {
    (part as u128 * len as u128 / parts as u128) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{for_all_samples, plain_sort};

    #[test]
    fn the_union_has_the_order_of_one_list() {
        for_all_samples(|values| {
            let (most, rest) = values.split_at(values.len() - values.len().min(7));
            let (all, most, rest) = (plain_sort(values), plain_sort(most), plain_sort(rest));
            let union = OrderStatistics::new(&most, &rest);
            assert!((0..all.len()).all(|rank| union.get(rank) == all[rank]));
        });
    }

    #[test]
    fn quantiles_interpolate_between_order_statistics() {
        let order = OrderStatistics::new(&[1.0, 2.0, 8.0], &[4.0]);
        assert_eq!([0.0, 0.25, 0.75, 1.0].map(|p| order.quantile(p)), [1.0, 1.75, 5.0, 8.0]);
        assert_eq!(order.median(), 3.0);
    }

    #[test]
    fn shares_of_decimal_fractions_are_exact() {
        assert!((0..=100).all(|percent| share_of(100, percent as f64 / 100.0) == percent));
    }
}
