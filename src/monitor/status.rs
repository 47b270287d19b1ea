//! What a monitor last found, as a table.

use std::sync::Arc;

use super::check::Gauge;
use super::task::Finding;
use super::{Monitor, Ruling, State};
use crate::error::Result;
use crate::flags::Flags;
use crate::runtime::memory;
use crate::table::{Column, Kind, Rows, Table};

const COLUMNS: &[Column] = &[
    Column::text("rule", ""),
    Column::boolean("met", ""),
    Column::text("criterion", ""),
    Column::number("value", ""),
    Column::number("threshold", ""),
    Column::new(Kind::Parameter, "parameter", ""),
    Column::count("draws_needed", ""),
    Column::count("draws", ""),
    Column::count("next_check", ""),
    Column::FLAGS,
    Column::count("skip", ""),
    Column::boolean("run_passed", ""),
];

impl Monitor {
    /// A row per rule, as of the last evaluation: `rule`, `met`, `criterion`, `value`, `threshold`, `parameter`,
    /// `draws_needed`, `draws`, `next_check`, `flags`, `skip` and `run_passed`. The first note says why the run stops or goes on.
    pub fn status(&self) -> Result<Table> {
        let state = Arc::clone(&*self.state.acquire()?);
        let unchecked = Finding {
            gauge: Gauge::undefined(Flags::TOO_SHORT),
            skip: 0,
            is_partial: false,
            draws: 0,
            draws_needed: f64::NAN,
            notes: Vec::new(),
        };
        let findings = state.last.as_ref().map_or(&[][..], |last| &last.findings);
        let next_check = if state.verdict == Ruling::Continue { state.next_check as f64 } else { f64::NAN };

        let run_passed =
            state.last.as_ref().map_or(Some(false), |last| last.run_passed).map_or(f64::NAN, f64::from);

        let mut rows = Rows::new(COLUMNS)?;
        for (index, (rule, _)) in state.rules_in_force().enumerate() {
            let Finding { gauge, skip, draws, draws_needed, .. } = findings.get(index).unwrap_or(&unchecked);
            let parameter = gauge.parameter.map_or(f64::NAN, |parameter| parameter as f64);
            let values = [
                f64::from(gauge.met),
                gauge.value,
                gauge.threshold,
                parameter,
                *draws_needed,
                *draws as f64,
                next_check,
                *skip as f64,
                run_passed,
            ];
            rows.push_with_texts(&values, &[rule.name, &gauge.criterion], gauge.flags)?;
        }
        let mut table = rows.into_table(state.last.as_ref().map(|last| Arc::clone(&last.names)))?;
        let (reason, words) = (self.reason(&state), state.last.as_ref().map_or("", |last| &last.words));
        // Many programs print the first note alone, so a stop that is not to be trusted says so there.
        if matches!(state.verdict, Ruling::TargetsMet | Ruling::Hopeless) && run_passed == 0.0 {
            table.add_note(&memory::concat(&[&reason, " ", words])?)?;
        } else {
            [reason.as_str(), words]
                .into_iter()
                .filter(|note| !note.is_empty())
                .try_for_each(|note| table.add_note(note))?;
        }
        findings.iter().flat_map(|finding| &finding.notes).try_for_each(|note| table.add_note(note))?;
        Ok(table)
    }

    fn reason(&self, state: &State) -> String {
        let Some(last) = &state.last else { return "Nothing has been checked yet.".into() };
        let (draws, min_draws) = (last.draws, self.plan.min_draws);
        let unmet = state.rules_in_force().zip(&last.findings).filter(|(_, finding)| !finding.gauge.met);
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
