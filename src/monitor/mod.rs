//! Deciding when a run may stop.

mod check;
mod evaluation;
pub(crate) mod plan;
pub(crate) mod rules;
mod snapshot;
pub(crate) mod status;
mod task;

use std::sync::Arc;
use std::sync::atomic::{AtomicU8, AtomicU32, AtomicUsize, Ordering};
use std::time::Instant;

use crate::draws::{Draws, DrawsSoFar, check_length};
use crate::error::Result;
use crate::options::Options;
use crate::runtime::lock::Lock;
use crate::runtime::memory;
use crate::runtime::memory_reserve::Checking;
use crate::runtime::progress::{Progress, Tracker};
use evaluation::{Evaluation, Evaluator};
use plan::Plan;
use rules::Rule;

/// What a sampler should do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub enum Verdict {
    /// Go on.
    Continue = 0,
    /// Stop: every rule holds.
    TargetsMet = 1,
    /// Stop: the draws or the time are used up, and the targets are not met. With the option `stop_if_hopeless`, a run
    /// that is ended early has this verdict too, and [`Monitor::is_hopeless`] tells the two apart.
    BudgetSpent = 2,
}

/// A verdict as C and snapshots have it. [`Verdict`] cannot gain a variant, since callers match on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Ruling {
    Continue = 0,
    TargetsMet = 1,
    BudgetSpent = 2,
    Hopeless = 3,
}

impl Ruling {
    #[inline]
    fn from_code(code: u8) -> Option<Self> {
        [Self::Continue, Self::TargetsMet, Self::BudgetSpent, Self::Hopeless]
            .into_iter()
            .find(|&ruling| ruling as u8 == code)
    }

    #[inline]
    fn verdict(self) -> Verdict {
        match self {
            Self::Continue => Verdict::Continue,
            Self::TargetsMet => Verdict::TargetsMet,
            Self::BudgetSpent | Self::Hopeless => Verdict::BudgetSpent,
        }
    }
}

/// Stopping rules, with a schedule that makes them cheap enough to ask at every iteration. Threads may share it.
pub struct Monitor {
    options: Options,
    plan: Plan,
    started: Instant,
    /// Spent before the snapshot that this monitor came from.
    earlier_seconds: f64,
    state: Lock<Arc<State>>,
    // What a check with no work due reads, copied from the state.
    verdict: AtomicU8,
    next_check: AtomicUsize,
    /// The process in which a thread is evaluating the rules, or 0. A forked child disregards its parent's.
    evaluator: AtomicU32,
}

/// It is replaced whole, so the lock is never held while rules are evaluated.
struct State {
    rules: Vec<(&'static Rule, Options)>,
    verdict: Ruling,
    next_check: usize,
    last: Option<Evaluation>,
}

impl State {
    /// The first check is always due, so that a rule which does not suit the draws fails at once.
    fn fresh(rules: Vec<(&'static Rule, Options)>) -> Self {
        Self { rules, verdict: Ruling::Continue, next_check: 0, last: None }
    }

    fn draws(&self) -> usize {
        self.last.as_ref().map_or(0, |last| last.draws)
    }

    fn rules_in_force(&self) -> impl Iterator<Item = (&'static Rule, &Options)> {
        let added = self.rules.iter().map(|(rule, options)| (*rule, options));
        added.chain(self.rules.is_empty().then_some((rules::DEFAULT, Options::defaults())))
    }

    fn copy_rules(&self) -> Result<Vec<(&'static Rule, Options)>> {
        memory::collect(self.rules.iter().cloned())
    }
}

impl Monitor {
    /// A monitor whose clock starts now. The options are `min_draws`, `max_draws`, `max_seconds`, `check_growth`
    /// or `check_every`, and `stop_if_hopeless`.
    pub fn new(options: &Options) -> Result<Self> {
        Self::resume(options.clone(), 0.0, State::fresh(Vec::new()))
    }

    fn resume(options: Options, earlier_seconds: f64, state: State) -> Result<Self> {
        Ok(Self {
            plan: Plan::new(&options)?,
            options,
            started: Instant::now(),
            earlier_seconds,
            verdict: AtomicU8::new(state.verdict as u8),
            next_check: AtomicUsize::new(state.next_check),
            evaluator: AtomicU32::new(0),
            state: Lock::new(Arc::new(state), std::process::id()),
        })
    }

