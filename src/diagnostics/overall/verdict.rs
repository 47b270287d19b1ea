//! The verdict on a run, in plain words.

use super::fault::Idle;
use super::run::{Finding, Run, Standing};
use crate::diagnostics::standard::pareto::Untrusted;
use crate::draws::Window;
use crate::error::{Result, excerpt};
use crate::runtime::memory;

impl Run {
    pub fn verdict(&self, window: Window<'_>) -> Result<String> {
        let (names, judged) = (window.so_far().names(), self.judged());
        let named = |holds: &dyn Fn(&Finding) -> bool| -> Result<Option<String>> {
            let parameters =
                memory::collect(self.findings.iter().filter(|it| holds(it)).map(|it| it.parameter))?;
            (!parameters.is_empty()).then(|| names.few(&parameters)).transpose()
        };

        let mut remarks = self.health.remarks(window.so_far().n_chains());
        for untrusted in [Untrusted::Mean, Untrusted::Sd] {
            let heavy = named(&|it| {
                it.fault().is_none()
                    && it.assessment().and_then(|it| it.untrusted).is_some_and(|it| it.0 == untrusted)
            })?;
            remarks.extend(heavy.map(|heavy| {
                format!(
                    "The tails of {heavy} are too heavy for {}; report the median and quantiles.",
                    untrusted.words()
                )
            }));
        }
        let passed = format!("{judged} of {judged} judged parameters passed.");
        let lead = match self.worst() {
            Some(worst) => format!(
                "Not ready: {} of {judged} judged parameters failed. The worst is {}. {}",
                self.failures().count(),
                excerpt(names.labels()?.get(worst.parameter).unwrap_or_default()),
                worst.advice(window)
            ),
            None if judged == 0 => "Not ready: no parameter varies, so there is nothing to judge.".into(),
            None if self.health.fails() => format!("Doubtful, though {passed}"),
            None if !remarks.is_empty() => format!("Usable with care: {passed}"),
            None => format!("No sign of trouble: {passed}"),
        };
        for (idle, reason) in [
            (Idle::Constant, "Never moved, and so not judged"),
            (Idle::Rounding, "Constant but for rounding, and so not judged"),
            (Idle::Undefined, "NaN in every draw, and so not judged"),
        ] {
            let idle = named(&|it| matches!(it.standing, Standing::Idle(kind, _) if kind == idle))?;
            remarks.extend(idle.map(|idle| format!("{reason}: {idle}.")));
        }
        if window.chains().len() == 1 && self.passed() {
            remarks.push("There is only one chain, so no chains could be compared.".into());
        }
        Ok([lead].into_iter().chain(remarks).collect::<Vec<_>>().join(" "))
    }
}
