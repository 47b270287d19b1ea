//! An axis over any finite range, with round ticks whose labels have room.
//!
//! Values are first shifted and scaled by round numbers into a range near 1, so nothing here overflows, and the
//! search for ticks has a fixed number of steps.

use crate::numeric::moments::Extremes;

/// The share of the range that is left free at each end.
const PADDING: f64 = 0.04;

/// A range that is narrower than this share of its values is shown as a difference from a round offset.
const NARROW: f64 = 1e-4;

const MAX_TICKS: f64 = 9.0;

/// The most characters in the label of a constant.
const MAX_LABEL: usize = 10;

#[derive(Clone, Default)]
pub struct Axis {
    offset: f64,
    exponent: i32,
    /// The ends, shifted and scaled.
    low: f64,
    high: f64,
    /// Positions from 0 to 1, with their labels.
    pub ticks: Vec<(f64, String)>,
}

/// The power of ten of a number's leading digit.
pub fn magnitude(value: f64) -> i32 {
    value.abs().log10().floor() as i32
}

/// The shorter of the two ways to write every digit, with a proper minus sign.
fn shortest(value: f64) -> String {
    let (plain, scientific) = (format!("{}", value + 0.0), format!("{value:e}"));
    if plain.len() <= scientific.len() + 3 { plain } else { scientific }.replace('-', "−")
}

impl Axis {
    /// `room` gives the share of the axis that a label takes. Ticks are whole numbers if `is_whole`.
    pub fn new(Extremes { min, max }: Extremes, is_whole: bool, room: impl Fn(&str) -> f64) -> Self {
        if min == max {
            return Self::constant(min);
        }
        let mut axis = Self::default();
        if max - min < NARROW * min.abs().max(max.abs()) {
            let digits = (magnitude(min) - magnitude(max - min) - 2).clamp(0, 16) as usize;
            let round = format!("{min:.digits$e}").parse().ok();
            axis.offset = round.filter(|round: &f64| round.is_finite()).unwrap_or(min);
        }
        let leading = magnitude((min - axis.offset).abs().max((max - axis.offset).abs()));
        axis.exponent = if (-3..=5).contains(&leading) { 0 } else { leading };
        let (low, high) = (axis.scaled(min), axis.scaled(max));
        (axis.low, axis.high) = (low - PADDING * (high - low), high + PADDING * (high - low));

        let span = axis.high - axis.low;
        let finest = (span / MAX_TICKS).max(if is_whole && axis.exponent == 0 { 1.0 } else { 0.0 });
        let powers = (0..3).map(|more| magnitude(finest).saturating_add(more));
        for (power, digit) in powers.flat_map(|power| [1.0, 2.0, 5.0].map(|digit| (power, digit))) {
            let step = digit * 10f64.powi(power);
            if step < finest {
                continue;
            }
            let (first, decimals) = ((axis.low / step).ceil(), (-power).max(0) as usize);
            let values = (0..=MAX_TICKS as u32).map(|index| (first + f64::from(index)) * step + 0.0);
            let tick =
                |value: f64| ((value - axis.low) / span, format!("{value:.decimals$}").replace('-', "−"));
            let ticks: Vec<_> = values.filter(|&value| value <= axis.high).map(tick).collect();
            if ticks.iter().all(|(_, label)| room(label) <= step / span) {
                axis.ticks = ticks;
                break;
            }
        }
        axis
    }

    fn constant(value: f64) -> Self {
        let label = Some(shortest(value)).filter(|label| label.chars().count() <= MAX_LABEL);
        let offset = if label.is_some() { 0.0 } else { value };
        let ticks = vec![(0.5, label.unwrap_or_else(|| "0".into()))];
        Self { offset, exponent: 0, low: value - offset, high: value - offset, ticks }
    }

    /// Slots around 0, 1, 2 and so on. Those that would crowd the labels before them have none.
    pub fn of_slots(labels: &[String], room: impl Fn(&str) -> f64) -> Self {
        let count = labels.len() as f64;
        let every = (labels.iter().map(|label| room(label)).fold(0.0, f64::max) * count).ceil().max(1.0);
        let ticks =
            labels.iter().enumerate().map(|(slot, label)| ((slot as f64 + 0.5) / count, label.clone()));
        Self {
            low: -0.5,
            high: count - 0.5,
            ticks: ticks.step_by(every as usize).collect(),
            ..Self::default()
        }
    }

    fn scaled(&self, value: f64) -> f64 {
        // The whole power may be beyond the range of a double.
        let half = self.exponent / 2;
        (value - self.offset) / 10f64.powi(half) / 10f64.powi(self.exponent - half)
    }

    /// From 0 to 1 for a value on the axis, and finite for any finite value.
    pub fn position(&self, value: f64) -> f64 {
        if self.low == self.high {
            return 0.5;
        }
        ((self.scaled(value) - self.low) / (self.high - self.low)).clamp(-1e9, 1e9)
    }

    /// What turns a label into a value, as in "× 1e−9, add 5". Empty if they are the same.
    pub fn conversion(&self) -> String {
        let factor = (self.exponent != 0).then(|| format!("× 1e{}", self.exponent).replace('-', "−"));
        let offset = (self.offset != 0.0).then(|| format!("add {}", shortest(self.offset)));
        factor.into_iter().chain(offset).collect::<Vec<_>>().join(", ")
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn assert_sound(a: f64, b: f64) {
        let (min, max) = (a.min(b), a.max(b));
        let axis = Axis::new(Extremes { min, max }, false, |_| 0.15);
        assert!([min, max].iter().all(|&end| (0.0..=1.0).contains(&axis.position(end))), "{min:e} {max:e}");
        assert!(axis.ticks.len() >= if min == max { 1 } else { 2 }, "{min:e} {max:e}");
        assert!(axis.ticks.windows(2).all(|pair| pair[0].1 != pair[1].1 && pair[1].0 - pair[0].0 > 0.149));
        assert!(axis.ticks.iter().all(|(_, label)| label.chars().count() <= 11), "{:?}", axis.ticks);
    }

    #[test]
    fn the_ends_of_the_number_line_have_ticks() {
        let ends = [0.0, 5e-324, 1e-323, 1e-250, 1.0, 1e9, 1e9 + 1.0, 1e250, f64::MAX.next_down(), f64::MAX];
        let signed = || ends.into_iter().flat_map(|end| [end, -end]);
        signed().for_each(|a| signed().for_each(|b| assert_sound(a, b)));
    }

    proptest! {
        #[test]
        fn any_range_has_ticks(bits in 0..f64::MAX.to_bits(), gap in any::<u64>(), shift in 0..64) {
            let next = bits.saturating_add(gap >> shift).min(f64::MAX.to_bits());
            assert_sound(f64::from_bits(bits), f64::from_bits(next));
            assert_sound(-f64::from_bits(bits), f64::from_bits(next));
        }
    }
}
