//! What is known of a parameter whether its draws are stored or only their batch moments. A diagnostic that asks
//! for no more works on both.

use crate::flags::Flags;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Extremes, Moments};
use crate::numeric::standardize::Units;
use crate::outcome::{Outcome, require};

#[derive(Debug, Clone, Copy)]
pub struct Shape {
    pub chains: usize,
    /// Per chain.
    pub draws: usize,
    /// The draws in a batch: 1, but for a bounded handle.
    pub grain: usize,
}

/// Moments and means are in [`Self::units`].
pub trait Summarized {
    fn shape(&self) -> Shape;

    /// None if a draw is not finite.
    fn extremes(&self) -> Option<Extremes>;

    fn has_constant_chain(&self) -> bool;

    /// Of each chain.
    fn moments(&self) -> Outcome<&[Moments]>;

    /// Of the first and the last half of each chain, in whole batches.
    fn split_moments(&self) -> Outcome<Vec<Moments>>;

    /// The means of each chain's whole batches: of stored draws, the draws themselves.
    fn batch_means(&self) -> Outcome<&Series>;

    /// The same of the squared deviations from the mean of all draws.
    fn batch_squares(&self) -> Outcome<Series>;

    /// The sum of squares of each whole batch about its own mean. None where the batches are single draws.
    fn squares_within_batches(&self) -> Option<Chains<'_>> {
        None
    }

    /// Passes if every chain has `min_draws` draws, and all are finite.
    fn require_finite(&self, min_draws: usize) -> Outcome<Extremes> {
        let too_short = Flags::TOO_SHORT.when(self.shape().draws < min_draws.max(1));
        let extremes = self.extremes().ok_or(too_short | Flags::NON_FINITE)?;
        require(too_short.is_empty(), too_short)?;
        Ok(extremes)
    }

    /// Passes if, further, the draws are not all equal. Gives the caveats that apply to any result.
    fn require_varying(&self, min_draws: usize) -> Outcome<Flags> {
        require(self.require_finite(min_draws)?.varies(), Flags::CONSTANT)?;
        Ok(Flags::CONSTANT_CHAIN.when(self.shape().draws > 1 && self.has_constant_chain()))
    }

    fn units(&self) -> Outcome<Units> {
        self.require_finite(1).map(Units::new)
    }

    fn pooled_moments(&self) -> Outcome<Moments> {
        Ok(Moments::pooled(self.moments()?.iter().copied()))
    }
}