    /// Adds a rule that must hold with all the others, and withdraws any verdict. Until one is added, `rhat_ess` applies.
    pub fn add_rule(&self, rule: &str, options: &Options) -> Result<()> {
        let rule = rules::find(rule)?;
        rule.arguments(options)?;
        let mut state = self.state.acquire()?;
        let mut rules = state.copy_rules()?;
        memory::push(&mut rules, (rule, options.clone()))?;
        self.publish(&mut state, State::fresh(rules));
        Ok(())
    }

    /// Evaluates the rules if a check is due. A verdict to stop stands from then on, so that every thread sees it. The
    /// stop puts the warm-up on record in `draws`, as by [`Draws::set_warmup`].
    #[inline]
    pub fn check(&self, draws: &Draws) -> Result<Verdict> {
        self.check_condensed(draws, 0)
    }

    /// As [`Self::check`], for draws that stand for chains of at least `n_draws`, though they may hold fewer. The
    /// schedule and the budgets go by the greater length.
    #[inline]
    pub fn check_condensed(&self, draws: &Draws, n_draws: usize) -> Result<Verdict> {
        self.rule_on(draws, n_draws).map(Ruling::verdict)
    }

    #[inline]
    pub(crate) fn rule_on(&self, draws: &Draws, n_draws: usize) -> Result<Ruling> {
        let ruling = self.ruling();
        if ruling == Ruling::Continue && self.is_due(draws, n_draws, self.next_check.load(Ordering::Acquire))
        {
            return self.check_now(draws, n_draws, false);
        }
        Ok(ruling)
    }

    /// As [`Self::check`], whatever the schedule says, and on every parameter. It is meant for the end of a run, and puts
    /// the warm-up on record whatever the verdict.
    pub fn evaluate(&self, draws: &Draws) -> Result<Verdict> {
        self.rule_now(draws).map(Ruling::verdict)
    }

    pub(crate) fn rule_now(&self, draws: &Draws) -> Result<Ruling> {
        self.check_now(draws, 0, true)
    }

    /// The leading draws of each chain that the last evaluation left out: of several rules, the most.
    pub fn skip(&self) -> Result<usize> {
        Ok(self.state.acquire()?.last.as_ref().map_or(0, Evaluation::skip))
    }

    /// A new handle with the draws after those. That of a bounded handle still has all batches, with the skipped draws on
    /// record as its warm-up.
    pub fn kept_draws(&self, draws: &Draws) -> Result<Draws> {
        draws.after(self.skip()?)
    }

    /// Whether the chains have reached `length`, or the time is up.
    #[inline]
    fn is_due(&self, draws: &Draws, known_length: usize, length: usize) -> bool {
        known_length >= length || draws.has_reached(length) || self.is_out_of_time()
    }

    /// The length of the shortest chain at which the rules are next evaluated, and the seconds until they are whatever
    /// the length. These are `usize::MAX` and infinity where there is no such limit, as after a verdict to stop.
    pub fn next_check(&self) -> (usize, f64) {
        if self.verdict() != Verdict::Continue {
            return (usize::MAX, f64::INFINITY);
        }
        let seconds = self.plan.max_seconds.map_or(f64::INFINITY, |limit| (limit - self.seconds()).max(0.0));
        (self.next_check.load(Ordering::Acquire), seconds)
    }

    /// The verdict that stands, without a check.
    #[inline]
    pub fn verdict(&self) -> Verdict {
        self.ruling().verdict()
    }

    /// Whether the option `stop_if_hopeless` has ended the run.
    pub fn is_hopeless(&self) -> bool {
        self.ruling() == Ruling::Hopeless
    }

    #[inline]
    pub(crate) fn ruling(&self) -> Ruling {
        Ruling::from_code(self.verdict.load(Ordering::Acquire)).unwrap_or(Ruling::Continue)
    }

    fn seconds(&self) -> f64 {
        self.earlier_seconds + self.started.elapsed().as_secs_f64()
    }

    #[inline]
    fn is_out_of_time(&self) -> bool {
        self.plan.max_seconds.is_some_and(|limit| self.seconds() >= limit)
    }

