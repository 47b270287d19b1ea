//! Garren and Smith's estimate of the second eigenvalue (Brooks & Roberts 1998, section 5.1).

use crate::draws::{Parameter, Summarized};
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::decay::{self, Basis, Decay};
use crate::numeric::moments::{Moments, is_constant};
use crate::numeric::quantile::first_false;
use crate::numeric::special::t_critical;
use crate::outcome::{Outcome, require};
use crate::runtime::memory;

/// One more than the fit has unknowns.
pub const MIN_DRAWS: usize = 4;

/// The set A: the draws above `lower` and at most `upper`.
#[derive(Debug, Clone, Copy)]
pub struct Set {
    pub lower: f64,
    pub upper: f64,
}

impl Set {
    /// The draws at or below a quantile of them all, or those below it if it is the largest.
    pub fn up_to_quantile(parameter: &Parameter<'_>, probability: f64) -> Outcome<Self> {
        parameter.require_varying(MIN_DRAWS)?;
        let order = parameter.ranking()?.order();
        let largest = order.get(order.len() - 1);
        let next_largest = order.get(first_false(0, order.len(), |rank| order.get(rank) < largest) - 1);
        let quantile = order.quantile(probability);
        Ok(Self { lower: f64::NEG_INFINITY, upper: if quantile < largest { quantile } else { next_largest } })
    }

    fn indicator(self, draw: f64) -> f64 {
        f64::from((self.lower < draw) & (draw <= self.upper))
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Design {
    pub set: Set,
    /// The first and last t of the fit. The first draw has t = 1.
    pub first: usize,
    pub last: usize,
    /// ε: how near its limit the probability is to be after the burn-in.
    pub tolerance: f64,
    /// The level of the test for a transient.
    pub alpha: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct Fitted {
    pub value: f64,
    pub standard_error: f64,
}

/// ρ_t = ρ + a₂λ₂^t, equation (21). What the frequencies do not determine is NaN.
#[derive(Debug, Clone, Copy)]
pub struct GarrenSmith {
    pub limit: Fitted,
    pub a2: Fitted,
    pub lambda2: Fitted,
    pub burn_in: f64,
    /// Whether the frequency changes with t by more than noise.
    pub has_transient: bool,
    pub flags: Flags,
}

/// Needs two chains.
pub fn garren_smith(parameter: &Parameter<'_>, design: &Design) -> Outcome<GarrenSmith> {
    let (caveats, chains) = (parameter.require_varying(MIN_DRAWS)?, parameter.chains());
    let Design { set, first, last, .. } = *design;
    require(last <= chains.len() && first + MIN_DRAWS - 1 <= last, Flags::TOO_SHORT)?;
    let (len, m) = (last - first + 1, chains.count() as f64);
    let fitted_parts = || chains.iter().map(|chain| &chain[first - 1..last]);

    let mut frequencies: Vec<f64> = memory::zeroed(len)?;
    for chain in fitted_parts() {
        frequencies.iter_mut().zip(chain).for_each(|(count, &draw)| *count += set.indicator(draw));
    }
    frequencies.iter_mut().for_each(|count| *count /= m);
    require(!is_constant(&frequencies), Flags::CONSTANT_TRANSFORM | caveats)?;
    let Decay { limit, amplitude, rate, is_minimum } = decay::fit(&frequencies)?;

    // Errors at nearby times are correlated, but chains are independent: so are their effects on the fit.
    let basis = Basis::new(rate, len);
    let effects: Vec<ChainRegression> = memory::try_collect(fitted_parts().map(|chain| -> Result<_> {
        parameter.progress().check()?;
        Ok(ChainRegression::new(chain, set, rate, &basis))
    }))?;
    let error =
        |of: &dyn Fn(&ChainRegression) -> f64| Moments::of_each(effects.iter().map(of)).sd() / m.sqrt();

    // The rate was chosen to make the amplitude look large, so the level is shared among the scales searched.
    let critical = t_critical(design.alpha / decay::scales_searched(len), m - 1.0);
    let has_transient = amplitude.abs() > critical * error(&|effect| effect.amplitude_at_fixed_rate);

    if !is_minimum {
        let blank = Fitted { value: f64::NAN, standard_error: f64::NAN };
        let level =
            Fitted { value: Moments::of(&frequencies).mean, standard_error: error(&|effect| effect.mean) };
        let (limit, flags) =
            if has_transient { (blank, caveats | Flags::NOT_FOUND) } else { (level, caveats) };
        return Ok(GarrenSmith { limit, a2: blank, lambda2: blank, burn_in: f64::NAN, has_transient, flags });
    }

    // The amplitude is that at t = first: a₂λ₂^first.
    let (first, growth) = (first as f64, rate.powf(-(first as f64)));
    let a2_error = growth.abs() * error(&|effect| effect.amplitude - first * effect.scaled_rate / rate);
    Ok(GarrenSmith {
        limit: Fitted { value: limit, standard_error: error(&|effect| effect.limit) },
        a2: Fitted { value: amplitude * growth, standard_error: a2_error },
        lambda2: Fitted {
            value: rate,
            standard_error: error(&|effect| effect.scaled_rate) / amplitude.abs(),
        },
        burn_in: (first + (design.tolerance / amplitude.abs()).ln() / rate.abs().ln()).ceil().max(0.0),
        has_transient,
        flags: caveats | Flags::NOT_FOUND.when(a2_error.is_nan()),
    })
}

/// The regression of one chain's indicator on the derivatives of the curve: 1, λ^s and sλ^(s − 1).
struct ChainRegression {
    limit: f64,
    amplitude: f64,
    /// The change in the rate, times the amplitude.
    scaled_rate: f64,
    /// On 1 and λ^s alone.
    amplitude_at_fixed_rate: f64,
    /// On 1 alone.
    mean: f64,
}

impl ChainRegression {
    fn new(chain: &[f64], set: Set, rate: f64, basis: &Basis) -> Self {
        let indicators = || chain.iter().map(|&draw| set.indicator(draw));
        let mean = indicators().sum::<f64>() / chain.len() as f64;
        let (zu, zv) = indicators()
            .zip(decay::powers(rate))
            .fold((0.0, 0.0), |(zu, zv), (z, (u, v))| (zu + (z - mean) * u, zv + (z - mean) * v));
        let (amplitude_at_fixed_rate, v_on_u) = (zu / basis.uu, basis.uv / basis.uu);
        let scaled_rate = (zv - v_on_u * zu) / (basis.vv - v_on_u * basis.uv);
        let amplitude = amplitude_at_fixed_rate - v_on_u * scaled_rate;
        let limit = mean - amplitude * basis.mean_u - scaled_rate * basis.mean_v;
        Self { limit, amplitude, scaled_rate, amplitude_at_fixed_rate, mean }
    }
}
