//! Working memory that a thread reuses from one parameter to the next, and returns when its task ends.
//!
//! Going back to `malloc` each time would not do: it hands large blocks back to the system, and the page
//! faults then cost more than the statistics.

use std::any::Any;
use std::cell::{OnceCell, RefCell};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut, Range};
use std::sync::Arc;

use bytemuck::Pod;
use memmap2::MmapMut;

use super::{memory, parallel, progress};
use crate::error::Result;

const CACHE_LINE: usize = 64;
const PAGE: usize = 4096;
const HUGE_PAGE: usize = 2 << 20;
const MAX_SPARE_BUFFERS: usize = 24;
const MAX_CACHED_TABLES: usize = 8;

#[derive(Default)]
struct Cache {
    /// Most recently used last.
    spare: Vec<Block>,
    tables: Vec<(usize, Arc<dyn Any + Send + Sync>)>,
}

thread_local! {
    // Empty outside `recycling`, so it needs no destructor, and none is registered on the host's threads.
    static CACHE: ManuallyDrop<RefCell<Option<Cache>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

fn with_cache<T>(action: impl FnOnce(&mut Cache) -> Option<T>) -> Option<T> {
    CACHE.with(|cache| cache.borrow_mut().as_mut().and_then(action))
}

/// Runs `job`, keeping the buffers that it drops and the tables that it caches until it returns.
pub fn recycling<T>(job: impl FnOnce() -> T) -> T {
    struct ClearOnDrop;
    impl Drop for ClearOnDrop {
        fn drop(&mut self) {
            drop(CACHE.with(|cache| cache.take()));
        }
    }
    let _outermost = CACHE.with(|cache| {
        let mut cache = cache.borrow_mut();
        cache.is_none().then(|| {
            *cache = Some(Cache::default());
            ClearOnDrop
        })
    });
    job()
}

/// The table of type `T` for `size`, built at most once per thread and call.
pub fn cached<T: Any + Send + Sync>(size: usize, build: impl FnOnce() -> Result<T>) -> Result<Arc<T>> {
    let known = with_cache(|cache| {
        let (_, table) = cache.tables.iter().find(|(key, table)| *key == size && table.is::<T>())?;
        Arc::clone(table).downcast().ok()
    });
    if let Some(table) = known {
        return Ok(table);
    }
    let table = Arc::new(build()?);
    let evicted = with_cache(|cache| {
        cache.tables.push((size, table.clone()));
        (cache.tables.len() > MAX_CACHED_TABLES).then(|| cache.tables.remove(0))
    });
    drop(evicted);
    Ok(table)
}

/// The value in `cell`, built on first use.
pub fn once<T, E>(cell: &OnceCell<T>, build: impl FnOnce() -> Result<T, E>) -> Result<&T, E> {
    match cell.get() {
        Some(value) => Ok(value),
        None => build().map(|value| cell.get_or_init(|| value)),
    }
}

/// Zeroed memory, aligned for any number.
enum Block {
    Heap(Vec<u64>),
    /// On huge pages where the system has them. Sorting a long chain writes all over its buffers, and with small
    /// pages spends much of its time on page faults and address translation.
    Mapped(MmapMut),
}

impl Block {
    fn new(bytes: usize) -> Result<Self> {
        if bytes < HUGE_PAGE {
            return memory::zeroed(bytes.div_ceil(size_of::<u64>())).map(Self::Heap);
        }
        let map = || MmapMut::map_anon(bytes.checked_next_multiple_of(HUGE_PAGE)?).ok();
        let mut map = memory::allocate::<u8, _>(bytes, map)?;
        #[cfg(target_os = "linux")]
        let _refusal_is_harmless = map.advise(memmap2::Advice::HugePage);
        // One task that writes all over a fresh block would take all its page faults between two checks.
        if bytes >= 4 * HUGE_PAGE && progress::is_watched() {
            parallel::for_each(map.chunks_mut(HUGE_PAGE), |piece| {
                piece.iter_mut().step_by(PAGE).for_each(|byte| *byte = 0);
                Ok(())
            })?;
        }
        Ok(Self::Mapped(map))
    }

    #[inline]
    fn bytes(&self) -> &[u8] {
        match self {
            Self::Heap(words) => bytemuck::cast_slice(words),
            Self::Mapped(map) => map,
        }
    }

    #[inline]
    fn bytes_mut(&mut self) -> &mut [u8] {
        match self {
            Self::Heap(words) => bytemuck::cast_slice_mut(words),
            Self::Mapped(map) => map,
        }
    }
}

/// A slice of numbers that starts on a cache line.
pub struct Buffer<T> {
    block: Block,
    used: Range<usize>,
    element: PhantomData<T>,
}

impl<T: Pod> Buffer<T> {
    /// Its contents are left over from earlier use.
    pub fn new(len: usize) -> Result<Self> {
        let bytes = memory::product(len, size_of::<T>());
        let needed = bytes.saturating_add(CACHE_LINE);
        let spare = with_cache(|cache| {
            let fits = |block: &Block| (needed..=needed.saturating_mul(2)).contains(&block.bytes().len());
            let snuggest = cache
                .spare
                .iter()
                .enumerate()
                .rev()
                .filter(|(_, block)| fits(block))
                .min_by_key(|(_, block)| block.bytes().len());
            snuggest.map(|(index, _)| index).map(|index| cache.spare.remove(index))
        });
        let block = spare.map_or_else(|| Block::new(needed), Ok)?;
        let start = block.bytes().as_ptr().addr().wrapping_neg() % CACHE_LINE;
        Ok(Self { block, used: start..start + bytes, element: PhantomData })
    }

    pub fn zeroed(len: usize) -> Result<Self> {
        let mut buffer = Self::new(len)?;
        buffer.fill(T::zeroed());
        Ok(buffer)
    }

    pub fn copy_of(values: &[T]) -> Result<Self> {
        let mut buffer = Self::new(values.len())?;
        buffer.copy_from_slice(values);
        Ok(buffer)
    }
}

impl<T: Pod> Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        bytemuck::cast_slice(&self.block.bytes()[self.used.clone()])
    }
}

impl<T: Pod> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        bytemuck::cast_slice_mut(&mut self.block.bytes_mut()[self.used.clone()])
    }
}

impl<T> Drop for Buffer<T> {
    fn drop(&mut self) {
        with_cache(|cache| {
            cache.spare.push(std::mem::replace(&mut self.block, Block::Heap(Vec::new())));
            (cache.spare.len() > MAX_SPARE_BUFFERS).then(|| cache.spare.remove(0))
        });
    }
}
