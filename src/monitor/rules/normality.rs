//! Chauveau and Diebolt's automated stopping rule.

use super::guard::{GuardOptions, Guards};
use super::{Rule, RuleOptions, Typed};
use crate::diagnostics::normality::normality_control::{Status, normality_control};
use crate::diagnostics::normality::partition::Partition;
use crate::draws::Needs;
use crate::error::Result;
use crate::flags::Flags;
use crate::monitor::check::{Check, Judgement, Measurement};
use crate::options::normality::{self, CellOptions, ScheduleOptions};
use crate::options::{Spec, options};
use crate::workload::{self, Size, Workload};

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
enum Time {
    #[strum(serialize = "t_m")]
    Each,
    #[strum(serialize = "t_s")]
    All,
}

pub const RULE: Rule = Rule {
    name: "normality",
    title: "The time that chains spend in each cell is normal across the chains. It wants about 50 chains.",
    source: "Chauveau & Diebolt (1998), algorithms 1 and 2",
    definition: "For every parameter, `normality_control` at level `alpha` has reached T_M or T_S. Groups of chains that \
        share no cell block it, and so does mass that an automatic region leaves out. To follow the paper, give the \
        rule and the monitor the same `check_every`.",
    needs: Needs::Draws("the rule rhat_ess or psrf"),
    min_chains: 3,
    workloads: &[Workload::new(workload::RANKS).at(Size::MANY_CHAINS)],
    body: &Typed(evaluate),
};

options! {
    struct Options {
        /// Wait until each cell has been accepted at some check, or all at one.
        time: Time = Spec::choice(),
        cells: CellOptions,
        schedule: ScheduleOptions,
        guards: GuardOptions,
    }
}

impl RuleOptions for Options {
    fn guards(&self) -> Result<Guards> {
        normality::with_design(&self.cells, &self.schedule, f64::NAN, 0, |_| Ok(self.guards.get()))
    }
}

fn evaluate(check: &Check<'_>, options: &Options) -> Result<Judgement> {
    normality::require_testable(check.window, "rule normality")?;
    normality::with_design(
        &options.cells,
        &options.schedule,
        check.alpha,
        check.window.common().len(),
        |design| {
            let vetoes = Flags::NOT_MIXING
                | Flags::MASS_LEFT_OUT.when(matches!(design.partition, Partition::Automatic { .. }));
            check.each_parameter(|loaded| {
                let control = normality_control(loaded.draws()?, design)?;
                let controlled = control.cells.iter().filter(|cell| cell.status != Status::Discarded);
                let (reached, waiting) = match *options.time {
                    Time::Each => {
                        (control.t_m, controlled.filter(|cell| cell.status == Status::Pending).count())
                    }
                    Time::All => {
                        (control.t_s, controlled.filter(|cell| !cell.sums.is_normal(design.alpha)).count())
                    }
                };
                let waiting = if reached.is_some() { 0 } else { waiting.max(1) };
                let met = waiting == 0 && !control.flags.intersects(vetoes);
                let measurement = Measurement::new(
                    "cells_not_normal",
                    waiting as f64,
                    0.0,
                    met,
                    if met { 0.0 } else { f64::NAN },
                );
                check.guarded(measurement.flagged(control.flags - Flags::NOT_FOUND), loaded.summarized())
            })
        },
    )
}
