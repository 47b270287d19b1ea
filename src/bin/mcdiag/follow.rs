//! Reading the files, and following them until there is reason to stop.

use std::fs::File;
use std::io::ErrorKind;
use std::path::Path;
use std::time::{Duration, Instant};

use mcdiag::{Draws, Error, Monitor, Verdict};

use crate::arguments::Arguments;
use crate::console::Console;
use crate::options;
use crate::signals::Interrupts;
use crate::status::Result;

const DEFAULT_INTERVAL: Duration = Duration::from_secs(1);

const CHECKING: &str = "checking the rules";

pub struct Follower<'a> {
    given: &'a Arguments,
    console: &'a Console,
    started: Instant,
}

impl<'a> Follower<'a> {
    /// The time of `--max-seconds` counts from here.
    pub fn start(given: &'a Arguments, console: &'a Console) -> Self {
        Self { given, console, started: Instant::now() }
    }

    /// With `--follow`, it waits until every file has its header.
    pub fn read(&self) -> Result<Draws> {
        let (files, progress) = (&self.given.files, &self.console.progress);
        let options = progress.watch(options::for_reader(self.given)?);
        let mut has_told = false;
        loop {
            match progress.during("reading", || Draws::read(files, &options)) {
                Err(error @ Error::Io(_)) if self.given.follow && files.iter().all(|file| may_come(file)) => {
                    if !std::mem::replace(&mut has_told, true) {
                        self.console.remark(&format!("{error}; waiting"));
                    }
                    std::thread::sleep(self.next_pause().ok_or(error)?);
                }
                outcome => return Ok(outcome?),
            }
        }
    }

    /// With `--follow`, it refreshes the draws until the files are complete, the rules hold, a budget is spent or the
    /// user interrupts. Gives whether the rules hold in the end, if there are any.
    pub fn settle(&self, draws: &Draws) -> Result<Option<bool>> {
        let mut verdict = if self.given.follow { self.follow(draws)? } else { Verdict::Continue };
        if verdict == Verdict::Continue {
            let Some(monitor) = self.monitor()? else { return Ok(None) };
            // This puts the warm-up on record for the results, whether or not the rules hold.
            verdict = self.console.progress.during(CHECKING, || monitor.evaluate(draws))?;
            self.tell_status(&monitor)?;
        }
        Ok(Some(verdict == Verdict::TargetsMet))
    }

    /// Gives the verdict that ended it, or `Continue` if something else did.
    fn follow(&self, draws: &Draws) -> Result<Verdict> {
        let mut interrupts = Interrupts::catch();
        let monitor = self.monitor()?;
        while !draws.refresh()? && !self.is_out_of_draws(draws)? {
            if let Some(monitor) = &monitor {
                let due = monitor.next_check();
                let verdict = self.console.progress.during(CHECKING, || monitor.check(draws))?;
                // The schedule moves only when the rules were evaluated.
                if monitor.next_check() != due {
                    self.tell_status(monitor)?;
                }
                if verdict != Verdict::Continue {
                    return Ok(verdict);
                }
            }
            if !self.next_pause().is_some_and(|pause| interrupts.sleep(pause)) {
                break;
            }
        }
        Ok(Verdict::Continue)
    }

    /// A new monitor with the rules of `--until`, if there are any.
    fn monitor(&self) -> Result<Option<Monitor>> {
        if self.given.rules.is_empty() {
            return Ok(None);
        }
        let monitor = Monitor::new(&self.console.progress.watch(options::for_monitor(self.given)?))?;
        for (index, rule) in self.given.rules.iter().enumerate() {
            monitor.add_rule(rule, &options::for_rule(self.given, index)?)?;
        }
        Ok(Some(monitor))
    }

    fn tell_status(&self, monitor: &Monitor) -> Result<()> {
        self.console.remark(monitor.status()?.notes().next().unwrap_or_default());
        Ok(())
    }

    fn is_out_of_draws(&self, draws: &Draws) -> Result<bool> {
        let Some(budget) = self.given.max_draws else { return Ok(false) };
        (0..draws.n_chains()).try_fold(true, |all, chain| Ok(all && draws.n_draws(chain)? >= budget))
    }

    /// The time until the next look at the files, unless the time is up.
    fn next_pause(&self) -> Option<Duration> {
        let left = self.given.max_seconds.unwrap_or(Duration::MAX).checked_sub(self.started.elapsed())?;
        Some(left.min(self.given.interval.unwrap_or(DEFAULT_INTERVAL)))
    }
}

/// Whether waiting may help: the file is readable, or does not exist yet.
fn may_come(file: &Path) -> bool {
    match file.metadata() {
        Ok(about) => about.is_file() && File::open(file).is_ok(),
        Err(error) => error.kind() == ErrorKind::NotFound,
    }
}
