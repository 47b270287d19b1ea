//! What is wrong with a parameter and what to do about it, in plain words.

use super::fault::{Fault, Idle};
use super::run::{Finding, Standing};
use crate::diagnostics::standard::pareto::Untrusted;
use crate::draws::Window;

impl Finding {
    /// Empty if there is nothing to say. Numbers count the draws of the handle.
    pub fn advice(&self, window: Window<'_>) -> String {
        let assessment = match &self.standing {
            Standing::Idle(idle, _) => return idle.explanation().into(),
            Standing::Judged(assessment) => assessment,
        };
        match (self.fault(), assessment.untrusted) {
            (Some(fault), _) => fault.advice(window, self.draws_needed, self.skip),
            (None, Some((untrusted, khat))) => format!(
                "Its tails are too heavy for {} (Pareto k-hat is {khat:.2}). Report the median and quantiles.",
                untrusted.words()
            ),
            (None, None) => String::new(),
        }
    }
}

impl Untrusted {
    pub fn words(self) -> &'static str {
        match self {
            Self::Mean => "a mean or a standard deviation",
            Self::Sd => "a standard deviation, or for the MCSE of the mean",
        }
    }
}

impl Idle {
    fn explanation(self) -> &'static str {
        match self {
            Self::Constant => {
                "It never moved, so it was not judged. That is fine only if the model fixes it."
            }
            Self::Rounding => "It is constant but for rounding, so it was not judged.",
            Self::Undefined => {
                "It is NaN in every draw, so it was not judged. That is fine if the model does not define it."
            }
        }
    }
}

impl Fault {
    /// `needed` are the further draws per chain, or NaN. `skip` is where the warm-up ends, if that was found.
    pub fn advice(self, window: Window<'_>, needed: f64, skip: Option<usize>) -> String {
        let number = |position: usize| window.chains()[position] + 1;
        let named = |position: usize| {
            format!("hain {} of {}, counting from 1,", number(position), window.so_far().n_chains())
        };
        let longer =
            if needed.is_finite() { format!("about {needed} more draws per chain") } else { "longer".into() };
        match self {
            Self::TooShort => format!("There are too few draws to judge. Run at least {needed} more per chain."),
            Self::NotFinite => "A draw is NaN or infinite. Look for overflow, or an undefined operation, in the model.".into(),
            Self::Unmoved => "It never moved, though `must_move` lists it. Run longer, or start the chains at different values of it.".into(),
            Self::Stuck { chain } => format!(
                "C{} never moves. Check its starting point and the size of the sampler's steps.",
                named(chain)
            ),
            Self::Copies { chains: [a, b] } => format!(
                "Chains {} and {}, counting from 1, are copies of each other, so their agreement shows nothing and the \
                 ESS is too large. Give each chain a seed of its own.",
                number(a),
                number(b)
            ),
            Self::Start { chain } => {
                let whose = chain.map_or(String::new(), |chain| format!(" of c{}", named(chain)));
                let remedy = match skip {
                    Some(skip) if needed > 0.0 => format!("Set `skip` to {skip} and run {longer}."),
                    Some(skip) => format!("Set `skip` to {skip} and assess again."),
                    None => format!("The run is still drifting at half its length. Run {longer}, and assess again to learn how many to skip. If it goes on drifting, look for a parameter that the data do not identify."),
                };
                format!("The early draws{whose} differ from the later ones. {remedy}")
            }
            Self::Rhat { only_in_spread, apart, chain } => {
                let finding = match (only_in_spread, chain) {
                    (true, None) => "The chains differ in spread".into(),
                    (true, Some(chain)) => format!("The chains differ in spread: c{} is unlike the others", named(chain)),
                    (false, None) if apart => "The chains disagree, and stay apart".into(),
                    (false, None) => "The chains, or their halves, disagree".into(),
                    (false, Some(chain)) => format!("The chains disagree: c{} lies apart from the others", named(chain)),
                };
                let remedy = match (only_in_spread, apart) {
                    (true, true) => "Some explore the tails and others do not, which more draws will not mend. Reparameterise.".into(),
                    (true, false) => format!("Some explore the tails and others do not. Reparameterise, or run {longer}."),
                    (false, true) => "More draws will not help. Look for separate modes, or a parameter that the data do not identify.".into(),
                    (false, false) => format!(
                        "If they are only slow, running {longer} will do; if they stay apart, look for separate modes, or a \
                         parameter that the data do not identify."
                    ),
                };
                format!("{finding}. {remedy}")
            }
            Self::Stray { chain } => format!(
                "C{} lies apart from the others. Look at its trace: it may be in another mode, or not yet warmed up.",
                named(chain)
            ),
            Self::Slow { factor } => format!(
                "A slow component hides under fast noise, so the Monte Carlo error of the mean is at least {factor:.1} times \
                 what it seems. Run {longer}."
            ),
            Self::BulkEss => format!("The draws are too few or too correlated for precise estimates. Run {longer}."),
            Self::TailEss => format!("The tails are visited too seldom for precise intervals. Run {longer}."),
        }
    }
}
