//! Where a Hamiltonian sampler stopped adapting, as its column of step sizes shows. The draws before that may look
//! settled, but they are no Markov chain, and they diverge as a matter of course.

use crate::draws::{Frame, Window};
use crate::error::Result;
use crate::labels::Role;
use crate::numeric::moments::Extremes;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// A step size that has held for this many draws is final.
const HELD: usize = 5;

/// A step size that is only jittered is never above twice its mean, and one that adapts often is.
const SPIKE: f64 = 2.2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Adaptation {
    /// That of the step sizes.
    pub column: usize,
    /// The first draw after it, counted from the start of the chains. None if it goes on.
    pub end: Option<usize>,
}

/// None if the window shows no adaptation.
pub fn find(window: Window<'_>, progress: Progress<'_>) -> Result<Option<Adaptation>> {
    let Some(column) = window.so_far().names().sampler_column(Role::StepSize) else { return Ok(None) };
    let (frame, mut latest) = (window.common(), 0);
    for steps in step_sizes(frame, column, progress)? {
        match end_of(&steps, HELD.div_ceil(frame.batch_size())) {
            Some(end) => latest = latest.max(end),
            None => return Ok(Some(Adaptation { column, end: None })),
        }
    }
    Ok((latest > 0)
        .then(|| Adaptation { column, end: Some(super::place(frame, latest * frame.batch_size())) }))
}

/// Of each chain, by draw or by batch.
fn step_sizes(frame: Frame<'_>, column: usize, progress: Progress<'_>) -> Result<Vec<Vec<Extremes>>> {
    let Some(chains) = frame.bounded() else {
        let of_chain =
            |chain: &[f64]| memory::collect(chain.iter().map(|&step| Extremes { min: step, max: step }));
        return memory::try_collect(frame.load(column, progress)?.chains().iter().map(of_chain));
    };
    memory::try_collect(chains.map(|chain| {
        memory::collect(chain.batches(frame.draws()).map(|batch| batch.marginal(column).extremes))
    }))
}

/// How many of `steps` are adapted. A single change, as between runs that were joined, is no adaptation.
fn end_of(steps: &[Extremes], held: usize) -> Option<usize> {
    let changes = |at: usize| {
        let differs =
            |before: usize| !steps[before].varies() && (steps[before].max - steps[at].max).abs() > 0.0;
        steps[at].varies() || at.checked_sub(1).is_some_and(differs)
    };
    let Some(last) = (0..steps.len()).rfind(|&at| changes(at) && (at == 0 || changes(at - 1))) else {
        return Some(0);
    };
    let end = last + usize::from(steps[last].varies());
    if steps.len() - end >= held {
        return Some(end);
    }
    let late = &steps[steps.len() / 2..];
    let usual = late.iter().map(|step| step.min.midpoint(step.max)).sum::<f64>() / late.len() as f64;
    let end = steps.iter().rposition(|step| step.max > SPIKE * usual).map_or(0, |spike| spike + 1);
    (end <= steps.len() / 2).then_some(end)
}
