//! The default monitor on real samplers, started badly and with their warm-up appended: are the answers right?

use mcdiag::ffi::MCD_TARGETS_MET;
use rayon::prelude::*;

use crate::replay::{LIVE_BUDGET, LIVE_RUNS, Run, Stop, Subject};
use crate::support::{Table, mean, median};
use crate::{paragraph, seeded, table};

const SECTION: &str = "posteriors";

struct Half {
    word: &'static str,
    title: &'static str,
    names: &'static [&'static str],
}

#[rustfmt::skip]
const HALVES: [Half; 2] = [
    Half {
        word: "tuning",
        title: "Used for tuning",
        names: &[
            "dyes", "rats", "pumps", "line", "seeds", "stacks", "schools", "mtcars", "bacteria",
            "far_normal", "exponential", "bivariate", "sleep", "hidden_slow",
        ],
    },
    Half {
        word: "held-out",
        title: "Held out",
        names: &[
            "surgical", "salm", "dugongs", "beetles", "equiv", "coal", "swiss", "infert",
            "student", "correlated", "langevin", "cars", "conjugate_pumps", "beta_binomial",
        ],
    },
];

/// What one run gave at its stop.
struct Trial {
    met: bool,
    draws: f64,
    skip: f64,
    sds_are_right: bool,
    /// For each parameter that has a mean.
    covers: Vec<bool>,
    passed: bool,
    /// Where the published rule stops the same chains when it is told the warm-up.
    published_draws: f64,
}

impl Trial {
    fn of(subject: &Subject, mut run: Run<'_>) -> Self {
        let Stop { draws, monitor, verdict } = run.until(&[]);
        let summary = draws.run("summary", "");
        let judged = || {
            let truths = summary["parameter"].iter().map(|&column| &subject.columns[column as usize]);
            truths.enumerate().filter(|(_, truth)| truth.mean.is_finite())
        };
        let published = format!("skip={};min_total_ess=0;agreement_alpha=0", subject.warmup);
        Self {
            met: verdict == MCD_TARGETS_MET,
            draws: draws.len(0) as f64,
            skip: monitor.status()["skip"][0],
            sds_are_right: judged().all(|(row, truth)| (summary["sd"][row] / truth.sd - 1.0).abs() <= 0.2),
            covers: judged().map(|(row, truth)| covers(&summary, row, truth.mean)).collect(),
            passed: draws.run("assess", "")["run_passed"][0] == 1.0,
            published_draws: run.until(&[("rhat_ess", &published)]).draws.len(0) as f64,
        }
    }
}

fn covers(summary: &Table, row: usize, truth: f64) -> bool {
    (summary["mean"][row] - truth).abs() <= 1.96 * summary["mcse_mean"][row]
}

/// What the runs of one posterior gave.
struct Found {
    subject: Subject,
    trials: Vec<Trial>,
}

impl Found {
    fn measure(name: &'static str) -> Self {
        eprintln!("evidence: {name}");
        let subject = Subject::named(name);
        let trial = |index| Trial::of(&subject, subject.run(index, &mut seeded(name, index)));
        let trials = (0..subject.runs).into_par_iter().map(trial).collect();
        Self { subject, trials }
    }

    fn share(&self, hit: impl Fn(&Trial) -> bool) -> f64 {
        self.trials.iter().filter(|trial| hit(trial)).count() as f64 / self.trials.len() as f64
    }

    fn median(&self, value: fn(&Trial) -> f64) -> f64 {
        median(self.trials.iter().map(value).collect())
    }

    /// Of each parameter.
    fn coverages(&self) -> Vec<f64> {
        (0..self.trials[0].covers.len())
            .map(|parameter| self.share(|trial| trial.covers[parameter]))
            .collect()
    }

    fn length_ratio(&self) -> f64 {
        self.median(|trial| trial.draws) / self.median(|trial| trial.published_draws)
    }

    fn row(&self) -> Vec<String> {
        let Subject { name, sampler, description, healthy, runs, .. } = &self.subject;
        let coverages = self.coverages();
        vec![
            format!("`{name}`{}: {description}", if *healthy { "" } else { " †" }),
            sampler.clone(),
            coverages.len().to_string(),
            runs.to_string(),
            percent(self.share(|trial| trial.met)),
            self.median(|trial| trial.draws).to_string(),
            self.median(|trial| trial.skip).to_string(),
            percent(self.share(|trial| trial.sds_are_right)),
            percent(mean(&coverages)),
            percent(lowest(coverages)),
            percent(self.share(|trial| trial.passed)),
            format!("{:.2}", self.length_ratio()),
        ]
    }
}

