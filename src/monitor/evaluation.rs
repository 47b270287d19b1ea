//! One evaluation of all rules: the warm-up, each rule on the draws after it, and the verdict on the run.

use std::sync::Arc;

use super::check::{GROUP, Search};
use super::rules::Rule;
use super::task::{Finding, Task};
use crate::diagnostics::overall::run::Run;
use crate::diagnostics::overall::sampler::Health;
use crate::diagnostics::warmup;
use crate::draws::DrawsSoFar;
use crate::error::Result;
use crate::labels::Names;
use crate::options::Options;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, pool, scratch};

/// A few divergences may be the end of the warm-up. This many, and this share of the later draws, are not.
const HOPELESS_DIVERGENCES: (usize, f64) = (10, 0.01);

pub struct Evaluation {
    /// Of the shortest chain.
    pub draws: usize,
    pub names: Arc<Names>,
    /// One for each rule in force.
    pub findings: Vec<Finding>,
    pub cut: Cut,
    /// What `assess` says of the kept draws; false if it was not asked. None in a snapshot of format 1.
    pub run_passed: Option<bool>,
    /// That verdict in words, or else what is amiss with the sampler. It may be empty.
    pub words: String,
}

/// The warm-up that was found for the rules which are not told theirs.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Cut {
    pub skip: usize,
    /// If not, `skip` is half the run.
    pub is_found: bool,
}

impl Evaluation {
    pub fn is_met(&self) -> bool {
        self.findings.iter().all(|finding| finding.measurement.met)
    }

    /// The first draw that every rule kept.
    pub fn skip(&self) -> usize {
        self.findings.iter().map(|finding| finding.skip).max().unwrap_or(0)
    }
}

/// An evaluation in the making.
pub struct Evaluator<'a> {
    so_far: &'a DrawsSoFar,
    tasks: Vec<Task<'a>>,
    /// Whether the cut is this evaluation's own, and not the last one's.
    has_searched: bool,
    /// The parameter that was still drifting.
    drifting: Option<usize>,
    /// For each rule, whether the search has passed the very draws that it judges.
    is_settled: Vec<bool>,
    pub found: Evaluation,
}

impl<'a> Evaluator<'a> {
    /// With an `earlier` evaluation to start from, it does only as much as shows that the run must go on.
    pub fn new(
        rules: impl Iterator<Item = (&'static Rule, &'a Options)>,
        so_far: &'a DrawsSoFar,
        earlier: Option<&Evaluation>,
        progress: Progress<'_>,
    ) -> Result<Self> {
        let tasks = memory::try_collect(rules.map(|(rule, options)| Task::new(rule, options, so_far)))?;
        let draws = (0..so_far.n_chains()).map(|chain| so_far.n_draws(chain)).min().unwrap_or(0);
        let (names, cut) =
            (Arc::clone(so_far.names()), earlier.map_or(Cut::default(), |earlier| earlier.cut));
        let found = Evaluation {
            draws,
            names,
            findings: Vec::new(),
            cut,
            run_passed: Some(false),
            words: String::new(),
        };
        let is_settled = memory::filled(false, tasks.len())?;
        let mut this = Self { so_far, tasks, has_searched: false, drifting: None, is_settled, found };

        // A search reads every parameter, where a rule may end at the first. So of many, it is made only each time
        // that the run has doubled, and before a stop.
        let is_recent = |earlier: &Evaluation| earlier.draws.leading_zeros() == draws.leading_zeros();
        let has_many = this.tasks.iter().any(|task| task.parameters().len() > GROUP);
        if !(has_many && cut.is_found && earlier.is_some_and(is_recent)) {
            this.search(progress.part(2))?;
        }
        this.apply_rules(earlier, progress.part(2))?;
        if this.found.is_met() {
            this.complete(progress.uncounted())?;
        }
        Ok(this)
    }

    /// Does what was left out: the search for the warm-up, and the parameters after the first that blocks a rule.
    pub fn complete(&mut self, progress: Progress<'_>) -> Result<()> {
        let before = self.found.cut;
        if !self.has_searched {
            self.search(progress)?;
        }
        if self.found.cut != before || self.found.findings.iter().any(|finding| finding.is_partial) {
            self.apply_rules(None, progress)?;
        }
        for ((task, finding), is_settled) in
            self.tasks.iter().zip(&mut self.found.findings).zip(&mut self.is_settled)
        {
            if finding.measurement.met && !*is_settled {
                *is_settled = on_pool(task, progress, || task.check_start(finding, progress))?;
            }
        }
        Ok(())
    }

