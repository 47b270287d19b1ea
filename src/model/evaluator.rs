//! Calling a model during one run of a diagnostic.

use std::sync::Arc;

use super::{Model, Reply};
use crate::error::{Error, Result};
use crate::runtime::progress::{self, Progress};

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub enum Callback {
    LogDensity,
    Gradient,
    Hessian,
    TransitionDensity,
    TransitionDraw,
    ProposalDensity,
    ProposalDraw,
    ConditionalDensity,
    Drift,
    Update,
}

/// Each call first checks for cancellation, since a callback may be slow. Values come back as the callback gave
/// them: minus infinity is an ordinary log density, and what NaN means is for the diagnostic to say.
#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    model: &'a Model,
    /// The diagnostic, for messages.
    owner: &'a str,
    progress: Progress<'a>,
}

impl<'a> Evaluator<'a> {
    pub fn new(model: &'a Model, owner: &'a str, progress: Progress<'a>) -> Self {
        Self { model, owner, progress }
    }

    pub fn n_params(self) -> usize {
        self.model.n_params
    }

    pub fn has(self, callback: Callback) -> bool {
        let all = &self.model.callbacks;
        match callback {
            Callback::LogDensity => all.log_density.is_some(),
            Callback::Gradient => all.gradient.is_some(),
            Callback::Hessian => all.hessian.is_some(),
            Callback::TransitionDensity => all.transition_density.is_some(),
            Callback::TransitionDraw => all.transition_draw.is_some(),
            Callback::ProposalDensity => all.proposal_density.is_some(),
            Callback::ProposalDraw => all.proposal_draw.is_some(),
            Callback::ConditionalDensity => all.conditional_density.is_some(),
            Callback::Drift => all.drift.is_some(),
            Callback::Update => all.update.is_some(),
        }
    }

    /// Fails before any work is done, and whatever the draws, if the model lacks one of these.
    pub fn require(self, callbacks: &[Callback]) -> Result<Self> {
        callbacks.iter().find(|&&callback| !self.has(callback)).map_or(Ok(self), |&one| Err(self.lacks(one)))
    }

    pub fn log_density(self, x: &[f64]) -> Result<f64> {
        self.call(Callback::LogDensity, &self.model.callbacks.log_density, x, |f| f(x))
    }

    pub fn gradient(self, x: &[f64], out: &mut [f64]) -> Result<()> {
        let out = self.blank(out, 1);
        self.call(Callback::Gradient, &self.model.callbacks.gradient, x, |f| f(x, out))
    }

    pub fn hessian(self, x: &[f64], out: &mut [f64]) -> Result<()> {
        let out = self.blank(out, self.n_params());
        self.call(Callback::Hessian, &self.model.callbacks.hessian, x, |f| f(x, out))
    }

    pub fn transition_density(self, from: &[f64], to: &[f64]) -> Result<f64> {
        assert_eq!(from.len(), to.len());
        self.call(Callback::TransitionDensity, &self.model.callbacks.transition_density, from, |f| {
            f(from, to)
        })
    }

    pub fn transition_draw(self, from: &[f64], seed: u64, to: &mut [f64]) -> Result<()> {
        let to = self.blank(to, 1);
        self.call(Callback::TransitionDraw, &self.model.callbacks.transition_draw, from, |f| {
            f(from, seed, to)
        })
    }

    pub fn proposal_density(self, from: &[f64], to: &[f64]) -> Result<f64> {
        assert_eq!(from.len(), to.len());
        self.call(Callback::ProposalDensity, &self.model.callbacks.proposal_density, from, |f| f(from, to))
    }

    pub fn proposal_draw(self, from: &[f64], seed: u64, to: &mut [f64]) -> Result<()> {
        let to = self.blank(to, 1);
        self.call(Callback::ProposalDraw, &self.model.callbacks.proposal_draw, from, |f| f(from, seed, to))
    }

    pub fn conditional_density(self, x: &[f64], block: usize) -> Result<f64> {
        self.call(Callback::ConditionalDensity, &self.model.callbacks.conditional_density, x, |f| f(x, block))
    }

    pub fn drift(self, x: &[f64]) -> Result<f64> {
        self.call(Callback::Drift, &self.model.callbacks.drift, x, |f| f(x))
    }

    pub fn update(self, from: &[f64], uniforms: &[f64], to: &mut [f64]) -> Result<()> {
        let to = self.blank(to, 1);
        self.call(Callback::Update, &self.model.callbacks.update, from, |f| f(from, uniforms, to))
    }

    /// Room for so many points, in which whatever a callback leaves unwritten is NaN. C callbacks rely on its length.
    fn blank(self, out: &mut [f64], points: usize) -> &mut [f64] {
        assert_eq!(Some(out.len()), self.n_params().checked_mul(points));
        out.fill(f64::NAN);
        out
    }

    fn call<F: ?Sized, T>(
        self,
        name: Callback,
        callback: &Option<Arc<F>>,
        x: &[f64],
        apply: impl FnOnce(&F) -> Reply<T>,
    ) -> Result<T> {
        assert_eq!(x.len(), self.n_params());
        self.progress.check()?;
        let callback = callback.as_ref().ok_or_else(|| self.lacks(name))?;
        progress::unwatched(|| apply(callback)).map_err(|reason| {
            Error::Callback(format!("the model's callback `{name}` failed at {}: {reason}", quote(x)))
        })
    }

    fn lacks(self, callback: Callback) -> Error {
        Error::InvalidOption(format!("{} needs a model with the callback `{callback}`", self.owner))
    }
}

/// Finite or minus infinity. What follows from any other value is for the diagnostic to say.
pub fn is_log_density(value: f64) -> bool {
    value < f64::INFINITY
}

/// The start of a point, for a message.
pub fn quote(x: &[f64]) -> String {
    const MOST: usize = 6;
    let shown: Vec<String> = x.iter().take(MOST).map(|value| format!("{value:?}")).collect();
    format!("({}{})", shown.join(", "), if x.len() > MOST { ", ..." } else { "" })
}
