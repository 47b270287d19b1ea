//! The judgement of a whole run: its start, each of its parameters, and its sampler.

use super::assess::{Assessment, START_SHARE, Standard, Targets, assess};
use super::fault::{Fault, Idle};
use super::sampler::Health;
use crate::diagnostics::standard::ess::MIN_DRAWS;
use crate::diagnostics::warmup::{self, Warmup};
use crate::draws::{Loaded, Window, scan};
use crate::error::Result;
use crate::flags::Flags;
use crate::outcome::unless_failed;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// A run that is made just as long as the estimate says passes only half the time, and one with many parameters less
/// often, so the advice is for this many times that length.
const SAFETY: f64 = 1.5;

/// What is asked of a run.
#[derive(Clone, Copy)]
pub struct Demands<'a> {
    /// The parameters to judge.
    pub parameters: &'a [usize],
    /// Those of them that fail if they never move, in ascending order.
    pub must_move: &'a [usize],
    pub targets: Targets,
    pub alpha: f64,
    pub max_depth: Option<usize>,
}

impl Demands<'_> {
    pub fn standard(self) -> Standard {
        Standard { targets: self.targets, alpha: self.alpha, parameters: self.parameters.len() }
    }

    /// The level of a search for a start that does not decide the verdict.
    fn lenient_alpha(self) -> f64 {
        warmup::DEFAULT_ALPHA.max(self.alpha)
    }

    /// The search for a start that would fail the run.
    pub fn search(self, window: Window<'_>, progress: Progress<'_>) -> Result<Warmup> {
        warmup::find(window, self.parameters, START_SHARE * self.alpha, progress)
    }
}

#[derive(Debug, Clone)]
pub enum Standing {
    Idle(Idle, Flags),
    Judged(Assessment),
}

#[derive(Debug, Clone)]
pub struct Finding {
    pub parameter: usize,
    pub standing: Standing,
    /// Further draws per chain, once any warm-up is dropped. NaN if more would not help, or it is not judged.
    pub draws_needed: f64,
    /// Where its start is to blame, the first draw to keep. None if it is not, or the parameter is still drifting.
    pub skip: Option<usize>,
}

impl Finding {
    fn new(parameter: usize, standing: Standing, draws_needed: f64) -> Self {
        Self { parameter, standing, draws_needed, skip: None }
    }

    pub fn assessment(&self) -> Option<&Assessment> {
        match &self.standing {
            Standing::Judged(assessment) => Some(assessment),
            Standing::Idle(..) => None,
        }
    }

    /// The likeliest root cause, if it failed.
    pub fn fault(&self) -> Option<Fault> {
        self.assessment()?.faults.first().map(|&(fault, _)| fault)
    }
}

pub struct Run {
    /// In the order of the parameters.
    pub findings: Vec<Finding>,
    pub health: Health,
}

impl Run {
    pub fn judge(window: Window<'_>, demands: Demands<'_>, progress: Progress<'_>) -> Result<Self> {
        let mut warmup = demands.search(window, progress.part(2))?;
        let mut run = Self::judge_settled(window, demands, progress.part(2))?;
        run.look_again(window, demands, &mut warmup, progress.uncounted())?;
        if warmup.slowest.is_some() {
            // The cut that `warmup` would make leaves less of the transient than one that is just enough to pass.
            let advised =
                warmup::find(window, demands.parameters, demands.lenient_alpha(), progress.uncounted())?;
            let skip = advised.slowest.and(advised.skip).or(warmup.skip);
            run.blame_start(window, demands, &warmup, skip, progress.uncounted())?;
        }
        Ok(run)
    }

    /// For a window whose start is known to pass.
    pub fn judge_settled(window: Window<'_>, demands: Demands<'_>, progress: Progress<'_>) -> Result<Self> {
        let health = Health::of(window, demands.max_depth, progress.uncounted())?;
        Ok(Self { findings: each_parameter(window, demands, progress)?, health })
    }

    /// Searches the parameters that fail for disagreement again, since it takes less evidence to name the cause of a
    /// failure than to fail a parameter.
    fn look_again(
        &self,
        window: Window<'_>,
        demands: Demands<'_>,
        warmup: &mut Warmup,
        progress: Progress<'_>,
    ) -> Result<()> {
        let places = memory::collect((0..self.findings.len()).filter(|&place| {
            matches!(self.findings[place].fault(), Some(Fault::Rhat { apart: false, .. }))
                && warmup.findings[place].transient == Ok(None)
        }))?;
        if places.is_empty() {
            return Ok(());
        }
        let suspects = memory::collect(places.iter().map(|&place| demands.parameters[place]))?;
        let found = warmup::find(window, &suspects, demands.lenient_alpha(), progress)?;
        places.iter().zip(found.findings).for_each(|(&place, finding)| warmup.findings[place] = finding);
        if warmup.slowest.is_none() {
            (warmup.slowest, warmup.skip) = (found.slowest, found.skip);
        }
        Ok(())
    }

