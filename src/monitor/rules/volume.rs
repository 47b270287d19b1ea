//! Rules on the confidence region of all the means together.

use super::guard::{self, Guards};
use super::width::{AbsoluteOptions, MeanOptions};
use super::{Rule, RuleOptions, Typed};
use crate::diagnostics::overall::fault::Fault;
use crate::diagnostics::precision::asymptotic_covariance;
use crate::diagnostics::precision::minimum_ess::minimum_ess;
use crate::diagnostics::precision::multivariate_ess::{self, JointPrecision};
use crate::draws::Needs;
use crate::error::Result;
use crate::flags::Flags;
use crate::monitor::check::{Check, Judgement, Measurement};
use crate::options::estimator::EPSILON;
use crate::options::options;
use crate::runtime::memory;
use crate::workload::{self, Workload};

options! {
    struct RelativeOptions {
        epsilon: f64 = EPSILON,
        means: MeanOptions,
    }
}

impl RuleOptions for RelativeOptions {
    fn guards(&self) -> Result<Guards> {
        self.means.guards()
    }
}

pub const FIXED_VOLUME: Rule = Rule {
    name: "fixed_volume",
    title: "The confidence region of the means is small.",
    source: "Roy (2020), section 2.1; Vats, Flegal & Jones (2019)",
    definition: "The `volume_root` of `multivariate_ess` plus 1/S is at most `epsilon`. For one parameter that is the whole \
        width of its interval. A parameter that is a linear function of others blocks this rule and the next two, and a \
        note names it.",
    needs: Needs::CrossProducts,
    min_chains: 1,
    workloads: &[Workload::new(workload::MATRICES).with("epsilon=0.1")],
    body: &Typed(|check, AbsoluteOptions { epsilon, means }| {
        evaluate(check, means, **epsilon, |joint, at| {
            Measurement::at_most("volume_root", joint.volume_root(at.alpha) + at.size.recip(), at.epsilon)
        })
    }),
};

pub const RELATIVE_VOLUME: Rule = Rule {
    name: "relative_volume",
    title: "The confidence region of the means is small beside the target.",
    source: "Roy (2020), equation (4); Vats, Flegal & Jones (2019)",
    definition: "`volume_root`/`generalized_sd` + 1/S is at most `epsilon`.",
    workloads: &[Workload::new(workload::MATRICES)],
    body: &Typed(|check, RelativeOptions { epsilon, means }| {
        evaluate(check, means, **epsilon, |joint, at| {
            let relative = joint.volume_root(at.alpha) / joint.generalized_sd;
            Measurement::at_most("relative_volume_root", relative + at.size.recip(), at.epsilon)
        })
    }),
    ..FIXED_VOLUME
};

pub const MULTIVARIATE_ESS: Rule = Rule {
    name: "multivariate_ess",
    title: "The multivariate effective sample size is enough.",
    source: "Roy (2020), equation (6); Vats, Flegal & Jones (2019)",
    definition: "It reaches `minimum_ess` for `alpha`, `epsilon` and the number of parameters that vary. This stops at \
        nearly the same length as `relative_volume`.",
    body: &Typed(|check, RelativeOptions { epsilon, means }| {
        evaluate(check, means, **epsilon, |joint, at| {
            Measurement::at_least("ess", joint.ess, minimum_ess(joint.dimension, at.alpha, at.epsilon))
        })
    }),
    ..RELATIVE_VOLUME
};

struct Target {
    alpha: f64,
    epsilon: f64,
    /// S.
    size: f64,
}

fn evaluate(
    check: &Check<'_>,
    options: &MeanOptions,
    epsilon: f64,
    measurement: fn(&JointPrecision, Target) -> Measurement,
) -> Result<Judgement> {
    let (frame, halfway) = (check.window.common(), Check { progress: check.progress.part(2), ..*check });
    let mut survey = halfway.survey(|_, loaded| {
        Ok(check.objection(loaded.summarized())?.unwrap_or(Measurement::new("", 0.0, 0.0, true, 0.0)))
    })?;
    survey.constant.sort_unstable();
    let varies = |parameter: &usize| survey.constant.binary_search(parameter).is_err();
    let varying = memory::collect(check.window.parameters().iter().copied().filter(varies))?;
    let (guard, mut notes) = check.judge(survey)?;
    if guard.fault.is_some_and(Fault::is_lasting)
        || guard.flags.intersects(Flags::CONSTANT | Flags::TOO_SHORT | Flags::NON_FINITE)
    {
        return Ok((guard, notes));
    }

    let estimator = options.estimator.get(frame.len())?;
    let mut joint = asymptotic_covariance::load(frame, &varying, estimator, 0, halfway.progress)?;
    let found = multivariate_ess::of(&mut joint, estimator)?;
    let at = Target { alpha: check.alpha, epsilon, size: frame.size() as f64 };
    let own = found.precision.map_or(Measurement::undefined(found.flags), |precision| {
        measurement(&precision, at).flagged(found.flags)
    });
    notes.append(&mut joint.notes);
    Ok((guard::overruled(own, Some(guard).filter(|guard| !guard.met)), notes))
}
