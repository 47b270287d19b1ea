//! One rule with its options checked against the draws, and what it finds there.

use super::check::{Check, Gauge, Search};
use super::evaluation::Cut;
use super::rules::guard::Guards;
use super::rules::{CommonOptions, Rule};
use crate::diagnostics::overall::assess::DEFAULT_ALPHA;
use crate::diagnostics::overall::fault::Fault;
use crate::diagnostics::overall::run::Demands;
use crate::draws::{Prefix, Selection, Window};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::options::{Arguments, Options, shared};
use crate::runtime::progress::Progress;

/// In fewer draws, a chain that is stuck or apart may only be warming up.
const HOPELESS_DRAWS: usize = 1000;

#[derive(Debug, Clone, PartialEq)]
pub struct Finding {
    pub gauge: Gauge,
    /// The first draw of the rule's window.
    pub skip: usize,
    /// Per chain, in the rule's window.
    pub draws: usize,
    /// Further draws per chain, until the gauge should be met.
    pub draws_needed: f64,
    /// Whether the check ended before it had judged every parameter.
    pub is_partial: bool,
    pub notes: Vec<String>,
}

impl Finding {
    pub fn is_hopeless(&self) -> bool {
        let is_sure = |fault| matches!(fault, Fault::Copies { .. }) || self.draws >= HOPELESS_DRAWS;
        self.gauge.fault.is_some_and(|fault| fault.is_lasting() && is_sure(fault))
    }
}

pub struct Task<'a> {
    rule: &'static Rule,
    arguments: Arguments<'a>,
    common: CommonOptions,
    guards: Guards,
    prefix: &'a Prefix,
    selection: Selection,
    must_move: Vec<usize>,
}

impl<'a> Task<'a> {
    pub fn new(rule: &'static Rule, options: &'a Options, prefix: &'a Prefix) -> Result<Self> {
        let arguments = rule.arguments(options)?;
        let (common, guards) = (arguments.read::<CommonOptions>(), rule.body.guards(arguments)?);
        let mut selection = common.window.select(prefix)?;
        selection.parameters.retain(|&parameter| common.window.is_judged(prefix, parameter));
        rule.suits(Window::new(prefix, &selection))?;
        if selection.parameters.is_empty() {
            return Err(Error::UnsuitableDraws(format!(
                "rule {}: every parameter is a sampler column, such as `stepsize__`; to judge those, list them in `parameters`",
                rule.name
            )));
        }
        let must_move = shared::must_move(&guards.must_move, prefix.names(), &selection.parameters)?;
        Ok(Self { rule, arguments, common, guards, prefix, selection, must_move })
    }

    pub fn parameters(&self) -> &[usize] {
        &self.selection.parameters
    }

    /// From this draw on, or from where the rule's options say if that is later.
    pub fn window(&self, first: usize) -> Window<'_> {
        Window::new(self.prefix, &self.selection).starting_at(first)
    }

    /// A rule without its guards is as published, and so takes the draws as they are.
    pub fn finds_warmup(&self) -> bool {
        !self.common.window.has_skip() && (self.guards.wants_agreement() || self.guards.wants_ess())
    }

    /// Whether both select the same draws.
    pub fn sees_as(&self, other: &Self) -> bool {
        self.selection == other.selection
    }

    /// Those of `assess` with its defaults, but for the options that it shares with the rule.
    pub fn demands(&self) -> Demands<'_> {
        Demands {
            parameters: self.parameters(),
            must_move: &self.must_move,
            targets: self.guards.targets,
            alpha: DEFAULT_ALPHA,
            max_depth: None,
        }
    }

    /// `drifting` is the parameter for which no cut was found.
    pub fn run(
        &self,
        cut: Cut,
        drifting: Option<usize>,
        search: Search,
        progress: Progress<'_>,
    ) -> Result<Finding> {
        let is_guarded = self.guards.wants_agreement();
        let window =
            self.window(if self.finds_warmup() && (cut.is_found || is_guarded) { cut.skip } else { 0 });
        let check = Check {
            search,
            rule: self.rule,
            guards: &self.guards,
            alpha: *self.common.alpha,
            demands: self.demands(),
            window,
            progress,
        };
        let (mut gauge, mut notes) = self.rule.body.evaluate(&check, self.arguments)?;
        let is_partial = std::mem::take(&mut gauge.is_partial);
        if self.finds_warmup() && is_guarded && !cut.is_found && !gauge.fault.is_some_and(Fault::is_lasting) {
            gauge = Gauge { parameter: drifting, ..Gauge::blocked("warmup").flagged(Flags::NOT_FOUND) };
            notes.push("The end of the warm-up was not found: the chains are still drifting at half the run's length.".into());
        }

        let (frame, is_short) = (window.common(), gauge.flags.contains(Flags::TOO_SHORT));
        notes.extend(window.note_on_rounding().filter(|_| is_short || frame.draws().start > 0));
        if is_short && self.selection.skip > 0 {
            notes.push(format!(
                "Rule {} has too few draws so far, after the {} that `skip` drops.",
                self.rule.name, self.selection.skip
            ));
        }
        if let Some(fault) = gauge.fault {
            notes.push(self.explain(fault, gauge.parameter, None)?);
        }
        let draws_needed = if gauge.met {
            0.0
        } else {
            window.draws_to_gain(frame.len() as f64 * (gauge.growth - 1.0)).clamp(1.0, f64::INFINITY)
        };
        let skip = frame.draws().start.max(self.selection.skip);
        Ok(Finding { gauge, skip, draws: frame.len(), draws_needed, is_partial, notes })
    }

    /// Withdraws a rule that is met on draws whose start `assess` would refuse. Gives whether the start has passed.
    pub fn check_start(&self, finding: &mut Finding, progress: Progress<'_>) -> Result<bool> {
        if !self.guards.wants_agreement() {
            return Ok(false);
        }
        let found = self.demands().search(self.window(finding.skip), progress)?;
        if found.slowest.is_some() {
            finding.gauge = Gauge { parameter: found.slowest, ..Gauge::blocked("start") };
            finding.draws_needed = f64::NAN;
            finding.notes.push(self.explain(Fault::Start { chain: None }, found.slowest, found.skip)?);
        }
        Ok(found.slowest.is_none())
    }

    fn explain(&self, fault: Fault, parameter: Option<usize>, skip: Option<usize>) -> Result<String> {
        let name = self.prefix.names().few(parameter.as_slice())?;
        Ok(format!(
            "Rule {} waits for {name}. {}",
            self.rule.name,
            fault.advice(self.window(0), f64::NAN, skip)
        ))
    }
}
