//! Thinning a series for display, so that no excursion is lost.

use crate::numeric::quantile::edge;

/// The fewest points that hold both ends and one pair of extremes.
pub const MIN_POINTS: usize = 4;

/// Which of `len` values to keep, in order: all if they are no more than `points`, and else both ends, and the
/// least and the greatest of each stretch between them. A stretch also gives its first value that is not finite.
pub fn kept(len: usize, points: usize, value: impl Fn(usize) -> f64) -> impl Iterator<Item = usize> {
    let inner = len.saturating_sub(2);
    let (leading, stretches) = if len <= points { (len, 0) } else { (1, (points.max(MIN_POINTS) - 2) / 2) };
    let start = move |stretch: usize| 1 + edge(stretch, inner, stretches);
    let between = (0..stretches).flat_map(move |stretch| {
        let (mut least, mut greatest, mut odd) = ((f64::INFINITY, None), (f64::NEG_INFINITY, None), None);
        for place in start(stretch)..start(stretch + 1) {
            let value = value(place);
            if !value.is_finite() {
                odd = odd.or(Some(place));
                continue;
            }
            if value < least.0 {
                least = (value, Some(place));
            }
            if value > greatest.0 {
                greatest = (value, Some(place));
            }
        }
        let mut places = [least.1, greatest.1.filter(|_| greatest.1 != least.1), odd];
        places.sort_unstable();
        places.into_iter().flatten()
    });
    (0..leading).chain(between).chain((len > leading).then(|| len - 1))
}
