//! Propp & Wilson (1996): exact draws by coupling from the past.

use std::cmp::Ordering;

use rand::RngExt;
use rand::distr::Open01;

use crate::error::{Error, Result};
use crate::model::{Evaluator, quote};
use crate::numeric::random::generator;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

/// Draws that are made side by side, between looks at whether one has failed.
const DRAWS_PER_ROUND: usize = 64;

/// The states whose paths stand for those of all.
pub enum Starts<'a> {
    /// Every state, as sorted by [`Starts::finite`].
    Finite(Vec<&'a [f64]>),
    /// The least and the greatest, coordinate by coordinate.
    Monotone([&'a [f64]; 2]),
}

fn compare(a: &[f64], b: &[f64]) -> Ordering {
    a.partial_cmp(b).expect("finite points")
}

pub fn is_below(lower: &[f64], upper: &[f64]) -> bool {
    lower.iter().zip(upper).all(|(lower, upper)| lower <= upper)
}

impl<'a> Starts<'a> {
    pub fn finite(mut states: Vec<&'a [f64]>) -> Self {
        states.sort_unstable_by(|a, b| compare(a, b));
        states.dedup();
        Self::Finite(states)
    }

    fn points(&self) -> &[&'a [f64]] {
        match self {
            Self::Finite(states) => states,
            Self::Monotone(ends) => ends,
        }
    }

    /// Fails if the paths show that the starts do not stand for every state. Then joins the paths that have met.
    fn review(&self, paths: &mut Vec<Vec<f64>>) -> Result<()> {
        let fault = |what: String| Err(Error::Callback(format!("the model's callback `update` {what}")));
        match self {
            Self::Finite(states) => {
                let is_unknown =
                    |path: &&Vec<f64>| states.binary_search_by(|state| compare(state, path)).is_err();
                if let Some(path) = paths.iter().find(is_unknown) {
                    return fault(format!("led to {}, which is not among the `states`", quote(path)));
                }
                paths.sort_unstable_by(|a, b| compare(a, b));
            }
            Self::Monotone([lower, upper]) => {
                let (low, high) = (&paths[0], &paths[paths.len() - 1]);
                if !is_below(low, high) {
                    return fault(format!(
                        "is not monotone: the lower path reached {} and the upper {}",
                        quote(low),
                        quote(high)
                    ));
                }
                if let Some(path) = paths.iter().find(|path| !is_below(lower, path) || !is_below(path, upper))
                {
                    return fault(format!(
                        "led to {}, which is not between `lower` and `upper`",
                        quote(path)
                    ));
                }
            }
        }
        paths.dedup();
        Ok(())
    }
}

pub struct Sampler<'a> {
    pub model: Evaluator<'a>,
    pub starts: Starts<'a>,
    pub uniforms: usize,
    pub max_steps: usize,
    pub seed: u64,
}

pub struct ExactDraw {
    pub point: Vec<f64>,
    /// How far in the past the paths began.
    pub steps: usize,
}

impl Sampler<'_> {
    /// At least one draw is asked for. They end before the first whose paths do not meet.
    pub fn draws(&self, count: usize, progress: Progress<'_>) -> Result<Vec<ExactDraw>> {
        // The first goes alone, so that a chain whose paths never meet is given up after one draw.
        let mut draws = memory::with_capacity(count)?;
        let waves = parallel::ranges(count - 1, DRAWS_PER_ROUND).map(|wave| wave.start + 1..wave.end + 1);
        for wave in std::iter::once(0..1).chain(waves) {
            let end = wave.end;
            let made =
                parallel::map(wave, |index| progress.part(count).complete().and_then(|()| self.draw(index)))?;
            draws.extend(made.into_iter().map_while(|draw| draw));
            if draws.len() < end {
                break;
            }
        }
        Ok(draws)
    }

    /// Begins 1, 2, 4 and so on steps in the past, until all paths have met by time 0.
    fn draw(&self, index: usize) -> Result<Option<ExactDraw>> {
        let mut uniforms = memory::zeroed(self.uniforms)?;
        let mut next = memory::zeroed(self.model.n_params())?;
        for oldest in 0..=self.max_steps.ilog2() {
            let starts = self.starts.points().iter();
            let mut paths = memory::try_collect(starts.map(|start| memory::collect(start.iter().copied())))?;
            for epoch in (0..=oldest).rev() {
                // Each epoch has a stream of its own, so every try meets the same numbers at the same times.
                let mut random = generator(self.seed, index as u64 * u64::from(u64::BITS) + u64::from(epoch));
                for _ in 0..1usize << epoch.saturating_sub(1) {
                    uniforms.fill_with(|| random.sample(Open01));
                    for path in &mut paths {
                        self.model.update(path, &uniforms, &mut next)?;
                        super::require_finite("update", path, &next)?;
                        std::mem::swap(path, &mut next);
                    }
                    self.starts.review(&mut paths)?;
                }
            }
            if paths.len() == 1 {
                return Ok(paths.pop().map(|point| ExactDraw { point, steps: 1 << oldest }));
            }
        }
        Ok(None)
    }
}
