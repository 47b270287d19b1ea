//! The catalog entry `assess`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::overall::assess::DEFAULT_ALPHA;
use crate::diagnostics::overall::run::{Demands, Finding, Run, Standing};
use crate::diagnostics::standard::ess;
use crate::draws::Window;
use crate::error::Result;
use crate::flags::Flags;
use crate::options::shared::{self, MAX_DEPTH, MAX_RHAT, MIN_ESS, MUST_MOVE};
use crate::options::{Setting, window};
use crate::table::{Column, Kind, Rows, Subject, Table};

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
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    options: &[
        MAX_RHAT,
        MIN_ESS,
        Setting::fraction(
            "alpha",
            &[DEFAULT_ALPHA],
            "The chance that the tests fail any parameter of a healthy run.",
        ),
        MUST_MOVE,
        MAX_DEPTH,
    ],
    columns: &[
        Column::PARAMETER,
        Column::boolean("passed", "The verdict on the parameter. NaN if it is not judged."),
        Column::number("rhat", "Rank-normalised split R-hat."),
        Column::number("ess_bulk", "The bulk effective sample size."),
        Column::number("ess_tail", "The tail effective sample size."),
        Column::count(
            "draws_needed",
            "Further draws per chain that should mend what failed. NaN if more would not help.",
        ),
        Column::boolean(
            "run_passed",
            "The verdict on the whole run, the same in each row: some parameter passed, none failed, and the sampler is sound.",
        ),
        Column::DRAWS,
        Column::FLAGS,
        Column::text("failed", "The checks that failed, between `|`."),
        Column::text("advice", "What is wrong, and what to do."),
        Column::new(Kind::Index, "odd_chain", "The chain that is to blame, if only one is."),
    ],
    run,
};

const SAMPLER_COLUMN: &str = "It describes the sampler, not the model.";

fn run(call: &Call<'_>) -> Result<Table> {
    let (window, arguments) = (call.window(), call.arguments);
    let judged = window::judged(arguments, window)?;
    let demands = Demands {
        parameters: &judged,
        must_move: &shared::must_move(arguments, window.prefix().names(), &judged)?,
        targets: shared::targets(arguments),
        alpha: arguments.number("alpha"),
        max_depth: arguments.optional_count("max_depth"),
    };
    let run = Run::judge(window, demands, call.progress)?;

    let (mut rows, mut findings, draws) =
        (call.rows()?, run.findings.iter().peekable(), window.common().len());
    for &parameter in window.parameters() {
        rows.about(Subject { parameter, draws, ..Subject::default() }, |rows| {
            Ok(match findings.next_if(|finding| finding.parameter == parameter) {
                Some(finding) => push(finding, window, rows),
                None => rows.push_with_texts(&[], &["", SAMPLER_COLUMN], Flags::empty()),
            }?)
        })?;
    }
    let mut table = call.common_table(rows)?;
    table.fill("run_passed", f64::from(run.passed()));
    table.add_first_note(&run.verdict(window)?)?;
    Ok(table)
}

fn push(finding: &Finding, window: Window<'_>, rows: &mut Rows) -> Result<()> {
    let advice = finding.advice(window);
    let it = match &finding.standing {
        Standing::Idle(_, flags) => return rows.push_with_texts(&[], &["", &advice], *flags),
        Standing::Judged(assessment) => assessment,
    };
    let failed: Vec<&str> = it.faults.iter().map(|(fault, _)| fault.name()).collect();
    let chain = finding
        .fault()
        .and_then(|fault| fault.chain())
        .map_or(f64::NAN, |position| window.chains()[position] as f64);
    let run_passed = f64::NAN;
    let values = [
        f64::from(failed.is_empty()),
        it.rhat,
        it.ess_bulk,
        it.ess_tail,
        finding.draws_needed,
        run_passed,
        chain,
    ];
    let flags = it.flags | Flags::HEAVY_TAILS.when(failed.is_empty() && it.untrusted.is_some());
    rows.push_with_texts(&values, &[&failed.join("|"), &advice], flags)
}
