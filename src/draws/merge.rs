//! One handle with the chains of several.

use std::sync::Arc;

use super::so_far::{DrawsSoFar, Source};
use super::storage::Storage;
use super::{Draws, stored};
use crate::error::{Error, Result, excerpt};
use crate::runtime::memory;

impl Draws {
    /// A new handle with the chains of all `parts` in order, as they are now. Later appends to either side do not
    /// reach the other. The parts must agree in their parameters and, if bounded, in their options. The longest
    /// warm-up that any has on record applies to all.
    pub fn merge(parts: &[&Self]) -> Result<Self> {
        let parts = memory::try_collect(parts.iter().map(|part| part.so_far()))?;
        let first =
            parts.first().ok_or_else(|| Error::InvalidArgument("`count` must be at least 1".into()))?;
        for (index, part) in parts.iter().enumerate() {
            if let Some(difference) = difference(first, part)? {
                return Err(Error::InvalidArgument(format!(
                    "`parts[0]` and `parts[{index}]` differ in {difference}"
                )));
            }
        }
        let storage = if first.bounded().is_some() {
            Storage::bounded(
                parts.iter().filter_map(DrawsSoFar::bounded).flatten().map(|frozen| frozen.chain.share()),
            )
        } else {
            Storage::stored(
                parts
                    .iter()
                    .flat_map(|part| (0..part.n_chains()).map(move |chain| stored_chain(part, chain))),
            )
        };
        let warmup = parts.iter().map(DrawsSoFar::warmup).max().unwrap_or(0);
        Ok(Self::assemble(storage?, Arc::clone(first.names())).with_warmup(warmup))
    }
}

/// What keeps two handles from being merged.
pub fn difference(a: &DrawsSoFar, b: &DrawsSoFar) -> Result<Option<String>> {
    let (ours, theirs) = (a.names(), b.names());
    if ours.len() != theirs.len() {
        return Ok(Some(format!("their number of parameters: {} and {}", ours.len(), theirs.len())));
    }
    if a.capacity() != b.capacity() {
        return Ok(Some(
            "what they keep: all must store their draws, or all be bounded with the same options".into(),
        ));
    }
    if ours.given_labels().is_none() && theirs.given_labels().is_none() {
        return Ok(None);
    }
    let mut pairs = ours.labels()?.iter().zip(theirs.labels()?.iter()).enumerate();
    let unequal = pairs.find(|(_, (a, b))| a != b);
    Ok(unequal.map(|(index, (a, b))| {
        format!("the name of parameter {index}: `{}` and `{}`", excerpt(a), excerpt(b))
    }))
}

/// Stored draws are shared, and those of a view copied.
fn stored_chain(part: &DrawsSoFar, chain: usize) -> Result<stored::Chain> {
    if let Source::Stored(chains) = &part.source {
        return chains[chain].share();
    }
    stored::Chain::from_columns(part.n_draws(chain), part.names().len(), |parameter, column| {
        part.copy_column(chain, parameter, 0, 1, column);
        Ok(())
    })
}
