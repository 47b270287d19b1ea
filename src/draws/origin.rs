//! What a handle knows of the files that it was read from.

use std::sync::Arc;

use super::{Draws, DrawsSoFar};
use crate::error::{Error, Result};
use crate::labels::Labels;
use crate::runtime::lock::Lock;
use crate::runtime::memory;

/// Files that may still grow.
pub trait Feed: Send {
    /// Appends what they have gained. Gives whether all are complete, and the notes as they now stand.
    fn refresh(&mut self, draws: &Draws) -> Result<(bool, Labels)>;
}

pub struct Origin {
    /// The sampler's limit on the tree depth in each chain, where a file states it.
    depth_limits: Vec<Option<usize>>,
    notes: Lock<Arc<Labels>>,
    feed: Option<Lock<Box<dyn Feed>>>,
}

impl Origin {
    pub fn new(notes: Labels, depth_limits: Vec<Option<usize>>, feed: Option<Box<dyn Feed>>) -> Self {
        let process = std::process::id();
        let feed = feed.map(|feed| Lock::new(feed, process));
        Self { depth_limits, notes: Lock::new(Arc::new(notes), process), feed }
    }

    pub fn depth_limit(&self, chain: usize) -> Option<usize> {
        *self.depth_limits.get(chain)?
    }
}

impl Draws {
    /// For a handle that was just made.
    pub(crate) fn with_origin(self, origin: Origin) -> Self {
        self.0.origin.get_or_init(|| Arc::new(origin));
        self
    }

    /// For a handle that was just made with the same chains.
    pub(super) fn with_depth_limits_of(self, so_far: &DrawsSoFar) -> Result<Self> {
        let limits = memory::collect((0..so_far.n_chains()).map(|chain| so_far.depth_limit(chain)))?;
        Ok(self.with_origin(Origin::new(Labels::default(), limits, None)))
    }

    /// Appends what followed files have gained, and tells whether all of them are complete.
    pub fn refresh(&self) -> Result<bool> {
        let followed = self.0.origin.get().and_then(|origin| Some((origin, origin.feed.as_ref()?)));
        let (origin, feed) = followed.ok_or_else(|| {
            Error::Unsupported("`draws` follows no files; read them with the option `follow`".into())
        })?;
        let mut feed = feed.acquire()?;
        let (finished, notes) = feed.refresh(self)?;
        *origin.notes.acquire()? = Arc::new(notes);
        Ok(finished)
    }

    /// Remarks on what was read from files, or left out.
    pub fn notes(&self) -> Result<Vec<String>> {
        let notes = self.note_labels()?.unwrap_or_default();
        memory::try_collect(notes.iter().map(|note| memory::concat(&[note])))
    }

    pub(crate) fn note_labels(&self) -> Result<Option<Arc<Labels>>> {
        self.0.origin.get().map(|origin| Ok(Arc::clone(&*origin.notes.acquire()?))).transpose()
    }
}
