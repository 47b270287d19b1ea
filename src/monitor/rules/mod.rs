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
use crate::options::window::WindowOptions;
use crate::options::{Arguments, Declared, Options, Setting, estimator, options};
use crate::workload::Workload;
use guard::Guards;

pub struct Rule {
    pub name: &'static str,
    /// One sentence.
    pub title: &'static str,
    pub source: &'static str,
    pub definition: &'static str,
    pub needs: Needs,
    pub min_chains: usize,
    /// What the benchmarks time. The first also serves the tests of cancellation.
    pub workloads: &'static [Workload],
    /// A [`Typed`].
    pub(super) body: &'static dyn Body,
}

options! {
    /// Those that every rule takes, after its own.
    pub struct CommonOptions {
        alpha: f64 = estimator::ALPHA,
        window: WindowOptions,
    }
}

/// A rule's own options.
trait RuleOptions: Declared {
    /// It also finds the faults in the options that their settings alone do not.
    fn guards(&self) -> Result<Guards>;
}

/// The options and the work of a rule, whatever their type.
pub(super) trait Body: Sync {
    fn settings(&self) -> Vec<Setting>;
    fn guards(&self, arguments: Arguments<'_>) -> Result<Guards>;
    fn evaluate(&self, check: &Check<'_>, arguments: Arguments<'_>) -> Result<Judgement>;
}

/// A function with its struct of options.
struct Typed<O>(fn(&Check<'_>, &O) -> Result<Judgement>);

impl<O: RuleOptions> Body for Typed<O> {
    fn settings(&self) -> Vec<Setting> {
        O::settings()
    }

    fn guards(&self, arguments: Arguments<'_>) -> Result<Guards> {
        arguments.read::<O>().guards()
    }

    fn evaluate(&self, check: &Check<'_>, arguments: Arguments<'_>) -> Result<Judgement> {
        self.0(check, &arguments.read())
    }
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
    pub fn settings(&self) -> Vec<Setting> {
        [self.body.settings(), CommonOptions::settings()].concat()
    }

    pub(super) fn arguments<'a>(&self, options: &'a Options) -> Result<Arguments<'a>> {
        let arguments = Arguments::check(options, &self.settings(), &self.label())?;
        self.body.guards(arguments).map(|_| arguments)
    }

    pub(super) fn suits(&self, window: Window<'_>) -> Result<()> {
        self.needs.check(window.so_far(), &self.label())?;
        window.require_chains(self.min_chains, &self.label())
    }

    fn label(&self) -> String {
        format!("rule {}", self.name)
    }
}
