//! What an option accepts and defaults to, tied to the type that it is read as.

use std::str::FromStr;
use std::sync::Arc;

use strum::VariantNames;

use super::value::{FromValue, Numbers, ParameterList, Text, Value};
use super::{Accepts, Bounds, Fallback, Setting};
use crate::draws::Draws;
use crate::model::Model;

/// The option is required until `or` or `automatic` gives it a default.
pub struct Spec<T> {
    accepts: Accepts,
    fallback: Fallback,
    about: &'static str,
    convert: fn(Option<&Value>) -> Option<T>,
}

impl<T> Spec<T> {
    /// The description of an option that several structs share.
    pub const fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    pub(super) fn setting(self, name: &'static str, about: &'static str) -> Setting {
        let about = if about.is_empty() { self.about } else { about };
        Setting { name, accepts: self.accepts, fallback: self.fallback, about }
    }

    pub(super) fn value(self, given: Option<&Value>) -> T {
        let default = if given.is_none() { self.fallback.value() } else { None };
        (self.convert)(given.or(default.as_ref())).expect("an option that was checked against its setting")
    }
}

impl<T: FromValue> Spec<T> {
    const fn accepting(accepts: Accepts) -> Self {
        Self { accepts, fallback: Fallback::Required, about: "", convert: |value| T::from_value(value?) }
    }

    /// Left to the diagnostic, which chooses as `words` say.
    pub const fn automatic(self, words: &'static str) -> Spec<Option<T>> {
        Spec {
            accepts: self.accepts,
            fallback: Fallback::Automatic(words),
            about: self.about,
            convert: |value| Some(value.and_then(T::from_value)),
        }
    }
}

impl Spec<f64> {
    pub const CONFIDENCE: Self = Self::fraction(0.95);

    pub const fn number(bounds: Bounds) -> Self {
        Self::accepting(Accepts::Number(bounds))
    }

    /// A number above 0 and below 1.
    pub const fn fraction(default: f64) -> Self {
        Self::number(Bounds::PROBABILITY).or(default)
    }

    pub const fn or(self, default: f64) -> Self {
        Self { fallback: Fallback::Number(default), ..self }
    }
}

impl Spec<usize> {
    pub const fn count(least: usize) -> Self {
        Self::accepting(Accepts::Count(least))
    }

    /// `bounds` must hold whole numbers alone.
    pub const fn whole(bounds: Bounds) -> Self {
        Self::accepting(Accepts::Number(bounds))
    }

    pub const fn or(self, default: usize) -> Self {
        Self { fallback: Fallback::Number(default as f64), ..self }
    }
}

impl Spec<u64> {
    pub const SEED: Self = Self { fallback: Fallback::Number(1.0), ..Self::accepting(Accepts::Count(0)) }
        .about("The seed of the random numbers.");
}

impl Spec<bool> {
    pub const fn boolean(default: bool) -> Self {
        Self { fallback: Fallback::Number(default as u8 as f64), ..Self::accepting(Accepts::Boolean) }
    }
}

impl<T: FromStr + VariantNames> Spec<T> {
    /// A variant of an enum. The first is the default.
    pub const fn choice() -> Self {
        let (accepts, fallback) = (Accepts::Choice(T::VARIANTS), Fallback::Text(T::VARIANTS[0]));
        Self { accepts, fallback, about: "", convert: parse }
    }
}

impl<T: FromStr + VariantNames> Spec<Option<T>> {
    pub const fn automatic_choice(words: &'static str) -> Self {
        let (accepts, fallback) = (Accepts::Choice(T::VARIANTS), Fallback::Automatic(words));
        Self { accepts, fallback, about: "", convert: |value| Some(parse(value)) }
    }
}

fn parse<T: FromStr>(value: Option<&Value>) -> Option<T> {
    Text::from_value(value?)?.parse().ok()
}

impl Spec<Numbers> {
    pub const fn numbers(bounds: Bounds) -> Self {
        Self::accepting(Accepts::Numbers(bounds))
    }

    pub const fn indices() -> Self {
        Self::accepting(Accepts::Indices)
    }

    pub const fn or(self, default: &'static [f64]) -> Self {
        Self { fallback: Fallback::Numbers(default), ..self }
    }
}

impl Spec<Text> {
    pub const fn text() -> Self {
        Self::accepting(Accepts::Text)
    }

    pub const fn or(self, default: &'static str) -> Self {
        Self { fallback: Fallback::Text(default), ..self }
    }
}

impl Spec<ParameterList> {
    pub const fn parameters() -> Self {
        Self::accepting(Accepts::Parameters)
    }
}

impl Spec<Draws> {
    pub const fn draws() -> Self {
        Self::accepting(Accepts::Draws)
    }
}

impl Spec<Arc<Model>> {
    /// The option must be called `model`. Its description names the callbacks that are used.
    pub const fn model() -> Self {
        Self::accepting(Accepts::Model)
    }
}
