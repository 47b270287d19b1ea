//! Fallible allocation. A refused allocation would otherwise abort the host, so all memory that grows with
//! the input comes from here.

use std::sync::Arc;

use crate::error::{Error, Result};

fn refused<T>(count: usize) -> Error {
    Error::OutOfMemory { bytes: count.saturating_mul(size_of::<T>()) }
}

/// The product of two sizes. One that overflows saturates, and is then refused by any allocation.
pub fn product(a: usize, b: usize) -> usize {
    a.saturating_mul(b)
}

pub fn reserve<T>(vector: &mut Vec<T>, additional: usize) -> Result<()> {
    vector.try_reserve(additional).map_err(|_| refused::<T>(vector.len().saturating_add(additional)))
}

pub fn with_capacity<T>(count: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(count).map_err(|_| refused::<T>(count))?;
    Ok(vector)
}

/// Zeros whose pages are untouched until first used, by whichever thread uses them.
pub fn zeroed<T: bytemuck::Zeroable>(count: usize) -> Result<Vec<T>> {
    bytemuck::allocation::try_zeroed_vec(count).map_err(|()| refused::<T>(count))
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
    text.try_reserve(more.len()).map_err(|_| refused::<u8>(text.len().saturating_add(more.len())))?;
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
    with_capacity::<u8>(bytes).map(|room| drop(std::hint::black_box(room)))
}
