//! What a monitor last found, as a table.

use std::sync::Arc;

use super::check::Measurement;
use super::task::Finding;
use super::{Monitor, Ruling, State};
use crate::error::Result;
use crate::flags::Flags;
use crate::runtime::memory;
use crate::table::{Count, ParameterIndex, Rows, Table, TableRow, row};

row! {
    pub struct StatusRow {
        /// The rule.
        rule: String,
        /// Whether it holds.
        met: bool,
        /// What holds it up longest: its own target, or a guard.
        criterion: String,
        /// The value of that criterion.
        value: f64,
        /// What the value must reach.
        threshold: f64,
        /// The parameter that has that value.
        parameter: ParameterIndex,
        /// Further draws per chain until the rule should hold. NaN if that cannot be told.
        draws_needed: Count,
        /// The draws per chain that the rule judged.
        draws: Count,
        /// The length at which the rules are next evaluated. NaN after a stop.
        next_check: Count,
        flags: Flags,
        /// The leading draws of each chain that the rule left out.
        skip: Count,
        /// Whether `assess` passes the kept draws. While the run goes on, it is worked out only at the first check.
        run_passed: Option<bool>,
    }
}

impl Monitor {
    /// A row per rule, as of the last evaluation: `rule`, `met`, `criterion`, `value`, `threshold`, `parameter`,
    /// `draws_needed`, `draws`, `next_check`, `flags`, `skip` and `run_passed`. The first note says why the run stops or goes on.
    pub fn status(&self) -> Result<Table> {
        let state = Arc::clone(&*self.state.acquire()?);
        let unchecked = Finding {
            measurement: Measurement::undefined(Flags::TOO_SHORT),
            skip: 0,
            is_partial: false,
            draws: 0,
            draws_needed: f64::NAN,
            notes: Vec::new(),
        };
        let findings = state.last.as_ref().map_or(&[][..], |last| &last.findings);
        let next_check = Some(state.next_check).filter(|_| state.verdict == Ruling::Continue);
        let run_passed = state.last.as_ref().map_or(Some(false), |last| last.run_passed);

        let mut rows = Rows::new(&StatusRow::columns())?;
        for (index, (rule, _)) in state.rules_in_force().enumerate() {
            let Finding { measurement, skip, draws, draws_needed, .. } =
                findings.get(index).unwrap_or(&unchecked);
            rows.push(StatusRow {
                rule: rule.name.into(),
                met: measurement.met,
                criterion: measurement.criterion.to_string(),
                value: measurement.value,
                threshold: measurement.threshold,
                parameter: measurement.parameter.into(),
                draws_needed: Count(*draws_needed),
                draws: (*draws).into(),
                next_check: next_check.into(),
                flags: measurement.flags,
                skip: (*skip).into(),
                run_passed,
            })?;
        }
        let mut table = rows.into_table(state.last.as_ref().map(|last| Arc::clone(&last.names)))?;
        let (reason, words) = (self.reason(&state), state.last.as_ref().map_or("", |last| &last.words));
        // Many programs print the first note alone, so a stop that is not to be trusted says so there.
        if matches!(state.verdict, Ruling::TargetsMet | Ruling::Hopeless) && run_passed == Some(false) {
            table.add_note(&memory::concat(&[&reason, " ", words])?)?;
        } else {
            [reason.as_str(), words]
                .into_iter()
                .filter(|note| !note.is_empty())
                .try_for_each(|note| table.add_note(note))?;
        }
        table.with_notes(findings.iter().flat_map(|finding| &finding.notes))
    }

    fn reason(&self, state: &State) -> String {
        let Some(last) = &state.last else { return "Nothing has been checked yet.".into() };
        let (draws, min_draws) = (last.draws, self.plan.min_draws);
        let unmet =
            state.rules_in_force().zip(&last.findings).filter(|(_, finding)| !finding.measurement.met);
        let lacking = match unmet.map(|((rule, _), _)| rule.name).collect::<Vec<_>>() {
            unmet if unmet.is_empty() => format!("`min_draws` is {min_draws}"),
            unmet => format!("not met: {}", unmet.join(", ")),
        };
        let reason = match state.verdict {
            Ruling::TargetsMet => format!("Stop: every rule holds at {draws} draws per chain."),
            Ruling::BudgetSpent => {
                let budget = if draws >= self.plan.max_draws { "max_draws" } else { "max_seconds" };
                format!("Stop: `{budget}` is spent at {draws} draws per chain; {lacking}.")
            }
            Ruling::Continue => format!("Continue from {draws} draws per chain; {lacking}."),
            Ruling::Hopeless => format!("Stop: the run is hopeless at {draws} draws per chain; {lacking}."),
        };
        match last.skip() {
            skip if skip == 0 || skip >= draws => reason,
            skip => format!("{reason} The first {skip} are left out as warm-up."),
        }
    }
}
