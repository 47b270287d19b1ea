//! A caller's options once checked.

use std::sync::Arc;

use super::declare::misplaced;
use super::{Declared, Fallback, Options, Setting, Value};
use crate::error::{Error, Result, unknown};
use crate::model::Model;

#[derive(Clone, Copy)]
pub struct Arguments<'a>(&'a Options);

impl<'a> Arguments<'a> {
    /// `owner` names the diagnostic in messages.
    pub fn check(options: &'a Options, settings: &[Setting], owner: &str) -> Result<Self> {
        options.refusal.clone().map_or(Ok(()), Err)?;
        for (name, value) in &options.values {
            let Some(setting) = settings.iter().find(|setting| setting.name == name) else {
                let names = settings.iter().map(|setting| setting.name);
                return Err(Error::InvalidOption(format!("{owner}: {}", unknown("option", name, names))));
            };
            setting.check(value)?;
        }
        let is_missing = |setting: &&Setting| {
            matches!(setting.fallback, Fallback::Required) && options.get(setting.name).is_none()
        };
        if let Some(setting) = settings.iter().find(is_missing) {
            let Setting { name, about, .. } = setting;
            let valid = if *name == "model" { String::new() } else { format!(", {}", setting.valid()) };
            return Err(Error::InvalidOption(format!("{owner} needs the option `{name}`{valid}. {about}")));
        }
        Ok(Self(options))
    }

    /// Some of the options that were checked.
    pub fn read<T: Declared>(self) -> T {
        T::read(self)
    }

    /// Fails if the caller set any of these options, and they would be ignored.
    pub fn only_if(self, settings: &[Setting], applies: bool, when: &str) -> Result<()> {
        let stray = settings.iter().find(|setting| !applies && self.value(setting.name).is_some());
        stray.map_or(Ok(()), |setting| Err(misplaced(setting.name, when)))
    }

    /// The model that any diagnostic was given, which decides on what threads it runs.
    pub fn model(self) -> Option<&'a Arc<Model>> {
        if let Value::Model(model) = self.value("model")? { Some(model) } else { None }
    }

    pub(super) fn value(self, name: &str) -> Option<&'a Value> {
        self.0.get(name)
    }
}

impl Options {
    /// Checks the options against those of `T` alone, and reads them.
    pub(crate) fn read_as<T: Declared>(&self, owner: &str) -> Result<T> {
        Arguments::check(self, &T::settings(), owner).map(Arguments::read)
    }
}
