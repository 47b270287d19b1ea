//! The score of some parameters at every draw of a frame.

use super::differences::Axis;
use crate::draws::{Frame, Parameter, Points, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::model::{Callback, Evaluator, quote};
use crate::numeric::chains::Series;
use crate::outcome::{Outcome, unless_failed};
use crate::runtime::progress::Progress;
use crate::runtime::scratch::Buffer;
use crate::runtime::{memory, parallel, pool};

/// Draws per task.
const DRAWS_PER_TASK: usize = 256;

enum Store<'a> {
    /// These parameters of a second handle.
    Given(Frame<'a>, &'a [usize]),
    Computed(Points),
    /// A draw is not finite, so the model was not asked.
    Undefined,
}

pub struct Scores<'a> {
    frame: Frame<'a>,
    parameters: &'a [usize],
    store: Store<'a>,
    /// Why scores are missing, if the cause lies with the model or with another parameter.
    pub note: Option<String>,
}

/// One parameter that varies, and its scores. Both are finite.
pub struct Scored<'a> {
    pub draws: &'a Parameter<'a>,
    pub scores: &'a Parameter<'a>,
    pub caveats: Flags,
}

impl<'a> Scores<'a> {
    /// The scores of `parameters` are the `columns` of `given`.
    pub fn given(frame: Frame<'a>, parameters: &'a [usize], given: Frame<'a>, columns: &'a [usize]) -> Self {
        Self { frame, parameters, store: Store::Given(given, columns), note: None }
    }

    /// From the gradient, or else from differences. A point of the model is made of the parameters `coordinates`,
    /// among which `parameters` have these `places`.
    pub fn of_model(
        frame: Frame<'a>,
        parameters: &'a [usize],
        model: Evaluator<'_>,
        (coordinates, places): (&[usize], &[usize]),
        progress: Progress<'_>,
    ) -> Result<Self> {
        let points = Points::load(frame, coordinates)?;
        if let Some(place) = points.iter().find_map(|point| point.iter().position(|x| !x.is_finite())) {
            let name = frame.so_far().names().list([coordinates[place]])?;
            let note =
                format!("A draw of {name} is not finite, so the model gives no parameter a score there.");
            return Ok(Self { frame, parameters, store: Store::Undefined, note: Some(note) });
        }
        let scores = evaluate(model, &points, places, progress)?;
        let fault = points.iter().zip(scores.iter()).find(|(_, score)| !score.iter().all(|u| u.is_finite()));
        let note = fault.map(|(point, _)| match model.has(Callback::Gradient) {
            true => format!("The gradient is not finite at {}.", quote(point)),
            false => format!(
                "The log density has no slope at {}. Differences need it finite, and smooth in double precision; \
                 otherwise give the gradient.",
                quote(point)
            ),
        });
        Ok(Self { frame, parameters, store: Store::Computed(scores), note })
    }

    /// The `statistic` of each parameter, or why it has none.
    pub fn map<T: Send>(
        &self,
        min_draws: usize,
        progress: Progress<'_>,
        statistic: impl Fn(&Scored<'_>) -> Outcome<T> + Sync,
    ) -> Result<Vec<Result<T, Flags>>> {
        let each = progress.part(self.parameters.len());
        let one = |position: usize| -> Outcome<T> {
            let draws = self.frame.load(self.parameters[position], each)?;
            let caveats = draws.require_varying(min_draws)?;
            let scores = self.load(position, each)?;
            scores.require_finite(min_draws)?;
            statistic(&Scored { draws: &draws, scores: &scores, caveats })
        };
        pool::run(progress, memory::product(self.frame.size(), self.parameters.len()), || {
            parallel::map(0..self.parameters.len(), |position| {
                let outcome = unless_failed(one(position))?;
                each.complete().map(|()| outcome)
            })
        })
    }

    /// Shows `read` the scores as vectors, one for each draw.
    pub fn with_vectors<T>(&self, read: impl FnOnce(&Points) -> Outcome<T>) -> Outcome<T> {
        match &self.store {
            Store::Given(frame, columns) => read(&Points::load(*frame, columns)?),
            Store::Computed(scores) => read(scores),
            Store::Undefined => Err(Flags::NON_FINITE.into()),
        }
    }

    fn load<'p>(&self, position: usize, progress: Progress<'p>) -> Outcome<Parameter<'p>> {
        match &self.store {
            Store::Given(frame, columns) => Ok(frame.load(columns[position], progress)?),
            Store::Computed(scores) => {
                let mut values = Buffer::new(self.frame.size())?;
                parallel::fill(&mut values, |draws, out| {
                    let scores = scores.iter().skip(draws.start);
                    out.iter_mut().zip(scores).for_each(|(value, score)| *value = score[position]);
                })?;
                Ok(Parameter::new(Series::new(values, scores.n_chains()), progress)?)
            }
            Store::Undefined => Err(Flags::NON_FINITE.into()),
        }
    }
}

/// A draw that repeats the one before it, as most of Metropolis's do, costs no call.
fn evaluate(
    model: Evaluator<'_>,
    points: &Points,
    places: &[usize],
    progress: Progress<'_>,
) -> Result<Points> {
    let (count, width) = (points.iter().len(), places.len());
    let axes = (count > 0 && !model.has(Callback::Gradient))
        .then(|| parallel::map(places.iter(), |&place| Axis::new(points, place)))
        .transpose()?;
    let mut values = Buffer::<f64>::new(memory::product(count, width))?;
    let each = progress.part(count.div_ceil(DRAWS_PER_TASK));
    parallel::for_each(values.chunks_mut(DRAWS_PER_TASK * width).enumerate(), |(task, values)| {
        let (mut room, mut previous) = (memory::zeroed::<f64>(points.dimension())?, None);
        for (row, point) in points.iter().skip(task * DRAWS_PER_TASK).take(DRAWS_PER_TASK).enumerate() {
            if previous.replace(point) == Some(point) {
                values.copy_within((row - 1) * width..row * width, row * width);
                continue;
            }
            let score = &mut values[row * width..][..width];
            if let Some(axes) = &axes {
                let here = model.log_density(point)?;
                room.copy_from_slice(point);
                for (slot, axis) in score.iter_mut().zip(axes) {
                    *slot = if here.is_finite() { axis.slope(model, &mut room, here)? } else { f64::NAN };
                }
            } else {
                model.gradient(point, &mut room)?;
                score.iter_mut().zip(places).for_each(|(slot, &place)| *slot = room[place]);
            }
        }
        each.complete()
    })?;
    Ok(points.alongside(values, width))
}
