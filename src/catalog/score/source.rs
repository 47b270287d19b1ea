//! Where a call's scores come from.

use std::sync::Arc;

use crate::catalog::call::Call;
use crate::diagnostics::score::scores::Scores;
use crate::draws::{Draws, DrawsSoFar, Frame, Needs};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::labels::Names;
use crate::model::{Callback, Evaluator, Model};
use crate::options::{Spec, options};
use crate::outcome::Outcome;
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use crate::table::{Rows, Subject};

pub const SCORE: Spec<Option<Draws>> = Spec::draws()
    .automatic("from the model")
    .about("The gradient of the log density at each draw, in the same shape as the draws.");

options! {
    pub struct SourceOptions {
        score: Option<Draws> = SCORE,
        /// Without `score`: a model with the callback `gradient`, or else `log_density` for finite differences.
        model: Option<Arc<Model>> = Spec::model().automatic("none"),
    }
}

impl SourceOptions {
    pub fn get<'a>(&'a self, call: &Call<'a>) -> Result<Source<'a>> {
        Source::new(call, self.score.as_ref(), self.model.as_deref())
    }
}

pub enum Source<'a> {
    /// The option `score`, and its parameters that stand for the selected ones.
    Given(DrawsSoFar, Vec<usize>),
    Model(Target<'a>),
}

pub struct Target<'a> {
    pub model: Evaluator<'a>,
    /// The parameters of the handle that make up a point.
    pub coordinates: Vec<usize>,
    /// Where the selected parameters are among them.
    pub places: Vec<usize>,
}

impl<'a> Target<'a> {
    pub fn new(call: &Call<'a>, model: Evaluator<'a>) -> Result<Self> {
        Ok(Self { model, coordinates: call.coordinates(model)?, places: places(call, model.n_params())? })
    }
}

/// Where the selected parameters are among `count`, which are all those of the handle or else just these.
fn places(call: &Call<'_>, count: usize) -> Result<Vec<usize>> {
    if count == call.window().so_far().names().len() {
        return memory::collect(call.window().parameters().iter().copied());
    }
    memory::collect(0..count)
}

fn is_reordering(names: &Names, others: &Names) -> Result<bool> {
    let (Some(names), Some(others)) = (names.given_labels(), others.given_labels()) else { return Ok(false) };
    let (mut names, mut others) = (memory::collect(names.iter())?, memory::collect(others.iter())?);
    let differ = names != others;
    names.sort_unstable();
    others.sort_unstable();
    Ok(differ && names == others)
}

impl<'a> Source<'a> {
    pub fn new(call: &Call<'a>, score: Option<&Draws>, model: Option<&'a Model>) -> Result<Self> {
        let Some(given) = score else {
            let is_usable =
                |model: &Evaluator<'_>| model.has(Callback::Gradient) || model.has(Callback::LogDensity);
            let model = model.map(|model| call.evaluator(model)).filter(is_usable).ok_or_else(|| {
                Error::InvalidOption(format!(
                    "{} needs the option `score`, or a model with the callback `gradient` or `log_density`",
                    call.entry.name
                ))
            })?;
            return Target::new(call, model).map(Self::Model);
        };
        let (given, draws) = (given.so_far()?, call.window().so_far());
        Needs::Draws("a model").check(&given, "option `score`")?;
        let count = given.names().len();
        let fits = count == draws.names().len() || count == call.window().parameters().len();
        if given.n_chains() != draws.n_chains() || !fits {
            return Err(Error::InvalidOption(format!(
                "option `score` must have the {} chains and {} parameters of the draws, but has {} and {count}",
                draws.n_chains(),
                draws.names().len(),
                given.n_chains()
            )));
        }
        if count == draws.names().len() && is_reordering(given.names(), draws.names())? {
            return Err(Error::InvalidOption(
                "option `score` has the parameters of the draws in another order".into(),
            ));
        }
        Ok(Self::Given(given, places(call, count)?))
    }

    /// The scores of the selected parameters, and the share of `progress` that is left for using them.
    pub fn scores<'s, 'p>(
        &'s self,
        call: &Call<'s>,
        frame: Frame<'s>,
        progress: Progress<'p>,
    ) -> Result<(Scores<'s>, Progress<'p>)> {
        let parameters = call.window().parameters();
        match self {
            Self::Model(Target { model, coordinates, places }) => {
                let half = progress.part(2);
                Ok((Scores::of_model(frame, parameters, *model, (coordinates, places), half)?, half))
            }
            Self::Given(given, columns) => {
                let within = frame.within(given).ok_or_else(|| {
                    let held = frame.chains().iter().map(|&chain| given.n_draws(chain)).min().unwrap_or(0);
                    Error::InvalidOption(format!(
                        "option `score` must have a score for every draw, but has only {held} in a chain of which {} \
                         are needed",
                        frame.draws().end + 1 - frame.step()
                    ))
                })?;
                let mut scores = Scores::given(frame, parameters, within, columns);
                let is_longer = |&chain: &usize| given.n_draws(chain) > frame.so_far().n_draws(chain);
                scores.note = frame.chains().iter().any(is_longer).then(|| {
                    "There are more scores than draws. They were paired from the start, which is wrong if only the \
                     scores have a warm-up."
                        .into()
                });
                Ok((scores, progress))
            }
        }
    }
}

/// Lets `write` add the rows of each selected parameter that has a result. The others get a flagged row.
pub fn write_each<T>(
    call: &Call<'_>,
    frame: Frame<'_>,
    rows: &mut Rows,
    results: &[Result<T, Flags>],
    write: impl Fn(&T, &mut Rows) -> Outcome<()>,
) -> Result<()> {
    call.window().parameters().iter().zip(results).try_for_each(|(&parameter, result)| {
        let subject = Subject { chain: frame.chains()[0], parameter: Some(parameter), draws: frame.len() };
        rows.about(subject, |rows| write(result.as_ref().map_err(|&flags| flags)?, rows))
    })
}
