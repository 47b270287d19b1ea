//! Section 2: with I the information, UᵀI⁻¹U has as its mean the number of parameters.

use super::mean::{Band, Batches};
use crate::draws::Points;
use crate::error::Result;
use crate::flags::Flags;
use crate::model::{Evaluator, quote};
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix::{self, Matrix};
use crate::outcome::{Outcome, require};
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel, pool};

/// Draws that are whitened at once.
const DRAWS_PER_BLOCK: usize = 256;

pub struct Information {
    /// It is positive definite.
    factor: Cholesky,
    /// For each batch, the error that its share in an estimate of I brings to the mean of UᵀI⁻¹U. They sum to 0.
    errors: Vec<f64>,
}

/// Where the Hessian is read.
pub struct Curvature<'a> {
    pub model: Evaluator<'a>,
    pub points: &'a Points,
    /// The coordinates whose scores are tested.
    pub places: &'a [usize],
    pub per_chain: usize,
}

impl Information {
    pub fn known(factor: Cholesky) -> Self {
        Self { factor, errors: Vec::new() }
    }

    /// The mean negative Hessian. If it is undefined, `notes` gains the reason.
    pub fn estimate(
        curvature: &Curvature<'_>,
        batches: Batches,
        notes: &mut Vec<String>,
        progress: Progress<'_>,
    ) -> Outcome<Self> {
        curvature.points.require_finite(0)?;
        let (order, each) = (curvature.places.len(), progress.part(batches.count));
        let parts = parallel::map(0..batches.count, |batch| curvature.mean(batches, batch, each))?;
        if let Some(point) = parts.iter().find_map(|part| part.as_ref().err()) {
            memory::push(notes, format!("The Hessian is not finite at {}.", quote(point)))?;
            return Err(Flags::NON_FINITE.into());
        }
        let mut mean = matrix::zeros(order, order)?;
        for part in parts.iter().flatten() {
            mean.zip_apply(part, |sum, value| *sum += value / batches.count as f64);
        }
        matrix::symmetrize(&mut mean);
        let factor = Cholesky::new(&mean, progress)?;
        if !factor.is_positive_definite() {
            let note = "The mean negative Hessian is not positive definite, as it is under a regular target. The \
                draws may be far from the target; if not, give the option `information`.";
            memory::push(notes, note.into())?;
            return Err(Flags::SINGULAR.into());
        }
        let inverse = factor.inverse(progress)?;
        let errors = memory::collect(parts.iter().flatten().map(|part| order as f64 - inverse.dot(part)))?;
        Ok(Self { factor, errors })
    }

    /// `scores` are finite.
    pub fn test(&self, scores: &Points, batches: Batches, progress: Progress<'_>) -> Outcome<Band> {
        let (order, each) = (scores.dimension(), progress.part(batches.count));
        let mean = |batch: usize| {
            let ((chain, draws), mut sum) = (batches.locate(batch, scores.len()), 0.0);
            for block in parallel::ranges(draws.len(), DRAWS_PER_BLOCK) {
                let mut vectors = matrix::zeros(order, block.len())?;
                for (vector, draw) in vectors.as_mut_slice().chunks_mut(order).zip(block) {
                    vector.copy_from_slice(scores.at(chain, draws.start + draw));
                }
                self.factor.whiten(&mut vectors, progress)?;
                sum += vectors.norm_squared();
            }
            each.complete().map(|()| sum / draws.len() as f64 + self.errors.get(batch).unwrap_or(&0.0))
        };
        let size = memory::product(scores.iter().len(), order);
        let means = pool::run(progress, size, || parallel::map(0..batches.count, mean))?;
        require(means.iter().all(|mean| mean.is_finite()), Flags::NOT_FOUND)?;
        Ok(batches.test(&means, order as f64))
    }
}

impl<'a> Curvature<'a> {
    /// The mean negative Hessian at evenly spaced draws of a batch, or a point where it is not finite.
    fn mean(
        &self,
        batches: Batches,
        batch: usize,
        progress: Progress<'_>,
    ) -> Result<Result<Matrix, &'a [f64]>> {
        let (chain, draws) = batches.locate(batch, self.points.len());
        let draws = draws.clone().step_by(draws.len().div_ceil(self.per_chain.div_ceil(batches.per_chain)));
        let (count, order, dimension) = (draws.len(), self.places.len(), self.points.dimension());
        let (mut mean, mut hessian) = (matrix::zeros(order, order)?, matrix::zeros(dimension, dimension)?);
        for point in draws.map(|draw| self.points.at(chain, draw)) {
            self.model.hessian(point, hessian.as_mut_slice())?;
            for (column, &other) in mean.as_mut_slice().chunks_mut(order).zip(self.places) {
                for (sum, &place) in column.iter_mut().zip(self.places) {
                    *sum -= hessian[(place, other)] / count as f64;
                }
            }
            if !mean.iter().all(|value| value.is_finite()) {
                return Ok(Err(point));
            }
            progress.part(count).complete()?;
        }
        Ok(Ok(mean))
    }
}
