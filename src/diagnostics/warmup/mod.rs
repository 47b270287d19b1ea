//! Where the warm-up of a run ends: one cut for all chains and parameters.

pub mod adaptation;
mod cells;
mod far_out;
mod shifts;
pub mod transient;

use crate::draws::{Frame, Loaded, Window, scan};
use crate::error::Result;
use crate::flags::Flags;
use crate::outcome::{Outcome, unless_failed};
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use transient::{Level, Transient};

/// The chance that a stationary run is cut. A needless cut costs little, so this is more than a verdict would allow.
pub const DEFAULT_ALPHA: f64 = 0.01;

/// What is left after a cut is searched again, since a large transient can hide a small one. A run that still shows
/// one after this many searches has not settled.
const MAX_SEARCHES: usize = 5;

/// What one search found in one parameter.
#[derive(Clone, Copy)]
pub struct Finding {
    /// A transient, none, or why it could not look.
    pub transient: Result<Option<Transient>, Flags>,
    pub caveats: Flags,
}

pub struct Warmup {
    /// The first draw to keep, counted from the start of the chains. None if they are still drifting at `halfway`.
    pub skip: Option<usize>,
    /// The latest cut that is allowed.
    pub halfway: usize,
    /// The parameter that settles last, or not at all. None if nothing is cut.
    pub slowest: Option<usize>,
    /// The first draw that was searched.
    pub first: usize,
    /// Of each parameter, from there on.
    pub findings: Vec<Finding>,
}

/// As [`find`], in the draws after the sampler has stopped adapting. Its column of step sizes may be the slowest.
pub fn find_after_adaptation(
    window: Window<'_>,
    parameters: &[usize],
    alpha: f64,
    progress: Progress<'_>,
) -> Result<Warmup> {
    let Some(adaptation) = adaptation::find(window, progress.uncounted())? else {
        return find(window, parameters, alpha, progress);
    };
    let found = find(window.starting_at(adaptation.end.unwrap_or(0)), parameters, alpha, progress)?;
    Ok(Warmup {
        skip: adaptation.end.and(found.skip),
        slowest: found.slowest.or(Some(adaptation.column)),
        ..found
    })
}

/// `alpha` is shared among the parameters.
pub fn find(window: Window<'_>, parameters: &[usize], alpha: f64, progress: Progress<'_>) -> Result<Warmup> {
    let (whole, level) = (window.common(), Level::shared(alpha, parameters.len()));
    let halfway = place(whole, whole.len() / whole.batch_size() / 2 * whole.batch_size());
    let first = whole.draws().start;
    let findings = search(whole, parameters, level, progress)?;

    let (mut frame, mut slowest, mut again) = (whole, None, None);
    for _ in 0..MAX_SEARCHES {
        let found = again.as_ref().unwrap_or(&findings).iter().zip(parameters);
        let transients =
            found.filter_map(|(finding, &parameter)| Some((finding.transient.ok()??, parameter)));
        let Some((last, parameter)) =
            transients.max_by_key(|(transient, _)| transient.end.unwrap_or(usize::MAX))
        else {
            return Ok(Warmup { skip: Some(frame.draws().start), halfway, slowest, first, findings });
        };
        slowest = Some(parameter);
        let Some(end) = last.end.filter(|_| frame.draws().start < halfway) else { break };
        frame = window.starting_at(place(frame, end).min(halfway)).common();
        again = Some(search(frame, parameters, level, progress.uncounted())?);
    }
    Ok(Warmup { skip: None, halfway, slowest, first, findings })
}

/// Where so many draws of a frame end, counted from the start of the chains.
pub fn place(frame: Frame<'_>, draws: usize) -> usize {
    frame.draws().start + draws * frame.step()
}

fn search(
    frame: Frame<'_>,
    parameters: &[usize],
    level: Level,
    progress: Progress<'_>,
) -> Result<Vec<Finding>> {
    let parts = scan(
        &[frame],
        parameters,
        progress,
        || Ok(Vec::new()),
        |findings, _, _, loaded| {
            let caveats = unless_failed(loaded.summarized().require_varying(2))?.unwrap_or(Flags::empty());
            memory::push(
                findings,
                Finding { transient: unless_failed(of_parameter(loaded, level))?, caveats },
            )
        },
    )?;
    memory::collect(parts.into_iter().flatten())
}

fn of_parameter(loaded: &Loaded<'_>, level: Level) -> Outcome<Option<Transient>> {
    let parameter = loaded.summarized();
    if parameter.extremes().is_none()
        && let Some(transient) = outside_support(loaded)
    {
        return Ok(Some(transient));
    }
    transient::find(parameter, level)
}

/// A chain may start where a quantity is not finite, as the log density is outside the support. A value that is not
/// finite after one that is, is a fault of the model and no warm-up.
fn outside_support(loaded: &Loaded<'_>) -> Option<Transient> {
    let values = loaded.values();
    let leading = |chain: &[f64]| chain.iter().take_while(|value| !value.is_finite()).count();
    let (chain, count) = values.iter().map(leading).enumerate().max_by_key(|&(_, count)| count)?;
    (1..=values.len() / 2).contains(&count).then_some(Transient {
        end: Some(count * loaded.summarized().shape().grain),
        chain: Some(chain).filter(|_| values.iter().filter(|chain| leading(chain) > 0).count() == 1),
        distorts: true,
    })
}
