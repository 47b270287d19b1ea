//! A borrowed draws × chains × parameters array with any strides.

use std::marker::PhantomData;

use crate::error::{Error, Result};

/// Copying across the grain of an array goes this many draws at a time, so that their cache lines are still
/// there for the next parameter.
pub const DRAWS_PER_BAND: usize = 32;

#[derive(Debug, Clone, Copy)]
pub struct Axis {
    pub len: usize,
    /// In doubles.
    pub stride: isize,
}

impl Axis {
    pub const SINGLE: Self = Self { len: 1, stride: 0 };
}

/// Every index within the three axes leads to a readable double for as long as the view is used.
#[derive(Debug, Clone, Copy)]
pub struct View<'a> {
    first: *const f64,
    draws: Axis,
    chains: Axis,
    params: Axis,
    array: PhantomData<&'a [f64]>,
}

// SAFETY: a view only reads, like the `&[f64]` that it stands for.
unsafe impl Send for View<'_> {}
// SAFETY: as for `Send`.
unsafe impl Sync for View<'_> {}

impl<'a> View<'a> {
    /// # Safety
    ///
    /// Unless this returns an error or an axis is empty, every element that the axes reach from `first` must lie in
    /// one allocation, and stay readable and unchanged whenever the view is read.
    pub unsafe fn new(first: *const f64, draws: Axis, chains: Axis, params: Axis) -> Result<Self> {
        let axes = [draws, chains, params];
        if axes.iter().all(|axis| axis.len > 0) {
            if first.is_null() {
                return Err(Error::NullPointer("values".into()));
            }
            if !first.is_aligned() {
                return Err(Error::InvalidArgument("`values` must be aligned for doubles".into()));
            }
            let reach = |axis: &Axis| (axis.len - 1).saturating_mul(axis.stride.unsigned_abs());
            if axes.iter().map(reach).fold(0, usize::saturating_add) >= isize::MAX as usize / size_of::<f64>()
            {
                return Err(Error::InvalidArgument(
                    "the lengths and strides describe an array larger than memory; strides count doubles"
                        .into(),
                ));
            }
        }
        Ok(Self { first, draws, chains, params, array: PhantomData })
    }

    /// One chain whose draws follow one another in `values`.
    pub fn of_rows(values: &'a [f64], n_params: usize) -> Self {
        Self {
            first: values.as_ptr(),
            draws: Axis { len: values.len() / n_params, stride: n_params as isize },
            chains: Axis::SINGLE,
            params: Axis { len: n_params, stride: 1 },
            array: PhantomData,
        }
    }

    pub fn n_draws(self) -> usize {
        self.draws.len
    }

    pub fn n_chains(self) -> usize {
        self.chains.len
    }

    pub fn n_params(self) -> usize {
        self.params.len
    }

    /// Whether neighbouring parameters lie closer together than neighbouring draws.
    pub fn is_draw_major(self) -> bool {
        self.params.stride.unsigned_abs() < self.draws.stride.unsigned_abs()
    }

    /// Where an element is, after checking that it is in the array.
    fn locate(self, draw: usize, chain: usize, param: usize) -> *const f64 {
        [(self.draws, draw), (self.chains, chain), (self.params, param)].into_iter().fold(
            self.first,
            |at, (axis, index)| {
                assert!(index < axis.len);
                at.wrapping_offset((index as isize).wrapping_mul(axis.stride))
            },
        )
    }

    /// Fills `out` with every `step`th draw of one parameter, from draw `start`.
    pub fn copy_column(self, chain: usize, param: usize, start: usize, step: usize, out: &mut [f64]) {
        let Some(steps) = out.len().checked_sub(1) else { return };
        assert!(steps.saturating_mul(step).saturating_add(start) < self.draws.len);
        let stride = self.draws.stride.wrapping_mul(step as isize);
        // SAFETY: the first and last draw are in the array, and so are those between.
        unsafe { copy_strided(self.locate(start, chain, param), stride, out) }
    }

    /// Appends one draw of the first chain to `out`, which has room for it.
    pub fn push_row(self, draw: usize, out: &mut Vec<f64>) {
        let first = self.locate(draw, 0, 0);
        if self.params.stride == 1 {
            // SAFETY: the parameters of a draw in the array are in the array, and these are adjacent.
            out.extend_from_slice(unsafe { std::slice::from_raw_parts(first, self.params.len) });
        } else {
            let start = out.len();
            out.resize(start + self.params.len, 0.0);
            // SAFETY: the parameters of a draw in the array are in the array.
            unsafe { copy_strided(first, self.params.stride, &mut out[start..]) }
        }
    }
}

/// # Safety
///
/// `first + i * stride` must be readable for every index `i` of `out`, which is not empty.
unsafe fn copy_strided(first: *const f64, stride: isize, out: &mut [f64]) {
    if stride == 1 {
        // SAFETY: these are the elements that the caller vouches for.
        out.copy_from_slice(unsafe { std::slice::from_raw_parts(first, out.len()) });
    } else {
        for (index, slot) in out.iter_mut().enumerate() {
            // SAFETY: as above.
            *slot = unsafe { first.offset(index as isize * stride).read() };
        }
    }
}
