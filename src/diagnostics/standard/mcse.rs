//! Monte Carlo standard errors.

use super::ess;
use crate::draws::{Parameter, Summarized};
use crate::numeric::special::Beta;
use crate::outcome::{Estimate, Outcome};

/// Φ(−1) and Φ(1), to the digits that other packages use.
const ONE_SD: [f64; 2] = [0.158_655_3, 0.841_344_7];

/// sd/√ESS.
pub fn mean(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let ess = ess::mean(parameter)?;
    let (sd, units) = (parameter.pooled_moments()?.sd(), parameter.units()?);
    Ok(ess.map(|ess| units.length(sd / ess.sqrt())))
}

/// √((m₄ − m₂²)/(4m₂·ESS)), by the delta method.
pub fn sd(parameter: &Parameter<'_>) -> Outcome<Estimate> {
    let squares = ess::squared_deviations(parameter)?;
    let (spread, units) = (squares.pooled_moments()?, parameter.units()?);
    let (m2, m4_less_m2_squared) = (spread.mean, spread.squares / spread.count);
    Ok(ess::of_squares(parameter, &squares)?
        .map(|ess| units.length((m4_less_m2_squared / (4.0 * m2 * ess)).sqrt())))
}

pub fn quantile(parameter: &Parameter<'_>, probability: f64) -> Outcome<Estimate> {
    quantile_given_ess(parameter, probability, ess::quantile(parameter, probability)?)
}

/// Half the gap between the order statistics that lie one standard error either side of the quantile.
pub fn quantile_given_ess(parameter: &Parameter<'_>, probability: f64, ess: Estimate) -> Outcome<Estimate> {
    let [low, high] = bracket(parameter, probability, ess.value, ONE_SD)?;
    Ok(ess.map(|_| high.midpoint(-low)))
}

/// The order statistics below which the true quantile lies with these chances.
pub fn bracket(parameter: &Parameter<'_>, probability: f64, ess: f64, levels: [f64; 2]) -> Outcome<[f64; 2]> {
    let order = parameter.ranking()?.order();
    let share_below = Beta { a: ess * probability + 1.0, b: ess * (1.0 - probability) + 1.0 };
    let [low, high] = levels.map(|level| share_below.quantile(level) * order.len() as f64);
    Ok([low.floor(), high.ceil()].map(|rank| order.get((rank as usize).clamp(1, order.len()) - 1)))
}
