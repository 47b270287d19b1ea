//! The pairs i < j of some items, in the order of every list of distances.

use crate::runtime::memory;

pub fn pairs(items: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..items).flat_map(move |i| (i + 1..items).map(move |j| (i, j)))
}

/// There must be at least one item.
pub fn pair_count(items: usize) -> usize {
    memory::product(items, items - 1) / 2
}
