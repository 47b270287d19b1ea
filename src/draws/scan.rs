//! The loop over parameters that diagnostics and stopping rules share.

use super::bounded::Batched;
use super::parameter::Parameter;
use super::summarized::Summarized;
use super::window::Frame;
use crate::error::{Error, Result};
use crate::numeric::chains::Chains;
use crate::outcome::Outcome;
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};
use crate::runtime::progress::Progress;

/// A parameter costs at least as much as this many draws.
const MIN_COST_IN_DRAWS: usize = 128;

/// One parameter of either kind of storage.
#[expect(
    clippy::large_enum_variant,
    reason = "a few exist at a time, and a box would cost an allocation each"
)]
pub enum Loaded<'a> {
    Draws(Parameter<'a>),
    Batches(Batched),
}

impl<'a> Loaded<'a> {
    pub fn draws(&self) -> Result<&Parameter<'a>> {
        match self {
            Self::Draws(parameter) => Ok(parameter),
            Self::Batches(_) => Err(no_draws()),
        }
    }

    /// The draws as given, or else the means of the whole batches in standard units. Either may not be finite.
    pub fn values(&self) -> Chains<'_> {
        match self {
            Self::Draws(parameter) => parameter.chains(),
            Self::Batches(batched) => batched.means(),
        }
    }

    /// Whether there are draws, and every one is NaN.
    pub fn is_all_nan(&self) -> bool {
        match self {
            Self::Draws(parameter) => {
                let draws = parameter.chains().pooled();
                !draws.is_empty() && draws.iter().all(|draw| draw.is_nan())
            }
            Self::Batches(batched) => batched.is_all_nan(),
        }
    }

    /// Shows `visit` the draws, if they are known: a bounded handle has them while its batches are single draws.
    pub fn with_draws<T>(
        &self,
        progress: Progress<'_>,
        visit: impl FnOnce(Option<&Parameter<'_>>) -> Outcome<T>,
    ) -> Outcome<T> {
        match self {
            Self::Draws(parameter) => visit(Some(parameter)),
            Self::Batches(batched) if batched.shape().grain == 1 => {
                visit(Some(&Parameter::new(batched.means().map(|draw| draw)?, progress)?))
            }
            Self::Batches(_) => visit(None),
        }
    }

    pub fn summarized(&self) -> &dyn Summarized {
        match self {
            Self::Draws(parameter) => parameter,
            Self::Batches(batched) => batched,
        }
    }
}

/// Callers that can name an alternative check first, and say more.
pub fn no_draws() -> Error {
    Error::Unsupported("this needs the draws, which a bounded handle does not keep; use mcd_draws_new".into())
}

/// Shows `visit` each parameter of each frame. Runs of them go to different threads, each with a state from
/// `start`, and the states come back in order.
pub fn scan<'a, State: Send>(
    frames: &[Frame<'a>],
    parameters: &[usize],
    progress: Progress<'_>,
    start: impl Fn() -> Result<State> + Sync,
    visit: impl Fn(&mut State, Frame<'a>, usize, &Loaded<'_>) -> Result<()> + Sync,
) -> Result<Vec<State>> {
    let progress = progress.part(memory::product(frames.len(), parameters.len()));
    let tasks = memory::collect(frames.iter().flat_map(|&frame| {
        let per_task =
            (GRAIN / frame.cost().saturating_add(MIN_COST_IN_DRAWS)).max(1).next_multiple_of(frame.tile());
        parameters.chunks(per_task).map(move |parameters| (frame, parameters))
    }))?;
    parallel::map(tasks.into_iter(), |(frame, parameters)| {
        let mut state = start()?;
        for tile in parameters.chunks(frame.tile()) {
            for (&parameter, loaded) in tile.iter().zip(frame.load_either(tile, progress)?) {
                visit(&mut state, frame, parameter, &loaded)?;
                progress.complete()?;
            }
        }
        Ok(state)
    })
}
