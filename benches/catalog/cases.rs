//! The rows of the tables: the workloads of the catalog, and those of what is no entry of it.

use mcdiag::catalog;
use mcdiag::workload::{NONE, RANKS, SUMS, Size, WIDTH, Workload};

use crate::calls::{Call, Job};
use crate::{Result, files};

pub struct Case {
    pub label: String,
    pub workload: Workload,
    call: Call,
}

/// In the order of a workload's `growth`.
#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Draws,
    Parameters,
    Chains,
}

impl Axis {
    pub const ALL: [Self; 3] = [Self::Draws, Self::Parameters, Self::Chains];

    pub fn of(self, size: Size) -> usize {
        [size.draws, size.parameters, size.chains][self as usize]
    }

    pub fn set(self, size: Size, length: usize) -> Size {
        match self {
            Self::Draws => Size { draws: length, ..size },
            Self::Parameters => Size { parameters: length, ..size },
            Self::Chains => Size { chains: length, ..size },
        }
    }
}

/// Chains x draws x parameters, without those that do not apply.
pub fn size_text(size: Size) -> String {
    let lengths = [size.chains, size.draws, size.parameters].into_iter().filter(|&length| length > 0);
    lengths.map(|length| length.to_string()).collect::<Vec<_>>().join("x")
}

impl Case {
    /// Words that only give an option a number are left out of the label.
    fn new(name: &str, workload: Workload, call: Call) -> Self {
        let is_number =
            |word: &str| word.split_once('=').is_some_and(|(_, value)| value.parse::<f64>().is_ok());
        let words = workload.words.split_whitespace().filter(|word| !is_number(word));
        Self { label: [name].into_iter().chain(words).collect::<Vec<_>>().join(" "), workload, call }
    }

    /// The power of that size with which the work may grow, if the size applies.
    pub fn power(&self, axis: Axis) -> Option<f64> {
        Some(self.workload.growth[axis as usize]).filter(|&power| power != NONE)
    }

    pub fn prepare(&self, size: Size) -> Result<Job> {
        self.call.prepare(&self.workload, size)
    }
}

fn all() -> Result<Vec<Case>> {
    let (mut cases, mut plots) = (Vec::new(), Vec::new());
    let (diagnostics, rules) = (catalog::diagnostics()?, catalog::rules()?);
    for row in 0..diagnostics.rows() {
        let name = diagnostics.text("name", row).unwrap_or_default();
        let workloads = catalog::workloads(name)?;
        let first = *workloads.first().ok_or_else(|| format!("{name} has no workload"))?;
        cases.extend(
            workloads.iter().map(|&workload| Case::new(name, workload, Call::Diagnostic(name.into()))),
        );
        if diagnostics.text("plot", row).is_some_and(|plot| !plot.is_empty()) {
            plots.push(Case {
                label: format!("plot {name}"),
                workload: first,
                call: Call::Plot(name.into()),
            });
        }
    }
    for name in (0..rules.rows()).filter_map(|row| rules.text("name", row)) {
        let case = |&workload| Case::new(&format!("rule {name}"), workload, Call::Rule(name.into()));
        cases.extend(catalog::rule_workloads(name)?.iter().map(case));
    }
    cases.extend(plots);
    cases.extend([
        Case::new("report", Workload::new(RANKS), Call::Report),
        Case::new("condense", Workload::new(SUMS).at(Size::new(10_000, 10, 4)), Call::Condense),
        Case::new("read csv", Workload::new(SUMS), Call::Read(files::csv)),
        Case::new("read csv short", Workload::new(WIDTH).at(Size::SHORT), Call::Read(files::csv)),
        Case::new("read coda", Workload::new(SUMS), Call::Read(files::coda)),
        Case::new("read snapshot", Workload::new(SUMS), Call::Read(files::snapshot)),
    ]);
    Ok(cases)
}

/// Those whose label starts with one of these words or phrases, or all if there are none.
pub fn chosen(starts: &[String]) -> Result<Vec<Case>> {
    let mut cases = all()?;
    if let [first, ..] = starts {
        cases.retain(|case| {
            starts.iter().any(|start| format!("{} ", case.label).starts_with(&format!("{start} ")))
        });
        if cases.is_empty() {
            return Err(format!("no workload starts with {first}").into());
        }
    }
    Ok(cases)
}
