//! The three ways that a handle holds its chains.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::copy::SharedChain;
use super::scan::no_draws;
use super::so_far::Source;
use super::view::View;
use super::{bounded, stored};
use crate::error::{Error, Result};
use crate::runtime::lock::Lock;
use crate::runtime::{memory, memory_reserve};

pub enum Storage {
    Stored(Vec<Slot<stored::Chain>>),
    Bounded(Vec<Slot<bounded::Chain>>),
    Borrowed(View<'static>),
}

/// The alignment keeps threads that append to different chains off each other's cache lines.
#[repr(align(128))]
pub struct Slot<Chain> {
    chain: Lock<Chain>,
    /// A copy of the chain's length, which a monitor reads every iteration without taking the lock.
    len: AtomicUsize,
}

impl<Chain> Slot<Chain> {
    fn all(chains: impl Iterator<Item = Result<Chain>>, len: fn(&Chain) -> usize) -> Result<Vec<Self>> {
        let process = std::process::id();
        memory::try_collect(chains.map(|chain| {
            chain.map(|chain| Self { len: len(&chain).into(), chain: Lock::new(chain, process) })
        }))
    }

    #[inline]
    fn append(&self, draws: View<'_>, append: impl FnOnce(&mut Chain, View<'_>) -> Result<()>) -> Result<()> {
        let mut chain = self.chain.acquire()?;
        memory_reserve::appending(|| append(&mut chain, draws))?;
        self.len.store(self.len.load(Ordering::Relaxed) + draws.n_draws(), Ordering::Release);
        Ok(())
    }
}

impl Storage {
    pub fn stored(chains: impl Iterator<Item = Result<stored::Chain>>) -> Result<Self> {
        Slot::all(chains, stored::Chain::len).map(Self::Stored)
    }

    pub fn bounded(chains: impl Iterator<Item = Result<bounded::Chain>>) -> Result<Self> {
        Slot::all(chains, |chain| chain.len).map(Self::Bounded)
    }

    #[inline]
    pub fn n_chains(&self) -> usize {
        match self {
            Self::Stored(slots) => slots.len(),
            Self::Bounded(slots) => slots.len(),
            Self::Borrowed(view) => view.n_chains(),
        }
    }

    #[inline]
    pub fn n_draws(&self, chain: usize) -> usize {
        match self {
            Self::Stored(slots) => slots[chain].len.load(Ordering::Acquire),
            Self::Bounded(slots) => slots[chain].len.load(Ordering::Acquire),
            Self::Borrowed(view) => view.n_draws(),
        }
    }

    #[inline]
    pub fn append(&self, chain: usize, draws: View<'_>) -> Result<()> {
        match self {
            Self::Stored(slots) => slots[chain].append(draws, stored::Chain::append),
            Self::Bounded(slots) => slots[chain].append(draws, bounded::Chain::append),
            Self::Borrowed(_) => Err(memory::refusal(|| {
                Error::Unsupported(
                    "`draws` is a read-only view; to append, make a handle with mcd_draws_new".into(),
                )
            })),
        }
    }

    /// One chain as it is now, sharing its memory.
    pub fn shared_chain(&self, chain: usize, n_params: usize) -> Result<SharedChain> {
        match self {
            Self::Stored(slots) => {
                Ok(SharedChain::Stored { chain: slots[chain].chain.acquire()?.share()?, n_params })
            }
            Self::Borrowed(view) => Ok(SharedChain::Borrowed { view: *view, chain }),
            Self::Bounded(_) => Err(no_draws()),
        }
    }

    pub fn share(&self, n_params: usize) -> Result<Source> {
        Ok(match self {
            Self::Stored(slots) => {
                Source::Stored(memory::try_collect(slots.iter().map(|slot| slot.chain.acquire()?.share()))?)
            }
            Self::Bounded(slots) => Source::Bounded(memory::try_collect(slots.iter().map(|slot| {
                let chain = slot.chain.acquire()?.share()?;
                bounded::ChainSoFar::new(chain, n_params)
            }))?),
            Self::Borrowed(view) => {
                // With a stride of 0 it can claim more chains than any loop would get through.
                memory::probe(memory::product(view.n_chains(), size_of::<usize>()))?;
                Source::Borrowed(*view)
            }
        })
    }
}
