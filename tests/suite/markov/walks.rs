//! Finite chains whose properties are known exactly.

use crate::support::{Chains, Random};

pub type Matrix = Vec<Vec<f64>>;

/// Its stationary law is (0.75, 0.25), and either state's limiting variance is 0.75.
pub fn two_states() -> Matrix {
    vec![vec![0.9, 0.1], vec![0.3, 0.7]]
}

/// The walk on the corners of a cube that moves with probability `beta` (Chauveau & Diebolt 1998, section 5.3).
pub fn cube(beta: f64) -> Matrix {
    let entry = |from: u32, to: u32| [1.0 - beta, beta / 3.0, 0.0, 0.0][(from ^ to).count_ones() as usize];
    (0..8).map(|from| (0..8).map(|to| entry(from, to)).collect()).collect()
}

/// The limiting variance of any corner.
pub fn cube_variance(beta: f64) -> f64 {
    (29.0 / (2.0 * beta) - 7.0) / 64.0
}

/// Chains from uniform starts, which are not among the draws.
pub fn walk(random: &mut Random, matrix: &Matrix, chains: usize, draws: usize) -> Chains {
    let chain = |_| {
        let mut state = (random.uniform() * matrix.len() as f64) as usize;
        let step = |_| {
            let mut left = random.uniform();
            let is_reached = |probability: &f64| {
                left -= probability;
                left < 0.0
            };
            state = matrix[state].iter().position(is_reached).unwrap_or(state);
            state as f64
        };
        (0..draws).map(step).collect()
    };
    (0..chains).map(chain).collect()
}
