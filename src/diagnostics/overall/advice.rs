//! An assessment in plain words.

use super::assess::{Assessment, Fault};
use crate::draws::Window;

impl Fault {
    pub fn name(self) -> &'static str {
        match self {
            Self::Stuck => "stuck",
            Self::Stray { .. } => "stray",
            Self::Start { .. } => "start",
            Self::Rhat { .. } => "rhat",
            Self::BulkEss => "ess_bulk",
            Self::TailEss => "ess_tail",
        }
    }
}

impl Assessment {
    /// What is wrong and what to do about it. Empty if nothing is. Numbers count the draws of the handle.
    pub fn advice(&self, window: Window<'_>) -> String {
        let Some(&fault) = self.faults.first() else { return String::new() };
        let frame = window.common();
        let longer = format!("about {} more draws per chain", window.draws_to_gain(self.draws_needed));
        match fault {
            Fault::Stuck => {
                "At least one chain never moves. Check its starting point and the size of the sampler's steps.".into()
            }
            Fault::Start { skip } => format!(
                "The early draws differ from the later ones. Set `skip` to {} and assess again; if that fails too, the \
                 chains are still drifting and must run longer.",
                frame.draws().start + skip * frame.step()
            ),
            Fault::Rhat { only_in_spread: true } => "The chains differ in spread, so some explore the tails and \
                others do not. Reparameterise, or run several times longer."
                .into(),
            Fault::Rhat { only_in_spread: false } => format!(
                "The chains, or their halves, disagree. If they are only slow, {longer} will do; if they stay apart, \
                 look for separate modes, or a parameter that the data do not identify."
            ),
            Fault::Stray { chain } => format!(
                "Chain {} of {}, counting from 1, lies apart from the others. Look at its trace: it may be in another \
                 mode, or not yet warmed up.",
                frame.chains()[chain] + 1,
                frame.prefix().n_chains()
            ),
            Fault::BulkEss => format!("The draws are too few or too correlated for precise estimates. Run {longer}."),
            Fault::TailEss => format!("The tails are visited too seldom for precise intervals. Run {longer}."),
        }
    }
}
