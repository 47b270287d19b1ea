//! Section 2: X², the sum of the squared t statistics of all parameters, and its exact null distribution.
//!
//! Put the J batch means of each parameter in a column. If the rows are independent and normal with mean 0, then
//! turning all columns by one rotation leaves their law unchanged, whatever the covariance between parameters. A
//! column's t² is (J − 1)c²/(1 − c²), with c the cosine of its angle to (1, …, 1). So the null distribution, given
//! the angles between the columns, is that of X² with a random direction in place of (1, …, 1).

use rand::RngExt;
use rand_distr::StandardNormal;

use super::mean::{Batches, largest};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::quantile::share_of;
use crate::numeric::random::generator;
use crate::runtime::progress::{Progress, WorkCounter};
use crate::runtime::{memory, parallel, pool};

/// Directions per task.
const DIRECTIONS_PER_TASK: usize = 128;

#[derive(Clone, Copy)]
pub struct Rotations {
    pub count: usize,
    pub seed: u64,
}

pub struct JointTest {
    pub statistic: f64,
    /// The largest X² that passes.
    pub cutoff: f64,
    pub p_value: f64,
    pub flags: Flags,
}

/// `means` holds the batch means of each parameter. One whose means are all 0 adds nothing.
pub fn test(
    means: &[&[f64]],
    batches: Batches,
    alpha: f64,
    rotations: Rotations,
    progress: Progress<'_>,
) -> Result<JointTest> {
    let (mut statistic, mut flags, mut columns) = (0.0, Flags::empty(), Vec::new());
    for means in means {
        let band = batches.test(means, 0.0);
        flags |= band.flags;
        if !band.t.is_nan() {
            statistic += band.t * band.t;
            memory::extend(&mut columns, means)?;
        }
    }
    columns.chunks_mut(batches.count).for_each(normalize);

    let work = memory::product(rotations.count, columns.len());
    let mut null = pool::run(progress, work / 16, || simulate(&columns, batches, rotations, progress))?;
    let as_large = null.iter().filter(|&&value| value >= statistic).count();
    // The test fails if fewer than this many of the simulated values are as large.
    let cutoff = match share_of(null.len() + 1, alpha).min(null.len()).checked_sub(1) {
        Some(rank) => *null.select_nth_unstable_by(rank, |a, b| b.total_cmp(a)).1,
        None => f64::INFINITY,
    };
    Ok(JointTest { statistic, cutoff, p_value: (as_large + 1) as f64 / (null.len() + 1) as f64, flags })
}

fn simulate(
    columns: &[f64],
    batches: Batches,
    rotations: Rotations,
    progress: Progress<'_>,
) -> Result<Vec<f64>> {
    let mut null = memory::zeroed::<f64>(rotations.count)?;
    let each = progress.part(rotations.count.div_ceil(DIRECTIONS_PER_TASK));
    parallel::for_each(null.chunks_mut(DIRECTIONS_PER_TASK).enumerate(), |(task, values)| {
        let (mut rng, mut direction) =
            (generator(rotations.seed, task as u64), memory::zeroed(batches.count)?);
        let mut work_counter = WorkCounter::default();
        for value in values {
            work_counter.advance(columns.len())?;
            direction.fill_with(|| rng.sample::<f64, _>(StandardNormal));
            let length = dot(&direction, &direction);
            let odds = |column: &[f64]| {
                let along = dot(column, &direction).powi(2);
                along / (length - along).max(0.0)
            };
            *value = batches.freedom() * columns.chunks(batches.count).map(odds).sum::<f64>();
        }
        each.complete()
    })?;
    Ok(null)
}

fn normalize(column: &mut [f64]) {
    let unit = largest(column);
    column.iter_mut().for_each(|value| *value /= unit);
    let length = dot(column, column).sqrt();
    column.iter_mut().for_each(|value| *value /= length);
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}
