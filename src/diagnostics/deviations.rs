//! One parameter's centred draws, which can be shared between threads and outlive the draws as loaded.

use crate::draws::Summarized;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::{Chains, segments_of};
use crate::numeric::moments::Moments;
use crate::numeric::simd::vectorized;
use crate::numeric::standardize::Units;
use crate::outcome::{NoValue, Outcome};
use crate::runtime::scratch::Buffer;
use crate::runtime::{memory, parallel};

/// The mean from which deviations are taken.
#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Center {
    Pooled,
    Chain,
}

/// In standard units. Those of a bounded handle are the deviations of its batch means.
pub struct Deviations {
    values: Buffer<f64>,
    /// The draws that each value is the mean of.
    pub grain: usize,
    /// Of each chain, before centring.
    pub moments: Vec<Moments>,
    pub units: Units,
    /// Whether the parameter, or one of its chains, is constant.
    pub flags: Flags,
}

impl Deviations {
    pub fn new(parameter: &dyn Summarized, center: Center, min_draws: usize) -> Outcome<Self> {
        let flags = match parameter.require_varying(min_draws) {
            Err(NoValue::Undefined(Flags::CONSTANT)) => Flags::CONSTANT,
            other => other?,
        };
        let (batches, moments) = (parameter.batch_means()?, parameter.moments()?);
        let (chains, grand_mean) = (batches.chains(), parameter.pooled_moments()?.mean);
        let mut values = Buffer::new(chains.pooled().len())?;
        parallel::fill(&mut values, |range, out| {
            for (chain, part, out) in segments_of(chains.len(), range, out) {
                let mean = match center {
                    Center::Pooled => grand_mean,
                    Center::Chain => moments[chain].mean,
                };
                vectorized!(_ => for (slot, draw) in out.iter_mut().zip(&chains.chain(chain)[part]) {
                    *slot = draw - mean;
                });
            }
        })?;
        Ok(Self {
            values,
            grain: parameter.shape().grain,
            moments: memory::collect(moments.iter().copied())?,
            units: parameter.units()?,
            flags,
        })
    }

    pub fn chains(&self) -> Chains<'_> {
        Chains::new(&self.values, self.moments.len())
    }
}

pub fn columns<'a>(parameters: &[&'a Deviations]) -> Result<Vec<Chains<'a>>> {
    memory::collect(parameters.iter().map(|parameter| parameter.chains()))
}

/// The log of the product of the parameters' scales: twice this takes the log determinant of a covariance matrix
/// from standard units to the caller's.
pub fn log_scale(units: impl IntoIterator<Item = Units>) -> f64 {
    units.into_iter().map(|units| f64::from(exponent(units))).sum::<f64>() * std::f64::consts::LN_2
}

/// A standardized covariance in the caller's units. It overflows only if the result must.
pub fn covariance_in(units: Units, other: Units, standardized: f64) -> f64 {
    libm::ldexp(standardized, exponent(units) + exponent(other))
}

fn exponent(units: Units) -> i32 {
    libm::ilogb(units.length(1.0))
}

/// Whether the chains differ though none of them moves. Every form of R-hat is then infinite.
pub fn are_stuck_apart(chains: &[Moments]) -> bool {
    chains.iter().all(|chain| chain.squares == 0.0) && chains.iter().any(|chain| chain.mean != chains[0].mean)
}
