//! What a statistic returns: a value, a reason why the data define none, or an error.

use crate::error::{Error, Result};
use crate::flags::Flags;

/// Why a statistic has no value.
#[derive(Debug, Clone, PartialEq)]
pub enum NoValue {
    /// The data do not define it. The row gets NaN and these flags.
    Undefined(Flags),
    /// The whole call fails.
    Failed(Error),
}

pub type Outcome<T> = Result<T, NoValue>;

impl From<Error> for NoValue {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl From<Flags> for NoValue {
    fn from(flags: Flags) -> Self {
        Self::Undefined(flags)
    }
}

/// Leaves the statistic undefined for `reason` unless `condition` holds.
pub fn require(condition: bool, reason: Flags) -> Outcome<()> {
    if condition { Ok(()) } else { Err(reason.into()) }
}

/// Ends the call at a failure, and keeps the reason for an undefined result until its row is written.
pub fn unless_failed<T>(outcome: Outcome<T>) -> Result<Result<T, Flags>> {
    match outcome {
        Ok(value) => Ok(Ok(value)),
        Err(NoValue::Undefined(flags)) => Ok(Err(flags)),
        Err(NoValue::Failed(error)) => Err(error),
    }
}

/// A number with its caveats.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate {
    pub value: f64,
    pub flags: Flags,
}

impl Estimate {
    pub fn clean(value: f64) -> Self {
        Self { value, flags: Flags::empty() }
    }

    /// Turns an undefined statistic into a flagged NaN, and passes errors on.
    pub fn or_nan(outcome: Outcome<Self>) -> Result<Self> {
        Ok(unless_failed(outcome)?.unwrap_or_else(|flags| Self { value: f64::NAN, flags }))
    }

    /// The same, for one cell of a row whose `flags` gather those of all.
    pub fn cell(outcome: Outcome<Self>, flags: &mut Flags) -> Result<f64> {
        Self::or_nan(outcome).inspect(|estimate| *flags |= estimate.flags).map(|estimate| estimate.value)
    }

    pub fn flagged(self, flags: Flags) -> Self {
        Self { flags: self.flags | flags, ..self }
    }

    pub fn map(self, transform: impl FnOnce(f64) -> f64) -> Self {
        Self { value: transform(self.value), ..self }
    }

    /// Combines a statistic of two derived series by `pick`. If one series is constant, the other stands alone.
    pub fn worse_of(a: Outcome<Self>, b: Outcome<Self>, pick: fn(f64, f64) -> f64) -> Outcome<Self> {
        const FLAT: NoValue = NoValue::Undefined(Flags::CONSTANT_TRANSFORM);
        match (a, b) {
            (Ok(a), Ok(b)) => Ok(a.map(|value| pick(value, b.value)).flagged(b.flags)),
            (Err(reason), other) | (other, Err(reason)) if reason == FLAT => {
                Ok(other?.flagged(Flags::CONSTANT_TRANSFORM))
            }
            (Err(reason), _) | (_, Err(reason)) => Err(reason),
        }
    }
}
