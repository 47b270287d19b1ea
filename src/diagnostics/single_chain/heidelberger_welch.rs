//! Heidelberger and Welch's search for a stationary part of a chain: Brooks & Roberts (1998), section 2.2.2.

use super::cusum::partial_sums;
use crate::draws::{Parameter, Summarized};
use crate::flags::Flags;
use crate::numeric::autoregression::{self, Autoregression};
use crate::numeric::moments::Moments;
use crate::numeric::special::bridge::{cramer_von_mises_tail, kolmogorov_tail};
use crate::numeric::special::{normal_cdf, normal_quantile};
use crate::outcome::Outcome;

/// The second half, which includes the middle draw, then has enough for an autoregression.
pub const MIN_DRAWS: usize = 2 * (autoregression::MIN_DRAWS - 1);

/// The most tenths of the chain that are discarded.
const MAX_TENTHS: usize = 4;

/// A measure of the size of the bridge B(t) = (partial sum up to nt)/√(n·S(0)).
#[derive(Debug, Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Statistic {
    /// ∫ B².
    CramerVonMises,
    /// sup |B|.
    KolmogorovSmirnov,
    /// √45 ∫ (1 − t)B, which is standard normal.
    Schruben,
}

#[derive(Debug, Clone, Copy)]
pub struct Test {
    pub statistic: f64,
    pub p_value: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct HeidelbergerWelch {
    /// The test that passed, or else the last.
    pub test: Test,
    /// None if no test passed.
    pub stationary: Option<StationaryPart>,
    pub flags: Flags,
}

#[derive(Debug, Clone, Copy)]
pub struct StationaryPart {
    /// The draws before it.
    pub discard: usize,
    pub mean: f64,
    pub standard_error: f64,
}

impl StationaryPart {
    pub fn half_width(self, confidence: f64) -> f64 {
        -normal_quantile((1.0 - confidence) / 2.0) * self.standard_error
    }
}

/// For a parameter with one chain.
pub fn heidelberger_welch(
    parameter: &Parameter<'_>,
    statistic: Statistic,
    alpha: f64,
) -> Outcome<HeidelbergerWelch> {
    parameter.require_varying(MIN_DRAWS)?;
    let (draws, units) = (parameter.standardized()?.chains().pooled(), parameter.units()?);
    let spectrum = Autoregression::fit(&draws[draws.len().div_ceil(2) - 1..])?.spectrum_at_zero();
    let mut test = Test { statistic: f64::INFINITY, p_value: 0.0 };
    if spectrum == 0.0 {
        return Ok(HeidelbergerWelch { test, stationary: None, flags: Flags::CONSTANT_TRANSFORM });
    }
    let mut stationary = None;
    for discard in (0..=MAX_TENTHS).map(|tenths| (tenths * draws.len()).div_ceil(10)) {
        parameter.progress().check()?;
        let kept = &draws[discard..];
        let Moments { count, mean, .. } = Moments::of_long(kept)?;
        test = statistic.test(partial_sums(kept, mean), count, spectrum);
        if test.p_value > alpha {
            let standard_error = units.length((Autoregression::fit(kept)?.spectrum_at_zero() / count).sqrt());
            stationary = Some(StationaryPart { discard, mean: units.location(mean), standard_error });
            break;
        }
    }
    Ok(HeidelbergerWelch { test, stationary, flags: Flags::empty() })
}

impl Statistic {
    fn test(self, sums: impl Iterator<Item = f64>, n: f64, spectrum: f64) -> Test {
        let scale = (n * spectrum).sqrt();
        let (statistic, tail): (f64, fn(f64) -> f64) = match self {
            Self::CramerVonMises => {
                (sums.map(|sum| sum * sum).sum::<f64>() / (n * n * spectrum), cramer_von_mises_tail)
            }
            Self::KolmogorovSmirnov => (sums.map(f64::abs).fold(0.0, f64::max) / scale, kolmogorov_tail),
            Self::Schruben => {
                let weighted: f64 = sums.zip(1i64..).map(|(sum, t)| (n - t as f64) * sum).sum();
                (45f64.sqrt() * weighted / (n * n * scale), |z| 2.0 * normal_cdf(-z.abs()))
            }
        };
        Test { statistic, p_value: tail(statistic) }
    }
}
