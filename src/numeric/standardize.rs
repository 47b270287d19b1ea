//! A change of units that keeps sums of powers clear of overflow, underflow and cancellation.

use super::moments::Extremes;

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
    pub fn new(extremes: Extremes) -> Self {
        let origin = 0.0f64.max(extremes.min).min(extremes.max);
        let reach = (extremes.max - origin).max(origin - extremes.min);
        // Within these limits the reciprocal is a normal number too.
        let exponent = if reach > 0.0 { libm::ilogb(reach).clamp(-1022, 1022) } else { 0 };
        Self { origin, scale: libm::ldexp(1.0, exponent) }
    }

    /// From the caller's units to standard ones.
    pub fn standardizer(self) -> impl Fn(f64) -> f64 + Copy + Sync {
        let factor = self.scale.recip();
        move |value| (value - self.origin) * factor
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
