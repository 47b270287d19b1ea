//! The catalog entry `assess`.

use crate::catalog::prelude::*;
use crate::diagnostics::overall::assess::DEFAULT_ALPHA;
use crate::diagnostics::overall::run::{Demands, Finding, Run, Standing};
use crate::diagnostics::standard::ess;
use crate::draws::Window;
use crate::options::shared::{self, MAX_DEPTH, MUST_MOVE, TargetOptions};

pub const ENTRY: Entry = Entry {
    name: "assess",
    title: "Whether the draws can be used and, if not, what to do. Start here.",
    source: "Brooks & Gelman (1998), section 5; Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021)",
    definition: "`ess_bulk` and `ess_tail` fail below `min_ess` per chain. `rhat` fails above `max_rhat`, unless both \
        ESS suffice and an F test puts the difference between the half chains down to chance. `start` fails if `warmup` \
        finds a transient. `stray` fails if one of many chains is off by 0.3 sd and more than chance. `stuck` fails if a \
        chain never moves, unless the others mostly share its value. `copies` fails if two chains rise and fall \
        together, as they do with one seed. `slow` fails if the variance of batch means grows again after it has \
        levelled off, does so for the ranks too, and exceeds what the MCSE assumes. The tests share `alpha` among all parameters. Too few draws \
        fail as `length`, and a draw that is not finite as `finite`. Tails that `pareto` finds too heavy are named and \
        flagged, and do not fail. A parameter is not judged if it is constant, constant but for rounding, or NaN in \
        every draw; nor are a sampler's own columns, unless `parameters` lists them. From those, any divergence or an \
        E-BFMI below 0.2 fails the run. An E-BFMI below 0.3 is named, and so are depth hits in 1% of the draws.",
    reading: "`run_passed` is the verdict on the whole run, and the table's first note puts it in words. For a parameter that fails, follow `advice`.",
    misleads: "Passing is not proof: chains that all miss a mode, or a sampler with the wrong target, pass. Start \
        several chains far apart. `draws_needed` is rough; it aims at 1.5 times the length that should just pass.",
    differences: "A bare limit of 1.01 on R-hat fails a few of a thousand healthy parameters by chance. This does not.",
    row_per: "parameter",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    plot: None,
    follow: Follow::column("rhat").near(1.0).not_by(&["odd_chain"]),
    workloads: &[
        Workload::new(RANKS),
        Workload::new(RANKS).with("sticky").on(Series::Sticky),
        Workload::new(WIDTH).with("short").at(Size::SHORT),
    ],
    r_example: r#"
        x <- mcd_example_draws()
        x[, 1, "mu"] <- x[, 1, "mu"] + 1 # one chain strays
        mcd_assess(x)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        targets: TargetOptions,
        /// The chance that the tests fail any parameter of a healthy run.
        alpha: f64 = Spec::fraction(DEFAULT_ALPHA),
        must_move: Option<ParameterList> = MUST_MOVE,
        max_depth: Option<usize> = MAX_DEPTH,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The verdict on the parameter. NaN if it is not judged.
        passed: Option<bool>,
        /// Rank-normalised split R-hat.
        rhat: f64,
        /// The bulk effective sample size.
        ess_bulk: f64,
        /// The tail effective sample size.
        ess_tail: f64,
        /// Further draws per chain that should mend what failed. NaN if more would not help.
        draws_needed: Count,
        /// The verdict on the whole run, the same in each row: some parameter passed, none failed, and the sampler
        /// is sound.
        run_passed: bool,
        flags: Flags,
        /// The checks that failed, between `|`.
        failed: String,
        /// What is wrong, and what to do.
        advice: String,
        /// The chain that is to blame, if only one is.
        odd_chain: Index,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let window = call.window();
    let judged = call.window_options().judged(window)?;
    let demands = Demands {
        parameters: &judged,
        must_move: &shared::must_move(&options.must_move, window.so_far().names(), &judged)?,
        targets: options.targets.get(),
        alpha: *options.alpha,
        max_depth: *options.max_depth,
    };
    let run = Run::judge(window, demands, call.progress)?;

    let (mut rows, mut findings) = (call.rows()?, run.findings.iter().peekable());
    let (draws, run_passed) = (window.common().len(), run.passed());
    for &parameter in window.parameters() {
        let row = match findings.next_if(|finding| finding.parameter == parameter) {
            Some(finding) => row_of(finding, window),
            None => Row { advice: "It describes the sampler, not the model.".into(), ..Row::UNDEFINED },
        };
        rows.about(Subject::parameter(parameter, draws), |rows| Ok(rows.push(Row { run_passed, ..row })?))?;
    }
    let mut table = call.common_table(rows)?;
    table.add_first_note(&run.verdict(window)?)?;
    Ok(table)
}

/// All but the verdict on the run.
fn row_of(finding: &Finding, window: Window<'_>) -> Row {
    let advice = finding.advice(window);
    let it = match &finding.standing {
        Standing::Idle(_, flags) => return Row { flags: *flags, advice, ..Row::UNDEFINED },
        Standing::Judged(assessment) => assessment,
    };
    let failed: Vec<&str> = it.faults.iter().map(|(fault, _)| fault.name()).collect();
    let odd_chain = finding.fault().and_then(|fault| fault.chain()).map(|position| window.chains()[position]);
    Row {
        passed: Some(failed.is_empty()),
        rhat: it.rhat,
        ess_bulk: it.ess_bulk,
        ess_tail: it.ess_tail,
        draws_needed: Count(finding.draws_needed),
        flags: it.flags | Flags::HEAVY_TAILS.when(failed.is_empty() && it.untrusted.is_some()),
        failed: failed.join("|"),
        advice,
        odd_chain: odd_chain.into(),
        ..Row::UNDEFINED
    }
}
