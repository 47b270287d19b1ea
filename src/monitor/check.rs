//! What a rule measures, and the loop over parameters that the rules share.

use super::rules::Rule;
use super::rules::guard::Guards;
use crate::diagnostics::overall::fault::{Fault, Idle};
use crate::diagnostics::overall::run::Demands;
use crate::diagnostics::standard::rhat;
use crate::draws::{Loaded, Summarized, Window, scan};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::moments::is_constant;
use crate::outcome::{NoValue, Outcome, unless_failed};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// A quantity set against its threshold.
#[derive(Debug, Clone, PartialEq)]
pub struct Measurement {
    pub criterion: std::borrow::Cow<'static, str>,
    pub value: f64,
    pub threshold: f64,
    pub met: bool,
    /// By what factor the run must grow to meet it. NaN if that cannot be told.
    pub growth: f64,
    pub parameter: Option<usize>,
    pub flags: Flags,
    /// What `assess` would call the cause, where there is more to say than the criterion does.
    pub fault: Option<Fault>,
    /// Whether other parameters, which were not judged, may be worse.
    pub is_partial: bool,
}

impl Measurement {
    pub fn new(criterion: &'static str, value: f64, threshold: f64, met: bool, growth: f64) -> Self {
        Self {
            criterion: criterion.into(),
            value,
            threshold,
            met,
            growth,
            parameter: None,
            flags: Flags::empty(),
            fault: None,
            is_partial: false,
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
        Self {
            fault: flags.contains(Flags::NON_FINITE).then_some(Fault::NotFinite),
            ..Self::blocked("").flagged(flags)
        }
    }

    /// For a guard that has no number to show.
    pub fn blocked(criterion: &'static str) -> Self {
        Self::new(criterion, f64::NAN, f64::NAN, false, f64::NAN)
    }

    pub fn of_fault(fault: Fault) -> Self {
        Self { fault: Some(fault), ..Self::blocked(fault.name()) }
    }

    pub fn flagged(self, flags: Flags) -> Self {
        Self { flags: self.flags | flags, ..self }
    }

    /// The one that holds the run up for longer.
    pub fn worse(self, other: Self) -> Self {
        let rank = |measurement: &Self| {
            (
                !measurement.met,
                measurement.fault.is_some_and(Fault::is_lasting),
                if measurement.growth.is_nan() { f64::INFINITY } else { measurement.growth },
            )
        };
        if rank(&other) > rank(&self) { other } else { self }
    }
}

/// Parameters are judged in groups of at least this many, and in no more groups than this.
pub const GROUP: usize = 32;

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
    pub guards: &'a Guards,
    /// The option that every rule takes.
    pub alpha: f64,
    pub demands: Demands<'a>,
    pub window: Window<'a>,
    pub progress: Progress<'a>,
}

/// The worst measurement of a rule, and remarks.
pub type Judgement = (Measurement, Vec<String>);

/// The worst measurement among the parameters that vary, and which do not.
#[derive(Default)]
pub struct Survey {
    pub worst: Option<Measurement>,
    pub constant: Vec<usize>,
    /// Whether any parameter varies in the second half of any chain, or it is too soon to tell.
    still_moves: bool,
}

impl Check<'_> {
    pub fn survey(
        &self,
        measurement: impl Fn(usize, &Loaded<'_>) -> Outcome<Measurement> + Sync,
    ) -> Result<Survey> {
        self.survey_of(self.window.parameters(), self.progress, &measurement)
    }

    fn survey_of(
        &self,
        parameters: &[usize],
        progress: Progress<'_>,
        measurement: &(dyn Fn(usize, &Loaded<'_>) -> Outcome<Measurement> + Sync),
    ) -> Result<Survey> {
        let parts = scan(
            &[self.window.common()],
            parameters,
            progress,
            || Ok(Survey::default()),
            |survey, _, parameter, loaded| {
                if Idle::of(loaded).is_some() {
                    return memory::push(&mut survey.constant, parameter);
                }
                let own = loaded.summarized().require_varying(2).and_then(|_| measurement(parameter, loaded));
                let measurement = match own.and_then(|own| self.judged(own, loaded)) {
                    Ok(measurement) => measurement,
                    Err(NoValue::Undefined(flags)) => Measurement::undefined(flags),
                    Err(NoValue::Failed(error)) => return Err(error),
                };
                survey.still_moves = survey.still_moves || moves_late(loaded)?;
                survey.add(Some(Measurement { parameter: Some(parameter), ..measurement }));
                Ok(())
            },
        )?;
        parts.into_iter().try_fold(Survey::default(), Survey::join)
    }

    /// For a rule that every parameter must meet by itself.
    pub fn each_parameter(
        &self,
        measurement: impl Fn(&Loaded<'_>) -> Outcome<Measurement> + Sync,
    ) -> Result<Judgement> {
        let (all, measurement) =
            (self.window.parameters(), |_: usize, loaded: &Loaded<'_>| measurement(loaded));
        let suspect = match self.search {
            Search::Any { suspect } if all.len() > GROUP => suspect.filter(|suspect| all.contains(suspect)),
            _ => return self.judge(self.survey(measurement)?),
        };
        let groups = all.chunks(all.len().div_ceil(GROUP).max(GROUP));
        let progress = self.progress.part(groups.len() + 1);
        let mut survey = self.survey_of(suspect.as_slice(), progress, &measurement)?;
        if !survey.blocks() {
            survey = Survey::default();
        }
        for group in groups {
            if survey.blocks() {
                let (measurement, mut notes) = self.judge(survey)?;
                let rule = self.rule.name;
                notes.push(format!(
                    "Not every parameter was judged by {rule} this time, so others may need longer."
                ));
                return Ok((Measurement { is_partial: true, ..measurement }, notes));
            }
            survey = survey.join(self.survey_of(group, progress, &measurement)?)?;
        }
        self.judge(survey)
    }

    /// Constant parameters are left out and named. If all are constant, or have become so, nothing shows that the sampler works.
    pub fn judge(&self, mut survey: Survey) -> Result<Judgement> {
        let mut notes = Vec::new();
        let unmoved =
            survey.constant.iter().find(|parameter| self.demands.must_move.binary_search(parameter).is_ok());
        let unmoved = unmoved.map(|&parameter| Measurement {
            parameter: Some(parameter),
            ..Measurement::of_fault(Fault::Unmoved).flagged(Flags::CONSTANT)
        });
        survey.constant.retain(|parameter| self.demands.must_move.binary_search(parameter).is_err());
        if !survey.constant.is_empty() {
            let names = self.window.so_far().names().list(survey.constant.iter().copied())?;
            let reason = ". What never moves is not judged; list it in `must_move` to wait until it does.";
            notes.push(memory::concat(&["Left out of ", self.rule.name, " as constant: ", &names, reason])?);
        }
        survey.add(unmoved);
        Ok((
            survey
                .worst
                .filter(|_| survey.still_moves)
                .unwrap_or_else(|| Measurement::undefined(Flags::CONSTANT)),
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
        self.still_moves && self.worst.as_ref().is_some_and(|measurement| !measurement.met)
    }

    fn join(mut self, other: Self) -> Result<Self> {
        self.add(other.worst);
        self.still_moves |= other.still_moves;
        memory::extend(&mut self.constant, &other.constant).map(|()| self)
    }

    fn add(&mut self, measurement: Option<Measurement>) {
        self.worst = self.worst.take().into_iter().chain(measurement).reduce(Measurement::worse);
    }
}
