//! What all typed options have in common. Each wraps [`Options`], and sets them by name.

use crate::options::Options;
use crate::runtime::memory;

/// Some parameters of the draws.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Parameters<'a> {
    /// Names between commas. `theta` also stands for every `theta[...]`.
    Names(&'a str),
    /// Counted from 0.
    Indices(&'a [usize]),
}

impl<'a> From<&'a str> for Parameters<'a> {
    fn from(names: &'a str) -> Self {
        Self::Names(names)
    }
}

impl<'a> From<&'a [usize]> for Parameters<'a> {
    fn from(indices: &'a [usize]) -> Self {
        Self::Indices(indices)
    }
}

impl<'a, const N: usize> From<&'a [usize; N]> for Parameters<'a> {
    fn from(indices: &'a [usize; N]) -> Self {
        Self::Indices(indices)
    }
}

impl Options {
    pub(super) fn with_number(self, name: &str, value: f64) -> Self {
        self.with_numbers(name, &[value])
    }

    pub(super) fn with_numbers(self, name: &str, values: &[f64]) -> Self {
        self.with(|options| options.set_numbers(name, values))
    }

    pub(super) fn with_indices(self, name: &str, indices: &[usize]) -> Self {
        self.with(|options| {
            options.set_numbers(name, &memory::collect(indices.iter().map(|&index| index as f64))?)
        })
    }

    pub(super) fn with_text(self, name: &str, text: &str) -> Self {
        self.with(|options| options.set_text(name, text))
    }

    pub(super) fn with_parameters(self, name: &str, parameters: Parameters<'_>) -> Self {
        match parameters {
            Parameters::Names(names) => self.with_text(name, names),
            Parameters::Indices(indices) => self.with_indices(name, indices),
        }
    }
}

/// Lets typed options pass wherever [`Options`] are taken.
macro_rules! typed_options {
    ($name:ident) => {
        impl std::ops::Deref for $name {
            type Target = $crate::options::Options;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl std::ops::DerefMut for $name {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.0
            }
        }
    };
}

/// The setter of a progress callback, for the options of a call that reports its progress.
macro_rules! progress_option {
    () => {
        /// Has `callback` told, on the calling thread, the share of a call that is done. Returning false cancels it.
        pub fn progress(mut self, callback: impl Fn(f64) -> bool + Send + Sync + 'static) -> Self {
            self.0.set_progress(callback);
            self
        }
    };
}

/// The setters of the options that every diagnostic on draws takes.
macro_rules! window_options {
    () => {
        /// Leading draws to drop from each chain. Unless this or `skip_fraction` is set, a stopping rule finds the
        /// warm-up itself, and most diagnostics drop the warm-up that a stopped run has on record.
        pub fn skip(self, value: usize) -> Self {
            Self(self.0.with_number("skip", value as f64))
        }

        /// The leading share of the draws to drop. With `skip` too, the one that drops more applies.
        pub fn skip_fraction(self, value: f64) -> Self {
            Self(self.0.with_number("skip_fraction", value))
        }

        /// Keeps one draw in this many.
        pub fn thin(self, value: usize) -> Self {
            Self(self.0.with_number("thin", value as f64))
        }

        /// The chains to use, in this order.
        pub fn chains(self, value: &[usize]) -> Self {
            Self(self.0.with_indices("chains", value))
        }

        /// The parameters to use, in this order.
        pub fn parameters<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("parameters", value.into()))
        }
    };
}

pub(super) use {progress_option, typed_options, window_options};
