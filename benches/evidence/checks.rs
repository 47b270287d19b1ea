//! Every diagnostic that gives a verdict, or has a customary cut-off, and when it counts as raising the alarm.

use crate::support::Table;

/// The chains that a method is meant for.
#[derive(Clone, Copy, PartialEq)]
pub enum Design {
    Few,
    Many,
    /// Few, with shared random numbers.
    Coupled,
    /// Few, with a second parameter.
    TwoBlocks,
}

#[derive(Clone, Copy)]
pub enum Alarm {
    Above(&'static str, f64),
    Below(&'static str, f64),
    Is(&'static str, bool),
    IsNot(&'static str, f64),
}

use Alarm::{Above, Below, Is, IsNot};

impl Alarm {
    /// Whether any row raises it. A verdict that is withheld does, and a number that is undefined does not.
    pub fn raised_by(self, table: &Table) -> bool {
        match self {
            Above(column, limit) => table[column].iter().any(|&value| value > limit),
            Below(column, limit) => table[column].iter().any(|&value| value < limit),
            Is(column, value) => !table[column].iter().all(|&cell| cell == f64::from(!value)),
            IsNot(column, value) => table[column].iter().any(|&cell| cell != value),
        }
    }

    pub fn text(self) -> String {
        match self {
            Above(column, limit) => format!("`{column}` > {limit}"),
            Below(column, limit) => format!("`{column}` < {limit}"),
            Is(column, value) => format!("{}`{column}`", if value { "" } else { "not " }),
            IsNot(column, value) => format!("`{column}` ≠ {value}"),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Check {
    pub diagnostic: &'static str,
    pub options: &'static str,
    pub alarm: Alarm,
    pub design: Design,
    pub takes_model: bool,
}

const fn check(diagnostic: &'static str, options: &'static str, alarm: Alarm) -> Check {
    Check { diagnostic, options, alarm, design: Design::Few, takes_model: false }
}

impl Check {
    const fn on(self, design: Design) -> Self {
        Self { design, ..self }
    }

    const fn with_model(self) -> Self {
        Self { takes_model: true, ..self }
    }
}

pub const CHECKS: &[Check] = &[
    check("assess", "", Is("passed", false)),
    check("warmup", "", IsNot("skip", 0.0)),
    check("pareto", "", Above("khat", 0.7)),
    check("rhat", "", Above("rhat", 1.01)),
    check("rhat", "method=split", Above("rhat", 1.01)),
    check("ess", "", Below("ess", 400.0)),
    check("ess", "method=tail", Below("ess", 400.0)),
    check("gelman_rubin", "", Above("psrf", 1.1)),
    check("multivariate_psrf", "", Above("mpsrf", 1.1)),
    check("interval_psrf", "", Above("psrf", 1.1)),
    check("moment_psrf", "", Above("psrf", 1.1)),
    check("stable_rhat", "", Above("rhat", 1.005)),
    check("multivariate_ess", "epsilon=0.2", Is("enough", false)),
    check("geweke", "", Is("stationary", false)),
    check("heidelberger_welch", "", Is("stationary", false)),
    check("heidelberger_welch", "", Above("discard", 0.0)),
    check("raftery_lewis", "accuracy=0.02", Is("enough", false)),
    check("hairiness", "", Is("passed", false)),
    check("chain_divergence", "", Is("agree", false)),
    check("chain_normality", "", Is("normal", false)).on(Design::Many),
    check("normality_control", "", Is("normal", false)).on(Design::Many),
    check("garren_smith", "", Is("transient", true)).on(Design::Many),
    check("coupling", "tolerance=0.001", Is("stayed", false)).on(Design::Coupled),
    check("score", "", Is("passed", false)).with_model(),
    check("score_joint", "simulations=999", Is("passed", false)).with_model(),
    check("score_joint", "simulations=999;information={}", Is("quadratic_passed", false)).with_model(),
    check("missing_mass", "lower=-30;upper=30", Is("passed", false)).with_model(),
    check("yu_l1", "lower=-30;upper=30", Is("passed", false)).with_model(),
    check("zellner_min", "point=1 0;times=1999", Is("agree", false)).with_model().on(Design::TwoBlocks),
    check("liu_liu_rubin", "times=1", Above("mean_log_psrf", 1.1)).with_model(),
];

/// Those with a yes-or-no column that is no verdict on a run.
const WITHOUT_VERDICT: [&str; 1] = ["finite_chain"];

/// Fails if a diagnostic with a yes-or-no column has no check.
pub fn assert_complete() {
    let catalog = Table::of_diagnostics();
    for name in (0..catalog.rows()).map(|row| catalog.text("name", row)) {
        let columns = mcdiag::catalog::columns(&name).unwrap();
        let judges = (0..columns.rows()).any(|row| columns.text("kind", row) == Some("boolean"));
        let is_listed =
            CHECKS.iter().map(|check| check.diagnostic).chain(WITHOUT_VERDICT).any(|known| known == name);
        assert!(is_listed || !judges, "`{name}` gives a verdict, and needs a check");
    }
}
