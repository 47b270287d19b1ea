//! The description of one option: its name, what it accepts and its default.

use super::Value;
use crate::error::{Error, Result, excerpt, unknown};

/// Doubles hold every whole number up to this.
const MAX_WHOLE: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

/// A set of finite numbers, and its description.
#[derive(Debug, Clone, Copy)]
pub struct Bounds {
    pub holds: fn(f64) -> bool,
    pub words: &'static str,
}

impl Bounds {
    pub const ANY: Self = Self { holds: |_| true, words: "that is finite" };
    pub const NOT_NEGATIVE: Self = Self { holds: |x| x >= 0.0, words: "from 0" };
    pub const POSITIVE: Self = Self { holds: |x| x > 0.0, words: "above 0" };
    pub const ABOVE_ONE: Self = Self { holds: |x| x > 1.0, words: "above 1" };
    pub const BELOW_ONE: Self = Self { holds: |x| (0.0..1.0).contains(&x), words: "from 0 and below 1" };
    pub const PROBABILITY: Self = Self { holds: |x| 0.0 < x && x < 1.0, words: "above 0 and below 1" };
    pub const UNIT_INTERVAL: Self = Self { holds: |x| (0.0..=1.0).contains(&x), words: "from 0 to 1" };

    fn contains(self, value: f64) -> bool {
        value.is_finite() && (self.holds)(value)
    }
}

#[derive(Debug, Clone, Copy)]
pub enum Accepts {
    Number(Bounds),
    Numbers(Bounds),
    /// A whole number, no less than this.
    Count(usize),
    /// 1 or 0.
    Boolean,
    Choice(&'static [&'static str]),
    Text,
    /// 0-based positions.
    Indices,
    /// Parameters, by position or by name.
    Parameters,
    /// A second handle.
    Draws,
    Model,
}

#[derive(Debug, Clone, Copy)]
pub enum Fallback {
    Required,
    /// Chosen by the diagnostic, as these words say.
    Automatic(&'static str),
    Number(f64),
    Numbers(&'static [f64]),
    Text(&'static str),
}

impl Fallback {
    pub(super) fn value(self) -> Option<Value> {
        match self {
            Self::Required | Self::Automatic(_) => None,
            Self::Number(value) => Some(Value::numbers(vec![value])),
            Self::Numbers(values) => Some(Value::numbers(values.into())),
            Self::Text(text) => Some(Value::text(text.into())),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Setting {
    pub name: &'static str,
    pub accepts: Accepts,
    pub fallback: Fallback,
    pub about: &'static str,
}

impl Setting {
    /// Tells a binding how to pass the option.
    pub fn kind(&self) -> &'static str {
        match self.accepts {
            Accepts::Number(_) => "number",
            Accepts::Numbers(_) => "numbers",
            Accepts::Count(_) => "count",
            Accepts::Boolean => "boolean",
            Accepts::Choice(_) => "choice",
            Accepts::Text => "text",
            Accepts::Indices => "indices",
            Accepts::Parameters => "parameters",
            Accepts::Draws => "draws",
            Accepts::Model => "model",
        }
    }

    /// What is valid, in words.
    pub fn valid(&self) -> String {
        match self.accepts {
            Accepts::Number(bounds) => format!("a number {}", bounds.words),
            Accepts::Numbers(bounds) => format!("a list, each a number {}", bounds.words),
            Accepts::Count(least) => format!("a whole number from {least}"),
            Accepts::Choice(choices) => format!("one of {}", choices.join(", ")),
            Accepts::Boolean => "1 for yes or 0 for no".into(),
            Accepts::Text => "text".into(),
            Accepts::Indices => "a list of 0-based indices".into(),
            Accepts::Parameters => "a list of 0-based indices, or text with names between commas".into(),
            Accepts::Draws => "draws".into(),
            Accepts::Model => "a model".into(),
        }
    }

    /// The default as a caller would write it, or how it is chosen. Empty if the option is required.
    pub fn default_text(&self) -> String {
        match self.fallback {
            Fallback::Required => String::new(),
            Fallback::Automatic(text) | Fallback::Text(text) => text.into(),
            Fallback::Number(value) => value.to_string(),
            Fallback::Numbers(values) => values.iter().map(f64::to_string).collect::<Vec<_>>().join(" "),
        }
    }

    pub(super) fn check(&self, value: &Value) -> Result<()> {
        let is_whole =
            |value: f64, least: usize| value.fract() == 0.0 && (least as f64..=MAX_WHOLE).contains(&value);
        let each =
            |values: &[f64], holds: &dyn Fn(f64) -> bool| match values.iter().find(|&&value| !holds(value)) {
                Some(bad) => Err(format!("{} {bad:?}", if values.len() == 1 { "is" } else { "holds" })),
                None if values.is_empty() => Err("is an empty list".into()),
                None => Ok(()),
            };
        let verdict = match (self.accepts, value) {
            (Accepts::Number(_) | Accepts::Count(_) | Accepts::Boolean, Value::Numbers(values))
                if values.len() > 1 =>
            {
                Err(format!("is a list of {}", values.len()))
            }
            (Accepts::Number(bounds) | Accepts::Numbers(bounds), Value::Numbers(values)) => {
                each(values, &|x| bounds.contains(x))
            }
            (Accepts::Boolean, Value::Numbers(values)) => each(values, &|x| x == 0.0 || x == 1.0),
            (Accepts::Count(least), Value::Numbers(values)) => each(values, &|x| is_whole(x, least)),
            (Accepts::Indices | Accepts::Parameters, Value::Numbers(values)) => {
                each(values, &|x| is_whole(x, 0))
            }
            (Accepts::Choice(choices), Value::Text(text)) if !choices.contains(&&**text) => {
                let problem = unknown("value", text, choices.iter().copied());
                return Err(Error::InvalidOption(format!("option `{}`: {problem}", self.name)));
            }
            (Accepts::Choice(_) | Accepts::Text | Accepts::Parameters, Value::Text(_)) => Ok(()),
            (Accepts::Draws, Value::Draws(_)) | (Accepts::Model, Value::Model(_)) => Ok(()),
            (_, Value::Numbers(_)) => Err("was set as a number".into()),
            (_, Value::Text(text)) => Err(format!("was set as the text `{}`", excerpt(text))),
            (_, Value::Draws(_)) => Err("was set as draws".into()),
            (_, Value::Model(_)) => Err("was set as a model".into()),
        };
        verdict.map_err(|problem| {
            Error::InvalidOption(format!("option `{}` must be {}, but {problem}", self.name, self.valid()))
        })
    }
}
