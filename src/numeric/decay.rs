//! The least-squares fit of limit + amplitude·rate^s to a series at s = 0, 1, 2, ….
//!
//! For a given rate the fit is linear. The sum of squares that is left has many local minima in the rate, so all
//! time scales are scanned before the best is refined.

use crate::error::Result;
use crate::runtime::{memory, progress};

/// The time scales −1/ln|rate| run from this, in steps of [`SCALE_RATIO`], to [`LONGEST_SCALE`] times the series.
const SHORTEST_SCALE: f64 = 0.2;
const SCALE_RATIO: f64 = 1.2;
const LONGEST_SCALE: f64 = 10.0;

/// Powers below this change no sum.
const NEGLIGIBLE: f64 = 1e-22;

#[derive(Debug, Clone, Copy)]
pub struct Decay {
    pub limit: f64,
    pub amplitude: f64,
    pub rate: f64,
    /// False if the fit still improves at the longest time scale: the series drifts or alternates, and has no limit.
    pub is_minimum: bool,
}

/// u = rate^s and its derivative v in the rate, for as long as they matter.
pub fn powers(rate: f64) -> impl Iterator<Item = (f64, f64)> {
    let terms = std::iter::successors(Some((1.0, 0.0)), move |&(u, v)| Some((u * rate, v * rate + u)));
    terms.take_while(|&(u, v): &(f64, f64)| u.abs() + v.abs() > NEGLIGIBLE)
}

/// The means of u and v over a series, and their centred sums of products.
#[derive(Debug, Clone, Copy, Default)]
pub struct Basis {
    pub mean_u: f64,
    pub mean_v: f64,
    pub uu: f64,
    pub uv: f64,
    pub vv: f64,
}

impl Basis {
    pub fn new(rate: f64, len: usize) -> Self {
        let [u, v, uu, uv, vv] = powers(rate).take(len).fold([0.0; 5], |sums, (u, v)| {
            [sums[0] + u, sums[1] + v, sums[2] + u * u, sums[3] + u * v, sums[4] + v * v]
        });
        let (mean_u, mean_v) = (u / len as f64, v / len as f64);
        Self { mean_u, mean_v, uu: uu - u * mean_u, uv: uv - u * mean_v, vv: vv - v * mean_v }
    }
}

/// The linear fit at one rate.
struct Profile {
    amplitude: f64,
    mean_u: f64,
    /// The sum of squares that it explains.
    explained: f64,
    /// Whether that grows with the rate.
    is_rising: bool,
}

impl Profile {
    fn new(centred: &[f64], rate: f64) -> Self {
        let basis = Basis::new(rate, centred.len());
        let (yu, yv) = centred
            .iter()
            .zip(powers(rate))
            .fold((0.0, 0.0), |(yu, yv), (y, (u, v))| (yu + y * u, yv + y * v));
        let amplitude = yu / basis.uu;
        let is_rising = amplitude * (yv - amplitude * basis.uv) > 0.0;
        Self { amplitude, mean_u: basis.mean_u, explained: amplitude * yu, is_rising }
    }
}

/// How many factors of e the scanned time scales span, counting rates of either sign.
pub fn scales_searched(len: usize) -> f64 {
    2.0 * (LONGEST_SCALE * len as f64 / SHORTEST_SCALE).ln()
}

/// The series has at least three values, of moderate size and not all equal.
pub fn fit(series: &[f64]) -> Result<Decay> {
    let mean = series.iter().sum::<f64>() / series.len() as f64;
    let centred = memory::collect(series.iter().map(|value| value - mean))?;
    let profile = |rate: f64| progress::check().map(|()| Profile::new(&centred, rate));

    let scales = std::iter::successors(Some(SHORTEST_SCALE), |scale| Some(scale * SCALE_RATIO));
    let scales = scales.take_while(|&scale| scale <= LONGEST_SCALE * series.len() as f64);
    let mut rates: Vec<f64> =
        scales.map(|scale| (-scale.recip()).exp()).flat_map(|rate| [-rate, rate]).collect();
    rates.sort_unstable_by(f64::total_cmp);
    let scan = memory::try_collect(rates.iter().map(|&rate| profile(rate)))?;
    let best = (0..scan.len()).max_by(|&a, &b| scan[a].explained.total_cmp(&scan[b].explained)).unwrap_or(0);

    let neighbour = if scan[best].is_rising { rates.get(best + 1) } else { rates[..best].last() };
    let mut rate = rates[best];
    if let Some(&neighbour) = neighbour {
        let (mut low, mut high) = (rate.min(neighbour), rate.max(neighbour));
        for _ in 0..f64::MANTISSA_DIGITS {
            rate = low.midpoint(high);
            if rate == low || rate == high {
                break;
            }
            (low, high) = if profile(rate)?.is_rising { (rate, high) } else { (low, rate) };
        }
    }
    let Profile { amplitude, mean_u, .. } = profile(rate)?;
    Ok(Decay { limit: mean - amplitude * mean_u, amplitude, rate, is_minimum: neighbour.is_some() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::testing::assert_close;

    #[test]
    fn an_exact_decay_is_recovered() {
        for (rate, len) in [(0.81, 40), (-0.6, 12), (0.001, 5), (0.9995, 3000), (0.5, 100_000), (-0.99, 50)] {
            let series: Vec<f64> = (0..len).map(|s| 0.4 - 0.3 * f64::powi(rate, s)).collect();
            let decay = fit(&series).unwrap();
            assert!(decay.is_minimum);
            assert_close(decay.rate, rate, 1e-10);
            assert_close(decay.limit, 0.4, 1e-10);
            assert_close(decay.amplitude, -0.3, 1e-10);
        }
    }
}
