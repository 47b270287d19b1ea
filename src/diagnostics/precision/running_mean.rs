//! The mean of a chain's first draws as they grow in number (Roy 2020, section 2.8).

use crate::numeric::moments::Moments;

/// The moments of the first ⌈in/points⌉ draws for i = 1…points, or of every leading part if there are fewer.
pub fn leading_moments(chain: &[f64], points: usize) -> impl Iterator<Item = Moments> {
    let points = points.min(chain.len());
    (1..=points).scan(Moments::default(), move |so_far, point| {
        let end = (point as u128 * chain.len() as u128).div_ceil(points as u128) as usize;
        let further = match &chain[so_far.count as usize..end] {
            few if few.len() < 8 => Moments::of_each(few.iter().copied()),
            many => Moments::of(many),
        };
        *so_far = Moments::pooled([*so_far, further]);
        Some(*so_far)
    })
}

/// The standard error or half-width of the mean of `part` draws, given that of all `whole` of them.
pub fn error_of_part(error: f64, part: f64, whole: f64) -> f64 {
    error * (whole / part).sqrt()
}
