//! Typed rules, and the typed status of a monitor.

use std::ops::Deref;

use super::Results;
use super::generated::RuleStatus;
use crate::error::Result;
use crate::monitor::Monitor;
use crate::options::Options;

/// A stopping rule with its options, as the functions of [`rules`](crate::typed::generated::rules) give it.
pub trait Rule: Named + Deref<Target = Options> {}

/// It cannot be named from outside, so only the library's rules are a [`Rule`].
pub trait Named {
    const NAME: &str;
}

impl Monitor {
    /// Adds a rule that must hold with all the others, and withdraws any verdict. Until one is added, `rhat_ess` applies.
    ///
    /// ```
    /// use mcdiag::{Monitor, MonitorOptions, rules};
    ///
    /// let monitor = Monitor::new(&MonitorOptions::new().max_draws(100_000))?;
    /// monitor.require(&rules::relative_sd().epsilon(0.02).parameters("mu,tau"))?;
    /// assert_eq!(monitor.rules()?[0].rule, "relative_sd");
    /// # Ok::<(), mcdiag::Error>(())
    /// ```
    pub fn require<R: Rule>(&self, rule: &R) -> Result<()> {
        self.add_rule(R::NAME, rule)
    }

    /// A row per rule, as of the last evaluation. The first note says why the run stops or goes on.
    pub fn rules(&self) -> Result<Results<RuleStatus>> {
        Results::new(self.status()?)
    }

    /// Whether `assess` passed the kept draws when the run stopped. A run can meet its targets and still not pass, as
    /// one with divergences does.
    pub fn run_passed(&self) -> Result<bool> {
        Ok(self.rules()?.iter().all(|rule| rule.run_passed == Some(true)))
    }
}
