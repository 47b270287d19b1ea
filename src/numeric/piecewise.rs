//! Densities that are known by their logarithms at a row of knots, and their exact integrals.

use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::progress::{self, WorkCounter};

/// What the density does between two knots.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// It keeps its value at the left one.
    Step,
    Linear,
    /// Its logarithm is linear.
    Exponential,
}

impl Shape {
    /// The logarithm at a share of the way across a cell, and the mean of the density up to there.
    fn partway(self, [left, right]: [f64; 2], share: f64) -> (f64, f64) {
        match self {
            Self::Step => (left, left.exp()),
            Self::Linear => {
                let density = between([left.exp(), right.exp()], share);
                (density.ln(), left.exp().midpoint(density))
            }
            Self::Exponential => {
                let log = between([left, right], share);
                (log, mean_exp([left, log]))
            }
        }
    }
}

/// It integrates to 1.
pub struct Piecewise {
    shape: Shape,
    knots: Vec<f64>,
    logs: Vec<f64>,
    /// The mass below each knot.
    below: Vec<f64>,
    decays: [Option<f64>; 2],
}

pub struct Distances {
    /// The integral of |p − q|.
    pub absolute: f64,
    /// The integral of (p − q)².
    pub squared: f64,
}

impl Piecewise {
    /// From two or more increasing knots, and the logarithms there up to a constant. Below and above the knots the
    /// density falls exponentially at the positive rates `decays`, or else is 0. None if doubles cannot hold it.
    pub fn new(
        shape: Shape,
        knots: Vec<f64>,
        mut logs: Vec<f64>,
        decays: [Option<f64>; 2],
    ) -> Result<Option<Self>> {
        if !knots.iter().chain(&logs).all(|value| value.is_finite()) {
            return Ok(None);
        }
        let last = knots.len() - 1;
        let used = &logs[..last + usize::from(shape != Shape::Step)];
        let top = used.iter().copied().fold(f64::MIN, f64::max);
        logs.iter_mut().for_each(|log| *log -= top);

        let tail = |side: usize, log: f64| decays[side].map_or(0.0, |rate| log.exp() / rate);
        let mut below = memory::filled(tail(0, logs[0]), knots.len())?;
        progress::each(0..last, |cell| {
            let (_, mean) = shape.partway([logs[cell], logs[cell + 1]], 1.0);
            below[cell + 1] = below[cell] + mean * (knots[cell + 1] - knots[cell]);
        })?;
        let total = below[last] + tail(1, logs[last]);
        let log_total = total.ln();
        logs.iter_mut().for_each(|log| *log -= log_total);
        below.iter_mut().for_each(|mass| *mass /= total);
        Ok(total.is_normal().then_some(Self { shape, knots, logs, below, decays }))
    }

    /// The density and the distribution function.
    pub fn at(&self, x: f64) -> (f64, f64) {
        let last = self.knots.len() - 1;
        let tail = |side: usize, knot: usize| {
            self.decays[side].map_or((0.0, 0.0), |rate| {
                let density = (self.logs[knot] - rate * (x - self.knots[knot]).abs()).exp();
                (density, density / rate)
            })
        };
        if x < self.knots[0] {
            return tail(0, 0);
        }
        if x > self.knots[last] {
            let (density, above) = tail(1, last);
            return (density, 1.0 - above);
        }
        let cell = self.knots[..last].partition_point(|&knot| knot <= x) - 1;
        let (log, mean) = self.shape.partway([self.logs[cell], self.logs[cell + 1]], self.share(cell, x));
        (log.exp(), (self.below[cell] + mean * (x - self.knots[cell])).min(1.0))
    }

    /// The first and last knots, moved out until no more than `mass` lies beyond each.
    pub fn extent(&self, mass: f64) -> (f64, f64) {
        let last = self.knots.len() - 1;
        let reach = |side: usize, knot: usize| {
            self.decays[side].map_or(0.0, |rate| (self.logs[knot] - (rate * mass).ln()).max(0.0) / rate)
        };
        (self.knots[0] - reach(0, 0), self.knots[last] + reach(1, last))
    }

    /// Between two exponential densities without tails.
    pub fn distances(&self, other: &Self) -> Result<Distances> {
        let both = [self, other];
        debug_assert!(both.iter().all(|one| one.shape == Shape::Exponential && one.decays == [None; 2]));
        let mut sums = Distances { absolute: 0.0, squared: 0.0 };
        // For each, how many knots lie at or below `from`.
        let (mut from, mut passed) = (self.knots[0].min(other.knots[0]), [0, 0]);
        let mut work_counter = WorkCounter::default();
        for _ in 0..self.knots.len() + other.knots.len() {
            work_counter.advance(1)?;
            let next = |side: usize, passed: [usize; 2]| both[side].knots.get(passed[side]).copied();
            passed = [0, 1].map(|side| passed[side] + usize::from(next(side, passed) == Some(from)));
            let Some(to) = next(0, passed).into_iter().chain(next(1, passed)).reduce(f64::min) else { break };
            let (absolute, squared) = match [0, 1].map(|side| both[side].logs_over(passed[side], [from, to]))
            {
                [Some(p), Some(q)] => (mean_gap(p, q), mean_squared_gap(p, q)),
                [Some(p), None] | [None, Some(p)] => (mean_exp(p), mean_product(p, p)),
                [None, None] => (0.0, 0.0),
            };
            sums.absolute += absolute * (to - from);
            sums.squared += squared * (to - from);
            from = to;
        }
        Ok(sums)
    }

