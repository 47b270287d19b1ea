//! One evaluation of one rule, and the loop over parameters that the rules share.

use super::rules::Rule;
use crate::diagnostics::standard::rhat;
use crate::draws::{Loaded, Prefix, Summarized, Window, scan};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::numeric::moments::is_constant;
use crate::options::{Arguments, Options, window};
use crate::outcome::{NoValue, Outcome, unless_failed};
use crate::runtime::progress::Progress;
use crate::runtime::{memory, pool, scratch};

/// A quantity set against its threshold.
#[derive(Debug, Clone, PartialEq)]
pub struct Gauge {
    pub criterion: std::borrow::Cow<'static, str>,
    pub value: f64,
    pub threshold: f64,
    pub met: bool,
    /// By what factor the run must grow to meet it. NaN if that cannot be told.
    pub growth: f64,
    pub parameter: Option<usize>,
    pub flags: Flags,
}

impl Gauge {
    pub fn new(criterion: &'static str, value: f64, threshold: f64, met: bool, growth: f64) -> Self {
        Self {
            criterion: criterion.into(),
            value,
            threshold,
            met,
            growth,
            parameter: None,
            flags: Flags::empty(),
        }
    }

    /// For a quantity that grows with the run, as an ESS does.
    pub fn at_least(criterion: &'static str, value: f64, threshold: f64) -> Self {
        Self::new(criterion, value, threshold, value >= threshold, threshold / value)
    }

    /// For a quantity that falls with the root of the run's length, as a half-width does.
    pub fn at_most(criterion: &'static str, value: f64, threshold: f64) -> Self {
        Self::new(criterion, value, threshold, value <= threshold, (value / threshold).powi(2))
    }

    /// For any form of R-hat.
    pub fn rhat_below(criterion: &'static str, value: f64, limit: f64) -> Self {
        Self::new(criterion, value, limit, value < limit, rhat::growth_to_reach(value, limit))
    }

    /// For a rule that the draws do not let be computed.
    pub fn undefined(flags: Flags) -> Self {
        Self::new("", f64::NAN, f64::NAN, false, f64::NAN).flagged(flags)
    }

    pub fn flagged(self, flags: Flags) -> Self {
        Self { flags: self.flags | flags, ..self }
    }

