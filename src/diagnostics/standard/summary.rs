//! The statistics of the standard summary.

use super::{ess, mcse, rhat};
use crate::draws::Parameter;
use crate::outcome::{Estimate, Outcome};

/// Makes the MAD of a normal sample estimate its standard deviation.
const MAD_SCALE: f64 = 1.4826;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumString)]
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
    pub fn of(self, parameter: &Parameter<'_>) -> Outcome<Estimate> {
        let moments = || Outcome::Ok(parameter.standardized()?.pooled_moments()?);
        match self {
            Self::Mean => Ok(Estimate::clean(parameter.units()?.location(moments()?.mean))),
            Self::Sd => {
                parameter.require_finite(if parameter.chains().count() == 1 { 2 } else { 1 })?;
                Ok(Estimate::clean(parameter.units()?.length(moments()?.sd())))
            }
            Self::Median => Ok(Estimate::clean(parameter.ranking()?.order().median())),
            Self::Mad => Ok(Estimate::clean(MAD_SCALE * parameter.folded_ranking()?.order().median())),
            Self::Q5 => parameter.quantile(0.05).map(Estimate::clean),
            Self::Q95 => parameter.quantile(0.95).map(Estimate::clean),
            Self::McseMean => mcse::mean(parameter),
            Self::McseSd => mcse::sd(parameter),
            Self::EssBulk => ess::bulk(parameter),
            Self::EssTail => ess::tail(parameter),
            Self::Rhat => rhat::rank(parameter),
        }
    }
}