    #[cold]
    fn check_now(&self, draws: &Draws, known_length: usize, is_forced: bool) -> Result<Ruling> {
        check_length(0, known_length)?;
        let cannot_wait = |length| is_forced || self.is_due(draws, known_length, length);
        // While one thread evaluates, the others go on sampling; but not past a budget.
        let right = EvaluationRight::take(&self.evaluator);
        let is_last = cannot_wait(self.plan.max_draws);
        if right.is_none() && !is_last {
            return Ok(self.ruling());
        }
        let before = Arc::clone(&*self.state.acquire()?);
        if before.verdict != Ruling::Continue || !cannot_wait(before.next_check) {
            return Ok(before.verdict);
        }

        let _checking = Checking::begin();
        memory::headroom()?;
        let (verdict, last) = self.apply_rules(&before, &draws.so_far()?, known_length, is_last)?;
        // A `skip` beyond the end would leave nothing to summarise.
        let warmup = Some(last.skip()).filter(|&skip| skip < last.draws).unwrap_or(0);
        let after = State {
            rules: before.copy_rules()?,
            verdict,
            next_check: self.plan.next_check(last.draws),
            last: Some(last),
        };

        // Meanwhile another thread may have added a rule, reached a verdict, or seen more draws. A spent budget counts anyway.
        let mut state = self.state.acquire()?;
        let is_overtaken = !Arc::ptr_eq(&state, &before) && state.draws() > after.draws();
        if state.rules.len() == before.rules.len()
            && state.verdict == Ruling::Continue
            && (!is_overtaken || verdict == Ruling::BudgetSpent)
        {
            // First, so that a thread which sees the verdict finds the warm-up on record.
            if is_forced || verdict != Ruling::Continue {
                draws.set_warmup(warmup)?;
            }
            self.publish(&mut state, after);
        }
        Ok(state.verdict)
    }

    /// The first and the last evaluation are whole, since theirs is the status that people read.
    fn apply_rules(
        &self,
        state: &State,
        so_far: &DrawsSoFar,
        known_length: usize,
        is_last: bool,
    ) -> Result<(Ruling, Evaluation)> {
        let tracker = Tracker::new(self.options.progress());
        let (half, earlier) = (tracker.whole().part(2), state.last.as_ref().filter(|_| !is_last));
        half.check()?;
        let mut evaluator = Evaluator::new(state.rules_in_force(), so_far, earlier, half)?;
        evaluator.found.draws = evaluator.found.draws.max(known_length);
        let mut ruling = self.decide(&evaluator, half.uncounted())?;
        if ruling != Ruling::Continue {
            evaluator.complete(half.uncounted())?;
            ruling = self.decide(&evaluator, half.uncounted())?;
        }
        match ruling != Ruling::Continue || earlier.is_none() {
            true => evaluator.judge(half),
            false => evaluator.remark(half.uncounted()),
        }?;
        tracker.finish()?;
        Ok((ruling, evaluator.found))
    }

    fn decide(&self, evaluator: &Evaluator<'_>, progress: Progress<'_>) -> Result<Ruling> {
        let (draws, plan) = (evaluator.found.draws, &self.plan);
        Ok(if draws >= plan.min_draws && evaluator.found.is_met() {
            Ruling::TargetsMet
        } else if draws >= plan.min_draws && plan.stops_if_hopeless && evaluator.is_hopeless(progress)? {
            Ruling::Hopeless
        } else if draws >= plan.max_draws || self.is_out_of_time() {
            Ruling::BudgetSpent
        } else {
            Ruling::Continue
        })
    }

    fn publish(&self, slot: &mut Arc<State>, state: State) {
        self.next_check.store(state.next_check, Ordering::Release);
        self.verdict.store(state.verdict as u8, Ordering::Release);
        *slot = Arc::new(state);
    }
}

/// The right to evaluate the rules, until dropped.
struct EvaluationRight<'a>(&'a AtomicU32);

impl<'a> EvaluationRight<'a> {
    fn take(evaluator: &'a AtomicU32) -> Option<Self> {
        let process = std::process::id();
        (evaluator.swap(process, Ordering::Acquire) != process).then(|| Self(evaluator))
    }
}

impl Drop for EvaluationRight<'_> {
    fn drop(&mut self) {
        self.0.store(0, Ordering::Release);
    }
}
