//! Groups of chains that resemble each other.

use crate::error::Result;
use crate::runtime::memory;

/// The cluster of each chain, where linked chains share one. Clusters are numbered in the order of their first chains.
pub fn clusters(chains: usize, links: impl Iterator<Item = (usize, usize)>) -> Result<Vec<usize>> {
    // Each chain is labelled with the first chain of its cluster. Fewer than `chains` links join two clusters.
    let mut labels = memory::collect(0..chains)?;
    for (i, j) in links {
        let (first, second) = (labels[i].min(labels[j]), labels[i].max(labels[j]));
        if first != second {
            labels.iter_mut().filter(|label| **label == second).for_each(|label| *label = first);
        }
    }
    let mut count = 0;
    for chain in 0..chains {
        let is_first = labels[chain] == chain;
        labels[chain] = if is_first { count } else { labels[labels[chain]] };
        count += usize::from(is_first);
    }
    Ok(labels)
}
