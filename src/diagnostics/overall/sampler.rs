//! The health of a Hamiltonian sampler, from its own columns. Each chain counts whole.

use crate::diagnostics::standard::hmc;
use crate::diagnostics::warmup::adaptation::{self, Adaptation};
use crate::draws::{Frame, Window};
use crate::error::Result;
use crate::labels::Role;
use crate::outcome::unless_failed;
use crate::runtime::progress::Progress;

/// Below the first an E-BFMI is named, and below the second it fails the run.
const LOW_EBFMI: f64 = 0.3;
const FAILING_EBFMI: f64 = 0.2;

/// The share of the draws that must reach the limit on the depth for that to be named.
const MANY_DEPTH_HITS: f64 = 0.01;

#[derive(Debug, Default)]
pub struct Health {
    /// In all chains.
    pub draws: usize,
    pub divergences: usize,
    /// The lowest, with its chain in the handle.
    ebfmi: Option<(f64, usize)>,
    depth_hits: usize,
    adaptation: Option<Adaptation>,
}

impl Health {
    /// Of a bounded handle whose batches hold several draws, only the marks can be counted.
    pub fn of(window: Window<'_>, max_depth: Option<usize>, progress: Progress<'_>) -> Result<Self> {
        let (names, mut health) = (window.so_far().names(), Self::default());
        let load =
            |frame: Frame<'_>, column: usize| Result::Ok(frame.load_either(&[column], progress)?.remove(0));
        let depths = hmc::DepthColumn::among(|role| names.sampler_column(role));
        let mut deepest = 0.0f64;
        for (frame, depths) in window.each_chain().filter_map(|frame| Some((frame, depths?))) {
            deepest = deepest.max(depths.deepest(&load(frame, depths.column)?));
        }
        for frame in window.each_chain() {
            health.draws += frame.len();
            if let Some(column) = names.sampler_column(Role::Divergent) {
                health.divergences += marks(frame, column, progress)?;
            }
            if let Some(column) = names.sampler_column(Role::Energy) {
                let ebfmi =
                    load(frame, column)?.with_draws(progress, |energy| energy.map(hmc::ebfmi).transpose());
                let found =
                    unless_failed(ebfmi)?.ok().flatten().map(|ebfmi| (ebfmi.value, frame.chains()[0]));
                health.ebfmi = health.ebfmi.into_iter().chain(found).min_by(|a, b| a.0.total_cmp(&b.0));
            }
            match depths {
                Some(depths) if depths.role == Role::DepthReached => {
                    health.depth_hits += marks(frame, depths.column, progress)?;
                }
                Some(depths) => {
                    // A sampler that went deeper than the usual limit had a higher one.
                    let stated = max_depth.or(frame.so_far().depth_limit(frame.chains()[0]));
                    let limit = stated.unwrap_or(hmc::USUAL_MAX_DEPTH.max(deepest as usize));
                    health.depth_hits +=
                        count(frame, depths.column, progress, |value| depths.is_hit(value, limit))?;
                }
                None => {}
            }
        }
        if health.fails() {
            health.adaptation = adaptation::find(window, progress)?;
        }
        Ok(health)
    }

    /// Whether the draws may be biased, however well the chains agree.
    pub fn fails(&self) -> bool {
        self.divergences > 0 || self.ebfmi.is_some_and(|(ebfmi, _)| ebfmi < FAILING_EBFMI)
    }

    /// What is amiss and what to try, a sentence or two for each. `chains` are those of the handle.
    pub fn remarks(&self, chains: usize) -> Vec<String> {
        let Self { draws, divergences, depth_hits, .. } = *self;
        let divergent = (divergences > 0).then(|| {
            format!(
                "{divergences} of the {draws} draws diverged, so the sampler may be biased. Raise its target acceptance rate \
                 (`adapt_delta`, `target_accept`), or reparameterise: a hierarchical model often needs its non-centred form."
            )
        });
        let energy = self.ebfmi.filter(|&(ebfmi, _)| ebfmi < LOW_EBFMI).map(|(ebfmi, chain)| {
            format!(
                "E-BFMI is {ebfmi:.3} in chain {} of {chains}, below {LOW_EBFMI}, so the sampler may miss the tails. \
                 Reparameterise, or use priors with lighter tails.",
                chain + 1
            )
        });
        let depth = (depth_hits > 0 && depth_hits as f64 >= MANY_DEPTH_HITS * draws as f64).then(|| {
            format!(
                "{depth_hits} of the {draws} draws hit the limit on the tree depth, which costs time. Put the parameters \
                 on like scales, or raise the limit."
            )
        });
        let adapting = self.adaptation.map(|adaptation| match adaptation.end {
            Some(end) => format!(
                "The sampler was still adapting in the first {end} draws, which may explain what follows. Set `skip` to {end} \
                 and assess again."
            ),
            None => "The sampler is still adapting, which may explain what follows. Judge the draws after its warm-up.".into(),
        });
        [adapting, divergent, energy, depth].into_iter().flatten().collect()
    }
}

/// The draws whose mark is set. A batch has their number in its mean; if it holds a NaN, it shows only that there is one.
fn marks(frame: Frame<'_>, column: usize, progress: Progress<'_>) -> Result<usize> {
    let Some(chains) = frame.bounded() else { return count(frame, column, progress, hmc::is_marked) };
    let batches = chains.flat_map(|chain| chain.batches(frame.draws()));
    Ok(batches
        .map(|batch| batch.marginal(column))
        .map(|marks| {
            marks.total().map_or(usize::from(marks.extremes.max > 0.0), |total| total.round() as usize)
        })
        .fold(0, usize::saturating_add))
}

/// The draws for which `holds`. A batch counts if that is so of its least draw.
fn count(
    frame: Frame<'_>,
    column: usize,
    progress: Progress<'_>,
    holds: impl Fn(f64) -> bool,
) -> Result<usize> {
    let Some(chains) = frame.bounded() else {
        return Ok(frame
            .load(column, progress)?
            .chains()
            .pooled()
            .iter()
            .filter(|&&value| holds(value))
            .count());
    };
    let batches = chains.flat_map(|chain| chain.batches(frame.draws()));
    Ok(batches.filter(|batch| holds(batch.marginal(column).extremes.min)).map(|batch| batch.count).sum())
}
