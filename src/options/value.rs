//! What a caller may set an option to, and the types that it is then read as.

use std::ops::Deref;
use std::sync::Arc;

use crate::draws::Draws;
use crate::model::Model;

#[derive(Clone)]
pub enum Value {
    Numbers(Numbers),
    Text(Text),
    Draws(Draws),
    Model(Arc<Model>),
}

/// A list, which its copies share.
#[derive(Clone)]
pub struct Numbers(Arc<Vec<f64>>);

/// A text, which its copies share.
#[derive(Clone)]
pub struct Text(Arc<String>);

#[derive(Clone)]
pub enum ParameterList {
    Indices(Numbers),
    /// Between commas.
    Names(Text),
}

impl Value {
    pub fn numbers(values: Vec<f64>) -> Self {
        Self::Numbers(Numbers(Arc::new(values)))
    }

    pub fn text(text: String) -> Self {
        Self::Text(Text(Arc::new(text)))
    }
}

impl Deref for Numbers {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.0
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

pub trait FromValue: Sized {
    /// None for a value of another kind.
    fn from_value(value: &Value) -> Option<Self>;
}

impl FromValue for Numbers {
    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Numbers(numbers) = value { Some(numbers.clone()) } else { None }
    }
}

impl FromValue for f64 {
    fn from_value(value: &Value) -> Option<Self> {
        Numbers::from_value(value)?.first().copied()
    }
}

impl FromValue for usize {
    fn from_value(value: &Value) -> Option<Self> {
        f64::from_value(value).map(|number| number as Self)
    }
}

impl FromValue for u64 {
    fn from_value(value: &Value) -> Option<Self> {
        f64::from_value(value).map(|number| number as Self)
    }
}

impl FromValue for bool {
    fn from_value(value: &Value) -> Option<Self> {
        f64::from_value(value).map(|number| number == 1.0)
    }
}

impl FromValue for Text {
    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Text(text) = value { Some(text.clone()) } else { None }
    }
}

impl FromValue for ParameterList {
    fn from_value(value: &Value) -> Option<Self> {
        Numbers::from_value(value).map(Self::Indices).or_else(|| Text::from_value(value).map(Self::Names))
    }
}

impl FromValue for Draws {
    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Draws(draws) = value { Some(draws.clone()) } else { None }
    }
}

impl FromValue for Arc<Model> {
    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Model(model) = value { Some(Self::clone(model)) } else { None }
    }
}
