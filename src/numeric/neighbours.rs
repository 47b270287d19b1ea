//! How far each point is from its nearest neighbours.

use crate::error::Result;
use crate::runtime::{memory, parallel, progress};

/// Points per task.
const POINTS_PER_TASK: usize = 256;

pub fn squared_distance<const D: usize>(a: &[f64; D], b: &[f64; D]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum()
}

/// The squared distance of each point from the `K`th nearest other one. The points are finite, and in order of
/// their first coordinate, along which the search spreads until it can find none nearer.
pub fn kth_squared_distances<const K: usize, const D: usize>(points: &[[f64; D]]) -> Result<Vec<f64>> {
    let mut distances = memory::zeroed::<f64>(points.len())?;
    parallel::for_each(distances.chunks_mut(POINTS_PER_TASK).enumerate(), |(task, distances)| {
        for (distance, index) in distances.iter_mut().zip(task * POINTS_PER_TASK..) {
            let (point, mut nearest) = (&points[index], [f64::INFINITY; K]);
            for offset in 1..points.len() {
                let (reach, sides) = (nearest[K - 1], [index.wrapping_sub(offset), index + offset]);
                let mut others = sides.into_iter().filter_map(|other| points.get(other));
                if others.clone().all(|other| (other[0] - point[0]).powi(2) >= reach) {
                    break;
                }
                for mut found in others.by_ref().map(|other| squared_distance(point, other)) {
                    if found < nearest[K - 1] {
                        nearest
                            .iter_mut()
                            .for_each(|kept| (*kept, found) = (kept.min(found), kept.max(found)));
                    }
                }
            }
            *distance = nearest[K - 1];
        }
        progress::check()
    })?;
    Ok(distances)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{for_all_samples, plain_sort};

    #[test]
    fn the_search_matches_a_sort_of_all_distances() {
        for_all_samples(|values| {
            let mut points = values[..values.len().min(600)].as_chunks::<2>().0.to_vec();
            points.sort_by(|a, b| a[0].total_cmp(&b[0]));
            let found = kth_squared_distances::<3, 2>(&points).unwrap();
            for (point, found) in points.iter().zip(found) {
                let all: Vec<f64> = points.iter().map(|other| squared_distance(point, other)).collect();
                assert_eq!(found, plain_sort(&all).get(3).copied().unwrap_or(f64::INFINITY));
            }
        });
    }
}
