//! Why a model's answers define no statistic, and the calls that check those answers.

use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::model::{Callback, Evaluator, is_log_density, quote};
use crate::runtime::{memory, parallel};

/// As [`crate::outcome::NoValue`], with a note that quotes the point.
#[derive(Debug, Clone)]
pub enum Fault {
    Undefined(Flags, String),
    Failed(Error),
}

pub type Checked<T> = Result<T, Fault>;

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// Passes a log density that is finite or minus infinity. `place` says where it was asked for.
pub fn valid(log: f64, callback: Callback, place: impl FnOnce() -> String) -> Checked<f64> {
    if is_log_density(log) {
        return Ok(log);
    }
    let note = format!("The model's callback `{callback}` gave {log} {}.", place());
    Err(Fault::Undefined(Flags::NON_FINITE, note))
}

/// Passes the log of a density that is to be divided by. `what` names it, as the subject of a sentence.
pub fn positive(log: f64, what: impl FnOnce() -> String) -> Checked<f64> {
    if log > f64::NEG_INFINITY {
        return Ok(log);
    }
    let note = format!("{} is 0. Check that the model describes the sampler that made these draws.", what());
    Err(Fault::Undefined(Flags::ZERO_DENSITY, note))
}

pub fn between(from: &[f64], to: &[f64]) -> String {
    format!("from {} to {}", quote(from), quote(to))
}

/// π(x).
pub fn target(model: Evaluator<'_>, x: &[f64]) -> Checked<f64> {
    valid(model.log_density(x)?, Callback::LogDensity, || format!("at {}", quote(x)))
}

/// π(x), which must not be 0.
pub fn positive_target(model: Evaluator<'_>, x: &[f64]) -> Checked<f64> {
    positive(target(model, x)?, || format!("The target density at the draw {}", quote(x)))
}

/// The density of one block of `x`, given the others.
pub fn conditional(model: Evaluator<'_>, x: &[f64], block: usize) -> Checked<f64> {
    valid(model.conditional_density(x, block)?, Callback::ConditionalDensity, || format!("at {}", quote(x)))
}

/// Passes an error on, and keeps a value or the reason for having none.
pub fn settle<T>(checked: Checked<T>) -> Result<Checked<T>> {
    match checked {
        Err(Fault::Failed(error)) => Err(error),
        other => Ok(other),
    }
}

/// The result of `task` on each item, in order. Only an error ends the loop, so no result depends on the threads.
pub fn each<I, T: Send>(items: I, task: impl Fn(I::Item) -> Checked<T> + Sync) -> Result<Vec<Checked<T>>>
where
    I: ExactSizeIterator + Send,
{
    parallel::map(items, |item| settle(task(item)))
}

/// The same, or else the first fault.
pub fn all<I, T: Send>(items: I, task: impl Fn(I::Item) -> Checked<T> + Sync) -> Checked<Vec<T>>
where
    I: ExactSizeIterator + Send,
{
    memory::try_collect(each(items, task)?)
}
