//! Fallible allocation. A refused allocation would otherwise abort the host, so all memory that grows with
//! the input comes from here. Small allocations, such as messages, are not fallible: they live on the headroom
//! that a call checks when it starts, and that is checked again here as memory is taken.

use std::cell::Cell;
use std::hint::black_box;
use std::sync::Arc;

use super::memory_reserve;
use crate::error::{Error, Result};

const HEADROOM: usize = 1 << 16;

/// At least what an allocator adds to a block.
const ALLOCATOR_OVERHEAD: usize = 32;

thread_local! {
    /// The bytes taken since the headroom was last seen to be free.
    static BYTES_SINCE_CHECK: Cell<usize> = const { Cell::new(0) };
}

/// Checks that there is room for small allocations.
pub fn headroom() -> Result<()> {
    let mut room = Vec::<u8>::new();
    twice(|| room.try_reserve_exact(HEADROOM).ok()).ok_or(Error::OutOfMemory { bytes: HEADROOM })?;
    drop(black_box(room));
    BYTES_SINCE_CHECK.set(0);
    Ok(())
}

/// Tries again if the reserve could be freed for it.
fn twice<T>(mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    attempt().or_else(|| memory_reserve::release().then(attempt).flatten())
}

/// The error that `make` words, if there is room for that. For the checks of calls too brief to ask beforehand.
#[cold]
pub fn refusal(make: impl FnOnce() -> Error) -> Error {
    headroom().err().unwrap_or_else(make)
}

/// What `attempt` makes with room for `count` items. It counts as refused if it leaves no headroom.
pub fn allocate<Item, T>(count: usize, attempt: impl FnMut() -> Option<T>) -> Result<T> {
    let bytes = product(count, size_of::<Item>());
    let unchecked = BYTES_SINCE_CHECK.get().saturating_add(bytes).saturating_add(ALLOCATOR_OVERHEAD);
    BYTES_SINCE_CHECK.set(unchecked);
    twice(attempt)
        .filter(|_| unchecked < HEADROOM / 4 || headroom().is_ok())
        .ok_or(Error::OutOfMemory { bytes })
}

/// The product of two sizes. One that overflows saturates, and is then refused by any allocation.
pub fn product(a: usize, b: usize) -> usize {
    a.saturating_mul(b)
}

#[inline]
pub fn reserve<T>(vector: &mut Vec<T>, additional: usize) -> Result<()> {
    if vector.capacity() - vector.len() >= additional {
        return Ok(());
    }
    allocate::<T, _>(vector.len().saturating_add(additional), || vector.try_reserve(additional).ok())
}

pub fn with_capacity<T>(count: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    allocate::<T, _>(count, || vector.try_reserve_exact(count).ok())?;
    Ok(vector)
}

/// Zeros whose pages are untouched until first used, by whichever thread uses them.
pub fn zeroed<T: bytemuck::Zeroable>(count: usize) -> Result<Vec<T>> {
    allocate::<T, _>(count, || bytemuck::allocation::try_zeroed_vec(count).ok())
}

pub fn filled<T: Clone>(value: T, count: usize) -> Result<Vec<T>> {
    let mut vector = with_capacity(count)?;
    vector.resize(count, value);
    Ok(vector)
}

pub fn push<T>(vector: &mut Vec<T>, item: T) -> Result<()> {
    reserve(vector, 1)?;
    vector.push(item);
    Ok(())
}

pub fn extend<T: Clone>(vector: &mut Vec<T>, items: &[T]) -> Result<()> {
    reserve(vector, items.len())?;
    vector.extend_from_slice(items);
    Ok(())
}

pub fn collect<T>(items: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    try_collect(items.into_iter().map(Ok))
}

pub fn try_collect<T, E: From<Error>>(items: impl IntoIterator<Item = Result<T, E>>) -> Result<Vec<T>, E> {
    let items = items.into_iter();
    let mut vector = with_capacity(items.size_hint().0)?;
    for item in items {
        push(&mut vector, item?)?;
    }
    Ok(vector)
}

/// `Arc` has no fallible constructor, so this first frees a block of its size for the allocator to hand out again.
pub fn shared<T>(value: T) -> Result<Arc<T>> {
    probe(size_of::<(usize, usize, T)>()).map(|()| Arc::new(value))
}

pub fn push_str(text: &mut String, more: &str) -> Result<()> {
    if text.capacity() - text.len() < more.len() {
        allocate::<u8, _>(text.len() + more.len(), || text.try_reserve(more.len()).ok())?;
    }
    text.push_str(more);
    Ok(())
}

pub fn concat(texts: &[&str]) -> Result<String> {
    let mut copy = String::new();
    texts.iter().try_for_each(|text| push_str(&mut copy, text))?;
    Ok(copy)
}

/// Checks that `bytes` are to be had, before calling a crate that allocates them infallibly.
pub fn probe(bytes: usize) -> Result<()> {
    with_capacity::<u8>(bytes).map(|room| drop(black_box(room)))
}
