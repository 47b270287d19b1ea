//! The precision of means: asymptotic variances and what follows from them.

mod asymptotic_covariance;
mod asymptotic_variance;
mod minimum_ess;
mod multivariate_ess;
mod running_mean;
mod stable_rhat;

use super::entry::Entry;

pub const ENTRIES: &[&Entry] = &[
    &asymptotic_variance::ENTRY,
    &asymptotic_covariance::ENTRY,
    &multivariate_ess::ENTRY,
    &minimum_ess::ENTRY,
    &stable_rhat::ENTRY,
    &running_mean::ENTRY,
];
