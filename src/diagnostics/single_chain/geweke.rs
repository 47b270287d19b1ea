//! Geweke's comparison of the start of a chain with its end: Brooks & Roberts (1998), equation (4).

use crate::draws::{Parameter, Summarized};
use crate::flags::Flags;
use crate::numeric::autoregression::{self, Autoregression};
use crate::numeric::special::normal_cdf;
use crate::outcome::{Outcome, require};

/// With the default parts, the first then has enough draws for an autoregression.
pub const MIN_DRAWS: usize = 102;

/// The shares of the chain that are compared. Each is above 0, and their sum at most 1.
#[derive(Debug, Clone, Copy)]
pub struct Parts {
    pub first: f64,
    pub last: f64,
}

impl Parts {
    pub const DEFAULT: Self = Self { first: 0.1, last: 0.5 };
}

#[derive(Debug, Clone, Copy)]
pub struct Geweke {
    pub z: f64,
    pub flags: Flags,
}

impl Geweke {
    /// Two-sided.
    pub fn p_value(self) -> f64 {
        2.0 * normal_cdf(-self.z.abs())
    }
}

/// For a parameter of one chain.
pub fn geweke(parameter: &Parameter<'_>, parts: Parts) -> Outcome<Geweke> {
    parameter.require_finite(autoregression::MIN_DRAWS)?;
    let draws = parameter.standardized()?.chains().chain(0);
    let n = draws.len() as f64;
    let early = &draws[..(1.0 + parts.first * (n - 1.0)).ceil() as usize];
    let late = &draws[(n - parts.last * (n - 1.0)).floor() as usize - 1..];
    require(early.len().min(late.len()) >= autoregression::MIN_DRAWS, Flags::TOO_SHORT)?;
    require(draws.iter().any(|&draw| draw != draws[0]), Flags::CONSTANT)?;

    let (a, b) = (Autoregression::fit(early)?, Autoregression::fit(late)?);
    let variances = [&a, &b].map(|fit| fit.spectrum_at_zero() / fit.moments.count);
    let z = (a.moments.mean - b.moments.mean) / (variances[0] + variances[1]).sqrt();
    require(!z.is_nan(), Flags::CONSTANT_TRANSFORM)?;
    Ok(Geweke { z, flags: Flags::CONSTANT_TRANSFORM.when(variances.contains(&0.0)) })
}
