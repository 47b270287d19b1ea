//! Disjoint parts of the real line, which turn draws into a sequence of states.

use crate::error::Result;
use crate::runtime::progress::{self, WorkCounter};
use crate::runtime::scratch::Buffer;
use crate::runtime::{memory, parallel};

/// Closed intervals in ascending order. A point that two of them share belongs to the later.
pub struct Cells {
    lowers: Vec<f64>,
    uppers: Vec<f64>,
}

impl Cells {
    /// A cell for each distinct value.
    pub fn points(values: &[f64]) -> Result<Self> {
        let lowers = ascending(values.iter().copied())?;
        Ok(Self { uppers: memory::collect(lowers.iter().copied())?, lowers })
    }

    /// The cells between the distinct edges, of which there are at least two.
    pub fn between(edges: impl Iterator<Item = f64>) -> Result<Self> {
        let mut lowers = ascending(edges)?;
        let uppers = memory::collect(lowers[1..].iter().copied())?;
        lowers.pop();
        Ok(Self { lowers, uppers })
    }

    /// A cell for each distinct value of some finite draws. None if there are more than `most`.
    pub fn of_values(draws: &[f64], most: usize) -> Result<Option<Self>> {
        let mut seen: Vec<f64> = Vec::new();
        let mut work_counter = WorkCounter::default();
        for &draw in draws {
            work_counter.advance(1)?;
            let place = seen.partition_point(|&value| value < draw);
            if seen.get(place) != Some(&draw) {
                if seen.len() == most {
                    return Ok(None);
                }
                memory::reserve(&mut seen, 1)?;
                seen.insert(place, draw);
            }
        }
        Self::points(&seen).map(Some)
    }

    pub fn len(&self) -> usize {
        self.lowers.len()
    }

    pub fn bounds(&self, cell: usize) -> (f64, f64) {
        (self.lowers[cell], self.uppers[cell])
    }

    /// The cell of each draw, or [`Self::len`] for a draw in none.
    pub fn label(&self, draws: &[f64]) -> Result<Buffer<u32>> {
        let mut labels = Buffer::new(draws.len())?;
        parallel::fill(&mut labels, |range, out| {
            for (label, &draw) in out.iter_mut().zip(&draws[range]) {
                let cell = self.lowers.partition_point(|&lower| lower <= draw).checked_sub(1);
                *label = cell.filter(|&cell| draw <= self.uppers[cell]).unwrap_or(self.len()) as u32;
            }
        })?;
        Ok(labels)
    }
}

fn ascending(values: impl Iterator<Item = f64>) -> Result<Vec<f64>> {
    // Adding 0 makes −0 and 0 one value.
    let mut values = memory::collect(values.map(|value| value + 0.0))?;
    values.sort_unstable_by(f64::total_cmp);
    values.dedup();
    Ok(values)
}

/// How often each of `0..count` occurs.
pub fn tally(labels: &[u32], count: usize) -> Result<Vec<usize>> {
    let mut visits = memory::zeroed(count)?;
    progress::each(labels, |&label| visits[label as usize] += 1)?;
    Ok(visits)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::{for_all_samples, plain_sort};

    #[test]
    fn every_draw_is_labelled_with_its_own_value() {
        for_all_samples(|draws| {
            let mut distinct = plain_sort(draws);
            distinct.dedup();
            let cells = Cells::of_values(draws, 50).unwrap();
            assert_eq!(cells.as_ref().map(Cells::len), Some(distinct.len()).filter(|&count| count <= 50));
            if let Some(cells) = cells {
                let labels = cells.label(draws).unwrap();
                assert!(labels.iter().zip(draws).all(|(&label, &draw)| distinct[label as usize] == draw));
            }
        });
    }

    #[test]
    fn an_edge_belongs_to_the_cell_above_it_and_the_last_to_the_cell_below() {
        let cells = Cells::between([0.0, 1.0, 1.0, 2.0].into_iter()).unwrap();
        assert_eq!(*cells.label(&[-0.1, -0.0, 0.9, 1.0, 2.0, 2.1]).unwrap(), [2, 0, 0, 1, 1, 2]);
    }
}
