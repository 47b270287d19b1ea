//! Runs of real samplers that can be given to several monitors: recorded by benches/posteriors, or sampled on demand.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use mcdiag::ffi::MCD_CONTINUE;

use crate::support::posteriors::{self, Chain, Parameter, Posterior};
use crate::support::{Draws, Monitor, Random};

const CHAINS: usize = 4;
pub const LIVE_RUNS: usize = 200;
pub const LIVE_BUDGET: usize = 200_000;

/// A posterior with its answers and its sampler.
pub struct Subject {
    pub name: &'static str,
    pub sampler: String,
    pub description: String,
    /// Those with no true mean or sd have NaN.
    pub columns: Vec<Parameter>,
    pub warmup: usize,
    pub healthy: bool,
    pub runs: usize,
    /// Draws per chain.
    budget: usize,
    source: Source,
}

enum Source {
    Recorded(PathBuf),
    Live(Posterior),
}

fn read_tsv(path: &Path) -> Vec<HashMap<String, String>> {
    let reader = csv::ReaderBuilder::new().delimiter(b'\t').from_path(path);
    let mut reader =
        reader.unwrap_or_else(|error| panic!("{}: {error}; run `make posteriors`", path.display()));
    reader.deserialize().map(Result::unwrap).collect()
}

fn run_file(folder: &Path, run: usize) -> PathBuf {
    folder.join(format!("{run}.f64"))
}

impl Subject {
    pub fn named(name: &'static str) -> Self {
        let live = posteriors::all().into_iter().find(|posterior| posterior.name == name);
        live.map_or_else(|| Self::recorded(name), Self::live)
    }

    fn live(posterior: Posterior) -> Self {
        Self {
            name: posterior.name,
            sampler: posterior.sampler.into(),
            description: posterior.description.into(),
            columns: posterior.parameters.clone(),
            warmup: posterior.warmup,
            healthy: posterior.healthy,
            runs: LIVE_RUNS,
            budget: LIVE_BUDGET,
            source: Source::Live(posterior),
        }
    }

    fn recorded(name: &'static str) -> Self {
        let root =
            std::env::var_os("MCDIAG_POSTERIORS").expect("MCDIAG_POSTERIORS names the recorded runs' folder");
        let folder = Path::new(&root).join(name);
        let about = read_tsv(&folder.join("about.tsv")).remove(0);
        assert_eq!(about["chains"].parse(), Ok(CHAINS));
        let column = |row: &HashMap<String, String>| Parameter {
            name: row["name"].clone(),
            mean: row["mean"].parse().unwrap(),
            sd: row["sd"].parse().unwrap(),
        };
        Self {
            name,
            sampler: about["sampler"].clone(),
            description: about["description"].clone(),
            columns: read_tsv(&folder.join("answers.tsv")).iter().map(column).collect(),
            warmup: about["warmup"].parse().unwrap(),
            healthy: about["healthy"] == "1",
            runs: (0..).take_while(|&run| run_file(&folder, run).exists()).count(),
            budget: about["draws"].parse().unwrap(),
            source: Source::Recorded(folder),
        }
    }

    /// A recorded run goes by its `index`, and a live one by `random`.
    pub fn run(&self, index: usize, random: &mut Random) -> Run<'_> {
        match &self.source {
            Source::Recorded(folder) => {
                let bytes = std::fs::read(run_file(folder, index)).unwrap();
                let chain_bytes = size_of::<f64>() * self.budget * self.columns.len();
                assert_eq!(bytes.len(), CHAINS * chain_bytes, "run {index} of {}", self.name);
                let doubles =
                    |chain: &[u8]| chain.as_chunks().0.iter().copied().map(f64::from_le_bytes).collect();
                Run {
                    subject: self,
                    values: bytes.chunks(chain_bytes).map(doubles).collect(),
                    live: Vec::new(),
                }
            }
            Source::Live(posterior) => {
                let live = (0..CHAINS).map(|chain| posterior.start(chain, random)).collect();
                Run { subject: self, values: vec![Vec::new(); CHAINS], live }
            }
        }
    }
}

pub struct Run<'a> {
    subject: &'a Subject,
    /// Each chain's draws so far, row after row.
    values: Vec<Vec<f64>>,
    live: Vec<Chain>,
}

pub struct Stop {
    pub draws: Draws<'static>,
    pub monitor: Monitor,
    pub verdict: i32,
}

impl Run<'_> {
    /// Appends the run from its first draw, from one due check to the next, until a monitor with these rules stops it.
    pub fn until(&mut self, rules: &[(&str, &str)]) -> Stop {
        let Subject { columns, budget, .. } = self.subject;
        let names: Vec<&str> = columns.iter().map(|column| column.name.as_str()).collect();
        let width = names.len();
        let draws = Draws::new(CHAINS, width).named(&names);
        let monitor = Monitor::new(&format!("max_draws={budget}"), rules);
        loop {
            let verdict = monitor.check(&draws);
            if verdict != MCD_CONTINUE {
                return Stop { draws, monitor, verdict };
            }
            let (from, to) = (draws.len(0), (monitor.status()["next_check"][0] as usize).min(*budget));
            for (chain, values) in self.values.iter_mut().enumerate() {
                while values.len() < to * width {
                    values.extend(self.live[chain].step());
                }
                draws.append_block(chain, values, from * width, to - from, [width as isize, 1]).unwrap();
            }
        }
    }
}
