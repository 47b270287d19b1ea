//! The catalog entry `regeneration`.

use crate::catalog::prelude::*;
use crate::diagnostics::markov::regeneration::{MIN_DRAWS, Tours, likeliest_atoms};
use crate::draws::{Parameter, Summarized};
use crate::numeric::special::t_critical;
use crate::outcome::{NoValue, Outcome};
use crate::runtime::memory;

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
    input: Input::Draws { instead: "asymptotic_variance" },
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Regeneration quantiles",
        "The scaled regeneration quantiles of each atom, with the diagonal. Set `points` for whole curves.",
        plots::chains::regeneration,
    )),
    follow: Follow::column("variance").by("atom").interval_of("mean"),
    workloads: &[Workload::new(RANKS).on(Series::Discrete)],
    r_example: r#"
        walk <- Reduce(function(state, move) max(state + move, 0), sample(c(-1, -1, 1), 5000, TRUE), accumulate = TRUE)
        tours <- mcd_regeneration(walk, atoms = 0, points = 50)
        tours[1, c("tours", "mean", "mcse", "srq_distance")]
        plot(tours)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The states at which the chain regenerates, each taken by itself.
        atoms: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("the three most visited states"),
        /// The one parameter that holds the state of the chain. It need not be among `parameters`.
        state_parameter: Option<ParameterList> = Spec::parameters().automatic("each parameter itself"),
        /// In place of atoms: the one parameter that is not 0 at the last draw of each tour, so that the next draw
        /// starts afresh. It need not be among `parameters`.
        marks: Option<ParameterList> = Spec::parameters().automatic("none"),
        /// How many evenly spaced points of the SRQ plot to give, each in a row; at most T.
        points: Option<usize> = Spec::count(1).automatic("the point furthest from the diagonal"),
        /// The level of the interval for the mean.
        confidence: f64 = Spec::CONFIDENCE,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The state at which tours end; NaN with `marks`.
        atom: f64,
        /// The complete tours, T.
        tours: Count,
        /// The share of the draws that they hold.
        coverage: f64,
        /// The regenerative estimate of the mean.
        mean: f64,
        /// That of the variance in the central limit theorem for the mean.
        variance: f64,
        /// The standard error of that variance, by the delta method.
        variance_se: f64,
        /// The standard error of the mean: sqrt(variance/N).
        mcse: f64,
        /// That of Student's interval for the mean, with T - 1 degrees of freedom.
        half_width: f64,
        /// The mean length of a tour.
        mean_length: f64,
        /// Its standard error, as a share of it.
        length_cv: f64,
        /// The intercept of the line through the SRQ plot; ideally 0.
        srq_intercept: f64,
        /// Its slope; ideally 1.
        srq_slope: f64,
        /// The share of the variance that it explains; ideally 1.
        srq_r_squared: f64,
        /// The largest vertical distance of a point from the diagonal.
        srq_distance: f64,
        /// A point of the plot: the share of the tours, t/T.
        srq_x: f64,
        /// The share of the time that they took.
        srq_y: f64,
        flags: Flags,
    }
}

/// The tours of each atom. Those of marks have the atom NaN.
type ToursByAtom = Vec<(f64, Tours)>;

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (marks, state) = (column(call, &options.marks)?, column(call, &options.state_parameter)?);
    options.atoms.only_if(marks.is_none(), "without `marks`")?;
    options.state_parameter.only_if(marks.is_none(), "without `marks`")?;
    let atoms = options.atoms.as_deref();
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
            all.iter().try_for_each(|(atom, tours)| write(options, parameter, *atom, tours, rows))
        };
        match &shared {
            Some(shared) => write_all(shared.as_ref().map_err(NoValue::clone)?),
            None => write_all(&tours_of_atoms(parameter, atoms)?),
        }
    })?;
    if marks.is_none() && table.flags().any(|flags| flags.contains(Flags::NOT_FOUND)) {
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
    options: &Options,
    parameter: &Parameter<'_>,
    atom: f64,
    tours: &Tours,
    rows: &mut Rows,
) -> Outcome<()> {
    let (count, coverage) = (tours.count() as f64, tours.coverage(parameter.chains().pooled().len()));
    let counted = Row { atom, tours: Count(count), coverage, ..Row::UNDEFINED };
    let estimate = match tours.estimate(parameter) {
        Err(NoValue::Undefined(flags)) => return Ok(rows.push(Row { flags, ..counted })?),
        estimate => estimate?,
    };
    let (critical, fit) = (t_critical(1.0 - *options.confidence, count - 1.0), tours.srq_fit()?);
    let (mean_length, length_cv) = (tours.mean_length(), tours.length_cv());
    let mut push = |(srq_x, srq_y): (f64, f64)| {
        rows.push(Row {
            mean: estimate.mean,
            variance: estimate.variance,
            variance_se: estimate.variance_error,
            mcse: estimate.mcse,
            half_width: critical * estimate.mcse,
            mean_length,
            length_cv,
            srq_intercept: fit.intercept,
            srq_slope: fit.slope,
            srq_r_squared: fit.r_squared,
            srq_distance: (fit.furthest.1 - fit.furthest.0).abs(),
            srq_x,
            srq_y,
            flags: estimate.flags,
            ..counted
        })
    };
    Ok(match *options.points {
        Some(most) => tours.srq_points(most).try_for_each(push),
        None => push(fit.furthest),
    }?)
}

/// The one parameter that an option names, if it is set.
fn column(call: &Call<'_>, option: &Argument<Option<ParameterList>>) -> Result<Option<usize>> {
    match option.among(call.window().so_far().names())?.as_deref() {
        None => Ok(None),
        Some(&[column]) => Ok(Some(column)),
        Some(columns) => Err(Error::InvalidOption(format!(
            "option `{}` must name one parameter, but names {}",
            option.name,
            columns.len()
        ))),
    }
}
