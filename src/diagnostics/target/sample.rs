//! The draws in a region, thinned until they lie among their neighbours as independent draws would.

use super::space::Space;
use crate::draws::Points;
use crate::flags::Flags;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::cubature::{MAX_DIMENSION, Point};
use crate::numeric::matrix::Matrix;
use crate::numeric::moments::Moments;
use crate::numeric::neighbours::{kth_squared_distances, squared_distance};
use crate::outcome::{Outcome, require};
use crate::runtime::progress::{self, Progress};
use crate::runtime::{memory, pool};

pub const NEIGHBOURS: usize = 5;

/// The share of the draws that may, beyond chance, be repeats or have their predecessor as a neighbour.
const MAX_DEPENDENT_SHARE: f64 = 0.03;

/// Thinning stops before fewer draws than this are left.
const MIN_THINNED_DRAWS: usize = 100;

pub struct Sample<'a> {
    /// All different.
    pub draws: Vec<&'a [f64]>,
    /// The ellipsoid about each that reaches its farthest neighbour is its radius times `shape` times the unit ball.
    pub radii: Vec<f64>,
    /// Lower triangular, in the coordinates of the space.
    pub shape: Matrix,
    pub step: usize,
    pub is_independent: bool,
}

impl<'a> Sample<'a> {
    /// Of about `size` draws at most.
    pub fn new(points: &'a Points, space: &Space<'_>, size: usize, progress: Progress<'_>) -> Outcome<Self> {
        let inside = || points.iter().filter(|draw| space.given.holds(draw, 0.0));
        let count = inside().count();
        require(count > 2 * NEIGHBOURS, Flags::MASS_LEFT_OUT)?;
        let shape = shape(space, inside().map(|draw| space.inward(draw)), progress)?;
        let mut step = count.div_ceil(size).min(points.len());
        loop {
            let sample = Self::thinned(points, space, &shape, step, progress)?;
            if sample.is_independent || count / (2 * step) < MIN_THINNED_DRAWS || step >= points.len() {
                return Ok(sample);
            }
            step *= 2;
        }
    }

    fn thinned(
        points: &'a Points,
        space: &Space<'_>,
        shape: &Matrix,
        step: usize,
        progress: Progress<'_>,
    ) -> Outcome<Self> {
        let whiten = |draw: &[f64]| {
            let mut point = space.inward(draw);
            for k in 0..space.dimension() {
                point[k] = (point[k] - (0..k).map(|j| shape[(k, j)] * point[j]).sum::<f64>()) / shape[(k, k)];
            }
            point
        };
        let places = (0..points.n_chains())
            .flat_map(|chain| (0..points.len()).step_by(step).map(move |draw| (chain, draw)));
        let inside = places.filter(|&(chain, draw)| space.given.holds(points.at(chain, draw), 0.0));
        let mut kept =
            memory::collect(inside.map(|(chain, draw)| (whiten(points.at(chain, draw)), (chain, draw))))?;
        let with_repeats = kept.len();
        kept.sort_unstable_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
        kept.dedup_by_key(|&mut (point, _)| point);
        require(kept.len() > 2 * NEIGHBOURS, Flags::NOT_FOUND)?;

        let whitened = memory::collect(kept.iter().map(|&(point, _)| point))?;
        let squares = pool::run(progress, memory::product(whitened.len(), 64), || {
            kth_squared_distances::<NEIGHBOURS, MAX_DIMENSION>(&whitened)
        })?;
        require(squares.iter().all(|square| square.is_normal()), Flags::NOT_FOUND)?;
        let follows_a_neighbour = |&(&(point, (chain, draw)), &square): &(&(Point, (usize, usize)), &f64)| {
            draw >= step && squared_distance(&point, &whiten(points.at(chain, draw - step))) <= square
        };
        let dependent =
            with_repeats - kept.len() + kept.iter().zip(&squares).filter(follows_a_neighbour).count();
        // Among independent draws the count is about Poisson, with the number of neighbours as its mean.
        let by_chance = NEIGHBOURS as f64 + 3.0 * (NEIGHBOURS as f64).sqrt();
        Ok(Self {
            draws: memory::collect(kept.iter().map(|&(_, (chain, draw))| points.at(chain, draw)))?,
            radii: memory::collect(squares.iter().map(|square| square.sqrt()))?,
            shape: shape.clone(),
            step,
            is_independent: dependent as f64 <= by_chance + MAX_DEPENDENT_SHARE * with_repeats as f64,
        })
    }
}

/// The Cholesky factor of the covariance.
fn shape(
    space: &Space<'_>,
    points: impl Iterator<Item = Point> + Clone,
    progress: Progress<'_>,
) -> Outcome<Matrix> {
    let order = space.dimension();
    let mut moments = [Moments::default(); MAX_DIMENSION];
    progress::each(points.clone(), |point| {
        for (all, x) in moments[..order].iter_mut().zip(point) {
            *all = Moments::pooled([*all, Moments::of_each([x])]);
        }
    })?;
    let mut covariance = Matrix::zeros(order, order);
    progress::each(points, |point| {
        for (cell, sum) in covariance.iter_mut().enumerate() {
            let deviation = |k: usize| point[k] - moments[k].mean;
            *sum += deviation(cell / order) * deviation(cell % order);
        }
    })?;
    covariance /= moments[0].count;
    require(Cholesky::new(&covariance, progress)?.is_positive_definite(), Flags::SINGULAR)?;
    Ok(covariance.cholesky().ok_or(Flags::SINGULAR)?.l())
}
