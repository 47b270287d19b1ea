//! The catalog entry `finite_chain`.

use crate::catalog::prelude::*;
use crate::diagnostics::markov::finite_chain::{self, LongRun, Observed};
use crate::error::excerpt;
use crate::numeric::matrix::Matrix;
use crate::numeric::transition::weights;
use crate::options::Declared;
use crate::options::window::WindowOptions;

const MAX_STATES: usize = 10_000;

/// Allows for probabilities written with a few decimals.
const ROW_SUM_TOLERANCE: f64 = 1e-5;

pub const ENTRY: Entry = Entry {
    name: "finite_chain",
    title: "The stationary law of a finite Markov chain, and how precisely and how soon its averages are normal.",
    source: "Chauveau & Diebolt (1998), sections 2.2, 2.3 and 3.2",
    definition: "P is the option `transition`, or is estimated for each parameter from the transitions between the \
        values that its draws take. With pi its stationary law, A the matrix whose rows are pi and Z the inverse of \
        I - P + A, the limiting variance of a state's share of the time is pi (2 Z_ii - 1 - pi). With tau the time \
        between visits to the state, the Berry-Esseen constant is 0.7915 E|tau - 1/pi|^3/var(tau)^1.5, and the loose \
        one 0.7915 max(pi, 1 - pi)^3 pi^1.5 E(tau^3)/variance^1.5. A state with no returns has probability 0 and is \
        flagged not found, as is a parameter with too many values. A fixed tau gives variance 0, a flag and no \
        bounds. Several closed classes give NaN, flagged not mixing; that flag also warns if most draws, or all \
        those of some chain, lie outside the one closed class. A matrix leaves `parameter`, `frequency` and `mcse` \
        NaN.",
    reading: "After q returns to a state, the standardised sum of its indicator is within `berry_esseen`/sqrt(q) of \
        normal, in Kolmogorov distance, and so is the time that they took. A `frequency` far from `probability` \
        shows the pull of the starts. A state is transient if the transitions lead from it to the closed class but \
        never back. It has probability 0 however often it was visited, and the other results describe the closed \
        class alone.",
    misleads: "One coordinate of a larger chain is seldom a Markov chain itself, and its variance then tends to be \
        too small: compare `asymptotic_variance`. States never visited are unknown to it, and one passage between \
        two modes, with none back, makes the first transient. The bounds are very cautious, and ask for far more \
        draws than normality needs.",
    differences: "The paper puts the frequencies in A. They stay biased by the starts however many chains there are, \
        so we use the stationary law of the estimated P.",
    row_per: "parameter and state",
    input: Input::DrawsOrOptions,
    drops_warmup: true,
    min_chains: 1,
    min_draws: finite_chain::MIN_DRAWS,
    plot: None,
    follow: Follow::column("probability").by("state"),
    workloads: &[
        Workload::new(RANKS).on(Series::Discrete),
        Workload::new([NONE, CUBE, NONE]).with("matrix").at(Size::new(0, 30, 0)).setup(|options, size| {
            let states = size.parameters;
            let cell = |cell: usize| 0.5 * f64::from(cell / states == cell % states) + 0.5 / states as f64;
            options.set_numbers("transition", &listed(states * states, cell))
        }),
    ],
    r_example: r"
        mcd_finite_chain(transition = rbind(c(0.9, 0.1), c(0.3, 0.7)), states = 1:2)
        mcd_finite_chain(sample(3, 2000, replace = TRUE))
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// In place of draws: the K by K transition matrix, row after row. Each row sums to 1.
        transition: Option<Numbers> = Spec::numbers(Bounds::UNIT_INTERVAL).automatic("from the draws"),
        /// With `transition`: the state that each of its rows stands for.
        states: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("0 to K - 1"),
        /// With draws: the most values that a parameter may take, up to 10,000. Time grows with their cube.
        max_states: usize = Spec::count(2).or(256),
        /// The distance from normality for which to count the tours and draws needed.
        epsilon: f64 = Spec::fraction(0.05),
    }
}