    /// A transient spoils every estimate of the draws that are needed, so those are taken from what follows it.
    fn blame_start(
        &mut self,
        window: Window<'_>,
        demands: Demands<'_>,
        warmup: &Warmup,
        skip: Option<usize>,
        progress: Progress<'_>,
    ) -> Result<()> {
        let kept = each_parameter(window.starting_at(skip.unwrap_or(warmup.halfway)), demands, progress)?;
        let failures = kept.iter().filter(|finding| finding.fault().is_some());
        let needs = failures.map(|finding| finding.draws_needed);
        let needed = match skip {
            Some(_) => needs.max_by(f64::total_cmp).unwrap_or(0.0),
            None => needs.fold(draws_to_grow(window, 2.0 / SAFETY), f64::max),
        };
        for ((finding, start), kept) in self.findings.iter_mut().zip(&warmup.findings).zip(kept) {
            let (Standing::Judged(assessment), start) =
                (&mut finding.standing, start.transient.ok().flatten())
            else {
                continue;
            };
            let is_mended = !assessment.faults.is_empty() && kept.fault().is_none() && skip.is_some();
            if start.is_some() || is_mended {
                let place = usize::from(
                    matches!(
                        assessment.faults.first(),
                        Some((Fault::Stuck { .. } | Fault::Copies { .. }, _))
                    ) && !is_mended,
                );
                assessment
                    .faults
                    .insert(place, (Fault::Start { chain: start.and_then(|start| start.chain) }, 1.0));
                // While others drift there is no cut for the run, but this parameter may have its own.
                let is_ahead = skip.is_none() && warmup.slowest != Some(finding.parameter);
                let own = start.and_then(|start| start.end).map(|end| warmup::place(window.common(), end));
                let own = own.filter(|&own| is_ahead && own < warmup.halfway);
                finding.skip = skip.or(own);
                finding.draws_needed = match (place, own) {
                    (0, None) => needed,
                    (0, Some(_)) => kept.draws_needed,
                    _ => f64::NAN,
                };
            } else if kept.fault().is_some() && !assessment.faults.is_empty() {
                finding.draws_needed =
                    if skip.is_some() || kept.draws_needed.is_nan() { kept.draws_needed } else { needed };
            }
        }
        Ok(())
    }

    pub fn failures(&self) -> impl Iterator<Item = &Finding> + Clone {
        self.findings.iter().filter(|finding| finding.fault().is_some())
    }

    /// The failure that needs the most draws, or that none would mend. Of equals, a start comes first, and then the last.
    pub fn worst(&self) -> Option<&Finding> {
        let is_start = |finding: &Finding| matches!(finding.fault(), Some(Fault::Start { .. }));
        self.failures()
            .max_by(|a, b| a.draws_needed.total_cmp(&b.draws_needed).then(is_start(a).cmp(&is_start(b))))
    }

    pub fn judged(&self) -> usize {
        self.findings.iter().filter_map(Finding::assessment).count()
    }

    pub fn passed(&self) -> bool {
        self.judged() > 0 && self.failures().next().is_none() && !self.health.fails()
    }
}

fn each_parameter(window: Window<'_>, demands: Demands<'_>, progress: Progress<'_>) -> Result<Vec<Finding>> {
    let parts = scan(
        &[window.common()],
        demands.parameters,
        progress,
        || Ok(Vec::new()),
        |findings, _, parameter, loaded| {
            memory::push(findings, of_parameter(window, demands, parameter, loaded, progress)?)
        },
    )?;
    memory::collect(parts.into_iter().flatten())
}

fn of_parameter(
    window: Window<'_>,
    demands: Demands<'_>,
    parameter: usize,
    loaded: &Loaded<'_>,
    progress: Progress<'_>,
) -> Result<Finding> {
    const NAN: f64 = f64::NAN;
    let failed = |fault, flags, draws_needed| {
        let assessment = Assessment {
            rhat: NAN,
            ess_bulk: NAN,
            ess_tail: NAN,
            faults: vec![(fault, NAN)],
            untrusted: None,
            flags,
        };
        Finding::new(parameter, Standing::Judged(assessment), draws_needed)
    };
    let len = window.common().len();
    if let Some(idle) = Idle::of(loaded).filter(|_| len >= MIN_DRAWS) {
        let flags = if idle == Idle::Undefined { Flags::NON_FINITE } else { Flags::CONSTANT };
        return Ok(match demands.must_move.binary_search(&parameter) {
            Ok(_) => failed(Fault::Unmoved, flags, NAN),
            Err(_) => Finding::new(parameter, Standing::Idle(idle, flags), NAN),
        });
    }
    Ok(match unless_failed(assess(loaded, demands.standard(), progress))? {
        Ok(assessment) => {
            let draws_needed =
                if assessment.faults.is_empty() { 0.0 } else { draws_to_grow(window, assessment.growth()) };
            Finding::new(parameter, Standing::Judged(assessment), draws_needed)
        }
        Err(flags) if flags.contains(Flags::NON_FINITE) && len >= MIN_DRAWS => {
            failed(Fault::NotFinite, flags, NAN)
        }
        Err(flags) => {
            let least = demands.targets.min_ess.max(MIN_DRAWS as f64).ceil();
            failed(Fault::TooShort, flags, window.draws_to_gain((least - len as f64).max(1.0)))
        }
    })
}

/// The further draws per chain that make the window safely this many times as long. The figure is rough, and looks it.
fn draws_to_grow(window: Window<'_>, growth: f64) -> f64 {
    if !growth.is_finite() {
        return f64::NAN;
    }
    let more = window.common().len() as f64 * (SAFETY * growth - 1.0);
    rounded_up(window.draws_to_gain(rounded_up(more, 2)), 3)
}

fn rounded_up(count: f64, digits: i32) -> f64 {
    let unit = 10f64.powi((count.log10().floor() as i32 + 1 - digits).max(0));
    (count / unit).ceil() * unit
}
