//! The logarithm of a sum of Gaussian kernels, at any distance from them.
//!
//! The kernels lie in a k-d tree. A search visits the more promising half first, and skips every branch that is
//! negligible beside the largest term so far. Nothing is cut off at a fixed radius, so far tails are exact too.

use fearless_simd::prelude::*;

use crate::error::Result;
use crate::numeric::simd::{load, vectorized};
use crate::runtime::memory;
use crate::runtime::progress;

/// Kernels to a leaf, a multiple of every vector length.
const KERNELS_PER_LEAF: usize = 64;

/// A branch is skipped if all of it is this far below one term, in logarithms.
const NEGLIGIBLE: f64 = 28.0;

/// Stands in for logarithms that overflow, and leaves room to sum them.
const LOWEST_LOG: f64 = -1e290;

/// Round kernels, each weight · width⁻ᵈ · exp(−|x − centre|²/(2 · width²)).
pub struct Kernels {
    pub dimension: usize,
    /// One point after another.
    pub centres: Vec<f64>,
    pub widths: Vec<f64>,
    pub weights: Vec<f64>,
}

impl Kernels {
    pub fn len(&self) -> usize {
        self.widths.len()
    }

    pub fn centre(&self, index: usize) -> &[f64] {
        &self.centres[index * self.dimension..][..self.dimension]
    }
}

#[derive(Clone, Copy)]
enum Content {
    /// Where its numbers start in [`Mixture::leaves`].
    Leaf(usize),
    Halves([usize; 2]),
}

struct Node {
    /// The logarithm of a bound on the sum of its kernels.
    ceiling: f64,
    /// One over the largest width.
    sharpness: f64,
    content: Content,
}

pub struct Mixture {
    dimension: usize,
    /// The root is last.
    nodes: Vec<Node>,
    /// For each node and axis, the least and greatest centre.
    boxes: Vec<(f64, f64)>,
    /// For each leaf, rows of [`KERNELS_PER_LEAF`] numbers: log heights, reciprocal widths, and the centres on each axis.
    leaves: Vec<f64>,
}

impl Mixture {
    /// There must be at least one kernel.
    pub fn new(kernels: &Kernels) -> Result<Self> {
        let dimension = kernels.dimension;
        let log_height = |(weight, width): (&f64, &f64)| weight.ln() - dimension as f64 * width.ln();
        let heights = memory::collect(kernels.weights.iter().zip(&kernels.widths).map(log_height))?;
        let leaves = memory::with_capacity(memory::product(
            kernels.len().next_multiple_of(KERNELS_PER_LEAF),
            dimension + 2,
        ))?;
        let mut mixture = Self { dimension, nodes: Vec::new(), boxes: Vec::new(), leaves };
        mixture.add_node(kernels, &heights, &mut memory::collect(0..kernels.len())?)?;
        Ok(mixture)
    }

    fn add_node(&mut self, kernels: &Kernels, heights: &[f64], members: &mut [usize]) -> Result<usize> {
        let extent = |axis: usize| {
            let centres = members.iter().map(|&member| kernels.centre(member)[axis]);
            centres.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (low.min(x), high.max(x)))
        };
        let extents = memory::collect((0..self.dimension).map(extent))?;
        let content = if members.len() <= KERNELS_PER_LEAF {
            self.add_leaf(kernels, heights, members)
        } else {
            progress::check()?;
            let length = |axis: usize| extents[axis].1 - extents[axis].0;
            let axis = (0..self.dimension).max_by(|&a, &b| length(a).total_cmp(&length(b))).unwrap_or(0);
            let middle = (members.len() / 2).next_multiple_of(KERNELS_PER_LEAF);
            members.select_nth_unstable_by(middle, |&a, &b| {
                kernels.centre(a)[axis].total_cmp(&kernels.centre(b)[axis])
            });
            let (low, high) = members.split_at_mut(middle);
            Content::Halves([self.add_node(kernels, heights, low)?, self.add_node(kernels, heights, high)?])
        };
        let largest =
            |values: &[f64]| members.iter().map(|&member| values[member]).fold(LOWEST_LOG, f64::max);
        let ceiling = largest(heights) + (members.len() as f64).ln();
        memory::extend(&mut self.boxes, &extents)?;
        memory::push(
            &mut self.nodes,
            Node { ceiling, sharpness: largest(&kernels.widths).recip(), content },
        )?;
        Ok(self.nodes.len() - 1)
    }

    /// Spare places are filled with kernels of no height.
    fn add_leaf(&mut self, kernels: &Kernels, heights: &[f64], members: &[usize]) -> Content {
        let (start, padded) = (self.leaves.len(), members.iter().cycle().take(KERNELS_PER_LEAF));
        self.leaves.extend(members.iter().map(|&member| heights[member]));
        self.leaves.resize(start + KERNELS_PER_LEAF, f64::NEG_INFINITY);
        self.leaves.extend(padded.clone().map(|&member| kernels.widths[member].recip()));
        for axis in 0..self.dimension {
            self.leaves.extend(padded.clone().map(|&member| kernels.centre(member)[axis]));
        }
        Content::Leaf(start)
    }

    /// The logarithm of the sum of the kernels at a point. It is always finite.
    pub fn log_sum(&self, point: &[f64]) -> f64 {
        vectorized!(simd => self.search(simd, point))
    }

    #[inline(always)]
    fn search<S: Simd>(&self, simd: S, point: &[f64]) -> f64 {
        // The sum so far is exp(largest) times that of the lanes.
        let (mut largest, mut sum) = (LOWEST_LOG, S::f64s::splat(simd, 0.0));
        let mut exponents = [0.0; KERNELS_PER_LEAF];
        // The tree is balanced, and each level leaves one node waiting.
        let (mut waiting, mut count) = ([(0, 0.0); usize::BITS as usize], 1);
        waiting[0] = (self.nodes.len() - 1, f64::INFINITY);
        while count > 0 {
            count -= 1;
            let (node, bound) = waiting[count];
            if bound <= largest - NEGLIGIBLE {
                continue;
            }
            match self.nodes[node].content {
                Content::Halves([a, b]) => {
                    let (a, b) = ((a, self.bound(a, point)), (b, self.bound(b, point)));
                    (waiting[count], waiting[count + 1]) = if a.1 < b.1 { (a, b) } else { (b, a) };
                    count += 2;
                }
                Content::Leaf(start) => {
                    let top = log_terms(simd, &self.leaves[start..], point, &mut exponents);
                    if top > largest {
                        (sum, largest) = (sum * (largest - top).exp(), top);
                    }
                    for at in (0..KERNELS_PER_LEAF).step_by(S::f64s::LEN) {
                        sum += decay(simd, load(simd, &exponents, at) - largest);
                    }
                }
            }
        }
        largest + sum.reduce_sum().max(1.0).ln()
    }

    /// No less than the logarithm of the sum of a node's kernels at a point.
    #[inline(always)]
    fn bound(&self, node: usize, point: &[f64]) -> f64 {
        let Node { ceiling, sharpness, .. } = self.nodes[node];
        let mut squares = 0.0;
        for (&(low, high), x) in self.boxes[node * self.dimension..].iter().zip(point) {
            let gap = (low - x).max(x - high).max(0.0) * sharpness;
            squares += gap * gap;
        }
        ceiling - squares / 2.0
    }
}