fn percent(share: f64) -> String {
    format!("{:.1}", 100.0 * share)
}

fn lowest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(f64::NAN, f64::min)
}

fn overall_row(all: &[Found]) -> Vec<String> {
    let average = |figure: fn(&Found) -> f64| percent(mean(&all.iter().map(figure).collect::<Vec<_>>()));
    let healthy = all.iter().filter(|found| found.subject.healthy);
    let ratios: Vec<f64> = healthy.map(Found::length_ratio).collect();
    vec![
        "**Overall**".into(),
        "–".into(),
        all.iter().map(|found| found.coverages().len()).sum::<usize>().to_string(),
        all.iter().map(|found| found.trials.len()).sum::<usize>().to_string(),
        average(|found| found.share(|trial| trial.met)),
        "–".into(),
        "–".into(),
        average(|found| found.share(|trial| trial.sds_are_right)),
        average(|found| mean(&found.coverages())),
        percent(lowest(all.iter().flat_map(Found::coverages))),
        average(|found| found.share(|trial| trial.passed)),
        if ratios.is_empty() { "–".into() } else { format!("{:.2}", mean(&ratios)) },
    ]
}

fn print_method() {
    println!("\n## Real posteriors");
    paragraph(&format!(
        "Each run has four chains with dispersed or bad starts. Every draw is appended, the warm-up too, until a monitor \
         with default options stops the run. `summary` and `assess` are then called on the same handle with no options, \
         and compared with the exact answers or those of a far longer run. The runs of JAGS and Stan are recorded by \
         `benches/posteriors`, and their length is the monitor's budget. Stan adapts for 150 or 200 draws. The other samplers run {LIVE_RUNS} times with \
         a budget of {},000 draws per chain. Runs that spend their budget count in every column.",
        LIVE_BUDGET / 1000
    ));
    paragraph(
        "Draws and `skip` are medians per chain. The sds are right if every one is within 20% of the truth. Coverage is \
         that of mean ± 1.96 `mcse_mean`, averaged over the parameters; the lowest is that of any one parameter, and \
         with 50 runs and many parameters it is near 86% by chance. Length is the median number of draws over that of \
         the published rule (R-hat < 1.01, bulk and tail ESS ≥ 400) on the same chains, when that rule is told the \
         warm-up. † marks a sampler with a known pathology. The overall row weights the posteriors equally, and leaves \
         the marked ones out of its length. A share near 95% has a standard error of 3 points in 50 runs, and 1.5 in 200.",
    );
    paragraph(
        "The targets are right sds in 97% of runs, coverage of 93% overall and 88% on the stickiest posterior, a pass \
         from `assess` in 97% of runs, and a length of at most 1.5 on healthy samplers.",
    );
}

fn selects(word: &str, half: &Half, name: &str) -> bool {
    [SECTION, half.word, name].contains(&word)
}

/// Whether a word of the command line selects anything here.
pub fn is_part(word: &str) -> bool {
    HALVES.iter().any(|half| half.names.iter().any(|name| selects(word, half, name)))
}

/// Prints the posteriors that `words` select, or all if there are no words.
pub fn print(words: &[String]) {
    if words.is_empty() || words.iter().any(|word| is_part(word)) {
        print_method();
    }
    for half in &HALVES {
        let is_wanted = |name: &&str| words.is_empty() || words.iter().any(|word| selects(word, half, name));
        let all: Vec<Found> = half.names.iter().copied().filter(is_wanted).map(Found::measure).collect();
        if all.is_empty() {
            continue;
        }
        println!("\n### {}", half.title);
        table(
            &[
                "Posterior",
                "Sampler",
                "Parameters",
                "Runs",
                "Targets met",
                "Draws",
                "`skip`",
                "Right sds",
                "Coverage",
                "Lowest",
                "`assess` passes",
                "Length",
            ],
            all.iter().map(Found::row).chain([overall_row(&all)]),
        );
    }
}
