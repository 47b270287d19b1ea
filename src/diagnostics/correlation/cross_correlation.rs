//! The correlation of every parameter with every other, some draws earlier.

use crate::diagnostics::deviations::columns;
use crate::diagnostics::joint::Joint;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::cross_products::{dot, lagged};
use crate::numeric::matrix::Matrix;
use crate::outcome::Estimate;
use crate::runtime::memory;

pub const MIN_DRAWS: usize = 2;

pub struct CrossCorrelation {
    /// For each parameter its flags and, if it varies, its place in the matrix and the root of its sum of squares.
    parameters: Vec<(Flags, Option<(usize, f64)>)>,
    products: Matrix,
    lag: usize,
}

impl CrossCorrelation {
    /// The chains are longer than `lag`.
    pub fn new(joint: &Joint<'_>, lag: usize) -> Result<Self> {
        let usable = joint.usable()?;
        let products = match lag {
            _ if usable.is_empty() => Matrix::zeros(0, 0),
            0 => joint.products()?,
            _ => lagged(&columns(&usable)?, lag, joint.products_progress)?,
        };
        let (mut parameters, mut place) = (memory::with_capacity(joint.parameters.len())?, 0);
        for parameter in &joint.parameters {
            parameters.push(match parameter {
                Err(flags) => (*flags, None),
                Ok(parameter) => {
                    let values = parameter.chains().pooled();
                    let squares = if lag == 0 { products[(place, place)] } else { dot(values, values)? };
                    place += 1;
                    (
                        parameter.flags | Flags::CONSTANT.when(squares == 0.0),
                        (squares > 0.0).then(|| (place - 1, squares.sqrt())),
                    )
                }
            });
        }
        Ok(Self { parameters, products, lag })
    }

    /// The correlation of `parameter` at draw t + lag with `other` at draw t.
    pub fn get(&self, parameter: usize, other: usize) -> Estimate {
        let ((flags, late), (other_flags, early)) = (self.parameters[parameter], self.parameters[other]);
        let value = match late.zip(early) {
            Some(_) if parameter == other && self.lag == 0 => 1.0,
            Some(((row, a), (column, b))) => (self.products[(row, column)] / (a * b)).clamp(-1.0, 1.0),
            None => f64::NAN,
        };
        Estimate { value, flags: flags | other_flags }
    }
}
