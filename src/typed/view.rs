//! Draws that are borrowed, safely.

use std::marker::PhantomData;

use crate::catalog;
use crate::draws::{Axis, Draws, View};
use crate::error::{Error, Result};
use crate::options::Options;
use crate::table::Table;

/// The draws that a diagnostic reads: a [`Draws`], or an array that is read where it lies, without a copy.
///
/// ```
/// use mcdiag::{DrawsView, rhat};
///
/// let values = [1.0, 2.0, 3.0, 4.0, 2.0, 3.0, 4.0, 5.0];
/// let view = DrawsView::from_slice(&values, [2, 4, 1])?.with_names(&["mu"])?;
/// let rows = rhat(&view, &rhat::Options::new().method(rhat::Method::Unsplit))?;
/// assert!((rows.of("mu").unwrap().rhat - 1.05f64.sqrt()).abs() < 1e-12);
/// # Ok::<(), mcdiag::Error>(())
/// ```
#[derive(Clone)]
pub struct DrawsView<'a> {
    /// It may read the borrowed array, so neither it nor a clone of it is handed out, unless `'a` is `'static`.
    draws: Draws,
    array: PhantomData<&'a [f64]>,
}

impl<'a> DrawsView<'a> {
    /// Of an array of chains × draws × parameters in which the last index varies fastest.
    pub fn from_slice(values: &'a [f64], shape: [usize; 3]) -> Result<Self> {
        check_length(values, shape)?;
        let [_, draws, parameters] = shape;
        let strides = [draws.saturating_mul(parameters), parameters, 1].map(|stride| stride as isize);
        // SAFETY: these axes reach just the elements of the slice, which is borrowed for `'a`.
        unsafe { Self::strided(values.as_ptr(), shape, strides) }
    }

    /// Of an array of chains × draws × parameters, with any strides. `permuted_axes` puts another in that order.
    #[cfg(feature = "ndarray")]
    pub fn from_ndarray(array: ndarray::ArrayView3<'a, f64>) -> Result<Self> {
        let strides = std::array::from_fn(|axis| array.strides()[axis]);
        // SAFETY: these are the array's own axes, and it is borrowed for `'a`.
        unsafe { Self::strided(array.as_ptr(), array.dim().into(), strides) }
    }

    /// # Safety
    ///
    /// Every element that the axes reach from `first` must lie in one allocation, readable and unchanged for `'a`.
    unsafe fn strided(first: *const f64, shape: [usize; 3], strides: [isize; 3]) -> Result<Self> {
        let [chains, draws, parameters] =
            std::array::from_fn(|axis| Axis { len: shape[axis], stride: strides[axis] });
        // SAFETY: the view is read only through `self.draws`, during calls that borrow `self`, and so within `'a`.
        let view = unsafe { View::new(first, draws, chains, parameters) }?;
        Ok(Self { draws: Draws::borrowing(view)?, array: PhantomData })
    }

    /// Names the parameters. If this is a view of a [`Draws`], that gets the names too.
    pub fn with_names<T: AsRef<str>>(self, names: &[T]) -> Result<Self> {
        self.draws.set_names(names).map(|()| self)
    }

    /// Runs the diagnostic of this name.
    pub fn run(&self, diagnostic: &str, options: &Options) -> Result<Table> {
        catalog::run(Some(&self.draws), diagnostic, options)
    }

    /// A handle with a copy of the draws, for a monitor or a report.
    pub fn to_draws(&self) -> Result<Draws> {
        Draws::merge(&[&self.draws])
    }
}

impl Draws {
    /// A view of an array of parameters × chains × draws, as C makes one. For the project's own tools, and not promised.
    #[doc(hidden)]
    pub fn of_static_columns(values: &'static [f64], shape: [usize; 3]) -> Result<Self> {
        let [parameters, chains, draws] = shape;
        check_length(values, [chains, draws, parameters])?;
        let strides = [draws, 1, draws.saturating_mul(chains)].map(|stride| stride as isize);
        // SAFETY: these axes reach just the elements of the slice, which is borrowed for good.
        Ok(unsafe { DrawsView::<'static>::strided(values.as_ptr(), [chains, draws, parameters], strides) }?
            .draws)
    }
}

fn check_length(values: &[f64], [chains, draws, parameters]: [usize; 3]) -> Result<()> {
    if chains.checked_mul(draws).and_then(|rows| rows.checked_mul(parameters)) == Some(values.len()) {
        return Ok(());
    }
    Err(Error::InvalidArgument(format!(
        "`values` must hold {chains} chains x {draws} draws x {parameters} parameters, but has {} numbers",
        values.len()
    )))
}

impl<'a> From<&'a Draws> for DrawsView<'a> {
    fn from(draws: &'a Draws) -> Self {
        Self { draws: draws.clone(), array: PhantomData }
    }
}

impl<'a> From<&DrawsView<'a>> for DrawsView<'a> {
    fn from(view: &Self) -> Self {
        view.clone()
    }
}
