//! What a statistic needs of a handle.

use super::so_far::DrawsSoFar;
use crate::error::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Needs {
    /// Batch moments, which every handle has.
    Moments,
    CrossProducts,
    /// The draws themselves. It says what a bounded handle offers instead.
    Draws(&'static str),
}

impl Needs {
    /// `what` names the statistic.
    pub fn check(self, so_far: &DrawsSoFar, what: &str) -> Result<()> {
        match (self, so_far.capacity()) {
            (Self::Draws(alternative), Some(_)) => Err(Error::Unsupported(format!(
                "{what} needs the draws, which a bounded handle does not keep; use {alternative}, or keep the draws \
                 with mcd_draws_new"
            ))),
            (Self::CrossProducts, Some(capacity)) if !capacity.cross_products => {
                Err(Error::Unsupported(format!(
                    "{what} needs cross-products, which this bounded handle does not keep; make it with the option \
                 `cross_products` = 1"
                )))
            }
            _ => Ok(()),
        }
    }

    /// Whether a bounded handle serves.
    pub fn on_bounded(self) -> &'static str {
        match self {
            Self::Moments => "yes",
            Self::CrossProducts => "with cross_products",
            Self::Draws(_) => "no",
        }
    }
}
