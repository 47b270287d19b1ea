//! A caller's options once checked, with the defaults filled in.

use std::str::FromStr;

use super::{Fallback, Options, Setting, Value};
use crate::draws::Draws;
use crate::error::{Error, Result, unknown};
use crate::model::Model;

/// Asking for an option that is not among the settings, or as the wrong type, is a fault of the library: it panics.
pub struct Arguments<'a> {
    options: &'a Options,
    settings: Vec<&'static Setting>,
}

impl<'a> Arguments<'a> {
    /// `owner` names the diagnostic in messages.
    pub fn check(options: &'a Options, settings: Vec<&'static Setting>, owner: &str) -> Result<Self> {
        for (name, value) in &options.values {
            let Some(setting) = settings.iter().find(|setting| setting.name == name) else {
                let names = settings.iter().map(|setting| setting.name);
                return Err(Error::InvalidOption(format!("{owner}: {}", unknown("option", name, names))));
            };
            setting.check(value)?;
        }
        let is_missing = |setting: &&&Setting| {
            matches!(setting.fallback, Fallback::Required) && options.get(setting.name).is_none()
        };
        if let Some(setting) = settings.iter().find(is_missing) {
            let Setting { name, about, .. } = setting;
            let valid = if *name == "model" { String::new() } else { format!(", {}", setting.valid()) };
            return Err(Error::InvalidOption(format!("{owner} needs the option `{name}`{valid}. {about}")));
        }
        Ok(Self { options, settings })
    }

    /// Whether this is among the settings.
    pub fn takes(&self, name: &str) -> bool {
        self.settings.iter().any(|setting| setting.name == name)
    }

    /// Whether the caller set this option.
    pub fn has(&self, name: &str) -> bool {
        self.options.get(name).is_some()
    }

    /// Fails if the caller set an option that would be ignored.
    pub fn forbid_unless(&self, applies: bool, name: &str, when: &str) -> Result<()> {
        if self.has(name) && !applies {
            return Err(Error::InvalidOption(format!("option `{name}` applies only {when}")));
        }
        Ok(())
    }

    /// Two options that bound a range. Fails if both are set, and out of order.
    pub fn ends(&self, low: &str, high: &str) -> Result<(Option<f64>, Option<f64>)> {
        match (self.optional_number(low), self.optional_number(high)) {
            (Some(lower), Some(upper)) if lower >= upper => Err(Error::InvalidOption(format!(
                "option `{low}` must be below `{high}`, but they are {lower:?} and {upper:?}"
            ))),
            ends => Ok(ends),
        }
    }

    /// The same, where neither may be set alone.
    pub fn both_ends(&self, low: &str, high: &str) -> Result<Option<(f64, f64)>> {
        for (one, other) in [(low, high), (high, low)] {
            self.forbid_unless(self.has(other), one, &format!("together with `{other}`"))?;
        }
        self.ends(low, high).map(|(lower, upper)| lower.zip(upper))
    }

    pub fn seed(&self) -> u64 {
        self.number("seed") as u64
    }

    fn fallback(&self, name: &str) -> Fallback {
        self.settings.iter().find(|setting| setting.name == name).expect("a declared option").fallback
    }

    /// None if the choice is left to the diagnostic, or the caller gave text.
    pub fn optional_numbers(&self, name: &str) -> Option<&'a [f64]> {
        match (self.options.get(name), self.fallback(name)) {
            (Some(Value::Numbers(values)), _) => Some(values),
            (None, Fallback::Numbers(values)) => Some(values),
            _ => None,
        }
    }

    pub fn numbers(&self, name: &str) -> &'a [f64] {
        self.optional_numbers(name).expect("an option with numbers")
    }

    pub fn number(&self, name: &str) -> f64 {
        self.numbers(name)[0]
    }

    pub fn optional_number(&self, name: &str) -> Option<f64> {
        self.optional_numbers(name).map(|values| values[0])
    }

    pub fn optional_count(&self, name: &str) -> Option<usize> {
        self.optional_number(name).map(|value| value as usize)
    }

    pub fn count(&self, name: &str) -> usize {
        self.number(name) as usize
    }

    /// None if the choice is left to the diagnostic, or the caller gave numbers.
    pub fn optional_text(&self, name: &str) -> Option<&'a str> {
        match (self.options.get(name), self.fallback(name)) {
            (Some(Value::Text(text)), _) => Some(text),
            (None, Fallback::Text(text)) => Some(text),
            _ => None,
        }
    }

    pub fn text(&self, name: &str) -> &'a str {
        self.optional_text(name).expect("an option with text")
    }

    pub fn optional_draws(&self, name: &str) -> Option<&'a Draws> {
        match self.options.get(name)? {
            Value::Draws(draws) => Some(draws),
            _ => None,
        }
    }

    pub fn model(&self) -> Option<&'a Model> {
        match self.options.get("model")? {
            Value::Model(model) => Some(model),
            _ => None,
        }
    }

    pub fn choice<T: FromStr>(&self, name: &str) -> T {
        self.text(name).parse().ok().expect("a choice among the variants of its type")
    }
}
