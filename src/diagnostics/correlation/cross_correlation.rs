//! The correlation of every parameter with every other, some draws earlier.

use crate::diagnostics::deviations::Deviations;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::cross_products::{dot, lagged};
use crate::numeric::matrix::Matrix;
use crate::outcome::Estimate;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

pub const MIN_DRAWS: usize = 2;

pub struct CrossCorrelation {
    /// For each parameter its flags and, if it varies, its place in the matrix and the root of its sum of squares.
    parameters: Vec<(Flags, Option<(usize, f64)>)>,
    products: Matrix,
    lag: usize,
}

impl CrossCorrelation {
    /// The chains are longer than `lag`.
    pub fn new(deviations: &[Result<Deviations, Flags>], lag: usize, progress: Progress<'_>) -> Result<Self> {
        let (mut parameters, mut columns) =
            (memory::with_capacity(deviations.len())?, memory::with_capacity(deviations.len())?);
        for parameter in deviations {
            parameters.push(match parameter {
                Err(flags) => (*flags, None),
                Ok(parameter) => match dot(parameter.chains().pooled(), parameter.chains().pooled())? {
                    0.0 => (parameter.flags | Flags::CONSTANT, None),
                    squares => {
                        columns.push(parameter.chains());
                        (parameter.flags, Some((columns.len() - 1, squares.sqrt())))
                    }
                },
            });
        }
        let products =
            if columns.is_empty() { Matrix::zeros(0, 0) } else { lagged(&columns, lag, progress)? };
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
