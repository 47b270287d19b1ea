//! The correlation of every parameter with every other, some draws earlier.

use crate::draws::Parameter;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::inner_products::inner_products;
use crate::numeric::moments::Moments;
use crate::outcome::{Estimate, NoValue, Outcome, require};
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

pub const MIN_DRAWS: usize = 2;

/// The mean from which deviations are taken.
#[derive(Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Center {
    Pooled,
    Chain,
}

pub struct CrossCorrelation {
    /// For each parameter, its flags and its place in the matrix, if it has one.
    parameters: Vec<(Flags, Option<usize>)>,
    size: usize,
    matrix: Vec<f64>,
    lag: usize,
}

impl CrossCorrelation {
    pub fn new(
        parameters: Vec<Parameter<'_>>,
        lag: usize,
        center: Center,
        progress: Progress<'_>,
    ) -> Result<Self> {
        let series = parallel::map(parameters.into_iter(), |parameter| {
            match unit_deviations(&parameter, lag, center) {
                Ok((values, caveats)) => Ok((caveats, Some(values))),
                Err(NoValue::Undefined(flags)) => Ok((flags, None)),
                Err(NoValue::Failed(error)) => Err(error),
            }
        })?;
        let defined = series.iter().filter_map(|(_, values)| values.as_deref());
        let late = memory::collect(defined.clone().map(|values| &values[lag..]))?;
        let early = memory::collect(defined.map(|values| &values[..values.len() - lag]))?;
        let matrix =
            if late.is_empty() { Vec::new() } else { inner_products(&late, &early, lag == 0, progress)? };
        let mut places = 0..;
        let parameters =
            series.iter().map(|(flags, values)| (*flags, values.as_ref().and_then(|_| places.next())));
        Ok(Self { parameters: memory::collect(parameters)?, size: late.len(), matrix, lag })
    }

    /// The correlation of `parameter` at draw t + lag with `other` at draw t.
    pub fn get(&self, parameter: usize, other: usize) -> Estimate {
        let ((flags, row), (other_flags, column)) = (self.parameters[parameter], self.parameters[other]);
        let value = match row.zip(column) {
            Some(_) if parameter == other && self.lag == 0 => 1.0,
            Some((row, column)) => self.matrix[row * self.size + column].clamp(-1.0, 1.0),
            None => f64::NAN,
        };
        Estimate { value, flags: flags | other_flags }
    }
}

/// Deviations whose squares sum to 1, and their caveats. Between chains stand `lag` zeros, so that no product
/// spans two chains.
fn unit_deviations(parameter: &Parameter<'_>, lag: usize, center: Center) -> Outcome<(Vec<f64>, Flags)> {
    let caveats = parameter.require_varying(MIN_DRAWS.max(lag + 1))?;
    let draws = parameter.standardized()?;
    let (chains, each, pooled) = (draws.chains(), draws.moments()?, draws.pooled_moments()?);
    let squares = match center {
        Center::Pooled => pooled.squares,
        Center::Chain => each.iter().map(|chain| chain.squares).sum(),
    };
    require(squares > 0.0, caveats | Flags::CONSTANT)?;

    let (stride, factor) = (chains.len() + lag, squares.sqrt().recip());
    let mut values = memory::zeroed(memory::product(stride, chains.count()) - lag)?;
    for ((out, chain), &own) in values.chunks_mut(stride).zip(chains.iter()).zip(each) {
        let Moments { mean, .. } = if center == Center::Chain { own } else { pooled };
        out.iter_mut().zip(chain).for_each(|(slot, draw)| *slot = (draw - mean) * factor);
    }
    Ok((values, caveats))
}
