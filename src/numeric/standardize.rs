//! A change of units that keeps sums of powers clear of overflow, underflow and cancellation.

use super::moments::Extremes;

const MANTISSA_BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// Maps draws to about [−2, 2] by a shift and a power of two.
///
/// The origin is the point of the draws' range that is nearest 0. Subtracting it never enlarges a draw, so it
/// loses no digit that the draw had; subtracting the mean would, when one chain is far from the rest.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Units {
    origin: f64,
    scale: f64,
}

impl Units {
    /// Bounded storage keeps its moments in these units, so a change here changes the format of snapshots.
    #[inline(always)]
    pub fn new(extremes: Extremes) -> Self {
        let origin = 0.0f64.max(extremes.min).min(extremes.max);
        let reach = (extremes.max - origin).max(origin - extremes.min);
        // The power of two at or below the reach, within limits that keep its reciprocal a normal number too.
        let exponent = (reach.abs().to_bits() >> MANTISSA_BITS).clamp(1, 2045);
        Self { origin, scale: f64::from_bits(exponent << MANTISSA_BITS) }
    }

    /// What to subtract from a draw, and what then to multiply it by.
    #[inline(always)]
    pub fn origin_and_factor(self) -> (f64, f64) {
        (self.origin, f64::from_bits((2046 << MANTISSA_BITS) - self.scale.to_bits()))
    }

    /// From the caller's units to standard ones.
    #[inline(always)]
    pub fn standardizer(self) -> impl Fn(f64) -> f64 + Copy + Sync {
        let (origin, factor) = self.origin_and_factor();
        move |value| (value - origin) * factor
    }

    /// What turns a length in these units into one in the `other`.
    #[inline(always)]
    pub fn ratio_to(self, other: Self) -> f64 {
        self.scale * other.origin_and_factor().1
    }

    /// A standardized location, such as a mean, in the caller's units.
    pub fn location(self, standardized: f64) -> f64 {
        self.origin + self.length(standardized)
    }

    /// A standardized length, such as a standard deviation, in the caller's units.
    pub fn length(self, standardized: f64) -> f64 {
        standardized * self.scale
    }
}
