//! A battery of checks on one parameter, in the spirit of Brooks & Gelman (1998), section 5. Its start is judged with
//! those of all others, in `warmup`.

use super::chance::Mixing;
use super::disagreement::{self, STRAY_DISTANCE};
use super::fault::Fault;
use super::slow;
use crate::diagnostics::standard::pareto::{self, Untrusted};
use crate::diagnostics::standard::{ess, rhat};
use crate::draws::{Loaded, Parameter};
use crate::flags::Flags;
use crate::outcome::{Estimate, Outcome};
use crate::runtime::progress::Progress;

/// The chance that the tests fail a healthy run.
pub const DEFAULT_ALPHA: f64 = 0.001;

/// The parts into which that is shared: agreement in location and in spread, a stray chain, a slow component, and
/// [`START_SHARE`].
const SHARES: f64 = 7.0;
pub const START_SHARE: f64 = 3.0 / SHARES;

/// The chance of a finding that does not by itself fail a run: that light tails are called heavy, or that a slow
/// component which is there makes the errors too small.
const LENIENT_ALPHA: f64 = 0.05;

/// What a run must reach.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Targets {
    pub max_rhat: f64,
    /// Per chain.
    pub min_ess: f64,
}

impl Targets {
    pub const DEFAULT: Self = Self { max_rhat: 1.01, min_ess: 100.0 };
}

/// How strictly each of so many parameters is judged.
#[derive(Debug, Clone, Copy)]
pub struct Standard {
    pub targets: Targets,
    pub alpha: f64,
    pub parameters: usize,
}

impl Standard {
    /// Of one test.
    fn level(self) -> f64 {
        self.alpha / (SHARES * self.parameters as f64)
    }

    fn lenient_level(self) -> f64 {
        LENIENT_ALPHA / self.parameters as f64
    }
}

#[derive(Debug, Clone)]
pub struct Assessment {
    pub rhat: f64,
    pub ess_bulk: f64,
    pub ess_tail: f64,
    /// The likeliest root cause first, each with the factor by which the run must grow to mend it.
    pub faults: Vec<(Fault, f64)>,
    /// With the k̂ that shows it.
    pub untrusted: Option<(Untrusted, f64)>,
    pub flags: Flags,
}

impl Assessment {
    /// By what factor the run must grow, if the chains go on as they have. NaN if that would not help.
    pub fn growth(&self) -> f64 {
        if self.faults.iter().any(|(fault, _)| fault.is_lasting()) {
            return f64::NAN;
        }
        self.faults.iter().map(|&(_, growth)| growth).fold(1.0, f64::max)
    }
}

/// Where a bounded handle no longer has the draws, split R-hat and the ESS of the mean stand in for those of the ranks.
pub fn assess(loaded: &Loaded<'_>, standard: Standard, progress: Progress<'_>) -> Outcome<Assessment> {
    loaded.with_draws(progress, |draws| {
        let parameter = loaded.summarized();
        let (rhat, [bulk, tail]) = (rhat_of(loaded, draws)?, ess_of(loaded, draws)?);
        let mut found = Assessment {
            rhat: rhat.value,
            ess_bulk: bulk.value,
            ess_tail: tail.value,
            faults: disagreement::broken_chain(loaded)?.map(|fault| (fault, 1.0)).into_iter().collect(),
            untrusted: None,
            flags: rhat.flags | bulk.flags | tail.flags,
        };
        found.faults.extend(disagreement_at(rhat.value, || Ok([bulk, tail]), loaded, draws, standard)?);
        if found.faults.is_empty() {
            let levels = slow::Levels {
                is_there: standard.level(),
                matters: standard.lenient_level(),
                is_wary: false,
            };
            found.faults.extend(slow::find(loaded, draws, levels)?);
        }
        let min_ess = standard.targets.min_ess * parameter.shape().chains as f64;
        for (fault, ess) in [(Fault::BulkEss, found.ess_bulk), (Fault::TailEss, found.ess_tail)] {
            if ess < min_ess {
                found.faults.push((fault, min_ess / ess));
            }
        }
        if let Some(draws) = draws.filter(|_| found.faults.is_empty()) {
            found.untrusted = pareto::untrusted(draws, found.ess_tail, standard.lenient_level())?;
        }
        Ok(found)
    })
}

/// The part of an assessment that asks whether the chains agree, with the R-hat that it found.
pub fn disagreement(
    loaded: &Loaded<'_>,
    draws: Option<&Parameter<'_>>,
    standard: Standard,
) -> Outcome<(f64, Option<(Fault, f64)>)> {
    let rhat = rhat_of(loaded, draws)?.value;
    Ok((rhat, disagreement_at(rhat, || ess_of(loaded, draws), loaded, draws, standard)?))
}

fn disagreement_at(
    rhat: f64,
    ess: impl FnOnce() -> Outcome<[Estimate; 2]>,
    loaded: &Loaded<'_>,
    draws: Option<&Parameter<'_>>,
    standard: Standard,
) -> Outcome<Option<(Fault, f64)>> {
    let Targets { max_rhat, min_ess } = standard.targets;
    if rhat > max_rhat {
        let is_imprecise =
            ess()?.iter().any(|ess| ess.value < min_ess * loaded.summarized().shape().chains as f64);
        let fault = disagreement::high_rhat(loaded, draws, is_imprecise, standard.level())?;
        return Ok(fault.map(|fault| (fault, rhat::growth_to_reach(rhat, max_rhat))));
    }
    let stray = draws.map(|draws| disagreement::stray_chain(draws, standard.level())).transpose()?.flatten();
    Ok(stray.map(|(chain, distance)| (Fault::Stray { chain }, (distance / STRAY_DISTANCE).powi(2))))
}

fn rhat_of(loaded: &Loaded<'_>, draws: Option<&Parameter<'_>>) -> Outcome<Estimate> {
    loaded.summarized().require_varying(ess::MIN_DRAWS)?;
    draws.map_or_else(|| rhat::split(loaded.summarized()), rhat::rank)
}

/// In the bulk and in the tails.
pub fn ess_of(loaded: &Loaded<'_>, draws: Option<&Parameter<'_>>) -> Outcome<[Estimate; 2]> {
    match draws {
        Some(draws) => Ok([ess::bulk(draws)?, ess::tail(draws)?]),
        None => Ok([Estimate::clean(Mixing::of(loaded.summarized())?.ess); 2]),
    }
}
