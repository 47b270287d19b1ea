//! The choice of vector instructions at run time, and the small building blocks of vector kernels.

use std::ffi::CStr;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};

use fearless_simd::Level;
use fearless_simd::prelude::*;

/// Compiles an expression once per instruction set and runs the best. What it calls must be `#[inline(always)]`.
macro_rules! vectorized {
    ($simd:pat => $body:expr) => {
        fearless_simd::dispatch!($crate::numeric::simd::level(), $simd => $body)
    };
}
pub(crate) use vectorized;

/// The instruction sets that this processor has, by name, best first.
pub fn available() -> Vec<(&'static CStr, Level)> {
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let levels = [
        (c"avx512", best.as_avx512().map(Level::Avx512)),
        (c"avx2", best.as_avx2().map(Level::Avx2)),
        (c"sse4.2", best.as_sse4_2().map(Level::Sse4_2)),
        (c"portable", Some(Level::baseline())),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let levels = [(c"portable", Some(best))];
    levels.into_iter().filter_map(|(name, level)| Some((name, level?))).collect()
}

/// The set that the environment variable `MCDIAG_SIMD` names, if the processor has it, and else the best.
pub fn chosen() -> (&'static CStr, Level) {
    static CHOSEN: OnceLock<(&CStr, Level)> = OnceLock::new();
    *CHOSEN.get_or_init(|| {
        let (available, wanted) = (available(), std::env::var("MCDIAG_SIMD").unwrap_or_default());
        *available.iter().find(|(name, _)| name.to_bytes() == wanted.as_bytes()).unwrap_or(&available[0])
    })
}

#[inline]
pub fn level() -> Level {
    #[cfg(test)]
    if let Some(level) = super::testing::FORCED_LEVEL.get() {
        return level;
    }
    chosen().1
}

/// The vector that starts at `values[at]`.
#[inline(always)]
pub fn load<S: Simd>(simd: S, values: &[f64], at: usize) -> S::f64s {
    S::f64s::from_slice(simd, &values[at..at + S::f64s::LEN])
}

/// Folds `values` into four independent accumulators, to hide latency. The last vector is filled with `pad`.
#[inline(always)]
pub fn fold<S: Simd, A: Copy>(
    simd: S,
    values: &[f64],
    pad: f64,
    start: A,
    step: impl Fn(A, S::f64s) -> A,
) -> [A; 4] {
    let lanes = S::f64s::LEN;
    let mut accumulators = [start; 4];
    let mut groups = values.chunks_exact(4 * lanes);
    for group in &mut groups {
        for (index, accumulator) in accumulators.iter_mut().enumerate() {
            *accumulator = step(*accumulator, load(simd, group, index * lanes));
        }
    }
    let mut vectors = groups.remainder().chunks_exact(lanes);
    for vector in &mut vectors {
        accumulators[0] = step(accumulators[0], load(simd, vector, 0));
    }
    let rest = vectors.remainder();
    if !rest.is_empty() {
        let last = S::f64s::from_fn(
            simd,
            #[inline(always)]
            |lane| rest.get(lane).copied().unwrap_or(pad),
        );
        accumulators[1] = step(accumulators[1], last);
    }
    accumulators
}

/// The first `i >= from` at which `values[i]` is not less than `values[i + 1]`, or is greater if `STRICT`.
#[inline(always)]
pub fn next_non_increase<S: Simd, const STRICT: bool>(simd: S, values: &[f64], from: usize) -> Option<usize> {
    let lanes = S::f64s::LEN;
    let mut at = from;
    while let Some(window) = values.get(at..at + 2 * lanes + 1) {
        let mut found = 0;
        for offset in [0, lanes] {
            let (this, next) = (load(simd, window, offset), load(simd, window, offset + 1));
            found |= if STRICT { next.simd_lt(this) } else { next.simd_le(this) }.to_bitmask() << offset;
        }
        if found != 0 {
            return Some(at + found.trailing_zeros() as usize);
        }
        at += 2 * lanes;
    }
    (at..values.len().saturating_sub(1))
        .find(|&i| if STRICT { values[i + 1] < values[i] } else { values[i + 1] <= values[i] })
}

macro_rules! shared_slice {
    ($name:ident, $plain:ty, $atomic:ty) => {
        /// A slice that several threads write at scattered places. Relaxed stores compile to plain ones.
        #[derive(Clone, Copy)]
        pub struct $name<'a>(&'a [$atomic]);

        impl<'a> $name<'a> {
            #[allow(unsafe_code)]
            pub fn new(slice: &'a mut [$plain]) -> Self {
                const { assert!(size_of::<$plain>() == size_of::<$atomic>()) };
                let start = slice.as_mut_ptr().cast::<$atomic>();

                if slice.is_empty() {
                    return Self(&[]);
                }
                assert!(start.is_aligned());
                // SAFETY: the types have one size and no invalid bit patterns, and the alignment was checked.
                // The exclusive borrow lasts for 'a, so until then every access is atomic.
                Self(unsafe { std::slice::from_raw_parts(start, slice.len()) })
            }

            #[inline(always)]
            pub fn set(self, index: usize, value: $plain) {
                self.0[index].store(bytemuck::cast(value), Ordering::Relaxed);
            }

            #[inline(always)]
            pub fn prefetch(self, index: usize) {
                prefetch(self.0, index);
            }
        }
    };
}

shared_slice!(SharedValues, f64, AtomicU64);
shared_slice!(SharedIndices, u32, AtomicU32);

impl SharedValues<'_> {
    pub fn len(self) -> usize {
        self.0.len()
    }
}

/// Starts to fetch `slice[index]`, if there is one, on processors where stable Rust can ask for that.
#[inline(always)]
#[allow(unsafe_code)]
pub fn prefetch<T>(slice: &[T], index: usize) {
    let _address = slice.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has the instruction, which is a hint and faults at no address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}
