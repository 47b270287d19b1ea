//! The statistics of the standard summary.

use super::{ess, mcse, rhat};
use crate::draws::Loaded;
use crate::outcome::{Estimate, Outcome};

/// Makes the MAD of a normal sample estimate its standard deviation.
const MAD_SCALE: f64 = 1.4826;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Statistic {
    Mean,
    Sd,
    Median,
    Mad,
    Q5,
    Q95,
    McseMean,
    McseSd,
    EssBulk,
    EssTail,
    Rhat,
}

impl Statistic {
    pub fn needs_draws(self) -> bool {
        !matches!(self, Self::Mean | Self::Sd)
    }

    pub fn of(self, loaded: &Loaded<'_>) -> Outcome<Estimate> {
        let summarized = loaded.summarized();
        match self {
            Self::Mean => {
                Ok(Estimate::clean(summarized.units()?.location(summarized.pooled_moments()?.mean)))
            }
            Self::Sd => {
                summarized.require_finite(if summarized.shape().chains == 1 { 2 } else { 1 })?;
                Ok(Estimate::clean(summarized.units()?.length(summarized.pooled_moments()?.sd())))
            }
            Self::Median => Ok(Estimate::clean(loaded.draws()?.ranking()?.order().median())),
            Self::Mad => Ok(Estimate::clean(MAD_SCALE * loaded.draws()?.folded_ranking()?.order().median())),
            Self::Q5 => loaded.draws()?.quantile(0.05).map(Estimate::clean),
            Self::Q95 => loaded.draws()?.quantile(0.95).map(Estimate::clean),
            Self::McseMean => mcse::mean(loaded.draws()?),
            Self::McseSd => mcse::sd(loaded.draws()?),
            Self::EssBulk => ess::bulk(loaded.draws()?),
            Self::EssTail => ess::tail(loaded.draws()?),
            Self::Rhat => rhat::rank(loaded.draws()?),
        }
    }
}
