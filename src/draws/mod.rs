//! Draws: how they are stored or borrowed, and how a diagnostic reads them.

pub(crate) mod bounded;
mod builder;
mod condense;
mod copy;
mod merge;
mod needs;
mod origin;
mod parameter;
mod points;
mod scan;
mod so_far;
mod storage;
pub(crate) mod stored;
mod summarized;
#[allow(unsafe_code)]
mod view;
mod warmup;
mod window;

use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, OnceLock};

pub(crate) use builder::Builder;
pub(crate) use merge::difference;
pub(crate) use needs::Needs;
pub(crate) use origin::{Feed, Origin};
pub(crate) use parameter::Parameter;
pub(crate) use points::Points;
pub(crate) use scan::{Loaded, scan};
pub(crate) use so_far::DrawsSoFar;
pub(crate) use storage::Storage;
pub(crate) use summarized::Summarized;
pub(crate) use view::{Axis, View};
pub(crate) use window::{Frame, Selection, Window};

use crate::error::{Error, Result};
use crate::labels::{Labels, Names};
use crate::runtime::lock::Lock;
use crate::runtime::memory;
use bounded::Capacity;

/// The draws of several chains. Clones share the same draws.
///
/// Threads may append while others run diagnostics, which see the draws that each chain had when they began.
#[derive(Clone)]
pub struct Draws(Arc<Shared>);

struct Shared {
    n_params: usize,
    storage: Storage,
    names: Lock<Arc<Names>>,
    origin: OnceLock<Arc<Origin>>,
    /// The leading draws of each chain that are on record as warm-up.
    warmup: AtomicUsize,
}

impl Draws {
    /// Empty chains that keep a copy of what is appended.
    pub fn new(n_chains: usize, n_params: usize) -> Result<Self> {
        check_shape(n_chains, n_params)?;
        let storage = Storage::stored((0..n_chains).map(|_| Ok(stored::Chain::default())))?;
        Ok(Self::assemble(storage, Arc::new(Names::numbered(n_params))))
    }

    pub(crate) fn with_capacity(n_chains: usize, n_params: usize, capacity: Capacity) -> Result<Self> {
        check_shape(n_chains, n_params)?;
        // Better now than part-way through the run.
        memory::probe(
            [n_chains, capacity.max_batches, size_of::<f64>()]
                .into_iter()
                .fold(capacity.batch_width(n_params), memory::product),
        )?;
        let storage = Storage::bounded((0..n_chains).map(|_| Ok(bounded::Chain::new(capacity))))?;
        Ok(Self::assemble(storage, Arc::new(Names::numbered(n_params))))
    }

    pub(crate) fn borrowing(view: View<'static>) -> Result<Self> {
        check_shape(view.n_chains(), view.n_params())?;
        check_length(0, view.n_draws())?;
        Ok(Self::assemble(Storage::Borrowed(view), Arc::new(Names::numbered(view.n_params()))))
    }

    pub(crate) fn assemble(storage: Storage, names: Arc<Names>) -> Self {
        Self(Arc::new(Shared {
            n_params: names.len(),
            storage,
            names: Lock::new(names, std::process::id()),
            origin: OnceLock::new(),
            warmup: AtomicUsize::new(0),
        }))
    }

    /// The number of chains.
    pub fn n_chains(&self) -> usize {
        self.0.storage.n_chains()
    }

    /// Whether it keeps the moments of batches in place of the draws.
    pub fn is_bounded(&self) -> bool {
        matches!(self.0.storage, Storage::Bounded(_))
    }

    /// The number of values in a draw.
    pub fn n_params(&self) -> usize {
        self.0.n_params
    }

    /// The number of draws that a chain has now.
    pub fn n_draws(&self, chain: usize) -> Result<usize> {
        self.check_chain(chain)?;
        Ok(self.0.storage.n_draws(chain))
    }

    /// Whether every chain has at least this many draws. It takes no lock.
    #[inline]
    pub(crate) fn has_reached(&self, n_draws: usize) -> bool {
        match &self.0.storage {
            Storage::Borrowed(view) => view.n_draws() >= n_draws,
            storage => (0..storage.n_chains()).rev().all(|chain| storage.n_draws(chain) >= n_draws),
        }
    }

    /// Appends one draw to a chain.
    pub fn append(&self, chain: usize, values: &[f64]) -> Result<()> {
        self.check_width("n_params", values.len())?;
        self.append_block(chain, View::of_rows(values, values.len()))
    }

    /// Appends all draws of a one-chain view, or none.
    pub(crate) fn append_block(&self, chain: usize, block: View<'_>) -> Result<()> {
        self.check_chain(chain)?;
        self.0.storage.append(chain, block)
    }

    /// Names the parameters, in place of `p0`, `p1` and so on.
    pub fn set_names<T: AsRef<str>>(&self, names: &[T]) -> Result<()> {
        self.check_width("count", names.len())?;
        let names = Arc::new(Names::given(Labels::collect(names)?));
        *self.0.names.acquire()? = names;
        Ok(())
    }

    pub(crate) fn names(&self) -> Result<Arc<Names>> {
        Ok(Arc::clone(&*self.0.names.acquire()?))
    }

    /// The draws so far, which later appends do not disturb. Nothing is copied.
    pub(crate) fn so_far(&self) -> Result<DrawsSoFar> {
        Ok(DrawsSoFar {
            source: self.0.storage.share(self.n_params())?,
            names: self.names()?,
            origin: self.0.origin.get().cloned(),
            warmup: self.warmup(),
        })
    }

    fn check_chain(&self, chain: usize) -> Result<()> {
        let n_chains = self.n_chains();
        if chain >= n_chains {
            return Err(memory::refusal(|| {
                Error::InvalidArgument(format!(
                    "`chain` must be less than the number of chains, {n_chains}, but is {chain}"
                ))
            }));
        }
        Ok(())
    }

    pub(crate) fn check_width(&self, argument: &str, given: usize) -> Result<()> {
        let n_params = self.n_params();
        if given != n_params {
            return Err(memory::refusal(|| {
                Error::InvalidArgument(format!(
                    "`{argument}` must be the number of parameters, {n_params}, but is {given}"
                ))
            }));
        }
        Ok(())
    }
}

/// The doubles in the longest array. No count of draws, chains or parameters is greater, so sums of a few fit.
pub(crate) const MAX_COUNT: usize = isize::MAX as usize / size_of::<f64>();

/// Fails unless a chain of `len` draws can have `n_draws` more.
#[inline]
pub(crate) fn check_length(len: usize, n_draws: usize) -> Result<()> {
    if n_draws > MAX_COUNT - len {
        return Err(memory::refusal(|| {
            Error::InvalidArgument(format!(
                "a chain can have at most {MAX_COUNT} draws, so `n_draws` must be at most {}, but is {n_draws}",
                MAX_COUNT - len
            ))
        }));
    }
    Ok(())
}

pub(crate) fn check_shape(n_chains: usize, n_params: usize) -> Result<()> {
    for (argument, count) in [("n_chains", n_chains), ("n_params", n_params)] {
        if !(1..=MAX_COUNT).contains(&count) {
            return Err(Error::InvalidArgument(format!(
                "`{argument}` must be at least 1 and small enough for memory, but is {count}"
            )));
        }
    }
    Ok(())
}