/// Writes the logarithms of a leaf's kernels at a point, and returns the largest.
#[inline(always)]
fn log_terms<S: Simd>(simd: S, leaf: &[f64], point: &[f64], out: &mut [f64; KERNELS_PER_LEAF]) -> f64 {
    let mut top = S::f64s::splat(simd, LOWEST_LOG);
    for at in (0..KERNELS_PER_LEAF).step_by(S::f64s::LEN) {
        let (sharpness, mut squares) = (load(simd, leaf, KERNELS_PER_LEAF + at), S::f64s::splat(simd, 0.0));
        for (axis, &x) in point.iter().enumerate() {
            let gap = (load(simd, leaf, (axis + 2) * KERNELS_PER_LEAF + at) - x) * sharpness;
            squares = gap.mul_add(gap, squares);
        }
        let exponent = squares.mul_add(S::f64s::splat(simd, -0.5), load(simd, leaf, at));
        exponent.store_slice(&mut out[at..at + S::f64s::LEN]);
        top = top.max(exponent);
    }
    top.reduce_max()
}

/// exp(x) for x ≤ 0, within 1e-13 absolutely: a Taylor polynomial at x/256, squared eight times.
#[inline(always)]
fn decay<S: Simd>(simd: S, x: S::f64s) -> S::f64s {
    let small = x.max(S::f64s::splat(simd, -50.0)) * (1.0 / 256.0);
    let mut value = S::f64s::splat(simd, 1.0 / 720.0);
    for coefficient in [1.0 / 120.0, 1.0 / 24.0, 1.0 / 6.0, 0.5, 1.0, 1.0] {
        value = value.mul_add(small, S::f64s::splat(simd, coefficient));
    }
    for _ in 0..8 {
        value = value * value;
    }
    value
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{assert_close, for_all_samples};

    fn plain(kernels: &Kernels, point: &[f64]) -> f64 {
        let term = |index: usize| {
            let width = kernels.widths[index];
            let gaps = kernels.centre(index).iter().zip(point).map(|(centre, x)| (centre - x) / width);
            (kernels.weights[index] / width.powi(point.len() as i32)).ln()
                - gaps.map(|gap| gap * gap).sum::<f64>() / 2.0
        };
        let terms: Vec<f64> = (0..kernels.len()).map(term).collect();
        let largest = terms.iter().copied().fold(LOWEST_LOG, f64::max);
        largest + terms.iter().map(|term| (term - largest).exp()).sum::<f64>().max(1.0).ln()
    }

    #[test]
    fn the_search_matches_a_plain_sum_near_and_far() {
        for_all_samples(|values| {
            let dimension = (1 + values.len() % 3).min(values.len());
            let count = (values.len() / dimension).min(2000);
            let kernels = Kernels {
                dimension,
                centres: values[..count * dimension].to_vec(),
                widths: (0..count).map(|index| 0.02 * (1 + index % 7) as f64).collect(),
                weights: (0..count).map(|index| (1 + index % 5) as f64).collect(),
            };
            let mixture = Mixture::new(&kernels).unwrap();
            for shift in [0.0, 0.3, -40.0, 1e200, f64::INFINITY] {
                let point: Vec<f64> = kernels.centre(count / 2).iter().map(|x| x + shift).collect();
                let expected = plain(&kernels, &point);
                assert_close(mixture.log_sum(&point), expected, 1e-11 * (1.0 + expected.abs()));
            }
        });
    }
}
