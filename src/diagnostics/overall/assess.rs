//! A battery of checks on one parameter, in the spirit of Brooks & Gelman (1998), section 5.

use super::chance::{agreement_p_value, start_p_values};
use crate::diagnostics::standard::{ess, rhat};
use crate::draws::Parameter;
use crate::flags::Flags;
use crate::outcome::Outcome;

/// The tests that a parameter faces: agreement in location, agreement in spread, and the start.
const TESTS: usize = 3;

/// What a run must reach.
#[derive(Debug, Clone, Copy)]
pub struct Targets {
    pub max_rhat: f64,
    /// Per chain.
    pub min_ess: f64,
}

impl Targets {
    /// By what factor the run must grow to bring R-hat to its target, since R-hat² − 1 falls as 1/n.
    pub fn growth_for_rhat(self, rhat: f64) -> f64 {
        (rhat * rhat - 1.0) / (self.max_rhat * self.max_rhat - 1.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fault {
    /// The first `skip` draws differ from the second half.
    Start {
        skip: usize,
    },
    Rhat {
        only_in_spread: bool,
    },
    BulkEss,
    TailEss,
}

#[derive(Debug, Clone)]
pub struct Assessment {
    pub rhat: f64,
    pub ess_bulk: f64,
    pub ess_tail: f64,
    /// The likeliest root cause first.
    pub faults: Vec<Fault>,
    /// Further draws per chain, if the chains go on as they have.
    pub draws_needed: f64,
    pub flags: Flags,
}

/// `alpha` is the chance that a healthy parameter may fail a test.
pub fn assess(parameter: &Parameter<'_>, targets: Targets, alpha: f64) -> Outcome<Assessment> {
    let (bulk, tail, rhat) = (ess::bulk(parameter)?, ess::tail(parameter)?, rhat::rank(parameter)?);
    let (scores, level) = (parameter.ranking()?.normal_scores()?, alpha / TESTS as f64);
    let (n, min_ess) = (parameter.chains().len(), targets.min_ess * parameter.chains().count() as f64);
    let mut found = Vec::new();

    let tenths = start_p_values(scores)?;
    if tenths[0] < level && rhat.value.is_finite() {
        let skip = (n * tenths.iter().take_while(|&&p_value| p_value < alpha.max(0.01)).count()).div_ceil(10);
        found.push((Fault::Start { skip }, 1.0 + skip as f64 / n as f64));
    }
    let is_imprecise = bulk.value < min_ess || tail.value < min_ess;
    if rhat.value > targets.max_rhat {
        let in_location = agreement_p_value(scores)? < level;
        let in_spread = agreement_p_value(parameter.folded_ranking()?.normal_scores()?)? < level;
        if in_location || in_spread || is_imprecise {
            found.push((
                Fault::Rhat { only_in_spread: in_spread && !in_location },
                targets.growth_for_rhat(rhat.value),
            ));
        }
    }
    for (fault, ess) in [(Fault::BulkEss, bulk.value), (Fault::TailEss, tail.value)] {
        if ess < min_ess {
            found.push((fault, min_ess / ess));
        }
    }

    let growth = found.iter().map(|&(_, growth)| growth).fold(1.0, f64::max);
    Ok(Assessment {
        rhat: rhat.value,
        ess_bulk: bulk.value,
        ess_tail: tail.value,
        faults: found.into_iter().map(|(fault, _)| fault).collect(),
        draws_needed: (n as f64 * (growth - 1.0)).ceil(),
        flags: rhat.flags | bulk.flags | tail.flags,
    })
}
