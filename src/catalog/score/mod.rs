//! Diagnostics from the gradient of the log density.

mod joint;
mod mean;
mod path_density;
mod path_distance;
mod path_log_ratio;
mod source;

use super::call::Call;
use super::entry::Entry;
use crate::diagnostics::score::mean::Batches;
use crate::error::{Error, Result};
use crate::options::{Spec, options};

pub const ENTRIES: &[&Entry] =
    &[&mean::ENTRY, &joint::ENTRY, &path_density::ENTRY, &path_distance::ENTRY, &path_log_ratio::ENTRY];

options! {
    struct TestOptions {
        /// How many batches each chain is cut into. More give more power, but each must be many times longer than
        /// the autocorrelation time.
        batches: Option<usize> = Spec::count(1).automatic("1, or 10 if there is one chain"),
        /// The level of the test. The band has the confidence 1 - alpha.
        alpha: f64 = Spec::fraction(0.05),
    }
}

impl TestOptions {
    fn batches(&self, call: &Call<'_>) -> Result<Batches> {
        let chains = call.window().chains().len();
        let per_chain = self.batches.unwrap_or(if chains == 1 { 10 } else { 1 });
        if chains == 1 && per_chain == 1 {
            return Err(Error::InvalidOption(
                "option `batches` must be at least 2 if there is one chain".into(),
            ));
        }
        Ok(Batches::new(chains, per_chain, *self.alpha))
    }

    fn passes(&self, p_value: f64) -> Option<bool> {
        (!p_value.is_nan()).then_some(p_value > *self.alpha)
    }
}
