//! What a caller knows of the target and of the sampler, as callbacks.

mod evaluator;

use std::sync::Arc;

pub(crate) use evaluator::{Callback, Evaluator, is_log_density, quote};

use crate::error::{Error, Result};

/// What a callback answers: its value, or the reason why it failed.
pub type Reply<T> = Result<T, String>;

pub(crate) type AtPoint = dyn Fn(&[f64], &mut [f64]) -> Reply<()> + Send + Sync;
pub(crate) type Scalar = dyn Fn(&[f64]) -> Reply<f64> + Send + Sync;
pub(crate) type MoveDensity = dyn Fn(&[f64], &[f64]) -> Reply<f64> + Send + Sync;
pub(crate) type MoveDraw = dyn Fn(&[f64], u64, &mut [f64]) -> Reply<()> + Send + Sync;
pub(crate) type Conditional = dyn Fn(&[f64], usize) -> Reply<f64> + Send + Sync;
pub(crate) type Update = dyn Fn(&[f64], &[f64], &mut [f64]) -> Reply<()> + Send + Sync;

/// The target density and the sampler's kernel. Every callback is optional, and every density is a logarithm.
#[derive(Clone)]
pub struct Model {
    n_params: usize,
    thread_safe: bool,
    pub(crate) callbacks: Callbacks,
}

#[derive(Clone, Default)]
pub(crate) struct Callbacks {
    pub log_density: Option<Arc<Scalar>>,
    pub gradient: Option<Arc<AtPoint>>,
    pub hessian: Option<Arc<AtPoint>>,
    pub transition_density: Option<Arc<MoveDensity>>,
    pub transition_draw: Option<Arc<MoveDraw>>,
    pub proposal_density: Option<Arc<MoveDensity>>,
    pub proposal_draw: Option<Arc<MoveDraw>>,
    pub conditional_density: Option<Arc<Conditional>>,
    pub drift: Option<Arc<Scalar>>,
    pub update: Option<Arc<Update>>,
}

macro_rules! setters {
    ($($(#[$doc:meta])* $setter:ident, $field:ident: ($($argument:ty),*) -> $value:ty;)*) => {
        $($(#[$doc])*
        pub fn $setter(&mut self, callback: impl Fn($($argument),*) -> Reply<$value> + Send + Sync + 'static) {
            self.callbacks.$field = Some(Arc::new(callback));
        })*
    };
}

impl Model {
    /// A model of points with `n_params` coordinates, as yet without callbacks.
    pub fn new(n_params: usize) -> Result<Self> {
        if !(1..=isize::MAX as usize / size_of::<f64>()).contains(&n_params) {
            return Err(Error::InvalidArgument(format!(
                "`n_params` must be at least 1 and small enough for memory, but is {n_params}"
            )));
        }
        Ok(Self { n_params, thread_safe: false, callbacks: Callbacks::default() })
    }

    /// The number of coordinates of a point.
    pub fn n_params(&self) -> usize {
        self.n_params
    }

    /// Whether the library's threads may run the callbacks, several at once. By default only the calling thread does.
    pub fn set_thread_safe(&mut self, thread_safe: bool) {
        self.thread_safe = thread_safe;
    }

    pub(crate) fn is_thread_safe(&self) -> bool {
        self.thread_safe
    }

    setters! {
        /// The log of the target density at a point, up to a constant.
        set_log_density, log_density: (&[f64]) -> f64;
        /// Writes the gradient of the log density.
        set_gradient, gradient: (&[f64], &mut [f64]) -> ();
        /// Writes the second derivatives of the log density, row by row.
        set_hessian, hessian: (&[f64], &mut [f64]) -> ();
        /// The normalised log density of one iteration from the first point to the second.
        set_transition_density, transition_density: (&[f64], &[f64]) -> f64;
        /// Writes the state after one iteration from a point, given a seed.
        set_transition_draw, transition_draw: (&[f64], u64, &mut [f64]) -> ();
        /// The normalised log density with which Metropolis-Hastings, at the first point, proposes the second.
        set_proposal_density, proposal_density: (&[f64], &[f64]) -> f64;
        /// Writes a Metropolis-Hastings proposal from a point, given a seed.
        set_proposal_draw, proposal_draw: (&[f64], u64, &mut [f64]) -> ();
        /// The normalised log density of one block of a point, given the other blocks.
        set_conditional_density, conditional_density: (&[f64], usize) -> f64;
        /// A drift function V, which is nowhere negative.
        set_drift, drift: (&[f64]) -> f64;
        /// Writes the state after one iteration, as a function of the state and of uniform numbers alone.
        set_update, update: (&[f64], &[f64], &mut [f64]) -> ();
    }
}
