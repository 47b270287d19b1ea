//! One rule with its options checked against the draws, and what it finds there.

use super::check::{Check, Measurement, Search};
use super::evaluation::Cut;
use super::rules::guard::Guards;
use super::rules::{CommonOptions, Rule};
use crate::diagnostics::overall::assess::DEFAULT_ALPHA;
use crate::diagnostics::overall::fault::Fault;
use crate::diagnostics::overall::run::Demands;
use crate::draws::{DrawsSoFar, Selection, Window};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::options::{Arguments, Options, shared};
use crate::runtime::progress::Progress;

/// In fewer draws, a chain that is stuck or apart may only be warming up.
const HOPELESS_DRAWS: usize = 1000;

#[derive(Debug, Clone, PartialEq)]
pub struct Finding {
    pub measurement: Measurement,
    /// The first draw of the rule's window.
    pub skip: usize,
    /// Per chain, in the rule's window.
    pub draws: usize,
    /// Further draws per chain, until the measurement should be met.
    pub draws_needed: f64,
    /// Whether the check ended before it had judged every parameter.
    pub is_partial: bool,
    pub notes: Vec<String>,
}

impl Finding {
    pub fn is_hopeless(&self) -> bool {
        let is_sure = |fault| matches!(fault, Fault::Copies { .. }) || self.draws >= HOPELESS_DRAWS;
        self.measurement.fault.is_some_and(|fault| fault.is_lasting() && is_sure(fault))
    }
}

pub struct Task<'a> {
    rule: &'static Rule,
    arguments: Arguments<'a>,
    common: CommonOptions,
    guards: Guards,
    so_far: &'a DrawsSoFar,
    selection: Selection,
    must_move: Vec<usize>,
}

impl<'a> Task<'a> {
    pub fn new(rule: &'static Rule, options: &'a Options, so_far: &'a DrawsSoFar) -> Result<Self> {
        let arguments = rule.arguments(options)?;
        let (common, guards) = (arguments.read::<CommonOptions>(), rule.body.guards(arguments)?);
        let mut selection = common.window.select(so_far)?;
        selection.parameters.retain(|&parameter| common.window.is_judged(so_far, parameter));
        rule.suits(Window::new(so_far, &selection))?;
        if selection.parameters.is_empty() {
            return Err(Error::UnsuitableDraws(format!(
                "rule {}: every parameter is a sampler column, such as `stepsize__`; to judge those, list them in `parameters`",
                rule.name
            )));
        }
        let must_move = shared::must_move(&guards.must_move, so_far.names(), &selection.parameters)?;
        Ok(Self { rule, arguments, common, guards, so_far, selection, must_move })
    }

    pub fn parameters(&self) -> &[usize] {
        &self.selection.parameters
    }

    /// From this draw on, or from where the rule's options say if that is later.
    pub fn window(&self, first: usize) -> Window<'_> {
        Window::new(self.so_far, &self.selection).starting_at(first)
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
        let (mut measurement, mut notes) = self.rule.body.evaluate(&check, self.arguments)?;
        let is_partial = std::mem::take(&mut measurement.is_partial);
        if self.finds_warmup()
            && is_guarded
            && !cut.is_found
            && !measurement.fault.is_some_and(Fault::is_lasting)
        {
            measurement = Measurement {
                parameter: drifting,
                ..Measurement::blocked("warmup").flagged(Flags::NOT_FOUND)
            };
            notes.push("The end of the warm-up was not found: the chains are still drifting at half the run's length.".into());
        }

        let (frame, is_short) = (window.common(), measurement.flags.contains(Flags::TOO_SHORT));
        notes.extend(window.note_on_rounding().filter(|_| is_short || frame.draws().start > 0));
        if is_short && self.selection.skip > 0 {
            notes.push(format!(
                "Rule {} has too few draws so far, after the {} that `skip` drops.",
                self.rule.name, self.selection.skip
            ));
        }
        if let Some(fault) = measurement.fault {
            notes.push(self.explain(fault, measurement.parameter, None)?);
        }
        let draws_needed = if measurement.met {
            0.0
        } else {
            window.draws_to_gain(frame.len() as f64 * (measurement.growth - 1.0)).clamp(1.0, f64::INFINITY)
        };
        let skip = frame.draws().start.max(self.selection.skip);
        Ok(Finding { measurement, skip, draws: frame.len(), draws_needed, is_partial, notes })
    }

    /// Withdraws a rule that is met on draws whose start `assess` would refuse. Gives whether the start has passed.
    pub fn check_start(&self, finding: &mut Finding, progress: Progress<'_>) -> Result<bool> {
        if !self.guards.wants_agreement() {
            return Ok(false);
        }
        let found = self.demands().search(self.window(finding.skip), progress)?;
        if found.slowest.is_some() {
            finding.measurement = Measurement { parameter: found.slowest, ..Measurement::blocked("start") };
            finding.draws_needed = f64::NAN;
            finding.notes.push(self.explain(Fault::Start { chain: None }, found.slowest, found.skip)?);
        }
        Ok(found.slowest.is_none())
    }

    fn explain(&self, fault: Fault, parameter: Option<usize>, skip: Option<usize>) -> Result<String> {
        let name = self.so_far.names().few(parameter.as_slice())?;
        Ok(format!(
            "Rule {} waits for {name}. {}",
            self.rule.name,
            fault.advice(self.window(0), f64::NAN, skip)
        ))
    }
}