    /// The logarithms at two points of the cell that ends at the knot `end`, if there is such a cell.
    fn logs_over(&self, end: usize, points: [f64; 2]) -> Option<[f64; 2]> {
        let cell = end.checked_sub(1).filter(|_| end < self.knots.len())?;
        Some(points.map(|x| between([self.logs[cell], self.logs[end]], self.share(cell, x))))
    }

    fn share(&self, cell: usize, x: f64) -> f64 {
        (x - self.knots[cell]) / (self.knots[cell + 1] - self.knots[cell])
    }
}

fn between([left, right]: [f64; 2], share: f64) -> f64 {
    (1.0 - share) * left + share * right
}

/// The mean over a cell of the exponential of a line with these ends. It is exact however flat the line.
fn mean_exp([left, right]: [f64; 2]) -> f64 {
    let fall = -(left - right).abs();
    left.max(right).exp() * if fall == 0.0 { 1.0 } else { fall.exp_m1() / fall }
}

fn mean_product(p: [f64; 2], q: [f64; 2]) -> f64 {
    mean_exp([p[0] + q[0], p[1] + q[1]])
}

fn mean_squared_gap(p: [f64; 2], q: [f64; 2]) -> f64 {
    (mean_product(p, p) + mean_product(q, q) - 2.0 * mean_product(p, q)).abs()
}

/// The mean of |exp p − exp q|. The cell is cut where the lines cross.
fn mean_gap(p: [f64; 2], q: [f64; 2]) -> f64 {
    let gap = |p, q| (mean_exp(p) - mean_exp(q)).abs();
    let (left, right) = (p[0] - q[0], p[1] - q[1]);
    if (left < 0.0) == (right < 0.0) {
        return gap(p, q);
    }
    let share = left / (left - right);
    let crossing = between(p, share);
    share * gap([p[0], crossing], [q[0], crossing]) + (1.0 - share) * gap([crossing, p[1]], [crossing, q[1]])
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::numeric::random::generator;
    use crate::numeric::testing::assert_close;

    /// Its knots are multiples of 1/8 within 10 of 0, so none is inside a cell of [`midpoints`].
    fn arbitrary(shape: Shape, decays: [Option<f64>; 2], seed: u64) -> Piecewise {
        let mut rng = generator(seed, 0);
        let mut knot = f64::from(rng.random_range(-80..0)) / 8.0;
        let mut advance = || {
            knot += f64::from(rng.random_range(1..8)) / 8.0;
            (knot, 700.0 + 4.0 * rng.random::<f64>())
        };
        let (knots, logs) = (0..2 + seed % 9).map(|_| advance()).unzip();
        Piecewise::new(shape, knots, logs, decays).unwrap().unwrap()
    }

    const WIDTH: f64 = 1.0 / 4096.0;

    fn midpoints() -> impl Iterator<Item = f64> {
        (-20 * 4096..20 * 4096).map(|cell| (f64::from(cell) + 0.5) * WIDTH)
    }

    #[test]
    fn the_distribution_function_is_the_integral_of_the_density() {
        for seed in 0..9 {
            for (shape, decays) in [
                (Shape::Step, [None; 2]),
                (Shape::Linear, [None; 2]),
                (Shape::Exponential, [None; 2]),
                (Shape::Exponential, [Some(2.0), Some(3.0)]),
            ] {
                let (density, mut sum) = (arbitrary(shape, decays, seed), 0.0);
                for x in midpoints() {
                    sum += density.at(x).0 * WIDTH;
                    assert_close(density.at(x + WIDTH / 2.0).1, sum, 1e-5);
                }
                assert_close(sum, 1.0, 1e-5);
            }
        }
    }

    #[test]
    fn distances_match_a_plain_sum() {
        for seed in 0..30 {
            let [p, q] = [seed, seed + 100].map(|seed| arbitrary(Shape::Exponential, [None; 2], seed));
            let gaps = || midpoints().map(|x| p.at(x).0 - q.at(x).0);
            let Distances { absolute, squared } = p.distances(&q).unwrap();
            assert_close(absolute, gaps().map(|gap| gap.abs() * WIDTH).sum(), 1e-5);
            assert_close(squared, gaps().map(|gap| gap * gap * WIDTH).sum(), 1e-4 * squared);
            assert_eq!(p.distances(&p).unwrap().absolute, 0.0);
        }
    }

    #[test]
    fn a_nearly_flat_cell_keeps_its_mass() {
        assert_eq!(mean_exp([0.0, 1e-17]), 1.0);
    }
}
