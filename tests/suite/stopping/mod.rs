//! Monitors, bounded storage and snapshots.

mod bounded;
mod condense;
mod examples;
mod judge;
mod lengths;
mod merge;
mod monitor;
mod snapshot;
mod theory;
mod warmup;

use crate::support::*;

/// Every rule, with options that healthy standard normal chains soon meet.
const RULES: [(&str, &str); 10] = [
    ("rhat_ess", ""),
    ("fixed_width", "epsilon=0.1"),
    ("relative_magnitude", "epsilon=0.1"),
    ("relative_sd", "epsilon=0.1"),
    ("fixed_volume", "epsilon=0.2"),
    ("relative_volume", "epsilon=0.2"),
    ("multivariate_ess", "epsilon=0.2"),
    ("psrf", "tolerance=0.1"),
    ("quantile_width", "epsilon=0.2"),
    ("normality", "cells=4"),
];

const AS_PUBLISHED: &str = "min_total_ess=0;agreement_alpha=0";

/// Each rule with each kind of storage that it works on.
fn rules_and_modes() -> impl Iterator<Item = ((&'static str, &'static str), Mode)> {
    RULES
        .into_iter()
        .map(|rule| (rule, Mode::Stored))
        .chain(RULES[..8].iter().map(|&rule| (rule, Mode::Bounded)))
}
