//! The stationary law and the fundamental matrix, by the state reduction of Grassmann, Taksar & Heyman (1985).
//!
//! It is Gaussian elimination on I − P in which each pivot is a sum of transition probabilities rather than 1 minus
//! one. Nothing is subtracted, so rare states and chains that barely mix keep their digits.

use super::classes::closed_class;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::matrix::{self, Matrix, add_column, column, column_mut};
use crate::outcome::{Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// A chain on its closed class. Positions in that class index everything but [`Self::position`].
pub struct Ergodic {
    /// For each state of the whole chain.
    positions: Vec<Option<usize>>,
    pub(super) transition: Matrix,
    pub(super) stationary: Vec<f64>,
    /// Z − A: the fundamental matrix less the matrix whose columns are the stationary law.
    pub(super) deviation: Matrix,
}

impl Ergodic {
    /// Each column of `weights` is proportional to the probabilities of leaving that state for each other.
    pub fn new(weights: &Matrix, progress: Progress<'_>) -> Outcome<Self> {
        let mut states = closed_class(weights)?;
        let (size, last) = (states.len(), states.len() - 1);
        let law = stationary(&reduce(restrict(weights, &states)?, progress)?)?;

        // Times to reach the likeliest state are moderate, so little cancels when the rest is derived from them.
        let likeliest = (0..size).max_by(|&a, &b| law[a].total_cmp(&law[b])).unwrap_or(last);
        states.swap(likeliest, last);
        let reduced = reduce(restrict(weights, &states)?, progress)?;
        let stationary = stationary(&reduced)?;
        let deviation = centre(visits_before_last(&reduced, progress)?, &stationary)?;
        // Classes whose links underflow are as good as separate.
        require((0..size).all(|state| deviation[(state, state)].is_finite()), Flags::NOT_MIXING)?;

        let mut positions = memory::filled(None, weights.ncols())?;
        states.iter().enumerate().for_each(|(position, &state)| positions[state] = Some(position));
        Ok(Self { positions, transition: restrict(weights, &states)?, stationary, deviation })
    }

    /// None for a state outside the closed class.
    pub fn position(&self, state: usize) -> Option<usize> {
        self.positions[state]
    }

    pub fn probability(&self, position: usize) -> f64 {
        self.stationary[position]
    }

    /// 1 − π, with all its digits.
    pub fn complement(&self, position: usize) -> f64 {
        self.stationary[..position].iter().chain(&self.stationary[position + 1..]).sum()
    }

    /// The limit of var(visits in n steps)/n: π(2z − 1 − π), where z is on the diagonal of the fundamental matrix.
    pub fn limiting_variance(&self, position: usize) -> f64 {
        let complement = self.complement(position);
        let excess = 2.0 * self.deviation[(position, position)] - complement;
        // The two terms cancel exactly if returns come at a fixed interval.
        let rounding = 8.0 * f64::EPSILON * self.stationary.len() as f64 * complement;
        if excess > rounding { self.stationary[position] * excess } else { 0.0 }
    }
}

/// The transition probabilities among `states`.
fn restrict(weights: &Matrix, states: &[usize]) -> Result<Matrix> {
    let total = |&from: &usize| states.iter().map(|&to| weights[(to, from)]).sum::<f64>();
    let totals = memory::collect(states.iter().map(total))?;
    super::weights(states.len(), |from, to| weights[(states[to], states[from])] / totals[from])
}

/// Removes each state but the last in turn. The pivots end on the diagonal and the multipliers above it.
fn reduce(mut matrix: Matrix, progress: Progress<'_>) -> Result<Matrix> {
    for state in 0..matrix.ncols() - 1 {
        progress.check()?;
        let leaving: f64 = column(&matrix, state)[state + 1..].iter().sum();
        matrix[(state, state)] = leaving;
        for other in state + 1..matrix.ncols() {
            matrix[(state, other)] /= leaving;
            let multiplier = matrix[(state, other)];
            add_column(&mut matrix, other, multiplier, state, state + 1);
        }
    }
    Ok(matrix)
}

fn stationary(reduced: &Matrix) -> Result<Vec<f64>> {
    let mut law = memory::filled(1.0, reduced.ncols())?;
    for state in (0..reduced.ncols() - 1).rev() {
        law[state] = (state + 1..reduced.ncols()).map(|other| law[other] * reduced[(state, other)]).sum();
        // Normalising at every step keeps a law that spans hundreds of decades from overflowing.
        let total: f64 = law[state..].iter().sum();
        law[state..].iter_mut().for_each(|probability| *probability /= total);
    }
    Ok(law)
}

/// The expected visits to each state, from each, before the last state is reached.
fn visits_before_last(reduced: &Matrix, progress: Progress<'_>) -> Result<Matrix> {
    let (mut visits, last) = (matrix::zeros(reduced.ncols(), reduced.ncols())?, reduced.ncols() - 1);
    for state in 0..last {
        progress.check()?;
        visits[(state, state)] = 1.0;
        (0..state).for_each(|earlier| add_column(&mut visits, state, reduced[(earlier, state)], earlier, 0));
    }
    for state in (0..last).rev() {
        progress.check()?;
        (state + 1..last).for_each(|later| add_column(&mut visits, state, reduced[(later, state)], later, 0));
        column_mut(&mut visits, state).iter_mut().for_each(|count| *count /= reduced[(state, state)]);
    }
    Ok(visits)
}

/// (I − A) N (I − A), which is Z − A for the visits N before any one state.
fn centre(mut visits: Matrix, stationary: &[f64]) -> Result<Matrix> {
    let mut average: Vec<f64> = memory::zeroed(visits.ncols())?;
    for (state, weight) in stationary.iter().enumerate() {
        let time: f64 = column(&visits, state).iter().sum();
        for ((count, probability), average) in
            column_mut(&mut visits, state).iter_mut().zip(stationary).zip(&mut average)
        {
            *count -= time * probability;
            *average += weight * *count;
        }
    }
    for state in 0..visits.ncols() {
        column_mut(&mut visits, state)
            .iter_mut()
            .zip(&average)
            .for_each(|(count, average)| *count -= average);
    }
    Ok(visits)
}
