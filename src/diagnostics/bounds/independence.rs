//! Liu (1996), Mengersen & Tweedie (1996): the rate of an independence sampler, from its largest importance weight.

use rand::RngExt;

use crate::error::{Error, Result};
use crate::model::{Evaluator, quote};
use crate::numeric::moments::Moments;
use crate::numeric::random::generator;
use crate::runtime::progress::{self, Progress};
use crate::runtime::{memory, parallel};

/// Weights have met their ceiling if this many of the largest lie within `PLATEAU_RATIO` of each other.
pub const TOP: usize = 10;
const PLATEAU_RATIO: f64 = 0.95;

const PROPOSALS_PER_TASK: usize = 256;

pub fn log_rate(max_weight: f64) -> f64 {
    (-max_weight.recip()).ln_1p()
}

pub struct MaxWeight {
    pub value: f64,
    /// From the estimate of the normalising constant.
    pub se: f64,
    pub has_settled: bool,
}

/// The largest weight of so many proposals, over their mean weight. None if the target is 0 at all of them.
pub fn max_weight(
    model: Evaluator<'_>,
    proposals: usize,
    seed: u64,
    progress: Progress<'_>,
) -> Result<Option<MaxWeight>> {
    let (origin, mut weights) = (memory::zeroed(model.n_params())?, memory::zeroed::<f64>(proposals)?);
    let tasks = weights.chunks_mut(PROPOSALS_PER_TASK).enumerate();
    let progress = progress.part(tasks.len());
    parallel::for_each(tasks, |(task, logs)| {
        let (mut random, mut y) = (generator(seed, task as u64), memory::zeroed(origin.len())?);
        for log in logs {
            model.proposal_draw(&origin, random.random(), &mut y)?;
            super::require_finite("proposal_draw", &origin, &y)?;
            *log = log_weight(model, &origin, &y)?;
        }
        progress.complete()
    })?;
    let largest = weights.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    if largest == f64::NEG_INFINITY {
        return Ok(None);
    }
    progress::each(&mut weights, |weight| *weight = (*weight - largest).exp())?;
    let moments = Moments::of(&weights);
    Ok(Some(MaxWeight {
        value: moments.mean.recip().max(1.0),
        se: moments.sd() / (proposals as f64).sqrt() / moments.mean.powi(2),
        has_settled: weights.iter().filter(|&&weight| weight >= PLATEAU_RATIO).count() >= TOP,
    }))
}

fn log_weight(model: Evaluator<'_>, origin: &[f64], y: &[f64]) -> Result<f64> {
    let proposal = super::require_density("proposal_density", y, model.proposal_density(origin, y)?)?;
    if proposal == f64::NEG_INFINITY {
        return Err(Error::Callback(format!(
            "the model's callback `proposal_draw` gave {}, which `proposal_density` rules out",
            quote(y)
        )));
    }
    Ok(super::require_density("log_density", y, model.log_density(y)?)? - proposal)
}
