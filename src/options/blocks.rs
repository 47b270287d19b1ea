//! The blocks of a Gibbs sampler.

use super::{Numbers, Spec};
use crate::error::{Error, Result};
use crate::runtime::memory;

pub const BLOCKS: Spec<Option<Numbers>> = Spec::indices().automatic("a block for each parameter").about(
    "The block that each parameter is in. A fixed scan updates the blocks in the order of their numbers.",
);

/// The coordinates of each block, from the option `blocks`.
pub fn of(labels: Option<&[f64]>, dimension: usize) -> Result<Vec<Vec<usize>>> {
    let Some(labels) = labels else {
        return memory::try_collect((0..dimension).map(|coordinate| memory::collect([coordinate])));
    };
    if labels.len() != dimension {
        return Err(Error::InvalidOption(format!(
            "option `blocks` must have a block for each of the {dimension} parameters, but has {}",
            labels.len()
        )));
    }
    // A label that is too large leaves a smaller one unused.
    let count = labels.iter().fold(0, |count, &label| count.max(label as usize + 1)).min(dimension);
    let mut blocks = memory::filled(Vec::new(), count)?;
    for (coordinate, &label) in labels.iter().enumerate() {
        blocks.get_mut(label as usize).map(|block| memory::push(block, coordinate)).transpose()?;
    }
    match blocks.iter().position(Vec::is_empty) {
        Some(unused) => Err(Error::InvalidOption(format!(
            "option `blocks` must number the blocks without gaps, but leaves out the 0-based index {unused}"
        ))),
        None => Ok(blocks),
    }
}