    /// One cut serves all rules that are not told theirs.
    fn search(&mut self, progress: Progress<'_>) -> Result<()> {
        let progress = progress.part(self.tasks.len());
        let mut own: Vec<Option<Cut>> = memory::with_capacity(self.tasks.len())?;
        for (index, task) in self.tasks.iter().enumerate() {
            let twin =
                self.tasks[..index].iter().position(|other| other.finds_warmup() && other.sees_as(task));
            own.push(match twin {
                _ if !task.finds_warmup() => None,
                Some(twin) => own[twin],
                None => {
                    let search = || {
                        warmup::find_after_adaptation(
                            task.window(0),
                            task.parameters(),
                            warmup::DEFAULT_ALPHA,
                            progress,
                        )
                    };
                    let found = on_pool(task, progress, search)?;
                    self.drifting = self.drifting.or(found.slowest.filter(|_| found.skip.is_none()));
                    Some(Cut { skip: found.skip.unwrap_or(found.halfway), is_found: found.skip.is_some() })
                }
            });
        }
        let join = |a: Cut, b: &Cut| Cut { skip: a.skip.max(b.skip), is_found: a.is_found && b.is_found };
        let cut = own.iter().flatten().fold(Cut { skip: 0, is_found: true }, join);
        self.is_settled
            .iter_mut()
            .zip(own)
            .for_each(|(is_settled, own)| *is_settled = cut.is_found && own == Some(cut));
        (self.found.cut, self.has_searched) = (cut, true);
        Ok(())
    }

    fn apply_rules(&mut self, earlier: Option<&Evaluation>, progress: Progress<'_>) -> Result<()> {
        let progress = progress.part(self.tasks.len());
        let apply = |(index, task): (usize, &Task<'_>)| {
            let search = match earlier {
                Some(earlier) => Search::Any { suspect: earlier.findings[index].measurement.parameter },
                None => Search::Worst,
            };
            on_pool(task, progress, || task.run(self.found.cut, self.drifting, search, progress))
        };
        self.found.findings = memory::try_collect(self.tasks.iter().enumerate().map(apply))?;
        Ok(())
    }

    /// Whether a rule is held up by what no further draws would mend, or the sampler goes on diverging.
    pub fn is_hopeless(&self, progress: Progress<'_>) -> Result<bool> {
        if self.found.findings.iter().any(Finding::is_hopeless) {
            return Ok(true);
        }
        let kept = self.found.findings[0].skip;
        let late = self.tasks[0].window(kept.midpoint(self.found.draws.max(kept)));
        let (health, (least, share)) = (Health::of(late, None, progress)?, HOPELESS_DIVERGENCES);
        Ok(self.found.cut.is_found && health.divergences >= least.max((share * health.draws as f64) as usize))
    }

    /// Has `assess` judge the draws that each rule kept.
    pub fn judge(&mut self, progress: Progress<'_>) -> Result<()> {
        for (index, (task, finding)) in self.tasks.iter().zip(&self.found.findings).enumerate() {
            let is_twin = |(other, its): (&Task<'_>, &Finding)| {
                other.sees_as(task)
                    && its.skip == finding.skip
                    && other.demands().targets == task.demands().targets
                    && other.demands().must_move == task.demands().must_move
            };
            if self.tasks.iter().zip(&self.found.findings).take(index).any(is_twin) {
                continue;
            }
            let (window, judge) = (
                task.window(finding.skip),
                if self.is_settled[index] { Run::judge_settled } else { Run::judge },
            );
            let run = on_pool(task, progress, || judge(window, task.demands(), progress))?;
            (self.found.run_passed, self.found.words) = (Some(run.passed()), run.verdict(window)?);
            if !run.passed() {
                break;
            }
        }
        Ok(())
    }

    /// In place of that, while the run goes on: only what the sampler's own columns show.
    pub fn remark(&mut self, progress: Progress<'_>) -> Result<()> {
        let health = Health::of(self.tasks[0].window(self.found.findings[0].skip), None, progress)?;
        self.found.words = health.remarks(self.so_far.n_chains()).join(" ");
        Ok(())
    }
}

fn on_pool<T: Send>(
    task: &Task<'_>,
    progress: Progress<'_>,
    job: impl FnOnce() -> Result<T> + Send,
) -> Result<T> {
    pool::run(progress, task.window(0).size(), || scratch::recycling(job))
}