row! {
    struct Row with [Column::optional_parameter("The parameter."), Column::DRAWS] {
        /// The state.
        state: f64,
        /// Its share of the draws.
        frequency: f64,
        /// Its stationary probability, pi.
        probability: f64,
        /// The limit of var(visits in n steps)/n.
        variance: f64,
        /// The standard error of the probability: sqrt(variance/S).
        mcse: f64,
        /// The constant of the paper's bounds (14) and (15), which agree here.
        berry_esseen: f64,
        /// That of the second line of (14).
        berry_esseen_loose: f64,
        /// 0 if the state is too rare, or the chain too large, to follow tau up to its mean. `berry_esseen` is then
        /// larger than its formula, and still a bound.
        exact: Option<bool>,
        /// The returns that bring the bound down to `epsilon`.
        required_tours: Count,
        /// The draws that they take on average.
        required_draws: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let has_draws = call.window.is_some();
    options.transition.only_if(!has_draws, "without draws; pass NULL for them")?;
    options.states.only_if(!has_draws, "with `transition`")?;
    call.arguments.only_if(&WindowOptions::settings(), has_draws, "with draws")?;
    options.max_states.only_if(has_draws, "with draws")?;
    if has_draws { of_draws(call, options) } else { of_matrix(call, options) }
}

fn of_draws(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (max_states, epsilon) = (*options.max_states, *options.epsilon);
    if max_states > MAX_STATES {
        return Err(Error::InvalidOption(format!(
            "option `max_states` must be at most {MAX_STATES}, but is {max_states}"
        )));
    }
    let mut table = call.per_parameter(|parameter, rows| {
        let (states, size) =
            (finite_chain::of_draws(parameter, max_states)?, parameter.chains().pooled().len());
        Ok(states.iter().try_for_each(|state| rows.push(row_of(state, size as f64, epsilon)))?)
    })?;
    if let Some(name) = first_with_too_many_values(&table) {
        table.add_note(&format!(
            "`{name}` takes more than {max_states} values. Raise `max_states`, or leave continuous parameters out \
             with `parameters`."
        ))?;
    }
    Ok(table)
}

fn first_with_too_many_values(table: &Table) -> Option<String> {
    let mut rows = table.column("state")?.iter().zip(table.flags());
    let row = rows.position(|(state, flags)| state.is_nan() && flags.contains(Flags::NOT_FOUND))?;
    table.text("parameter", row).map(excerpt)
}

fn of_matrix(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (matrix, states) = (transition(options)?, options.states.as_deref());
    if let Some(states) = states.filter(|states| states.len() != matrix.ncols()) {
        return Err(Error::InvalidOption(format!(
            "option `states` must have a value for each of the {} rows of `transition`, but has {}",
            matrix.ncols(),
            states.len()
        )));
    }
    let mut rows = call.rows()?;
    for (index, long_run) in finite_chain::of_matrix(&matrix, call.progress)?.into_iter().enumerate() {
        let state = states.map_or(index as f64, |states| states[index]);
        let observed = Observed { state, frequency: f64::NAN, long_run };
        rows.push(row_of(&observed, f64::NAN, *options.epsilon))?;
    }
    call.table(rows)
}

fn transition(options: &Options) -> Result<Matrix> {
    let invalid = |message: String| Err(Error::InvalidOption(message));
    let Some(values) = options.transition.as_deref() else {
        return invalid("finite_chain needs draws, or else the option `transition`".into());
    };
    let size = values.len().isqrt();
    if size * size != values.len() {
        return invalid(format!(
            "option `transition` must be a square matrix, but has {} numbers",
            values.len()
        ));
    }
    let mut sums = values.chunks(size).map(|row| row.iter().sum::<f64>()).enumerate();
    if let Some((row, sum)) = sums.find(|(_, sum)| (sum - 1.0).abs() > ROW_SUM_TOLERANCE) {
        return invalid(format!(
            "each row of option `transition` must sum to 1, but the 0-based row {row} sums to {sum}; give the \
             matrix row after row"
        ));
    }
    weights(size, |from, to| values[from * size + to])
}

/// `size` is the number of draws in all chains.
fn row_of(observed: &Observed, size: f64, epsilon: f64) -> Row {
    let LongRun { probability, variance, bounds, flags } = observed.long_run;
    let [berry_esseen, berry_esseen_loose, tours] =
        bounds.map_or([f64::NAN; 3], |bounds| [bounds.tight, bounds.loose, bounds.required_tours(epsilon)]);
    Row {
        state: observed.state,
        frequency: observed.frequency,
        probability,
        variance,
        mcse: (variance / size).sqrt(),
        berry_esseen,
        berry_esseen_loose,
        exact: bounds.map(|bounds| bounds.is_exact),
        required_tours: Count(tours),
        required_draws: Count((tours / probability).round()),
        flags,
    }
}
