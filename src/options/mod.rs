//! Options: what a caller sets, what a diagnostic accepts, and the check of one against the other.

mod arguments;
pub(crate) mod blocks;
pub(crate) mod bounded;
mod declare;
pub(crate) mod estimator;
pub(crate) mod normality;
#[cfg(feature = "read")]
pub(crate) mod read;
mod setting;
pub(crate) mod shared;
mod snapshot;
mod spec;
pub(crate) mod symmetric;
mod value;
pub(crate) mod window;

use std::sync::Arc;

pub(crate) use arguments::Arguments;
pub(crate) use declare::{Argument, Declared, Field, both_ends, ends, options};
pub(crate) use setting::{Accepts, Bounds, Fallback, Setting};
pub(crate) use spec::Spec;
use value::Value;
pub(crate) use value::{Numbers, ParameterList, Text};

use crate::draws::Draws;
use crate::error::{Error, Result};
use crate::model::Model;
use crate::runtime::memory;
use crate::runtime::progress::Callback;

/// Named values for a diagnostic. They are checked when it runs, since what is valid depends on the diagnostic.
#[derive(Default, Clone)]
pub struct Options {
    values: Vec<(String, Value)>,
    progress: Option<Arc<Callback>>,
    /// Why a typed setter, which returns no error, could not keep its value. The call reports it.
    refusal: Option<Error>,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    pub(crate) fn defaults() -> &'static Self {
        static DEFAULTS: Options = Options { values: Vec::new(), progress: None, refusal: None };
        &DEFAULTS
    }

    /// Sets a number, which also serves as a list of one.
    pub fn set_number(&mut self, name: &str, value: f64) -> Result<()> {
        self.set_numbers(name, &[value])
    }

    /// Sets a list of numbers.
    pub fn set_numbers(&mut self, name: &str, values: &[f64]) -> Result<()> {
        self.set(name, Value::numbers(memory::collect(values.iter().copied())?))
    }

    /// Sets a text.
    pub fn set_text(&mut self, name: &str, value: &str) -> Result<()> {
        self.set(name, Value::text(memory::concat(&[value])?))
    }

    /// Sets a second set of draws, which the options keep alive.
    pub fn set_draws(&mut self, name: &str, value: &Draws) -> Result<()> {
        self.set(name, Value::Draws(value.clone()))
    }

    /// Sets the option `model` to a copy of the model.
    pub fn set_model(&mut self, model: &Model) -> Result<()> {
        self.set("model", Value::Model(Arc::new(model.clone())))
    }

    /// Returns an option to its default.
    pub fn unset(&mut self, name: &str) {
        self.values.retain(|(known, _)| known != name);
    }

    /// Has `callback` told, on the calling thread, the share of a call that is done. Returning false cancels it.
    pub fn set_progress(&mut self, callback: impl Fn(f64) -> bool + Send + Sync + 'static) {
        self.progress = Some(Arc::new(callback));
    }

    /// Removes the progress callback.
    pub fn unset_progress(&mut self) {
        self.progress = None;
    }

    pub(crate) fn progress(&self) -> Option<&Arc<Callback>> {
        self.progress.as_ref()
    }

    /// Applies a setter, and keeps its error for the call.
    pub(crate) fn with(mut self, set: impl FnOnce(&mut Self) -> Result<()>) -> Self {
        if let Err(error) = set(&mut self) {
            self.refusal = Some(error);
        }
        self
    }

    /// An option that is set as text, before any check.
    pub(crate) fn text(&self, name: &str) -> Option<&str> {
        match self.get(name)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    fn set(&mut self, name: &str, value: Value) -> Result<()> {
        match self.values.iter_mut().find(|(known, _)| known == name) {
            Some((_, slot)) => *slot = value,
            None => memory::push(&mut self.values, (memory::concat(&[name])?, value))?,
        }
        Ok(())
    }

    fn get(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(known, _)| known == name).map(|(_, value)| value)
    }
}
