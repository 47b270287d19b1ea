//! Draws: how they are stored or borrowed, and how a diagnostic reads them.

mod parameter;
mod prefix;
mod stored;
#[allow(unsafe_code)]
mod view;
mod window;

use std::sync::Arc;

pub(crate) use parameter::Parameter;
pub(crate) use prefix::Prefix;
pub(crate) use view::{Axis, View};
pub(crate) use window::{Frame, Selection, Window};

use crate::error::{Error, Result};
use crate::labels::{Labels, Names};
use crate::runtime::lock::Lock;
use crate::runtime::memory;
use prefix::Source;
use stored::Chain;

/// The draws of several chains. Clones share the same draws.
///
/// Threads may append while others run diagnostics, which see the draws that each chain had when they began.
#[derive(Clone)]
pub struct Draws(Arc<Shared>);

struct Shared {
    n_params: usize,
    storage: Storage,
    names: Lock<Arc<Names>>,
}

enum Storage {
    Stored(Vec<CacheAligned<Lock<Chain>>>),
    Borrowed(View<'static>),
}

/// Keeps threads that append to different chains off each other's cache lines.
#[repr(align(128))]
struct CacheAligned<T>(T);

impl Draws {
    /// Empty chains that keep a copy of what is appended.
    pub fn new(n_chains: usize, n_params: usize) -> Result<Self> {
        check_shape(n_chains, n_params)?;
        let process = std::process::id();
        let chains =
            memory::collect((0..n_chains).map(|_| CacheAligned(Lock::new(Chain::default(), process))))?;
        Ok(Self::with_storage(n_params, Storage::Stored(chains)))
    }

    pub(crate) fn borrowing(view: View<'static>) -> Result<Self> {
        check_shape(view.n_chains(), view.n_params())?;
        Ok(Self::with_storage(view.n_params(), Storage::Borrowed(view)))
    }

    fn with_storage(n_params: usize, storage: Storage) -> Self {
        let names = Lock::new(Arc::new(Names::numbered(n_params)), std::process::id());
        Self(Arc::new(Shared { n_params, storage, names }))
    }

    /// The number of chains.
    pub fn n_chains(&self) -> usize {
        match &self.0.storage {
            Storage::Stored(chains) => chains.len(),
            Storage::Borrowed(view) => view.n_chains(),
        }
    }

    /// The number of values in a draw.
    pub fn n_params(&self) -> usize {
        self.0.n_params
    }

    /// The number of draws that a chain has now.
    pub fn n_draws(&self, chain: usize) -> Result<usize> {
        self.check_chain(chain)?;
        match &self.0.storage {
            Storage::Stored(chains) => Ok(chains[chain].0.acquire()?.len()),
            Storage::Borrowed(view) => Ok(view.n_draws()),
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
        match &self.0.storage {
            Storage::Stored(chains) => chains[chain].0.acquire()?.append(block),
            Storage::Borrowed(_) => Err(Error::Unsupported(
                "`draws` is a read-only view; to append, make a handle with mcd_draws_new".into(),
            )),
        }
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
    pub(crate) fn prefix(&self) -> Result<Prefix> {
        let source = match &self.0.storage {
            Storage::Stored(chains) => {
                Source::Stored(memory::try_collect(chains.iter().map(|chain| chain.0.acquire()?.share()))?)
            }
            Storage::Borrowed(view) => Source::Borrowed(*view),
        };
        Ok(Prefix { source, names: self.names()? })
    }

    fn check_chain(&self, chain: usize) -> Result<()> {
        let n_chains = self.n_chains();
        if chain >= n_chains {
            return Err(Error::InvalidArgument(format!(
                "`chain` must be less than the number of chains, {n_chains}, but is {chain}"
            )));
        }
        Ok(())
    }

    pub(crate) fn check_width(&self, argument: &str, given: usize) -> Result<()> {
        let n_params = self.n_params();
        if given != n_params {
            return Err(Error::InvalidArgument(format!(
                "`{argument}` must be the number of parameters, {n_params}, but is {given}"
            )));
        }
        Ok(())
    }
}

fn check_shape(n_chains: usize, n_params: usize) -> Result<()> {
    const MOST: usize = isize::MAX as usize / size_of::<f64>();
    for (argument, count) in [("n_chains", n_chains), ("n_params", n_params)] {
        if !(1..=MOST).contains(&count) {
            return Err(Error::InvalidArgument(format!(
                "`{argument}` must be at least 1 and small enough for memory, but is {count}"
            )));
        }
    }
    Ok(())
}
