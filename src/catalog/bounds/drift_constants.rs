//! The catalog entry `drift_constants`.

use super::{STEPS, points};
use crate::catalog::prelude::*;
use crate::diagnostics::bounds::drift_bound::least_level;
use crate::diagnostics::bounds::drift_constants::{
    Simulation, intercept, level, margin, measure, slope, small_set,
};
use crate::diagnostics::bounds::minorization::{self, MAX_BINNED_DIMENSION};
use crate::model::Callback;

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
    plot: None,
    follow: Follow::USUAL,
    workloads: &[
        Workload::new([LINEAR, LINEAR, NONE])
            .at(Size::new(10_000, 1, 0))
            .model(Callbacks::Transition)
            .setup(from_seven_starts),
        Workload::new([SORT, NONE, NONE])
            .with("bins steps=2")
            .at(Size::new(10_000, 1, 0))
            .model(Callbacks::Transition)
            .setup(from_seven_starts),
    ],
    r_example: r"
        model <- mcd_model_new(
          n_params = 1,
          transition_draw = function(from) rnorm(1, from / 2, sqrt(3 / 4)),
          transition_density = function(from, to) dnorm(to, from / 2, sqrt(3 / 4), log = TRUE),
          drift = function(x) x^2
        )
        mcd_drift_constants(model, starts = -4:4, simulations = 1000)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Its callbacks `transition_draw` and `drift`, and `transition_density` if it has one.
        model: Arc<Model> = Spec::model(),
        /// Two or more points, row after row.
        starts: Numbers = Spec::numbers(Bounds::ANY),
        /// The moves from each start.
        simulations: usize = Spec::count(2).or(10_000),
        steps: usize = STEPS,
        /// A slope to hold fixed.
        lambda: Option<f64> = Spec::number(Bounds::BELOW_ONE).automatic("estimated"),
        /// The level of V that bounds the small set.
        d: Option<f64> = Spec::number(Bounds::POSITIVE).automatic("the least V of a start above 2.5b/(1 - lambda)"),
        /// The level at which the limits hold, at all starts at once.
        confidence: f64 = Spec::CONFIDENCE,
        seed: u64 = Spec::SEED,
    }
}

row! {
    struct Row {
        /// The factor by which a move shrinks V.
        lambda: f64,
        /// What a move adds to V.
        b: f64,
        /// The level of V that bounds the small set: the largest of a start within the option `d`.
        d: f64,
        /// The starts in it.
        small_set: Count,
        /// The mass that their moves have in common.
        epsilon: f64,
        /// Its standard error; with bins, its change when they are twice as wide.
        epsilon_error: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let simulation = Simulation {
        model: call.evaluator(&options.model).require(&[Callback::TransitionDraw, Callback::Drift])?,
        steps: *options.steps,
        simulations: *options.simulations,
        seed: *options.seed,
    };
    let has_density = simulation.steps == 1 && simulation.model.has(Callback::TransitionDensity);
    if !has_density && simulation.model.n_params() > MAX_BINNED_DIMENSION {
        return Err(Error::InvalidOption(format!(
            "drift_constants cannot find `epsilon` by bins for more than {MAX_BINNED_DIMENSION} parameters, and the \
             model has {}; give it the callback `transition_density`, and leave `steps` at 1",
            simulation.model.n_params()
        )));
    }
    let starts = points(options.starts.name, &options.starts, simulation.model.n_params())?;
    let progress = call.progress.part(2);
    let drifts = measure(simulation, &starts, *options.confidence, progress)?;
    let Some(lambda) = options.lambda.or(slope(&drifts)?) else {
        return Err(Error::InvalidOption(
            "option `starts` must hold points at which the drift function differs".into(),
        ));
    };
    let b = intercept(&drifts, lambda);
    let row = Row { lambda, b, ..Row::UNDEFINED };
    if lambda >= 1.0 {
        return table(row, Some("A move does not shrink V. Try another drift function, or more `steps`."));
    }
    let Some(d) = options.d.or_else(|| level(&drifts, lambda, b)) else {
        let note = format!("No start has V above {:?}. Add starts further out.", margin(lambda, b));
        return table(row, Some(&note));
    };
    let (d, inside) = small_set(&starts, &drifts, d)?;
    let row = Row { d, small_set: inside.len().into(), ..row };
    if inside.len() < 2 {
        return table(row, Some("Fewer than two starts have V within `d`. Add starts along its edge."));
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
    table(Row { epsilon: overlap.epsilon, epsilon_error: overlap.error, ..row }, lack)
}

/// `lack` says why the constants give no bound.
fn table(row: Row, lack: Option<&str>) -> Result<Table> {
    Rows::table_of([Row { flags: Flags::NOT_FOUND.when(lack.is_some()), ..row }])?.with_notes(lack)
}

fn from_seven_starts(options: &mut crate::options::Options, size: Size) -> Result<()> {
    options.set_number("simulations", size.draws as f64)?;
    options.set_numbers("starts", &listed(7 * size.parameters, |cell| (cell / size.parameters) as f64 - 3.0))
}
