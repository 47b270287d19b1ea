//! What each stopping rule is called and takes. The reference manual is written from these.

pub(super) mod guard;
mod normality;
mod psrf;
mod rhat_ess;
mod volume;
mod width;

use super::check::{Check, Judgement};
use crate::draws::{Needs, Window};
use crate::error::{Error, Result, unknown};
use crate::options::{Arguments, Options, Setting, estimator, window};

pub struct Rule {
    pub name: &'static str,
    /// One sentence.
    pub title: &'static str,
    pub source: &'static str,
    pub definition: &'static str,
    pub needs: Needs,
    pub min_chains: usize,
    /// Besides `alpha` and the window options.
    options: &'static [&'static [Setting]],
    /// Finds the faults in the options that the settings alone do not.
    validate: fn(&Arguments<'_>) -> Result<()>,
    pub(super) evaluate: fn(&Check<'_>) -> Result<Judgement>,
}

pub const RULES: &[&Rule] = &[
    DEFAULT,
    &width::FIXED_WIDTH,
    &width::RELATIVE_MAGNITUDE,
    &width::RELATIVE_SD,
    &volume::FIXED_VOLUME,
    &volume::RELATIVE_VOLUME,
    &volume::MULTIVARIATE_ESS,
    &width::QUANTILE_WIDTH,
    &psrf::RULE,
    &normality::RULE,
];

pub(super) const DEFAULT: &Rule = &rhat_ess::RULE;

pub fn find(name: &str) -> Result<&'static Rule> {
    let found = RULES.iter().copied().find(|rule| rule.name == name);
    found.ok_or_else(|| Error::UnknownName(unknown("rule", name, RULES.iter().map(|rule| rule.name))))
}

impl Rule {
    pub fn settings(&self) -> impl Iterator<Item = &'static Setting> {
        self.options.iter().copied().flatten().chain([&estimator::ALPHA]).chain(window::SETTINGS)
    }

    pub(super) fn arguments<'a>(&self, options: &'a Options) -> Result<Arguments<'a>> {
        let arguments = Arguments::check(options, self.settings().collect(), &self.label())?;
        (self.validate)(&arguments).map(|()| arguments)
    }

    pub(super) fn suits(&self, window: Window<'_>) -> Result<()> {
        self.needs.check(window.prefix(), &self.label())?;
        window.require_chains(self.min_chains, &self.label())
    }

    fn label(&self) -> String {
        format!("rule {}", self.name)
    }
}
