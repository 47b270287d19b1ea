//! Which kernel a call's model and options describe.

use std::sync::Arc;

use crate::catalog::call::Call;
use crate::diagnostics::kernel::transition::{Blocks, Transition};
use crate::error::{Error, Result};
use crate::model::{Callback, Evaluator, Model};
use crate::options::{Argument, Numbers, Spec, blocks};

pub const MODEL: Spec<Arc<Model>> =
    Spec::model().about("It needs `log_density`, and either `transition_density` or `conditional_density`.");

pub const BLOCKS: Spec<Option<Numbers>> =
    blocks::BLOCKS.about("For `conditional_density`: the block of each of the model's parameters.");

/// A call with its options `model` and `blocks`.
#[derive(Clone, Copy)]
pub struct KernelSource<'a> {
    call: &'a Call<'a>,
    pub model: Evaluator<'a>,
    blocks: &'a Argument<Option<Numbers>>,
}

impl<'a> KernelSource<'a> {
    pub fn new(call: &'a Call<'a>, model: &'a Model, blocks: &'a Argument<Option<Numbers>>) -> Self {
        Self { call, model: call.evaluator(model), blocks }
    }

    /// The model's transition density, or else that of a Gibbs scan.
    pub fn transition(self) -> Result<Transition<'a>> {
        let model = self.model;
        if model.has(Callback::TransitionDensity) {
            return Ok(Transition { model, scan: None });
        }
        if model.has(Callback::ConditionalDensity) {
            return Ok(Transition { model, scan: Some(self.blocks()?) });
        }
        let advice = if model.has(Callback::ProposalDensity) {
            "; a Metropolis-Hastings iteration has no density, so use total_variation"
        } else {
            ""
        };
        Err(Error::InvalidOption(format!(
            "{} needs a model with the callback `transition_density`, or `conditional_density` for a Gibbs sampler{advice}",
            self.call.entry.name
        )))
    }

    /// The same, for a diagnostic that has no other use for `blocks`.
    pub fn transition_alone(self) -> Result<Transition<'a>> {
        let kernel = self.transition()?;
        self.blocks.only_if(kernel.scan.is_some(), "to a model without `transition_density`")?;
        Ok(kernel)
    }

    fn blocks(self) -> Result<Blocks> {
        blocks::of(self.blocks.as_deref(), self.call.coordinates(self.model)?.len())
    }

    /// The blocks, where they must split a point in two. `what` names the statistic.
    pub fn two_blocks(self, what: &str) -> Result<Blocks> {
        self.model.require(&[Callback::ConditionalDensity])?;
        let blocks = self.blocks()?;
        if blocks.len() != 2 {
            return Err(Error::InvalidOption(format!(
                "{what} needs exactly 2 blocks, not {}; the option `blocks` says which of them each parameter is in",
                blocks.len()
            )));
        }
        Ok(blocks)
    }
}

/// A remark on a kernel that the caller did not spell out.
pub fn note(kernel: &Transition<'_>) -> Option<String> {
    kernel.scan.as_ref().map(|blocks| {
        format!(
            "The model has no `transition_density`, so the kernel is that of a Gibbs sampler that updates its {} \
             blocks in order.",
            blocks.len()
        )
    })
}

/// The option `point`.
pub fn point<'a>(option: &'a Argument<Option<Numbers>>, model: Evaluator<'_>) -> Result<Option<&'a [f64]>> {
    match (option.as_deref(), model.n_params()) {
        (Some(point), count) if point.len() != count => Err(Error::InvalidOption(format!(
            "option `point` must have a value for each of the model's {count} parameters, but has {}",
            point.len()
        ))),
        (point, _) => Ok(point),
    }
}
