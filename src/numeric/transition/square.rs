//! A square matrix, stored row by row in memory that is reserved fallibly.

use std::ops::{Index, IndexMut};

use crate::error::Result;
use crate::numeric::simd::vectorized;
use crate::runtime::memory;
use crate::runtime::progress::{self, WorkCounter};

pub struct Square {
    size: usize,
    values: Vec<f64>,
}

impl Square {
    pub fn zeroed(size: usize) -> Result<Self> {
        Ok(Self { size, values: memory::zeroed(memory::product(size, size))? })
    }

    pub fn from_fn(size: usize, entry: impl Fn(usize, usize) -> f64) -> Result<Self> {
        let (mut matrix, mut work_counter) = (Self::zeroed(size)?, WorkCounter::default());
        for row in 0..size {
            work_counter.advance(size)?;
            matrix[row].iter_mut().enumerate().for_each(|(column, value)| *value = entry(row, column));
        }
        Ok(matrix)
    }

    /// How often each state follows each within the chains of `len` labels below `size`.
    pub fn of_transitions(labels: &[u32], len: usize, size: usize) -> Result<Self> {
        let mut counts = Self::zeroed(size)?;
        progress::each(labels.chunks(len).flat_map(|chain| chain.windows(2)), |pair| {
            counts.values[pair[0] as usize * size + pair[1] as usize] += 1.0;
        })?;
        Ok(counts)
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Adds `factor` times row `source` to another row, `target`, in the columns from `first`.
    pub(super) fn add_row(&mut self, target: usize, factor: f64, source: usize, first: usize) {
        if factor == 0.0 {
            return;
        }
        let span = |row: usize| row * self.size + first..(row + 1) * self.size;
        let [target, source] = self.values.get_disjoint_mut([span(target), span(source)]).expect("two rows");
        vectorized!(_ => for (sum, &value) in target.iter_mut().zip(source.iter()) {
            *sum += factor * value;
        });
    }
}

impl Index<usize> for Square {
    type Output = [f64];

    fn index(&self, row: usize) -> &[f64] {
        &self.values[row * self.size..][..self.size]
    }
}

impl IndexMut<usize> for Square {
    fn index_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.values[row * self.size..][..self.size]
    }
}
