//! The catalog entry `assess`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::overall::assess::{Targets, assess};
use crate::diagnostics::standard::{ess, hmc};
use crate::draws::{Parameter, Window};
use crate::error::{Result, excerpt};
use crate::flags::Flags;
use crate::options::shared::{self, MAX_RHAT, MIN_ESS};
use crate::options::{Setting, window};
use crate::outcome::{Estimate, NoValue, Outcome};
use crate::table::{Column, Rows, Table};

pub const ENTRY: Entry = Entry {
    name: "assess",
    title: "Whether the draws can be used and, if not, what to do. Start here.",
    source: "Brooks & Gelman (1998), section 5; Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021)",
    definition: "`ess_bulk` and `ess_tail` fail below `min_ess` per chain. `rhat` fails above `max_rhat`, unless both \
        ESS suffice and an F test puts the difference between the half chains down to chance. `start` fails if the \
        first tenth of the chains differs from their second half in location or spread, or their very first draws \
        lie far out. `stray` fails if one of many chains is off by 0.3 sd and more than chance. `stuck` fails if a \
        chain never moves, unless the others mostly share its value. The tests use normal \
        scores and share `alpha` among all parameters. Too few draws fail as `length`, and a draw that is not \
        finite as `finite`. Constant parameters are not judged, nor are sampler columns (names that end in two \
        underscores, but for `lp__`) unless `parameters` lists them.",
    reading: "`run_passed` is the verdict on the whole run, and the table's first note puts it in words. For a parameter that fails, follow `advice`.",
    misleads: "Passing is not proof: chains that all miss a mode, or a sampler with the wrong target, pass. Start \
        several chains far apart. `draws_needed` is rough, and far too small for chains in separate modes.",
    differences: "A bare limit of 1.01 on R-hat fails a few of a thousand healthy parameters by chance. This does not.",
    row_per: "parameter",
    input: Input::Draws,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    options: &[
        MAX_RHAT,
        MIN_ESS,
        Setting::fraction(
            "alpha",
            &[0.001],
            "The chance that the tests fail any parameter of a healthy run.",
        ),
    ],
    columns: &[
        Column::PARAMETER,
        Column::boolean("passed", "The verdict on the parameter. NaN if it is not judged."),
        Column::number("rhat", "Rank-normalised split R-hat."),
        Column::number("ess_bulk", "The bulk effective sample size."),
        Column::number("ess_tail", "The tail effective sample size."),
        Column::count("draws_needed", "Further draws per chain that should mend what failed."),
        Column::boolean(
            "run_passed",
            "The verdict on the whole run, the same in each row: some parameter passed, none failed, and no draw diverged.",
        ),
        Column::DRAWS,
        Column::FLAGS,
        Column::text("failed", "The checks that failed, between `|`."),
        Column::text("advice", "What is wrong, and what to do."),
    ],
    run,
};

const NOT_FINITE: &str =
    "A draw is NaN or infinite. Look for overflow, or an undefined operation, in the model.";
const CONSTANT: &str = "It has one value throughout. That is fine only if the model fixes it.";
const SAMPLER_COLUMN: &str = "It describes the sampler, not the model.";

fn run(call: &Call<'_>) -> Result<Table> {
    let (window, targets) = (call.window(), shared::targets(call.arguments));
    let is_judged = |parameter| window::is_judged(call.arguments, window.prefix(), parameter);
    let judged = window.parameters().iter().filter(|&&parameter| is_judged(parameter)).count();
    let alpha = call.arguments.number("alpha") / judged as f64;
    let mut table = call.per_parameter(|parameter, rows| match is_judged(rows.subject().parameter) {
        true => judge(parameter, window, targets, alpha, rows),
        false => Ok(rows.push_with_texts(&[], &["", SAMPLER_COLUMN], Flags::empty())?),
    })?;
    let (run_passed, words) = verdict(&table, divergences(call)?);
    table.fill("run_passed", f64::from(run_passed));
    table.add_first_note(&words)?;
    Ok(table)
}

fn judge(
    parameter: &Parameter<'_>,
    window: Window<'_>,
    targets: Targets,
    alpha: f64,
    rows: &mut Rows,
) -> Outcome<()> {
    const NAN: f64 = f64::NAN;
    Ok(match assess(parameter, targets, alpha) {
        Ok(it) => {
            let failed: Vec<&str> = it.faults.iter().map(|fault| fault.name()).collect();
            let values = [
                f64::from(failed.is_empty()),
                it.rhat,
                it.ess_bulk,
                it.ess_tail,
                window.draws_to_gain(it.draws_needed),
            ];
            rows.push_with_texts(&values, &[&failed.join("|"), &it.advice(window)], it.flags)
        }
        Err(NoValue::Undefined(flags)) if flags.contains(Flags::NON_FINITE) => {
            rows.push_with_texts(&[0.0], &["finite", NOT_FINITE], flags)
        }
        Err(NoValue::Undefined(flags)) if flags.contains(Flags::TOO_SHORT) => {
            let needed = window.draws_to_gain(
                targets.min_ess.max(ess::MIN_DRAWS as f64).ceil() - parameter.chains().len() as f64,
            );
            let advice = format!("There are too few draws to judge. Run at least {needed} more per chain.");
            rows.push_with_texts(&[0.0, NAN, NAN, NAN, needed], &["length", &advice], flags)
        }
        Err(NoValue::Undefined(flags)) => rows.push_with_texts(&[], &["", CONSTANT], flags),
        Err(NoValue::Failed(error)) => Err(error),
    }?)
}

fn verdict(table: &Table, divergences: Option<f64>) -> (bool, String) {
    let [passed, needed] = ["passed", "draws_needed"].map(|name| table.column(name).unwrap_or_default());
    let judged = passed.iter().filter(|verdict| !verdict.is_nan()).count();
    let failures = (0..table.rows()).filter(|&row| passed[row] == 0.0);
    // A NaN, which no number of draws would mend, sorts last.
    let mut verdict = match failures.clone().max_by(|&a, &b| needed[a].total_cmp(&needed[b])) {
        Some(worst) => {
            let [name, advice] =
                ["parameter", "advice"].map(|column| table.text(column, worst).unwrap_or_default());
            format!(
                "Not ready: {} of {judged} judged parameters failed. The worst is {}. {advice}",
                failures.clone().count(),
                excerpt(name)
            )
        }
        None if judged == 0 => "Not ready: no parameter varies, so there is nothing to judge.".into(),
        None if divergences.is_some() => {
            format!("Doubtful, though {judged} of {judged} judged parameters passed.")
        }
        None => format!("No sign of trouble: {judged} of {judged} judged parameters passed."),
    };
    if let Some(count) = divergences {
        verdict += &format!(" {count} of the draws diverged, so the sampler may be biased: see `hmc`.");
    }
    let constant = (0..table.rows()).filter(|&row| table.text("advice", row) == Some(CONSTANT)).count();
    if constant > 0 {
        verdict += &format!(" Not judged because they never change: {constant}.");
    }
    (judged > 0 && failures.count() == 0 && divergences.is_none(), verdict)
}

/// How many draws Stan's column marks as divergent, if any.
fn divergences(call: &Call<'_>) -> Result<Option<f64>> {
    let Some(column) = call.window().prefix().names().position("divergent__") else { return Ok(None) };
    let count =
        Estimate::or_nan(hmc::divergences(&call.window().common().load(column, call.progress)?))?.value;
    Ok((count > 0.0).then_some(count))
}
