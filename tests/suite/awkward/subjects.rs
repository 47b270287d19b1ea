//! The diagnostics under test, each with the options to run it with.

use crate::support::{Chains, Table, map};

/// As `hmc` wants them.
pub const NAMES: [&str; 3] = ["energy__", "divergent__", "treedepth__"];

#[derive(Clone, Default)]
pub struct Subject {
    pub name: String,
    pub options: &'static str,
    pub min_chains: usize,
    pub min_draws: usize,
    /// Its results are defined for a constant parameter.
    pub accepts_constants: bool,
    /// It reads draws as whole-numbered states, for which scale and offset have no meaning.
    pub is_discrete: bool,
    /// A row about one parameter depends on the others.
    pub is_joint: bool,
    /// Its results are places in the whole chain, which a window does not renumber.
    pub counts_from_start: bool,
    /// The dimension of its model, if it takes one.
    pub model_parameters: Option<usize>,
    /// The offset and scale of the draws, which the model must follow.
    pub units: [f64; 2],
    /// What an offset may add to any result, where the model is read at points that must first be rounded.
    pub rounding: f64,
    /// Columns in which NaN has a documented meaning, and needs no flag.
    pub may_be_blank: &'static [&'static str],
    /// Columns that are defined in terms of the draws' own units or origin.
    pub unit_bound: &'static [&'static str],
}

impl Subject {
    pub fn prepare(&self, chains: &Chains) -> Chains {
        map(chains, |draw| {
            if self.is_discrete && draw.is_finite() { draw.round().clamp(-1.0, 1.0) + 1.0 } else { draw }
        })
    }

    pub fn with(&self, options: &[&'static str]) -> Vec<Self> {
        options.iter().map(|options| Self { options, ..self.clone() }).collect()
    }

    /// The tests of each family say what a diagnostic needs beyond its defaults, and list its methods.
    fn variants(self, family: &str) -> Vec<Self> {
        match family {
            "standard" => crate::standard::variants(self),
            "scale_reduction" => crate::scale_reduction::variants(self),
            "single_chain" => crate::single_chain::variants(self),
            "precision" => crate::precision::variants(self),
            "correlation" => crate::correlation::variants(self),
            "density" => crate::density::variants(self),
            "normality" => crate::normality::variants(self),
            "markov" => crate::markov::variants(self),
            "score" => crate::score::variants(self),
            "target" => crate::target::variants(self),
            "kernel" => crate::kernel::variants(self),
            "overall" => crate::overall::variants(self),
            _ => vec![self],
        }
    }
}

/// Runs `check` on every diagnostic that takes draws, and names all those that fail.
pub fn each_subject(check: impl Fn(&Subject) + std::panic::RefUnwindSafe) {
    let catalog = Table::of_diagnostics();
    let subjects = (0..catalog.rows()).filter(|&row| catalog["min_chains"][row] > 0.0).flat_map(|row| {
        let [min_chains, min_draws] = ["min_chains", "min_draws"].map(|column| catalog[column][row] as usize);
        let name = catalog.text("name", row);
        let options = mcdiag::catalog::options(&name).unwrap();
        let takes_model = (0..options.rows()).any(|row| options.text("kind", row) == Some("model"));
        let model_parameters = takes_model.then_some(NAMES.len());
        Subject { name, min_chains, min_draws, model_parameters, units: [0.0, 1.0], ..Subject::default() }
            .variants(&catalog.text("family", row))
    });
    let fails = |subject: &Subject| {
        let failed = std::panic::catch_unwind(|| check(subject)).is_err();
        failed.then(|| format!("{} {}", subject.name, subject.options)).inspect(|name| eprintln!("^ {name}"))
    };
    let failures: Vec<String> = subjects.filter_map(|subject| fails(&subject)).collect();
    assert!(failures.is_empty(), "{failures:?}");
}
