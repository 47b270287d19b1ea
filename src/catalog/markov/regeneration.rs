//! The catalog entry `regeneration`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::markov::regeneration::{MIN_DRAWS, Tours, likeliest_atoms};
use crate::draws::{Parameter, Summarized};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::numeric::special::t_critical;
use crate::options::{Accepts, Bounds, Fallback, Setting, window};
use crate::outcome::{NoValue, Outcome};
use crate::runtime::memory;
use crate::table::{Column, Rows, Table};

pub const ENTRY: Entry = Entry {
    name: "regeneration",
    title: "The mean and its error from the independent tours between regenerations, and the SRQ plot.",
    source: "Mykland, Tierney & Yu (1995) and Robert (1996), as in Brooks & Roberts (1998), section 4.2",
    definition: "A tour ends with each visit to an atom, or each marked draw. The T complete tours of all chains are \
        put end to end; tour t has n_t draws with sum S_t, and N is the sum of the n_t. The mean is the sum of the \
        S_t over N, and the variance the sum of (S_t - n_t mean)^2 over N. The scaled regeneration quantile (SRQ) \
        plot shows (n_1 + ... + n_t)/N against t/T; the line is fitted to all T points by least squares. Fewer than \
        two tours are flagged not found, and so are draws with over 1,000 values if no atoms or marks are given. \
        Flags also warn if the tours hold under 90% of the draws, or all have one mean, which gives variance 0.",
    reading: "No burn-in is needed. The variances from different atoms should agree within their errors. The SRQ plot \
        should follow the diagonal: a jump in it is one long tour, a sign of slow mixing. Trust the variance only \
        when `length_cv` is small, about 0.01.",
    misleads: "The chain must truly start afresh. A value of one coordinate of a larger chain is no atom, nor is a \
        value that a continuous Metropolis chain repeats. A tour that has not ended is left out, however long it \
        is: see `coverage`. With `thin`, atoms stay valid but regenerations at dropped marks are lost.",
    differences: "The variance of a tour is divided by T, which the formula in Brooks & Roberts omits.",
    row_per: "parameter and atom, and with `points` each point",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        Setting::new(
            "atoms",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Automatic("the three most visited states"),
            "The states at which the chain regenerates, each taken by itself.",
        ),
        Setting::new(
            "state_parameter",
            Accepts::Parameters,
            Fallback::Automatic("each parameter itself"),
            "The one parameter that holds the state of the chain. It need not be among `parameters`.",
        ),
        Setting::new(
            "marks",
            Accepts::Parameters,
            Fallback::Automatic("none"),
            "In place of atoms: the one parameter that is not 0 at the last draw of each tour, so that the next draw \
             starts afresh. It need not be among `parameters`.",
        ),
        Setting::new(
            "points",
            Accepts::Count(1),
            Fallback::Automatic("the point furthest from the diagonal"),
            "How many evenly spaced points of the SRQ plot to give, each in a row; at most T.",
        ),
        Setting::confidence("The level of the interval for the mean."),
    ],
    columns: &[
        Column::PARAMETER,
        Column::number("atom", "The state at which tours end; NaN with `marks`."),
        Column::count("tours", "The complete tours, T."),
        Column::number("coverage", "The share of the draws that they hold."),
        Column::number("mean", "The regenerative estimate of the mean."),
        Column::number("variance", "That of the variance in the central limit theorem for the mean."),
        Column::number("variance_se", "The standard error of that variance, by the delta method."),
        Column::number("mcse", "The standard error of the mean: sqrt(variance/N)."),
        Column::number(
            "half_width",
            "That of Student's interval for the mean, with T - 1 degrees of freedom.",
        ),
        Column::number("mean_length", "The mean length of a tour."),
        Column::number("length_cv", "Its standard error, as a share of it."),
        Column::number("srq_intercept", "The intercept of the line through the SRQ plot; ideally 0."),
        Column::number("srq_slope", "Its slope; ideally 1."),
        Column::number("srq_r_squared", "The share of the variance that it explains; ideally 1."),
        Column::number("srq_distance", "The largest vertical distance of a point from the diagonal."),
        Column::number("srq_x", "A point of the plot: the share of the tours, t/T."),
        Column::number("srq_y", "The share of the time that they took."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

/// The tours of each atom. Those of marks have the atom NaN.
type ToursByAtom = Vec<(f64, Tours)>;

fn run(call: &Call<'_>) -> Result<Table> {
    let (marks, state) = (column(call, "marks")?, column(call, "state_parameter")?);
    for option in ["atoms", "state_parameter"] {
        call.arguments.forbid_unless(marks.is_none(), option, "without `marks`")?;
    }
    let atoms = call.arguments.optional_numbers("atoms");
    let shared = marks.or(state).map(|column| -> Outcome<ToursByAtom> {
        let column = call.window().common().load(column, call.progress)?;
        if marks.is_none() {
            return tours_of_atoms(&column, atoms);
        }
        column.require_finite(MIN_DRAWS)?;
        Ok(vec![(f64::NAN, Tours::new(column.chains(), |mark| mark != 0.0)?)])
    });
    let mut table = call.per_parameter(|parameter, rows| {
        parameter.require_varying(MIN_DRAWS)?;
        let mut write_all = |all: &ToursByAtom| {
            all.iter().try_for_each(|(atom, tours)| write(call, parameter, *atom, tours, rows))
        };
        match &shared {
            Some(shared) => write_all(shared.as_ref().map_err(NoValue::clone)?),
            None => write_all(&tours_of_atoms(parameter, atoms)?),
        }
    })?;
    let is_not_found = |&flags: &f64| flags as u32 & Flags::NOT_FOUND.bits() != 0;
    if marks.is_none() && table.column("flags").is_some_and(|flags| flags.iter().any(is_not_found)) {
        table.add_note(
            "Some rows have fewer than two tours. Atoms must be states that the chain returns to; a continuous \
             chain has none, and needs the option `marks`.",
        )?;
    }
    Ok(table)
}

fn tours_of_atoms(states: &Parameter<'_>, atoms: Option<&[f64]>) -> Outcome<ToursByAtom> {
    states.require_finite(MIN_DRAWS)?;
    let likeliest = if atoms.is_none() { likeliest_atoms(states)? } else { Vec::new() };
    memory::try_collect(atoms.unwrap_or(&likeliest).iter().map(|&atom| {
        states.progress().check()?;
        Ok((atom, Tours::new(states.chains(), |state| state == atom)?))
    }))
}

fn write(
    call: &Call<'_>,
    parameter: &Parameter<'_>,
    atom: f64,
    tours: &Tours,
    rows: &mut Rows,
) -> Outcome<()> {
    let (count, coverage) = (tours.count() as f64, tours.coverage(parameter.chains().pooled().len()));
    let estimate = match tours.estimate(parameter) {
        Err(NoValue::Undefined(flags)) => return Ok(rows.push(&[atom, count, coverage], flags)?),
        estimate => estimate?,
    };
    let (critical, fit) =
        (t_critical(1.0 - call.arguments.number("confidence"), count - 1.0), tours.srq_fit()?);
    let (mean_length, length_cv) = (tours.mean_length(), tours.length_cv());
    let mut push = |(x, y): (f64, f64)| {
        let values = [
            atom,
            count,
            coverage,
            estimate.mean,
            estimate.variance,
            estimate.variance_error,
            estimate.mcse,
            critical * estimate.mcse,
            mean_length,
            length_cv,
            fit.intercept,
            fit.slope,
            fit.r_squared,
            (fit.furthest.1 - fit.furthest.0).abs(),
            x,
            y,
        ];
        rows.push(&values, estimate.flags)
    };
    Ok(match call.arguments.optional_count("points") {
        Some(most) => tours.srq_points(most).try_for_each(push),
        None => push(fit.furthest),
    }?)
}

/// The one parameter that an option names, if it is set.
fn column(call: &Call<'_>, option: &str) -> Result<Option<usize>> {
    match window::parameters(call.arguments, option, call.window().prefix().names())?.as_deref() {
        None => Ok(None),
        Some(&[column]) => Ok(Some(column)),
        Some(columns) => Err(Error::InvalidOption(format!(
            "option `{option}` must name one parameter, but names {}",
            columns.len()
        ))),
    }
}
