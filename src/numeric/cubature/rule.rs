//! The rule of degree 7 for a box, with one of degree 5 on the same nodes (Genz & Malik 1980).

use super::{Bounds, Evaluation, Integrand, MAX_DIMENSION, Point};
use crate::error::Result;

/// Distances of the nodes from the centre, in half widths: √(9/70), √(9/10) and √(9/19).
const INNER: f64 = 0.358_568_582_800_318_1;
const OUTER: f64 = 0.948_683_298_050_513_8;
const CORNER: f64 = 0.688_247_201_611_685_3;

/// Points of no weight, which show whether the support ends between the outer nodes and a face.
const FACE: f64 = 0.9995;

/// The centre; the inner, outer and face points; and the nodes on two axes and on all.
const NODE_KINDS: usize = 6;
const MAX_NODES: usize = node_count(MAX_DIMENSION);

pub const fn node_count(dimension: usize) -> usize {
    1 + 6 * dimension + 2 * dimension * (dimension - 1) + (1 << dimension)
}

pub struct Rule {
    dimension: usize,
    /// Each with its kind. After the centre come the six on each axis.
    nodes: Vec<(Point, usize)>,
    /// For each kind, in the rules of degree 7 and 5.
    weights: [[f64; NODE_KINDS]; 2],
}

pub struct CellEstimate {
    /// The highest node.
    pub top: Evaluation,
    /// The mean of the integrand and its error, in units of its value there.
    pub mean: f64,
    pub error: f64,
    /// The axis along which it is least like a cubic, if that can explain the error.
    pub roughest: Option<usize>,
}

impl Rule {
    pub fn new(dimension: usize) -> Self {
        let on = |moves: &[(usize, f64)]| {
            let mut node = Point::default();
            moves.iter().for_each(|&(axis, distance)| node[axis] = distance);
            node
        };
        let mut nodes = vec![(on(&[]), 0)];
        for axis in 0..dimension {
            for (kind, distance) in [(1, INNER), (2, OUTER), (3, FACE)] {
                nodes.extend([distance, -distance].map(|distance| (on(&[(axis, distance)]), kind)));
            }
        }
        for (i, j) in (0..dimension).flat_map(|i| (0..i).map(move |j| (i, j))) {
            for first in [OUTER, -OUTER] {
                nodes.extend([OUTER, -OUTER].map(|second| (on(&[(i, first), (j, second)]), 4)));
            }
        }
        let corner = |signs: usize| std::array::from_fn(|axis| [CORNER, -CORNER][signs >> axis & 1]);
        nodes.extend((0..1 << dimension).map(|signs| (corner(signs), 5)));

        let n = dimension as f64;
        let seventh =
            [12824.0 - 9120.0 * n + 400.0 * n * n, 2940.0, 1820.0 - 400.0 * n, 0.0, 200.0, 6859.0 / n.exp2()];
        let fifth = [1458.0 - 1900.0 * n + 100.0 * n * n, 735.0, 265.0 - 100.0 * n, 0.0, 50.0, 0.0];
        Self { dimension, nodes, weights: [seventh.map(|w| w / 19683.0), fifth.map(|w| w / 1458.0)] }
    }

    /// If the integrand is NaN at a node, so is the error.
    pub fn read(&self, bounds: &Bounds, integrand: &impl Integrand) -> Result<CellEstimate> {
        let mut logs = [f64::NEG_INFINITY; MAX_NODES];
        let mut top = Evaluation { point: bounds.at(&Point::default()), log: f64::NEG_INFINITY };
        for (log, (node, _)) in logs.iter_mut().zip(&self.nodes) {
            let point = bounds.at(node);
            *log = integrand(&point)?;
            if *log > top.log {
                top = Evaluation { point, log: *log };
            }
        }
        let mut values = [0.0; MAX_NODES];
        let unit = top.log.max(f64::MIN);
        values.iter_mut().zip(&logs[..self.nodes.len()]).for_each(|(value, log)| *value = (log - unit).exp());
        let [mean, coarse] = self.weights.map(|weights| {
            self.nodes.iter().zip(values).map(|(&(_, kind), value)| weights[kind] * value).sum::<f64>()
        });

        let (mut error, mut roughest) = ((mean - coarse).abs(), (0, 0.0));
        for axis in 0..self.dimension {
            let [inner, outer, face] = [1, 3, 5].map(|first| first + 6 * axis);
            let bend = |pair: usize| values[pair] + values[pair + 1] - 2.0 * values[0];
            let ends = |side: &usize| logs[outer + side].is_finite() != logs[face + side].is_finite();
            let jump: f64 = (0..2).filter(ends).map(|side| values[outer + side] + values[face + side]).sum();
            error += jump * (1.0 - OUTER) / 2.0;
            let roughness = (bend(inner) - bend(outer) / 7.0).abs() + jump;
            if roughness > roughest.1 {
                roughest = (axis, roughness);
            }
        }
        Ok(CellEstimate { top, mean, error, roughest: (roughest.1 > error / 16.0).then_some(roughest.0) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::assert_close;

    #[test]
    fn powers_of_a_linear_form_are_exact_up_to_the_degrees() {
        for dimension in 1..=MAX_DIMENSION {
            let (rule, bounds) = (Rule::new(dimension), Bounds::new(dimension, |_| (0.0, 1.0)));
            assert_eq!(rule.nodes.len(), node_count(dimension));
            for degree in 0..=7 {
                // The integral of (1 + Σx)^k over the unit cube is a d-th difference of an antiderivative.
                let mut heights: Vec<f64> =
                    (0..=dimension).map(|j| (1.0 + j as f64).powi(degree + dimension as i32)).collect();
                for order in 1..=dimension {
                    let divisor = f64::from(degree) + order as f64;
                    heights = heights.windows(2).map(|pair| (pair[1] - pair[0]) / divisor).collect();
                }
                let log = |x: &Point| Ok(f64::from(degree) * (1.0 + x[..dimension].iter().sum::<f64>()).ln());
                let reading = rule.read(&bounds, &log).unwrap();
                assert_close(reading.mean * reading.top.log.exp(), heights[0], 1e-12 * heights[0]);
                assert_eq!(reading.error < 1e-13, degree <= 5);
            }
        }
    }
}
