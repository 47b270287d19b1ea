//! The catalog entry `drift_constants`.

use super::{STEPS, points};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::bounds::drift_bound::least_level;
use crate::diagnostics::bounds::drift_constants::{
    Simulation, intercept, level, margin, measure, slope, small_set,
};
use crate::diagnostics::bounds::minorization::{self, MAX_BINNED_DIMENSION};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::model::Callback;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "drift_constants",
    title: "The constants of `drift_bound`, estimated by simulating the sampler from chosen starts.",
    source: "Cowles & Rosenthal (1998); Brooks & Roberts (1998), section 5.3",
    definition: "`simulations` moves from each start give an upper confidence limit for the mean of V after a move. \
        `lambda` V + `b` is the line above all these limits that is lowest on average over the starts, with a slope \
        below 1 if any such line has one. `epsilon` is the integral of the least transition density from the starts \
        with V <= `d`. It is found by importance sampling if the model has that density and `steps` is 1, and \
        otherwise by counting moves in bins, for up to 3 parameters. A constant that does not exist is flagged not \
        found, and a note says why.",
    reading: "Pass the four constants and `steps` to `drift_bound`. If `epsilon` is tiny or `lambda` near 1, raise \
        `steps`.",
    misleads: "It is an estimate and no proof. It knows only the starts, so they must reach far into the tails and lie \
        all round the edge of the small set: without those, `epsilon` is too large and the burn-in too short. Bins \
        hide differences finer than themselves, which also overstates `epsilon`.",
    differences: "",
    row_per: "run",
    input: Input::Options,
    drops_warmup: false,
    min_chains: 0,
    min_draws: 0,
    options: &[
        Setting::model(
            "Its callbacks `transition_draw` and `drift`, and `transition_density` if it has one.",
        ),
        Setting::new(
            "starts",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Required,
            "Two or more points, row after row.",
        ),
        Setting::new(
            "simulations",
            Accepts::Count(2),
            Fallback::Numbers(&[10_000.0]),
            "The moves from each start.",
        ),
        STEPS,
        Setting::new(
            "lambda",
            Accepts::Number(Bounds::BELOW_ONE),
            Fallback::Automatic("estimated"),
            "A slope to hold fixed.",
        ),
        Setting::new(
            "d",
            Accepts::Number(Bounds::POSITIVE),
            Fallback::Automatic("the least V of a start above 2.5b/(1 - lambda)"),
            "The level of V that bounds the small set.",
        ),
        Setting::confidence("The level at which the limits hold, at all starts at once."),
        Setting::SEED,
    ],
    columns: &[
        Column::number("lambda", "The factor by which a move shrinks V."),
        Column::number("b", "What a move adds to V."),
        Column::number(
            "d",
            "The level of V that bounds the small set: the largest of a start within the option `d`.",
        ),
        Column::count("small_set", "The starts in it."),
        Column::number("epsilon", "The mass that their moves have in common."),
        Column::number(
            "epsilon_error",
            "Its standard error; with bins, its change when they are twice as wide.",
        ),
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let arguments = call.arguments;
    let simulation = Simulation {
        model: call.model().require(&[Callback::TransitionDraw, Callback::Drift])?,
        steps: arguments.count("steps"),
        simulations: arguments.count("simulations"),
        seed: arguments.seed(),
    };
    let has_density = simulation.steps == 1 && simulation.model.has(Callback::TransitionDensity);
    if !has_density && simulation.model.n_params() > MAX_BINNED_DIMENSION {
        return Err(Error::InvalidOption(format!(
            "drift_constants cannot find `epsilon` by bins for more than {MAX_BINNED_DIMENSION} parameters, and the \
             model has {}; give it the callback `transition_density`, and leave `steps` at 1",
            simulation.model.n_params()
        )));
    }
    let (starts, progress) = (points(call, "starts")?, call.progress.part(2));
    let drifts = measure(simulation, &starts, arguments.number("confidence"), progress)?;
    let Some(lambda) = arguments.optional_number("lambda").or(slope(&drifts)?) else {
        return Err(Error::InvalidOption(
            "option `starts` must hold points at which the drift function differs".into(),
        ));
    };
    let b = intercept(&drifts, lambda);
    if lambda >= 1.0 {
        return table(
            call,
            &[lambda, b],
            Some("A move does not shrink V. Try another drift function, or more `steps`."),
        );
    }
    let Some(d) = arguments.optional_number("d").or_else(|| level(&drifts, lambda, b)) else {
        let note = format!("No start has V above {:?}. Add starts further out.", margin(lambda, b));
        return table(call, &[lambda, b], Some(&note));
    };
    let (d, inside) = small_set(&starts, &drifts, d)?;
    let found = [lambda, b, d, inside.len() as f64];
    if inside.len() < 2 {
        return table(
            call,
            &found,
            Some("Fewer than two starts have V within `d`. Add starts along its edge."),
        );
    }
    let estimate = if has_density { minorization::by_density } else { minorization::by_bins };
    let overlap = estimate(simulation, &inside, progress)?;
    let lack = if d <= least_level(lambda, b) {
        Some(
            "`d` does not exceed 2b/(1 - lambda), so there is no bound. Raise it, and add starts along its edge.",
        )
    } else {
        (overlap.epsilon == 0.0)
            .then_some("The moves from the small set have nothing in common. Raise `steps`.")
    };
    table(call, &[&found[..], &[overlap.epsilon, overlap.error]].concat(), lack)
}

/// `lack` says why the constants give no bound.
fn table(call: &Call<'_>, constants: &[f64], lack: Option<&str>) -> Result<Table> {
    let mut rows = call.rows()?;
    rows.push(constants, Flags::NOT_FOUND.when(lack.is_some()))?;
    let mut table = call.table(rows)?;
    lack.iter().try_for_each(|note| table.add_note(note))?;
    Ok(table)
}