    /// The one that holds the run up for longer.
    pub fn worse(self, other: Self) -> Self {
        let rank =
            |gauge: &Self| (!gauge.met, if gauge.growth.is_nan() { f64::INFINITY } else { gauge.growth });
        if rank(&other) > rank(&self) { other } else { self }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Finding {
    pub gauge: Gauge,
    /// Per chain, in the rule's window.
    pub draws: usize,
    /// Further draws per chain, until the gauge should be met.
    pub draws_needed: f64,
    pub notes: Vec<String>,
}

/// Parameters are judged in groups of at least this many, and in no more groups than this.
const GROUP: usize = 32;

/// How much of a rule to evaluate. The verdict is the same either way.
#[derive(Clone, Copy)]
pub enum Search {
    /// For the parameter that holds the run up longest.
    Worst,
    /// Only until one is found that holds it up, beginning with the one that did so last time.
    Any { suspect: Option<usize> },
}

#[derive(Clone, Copy)]
pub struct Check<'a> {
    pub search: Search,
    pub rule: &'static Rule,
    pub arguments: &'a Arguments<'a>,
    pub window: Window<'a>,
    pub progress: Progress<'a>,
}

pub fn run(
    rule: &'static Rule,
    options: &Options,
    prefix: &Prefix,
    search: Search,
    progress: Progress<'_>,
) -> Result<Finding> {
    let arguments = rule.arguments(options)?;
    let mut selection = window::select(&arguments, prefix)?;
    selection.parameters.retain(|&parameter| window::is_judged(&arguments, prefix, parameter));
    let window = Window::new(prefix, &selection);
    rule.suits(window)?;
    if selection.parameters.is_empty() {
        return Err(Error::UnsuitableDraws(format!(
            "rule {}: every parameter is a sampler column (its name ends in `__`); to judge those, list them in `parameters`",
            rule.name
        )));
    }

    let check = Check { search, rule, arguments: &arguments, window, progress };
    let (gauge, mut notes) =
        pool::run(progress, window.size(), || scratch::recycling(|| (rule.evaluate)(&check)))?;
    let is_short = gauge.flags.contains(Flags::TOO_SHORT);
    notes.extend(window.note_on_rounding().filter(|_| is_short || window.common().draws().start > 0));
    if is_short && selection.skip > 0 {
        notes.push(format!(
            "Rule {} has too few draws so far, after the {} that `skip` drops.",
            rule.name, selection.skip
        ));
    }
    let draws = window.common().len();
    let draws_needed = if gauge.met {
        0.0
    } else {
        window.draws_to_gain(draws as f64 * (gauge.growth - 1.0)).clamp(1.0, f64::INFINITY)
    };
    Ok(Finding { gauge, draws, draws_needed, notes })
}

/// The worst gauge of a rule, and remarks.
pub type Judgement = (Gauge, Vec<String>);

/// The worst gauge among the parameters that vary, and which do not.
#[derive(Default)]
pub struct Survey {
    pub worst: Option<Gauge>,
    pub constant: Vec<usize>,
    /// Whether any parameter varies in the second half of any chain, or it is too soon to tell.
    still_moves: bool,
}

impl Check<'_> {
    pub fn survey(&self, gauge: impl Fn(usize, &Loaded<'_>) -> Outcome<Gauge> + Sync) -> Result<Survey> {
        self.survey_of(self.window.parameters(), self.progress, &gauge)
    }

    fn survey_of(
        &self,
        parameters: &[usize],
        progress: Progress<'_>,
        gauge: &(dyn Fn(usize, &Loaded<'_>) -> Outcome<Gauge> + Sync),
    ) -> Result<Survey> {
        let parts = scan(
            &[self.window.common()],
            parameters,
            progress,
            || Ok(Survey::default()),
            |survey, _, parameter, loaded| {
                let summarized: &dyn Summarized = loaded.summarized();
                let varies = summarized.require_varying(2);
                if varies == Err(Flags::CONSTANT.into()) {
                    return memory::push(&mut survey.constant, parameter);
                }
                let gauge = match varies.and_then(|_| gauge(parameter, loaded)) {
                    Ok(gauge) => gauge,
                    Err(NoValue::Undefined(flags)) => Gauge::undefined(flags),
                    Err(NoValue::Failed(error)) => return Err(error),
                };
                survey.still_moves = survey.still_moves || moves_late(loaded)?;
                survey.add(Some(Gauge { parameter: Some(parameter), ..gauge }));
                Ok(())
            },
        )?;
        parts.into_iter().try_fold(Survey::default(), Survey::join)
    }

    /// For a rule that every parameter must meet by itself.
    pub fn each_parameter(&self, gauge: impl Fn(&Loaded<'_>) -> Outcome<Gauge> + Sync) -> Result<Judgement> {
        let (all, gauge) = (self.window.parameters(), |_: usize, loaded: &Loaded<'_>| gauge(loaded));
        let suspect = match self.search {
            Search::Any { suspect } if all.len() > GROUP => suspect.filter(|suspect| all.contains(suspect)),
            _ => return self.judge(self.survey(gauge)?),
        };
        let groups = all.chunks(all.len().div_ceil(GROUP).max(GROUP));
        let progress = self.progress.part(groups.len() + 1);
        let mut survey = self.survey_of(suspect.as_slice(), progress, &gauge)?;
        if !survey.blocks() {
            survey = Survey::default();
        }
        for group in groups {
            if survey.blocks() {
                let (gauge, mut notes) = self.judge(survey)?;
                let rule = self.rule.name;
                notes.push(format!(
                    "Not every parameter was judged by {rule} this time, so others may need longer."
                ));
                return Ok((gauge, notes));
            }
            survey = survey.join(self.survey_of(group, progress, &gauge)?)?;
        }
        self.judge(survey)
    }

    /// Constant parameters are left out and named. If all are constant, or have become so, nothing shows that the sampler works.
    pub fn judge(&self, survey: Survey) -> Result<Judgement> {
        let mut notes = Vec::new();
        if !survey.constant.is_empty() {
            let names = self.window.prefix().names().list(survey.constant)?;
            notes.push(memory::concat(&["Left out of ", self.rule.name, " as constant: ", &names, "."])?);
        }
        Ok((
            survey.worst.filter(|_| survey.still_moves).unwrap_or_else(|| Gauge::undefined(Flags::CONSTANT)),
            notes,
        ))
    }
}

fn moves_late(loaded: &Loaded<'_>) -> Result<bool> {
    let moves = || match loaded {
        Loaded::Draws(draws) => {
            Ok(draws.chains().iter().any(|chain| !is_constant(&chain[chain.len().div_ceil(2)..])))
        }
        Loaded::Batches(batches) => {
            Ok(batches.split_moments()?.iter().skip(1).step_by(2).any(|half| half.squares > 0.0))
        }
    };
    Ok(unless_failed(loaded.summarized().require_finite(4).and_then(|_| moves()))?.unwrap_or(true))
}

impl Survey {
    fn blocks(&self) -> bool {
        self.still_moves && self.worst.as_ref().is_some_and(|gauge| !gauge.met)
    }

    fn join(mut self, other: Self) -> Result<Self> {
        self.add(other.worst);
        self.still_moves |= other.still_moves;
        memory::extend(&mut self.constant, &other.constant).map(|()| self)
    }

    fn add(&mut self, gauge: Option<Gauge>) {
        self.worst = self.worst.take().into_iter().chain(gauge).reduce(Gauge::worse);
    }
}
