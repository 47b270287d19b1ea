//! Declaring options as a struct, from which both their description and their checked values come.

use std::ops::Deref;

use super::{Arguments, Setting, Spec};
use crate::error::{Error, Result};

/// Declares a struct of options.
///
/// A field `name: Type = spec` is an option, and becomes an [`Argument`] of that type. Its doc comment is its
/// description, unless the [`Spec`] brings one. A field without a spec is another such struct, whose options are taken
/// in at that place.
macro_rules! options {
    (@type $type:ty = $spec:expr) => { $crate::options::Argument<$type> };
    (@type $type:ty) => { $type };
    (
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident {
            $($(#[doc = $about:literal])* $field:ident: $type:ty $(= $spec:expr)?,)*
        }
    ) => {
        $(#[$attribute])*
        $visibility struct $name {
            $($visibility $field: $crate::options::options!(@type $type $(= $spec)?),)*
        }

        #[allow(unused_parens)]
        impl $crate::options::Declared for $name {
            fn settings() -> Vec<$crate::options::Setting> {
                [$(<$crate::options::options!(@type $type $(= $spec)?) as $crate::options::Field>::settings(
                    stringify!($field),
                    concat!($($about),*),
                    ($($spec)?),
                )),*].concat()
            }

            fn read(arguments: $crate::options::Arguments<'_>) -> Self {
                Self { $($field: $crate::options::Field::read(stringify!($field), ($($spec)?), arguments),)* }
            }
        }
    };
}
pub(crate) use options;

/// A struct that [`options!`] declares.
pub trait Declared: Sized {
    fn settings() -> Vec<Setting>;
    fn read(arguments: Arguments<'_>) -> Self;
}

/// No options.
impl Declared for () {
    fn settings() -> Vec<Setting> {
        Vec::new()
    }

    fn read(_: Arguments<'_>) {}
}

/// A field of such a struct.
pub trait Field {
    type Spec;
    fn settings(name: &'static str, about: &'static str, spec: Self::Spec) -> Vec<Setting>;
    fn read(name: &'static str, spec: Self::Spec, arguments: Arguments<'_>) -> Self;
}

impl<T: Declared> Field for T {
    type Spec = ();

    fn settings(_: &'static str, _: &'static str, (): ()) -> Vec<Setting> {
        <T as Declared>::settings()
    }

    fn read(_: &'static str, (): (), arguments: Arguments<'_>) -> Self {
        arguments.read()
    }
}

impl<T> Field for Argument<T> {
    type Spec = Spec<T>;

    fn settings(name: &'static str, about: &'static str, spec: Spec<T>) -> Vec<Setting> {
        vec![spec.setting(name, about.trim_start())]
    }

    fn read(name: &'static str, spec: Spec<T>, arguments: Arguments<'_>) -> Self {
        let given = arguments.value(name);
        Self { name, is_set: given.is_some(), value: spec.value(given) }
    }
}

/// The value of one option, with its default filled in.
#[derive(Clone)]
pub struct Argument<T> {
    pub name: &'static str,
    /// Whether the caller set it.
    pub is_set: bool,
    value: T,
}

impl<T> Deref for Argument<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> Argument<T> {
    /// Fails if the caller set an option that would be ignored.
    pub fn only_if(&self, applies: bool, when: &str) -> Result<()> {
        if self.is_set && !applies { Err(misplaced(self.name, when)) } else { Ok(()) }
    }
}

pub(super) fn misplaced(option: &str, when: &str) -> Error {
    Error::InvalidOption(format!("option `{option}` applies only {when}"))
}

/// Two options that bound a range. Fails if both are set, and out of order.
pub fn ends(low: &Argument<Option<f64>>, high: &Argument<Option<f64>>) -> Result<(Option<f64>, Option<f64>)> {
    match (**low, **high) {
        (Some(lower), Some(upper)) if lower >= upper => Err(Error::InvalidOption(format!(
            "option `{}` must be below `{}`, but they are {lower:?} and {upper:?}",
            low.name, high.name
        ))),
        ends => Ok(ends),
    }
}

/// The same, where neither may be set alone.
pub fn both_ends(low: &Argument<Option<f64>>, high: &Argument<Option<f64>>) -> Result<Option<(f64, f64)>> {
    for (one, other) in [(low, high), (high, low)] {
        one.only_if(other.is_set, &format!("together with `{}`", other.name))?;
    }
    ends(low, high).map(|(lower, upper)| lower.zip(upper))
}
