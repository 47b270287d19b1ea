//! The catalog entry `finite_chain`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::markov::finite_chain::{self, LongRun, Observed};
use crate::error::{Error, Result, excerpt};
use crate::flags::Flags;
use crate::numeric::transition::Square;
use crate::options::{Accepts, Bounds, Fallback, Setting, window};
use crate::table::{Column, Kind, Rows, Table};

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
    options: &[
        Setting::new(
            "transition",
            Accepts::Numbers(Bounds::UNIT_INTERVAL),
            Fallback::Automatic("from the draws"),
            "In place of draws: the K by K transition matrix, row after row. Each row sums to 1.",
        ),
        Setting::new(
            "states",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Automatic("0 to K - 1"),
            "With `transition`: the state that each of its rows stands for.",
        ),
        Setting::new(
            "max_states",
            Accepts::Count(2),
            Fallback::Numbers(&[256.0]),
            "With draws: the most values that a parameter may take, up to 10,000. Time grows with their cube.",
        ),
        Setting::fraction(
            "epsilon",
            &[0.05],
            "The distance from normality for which to count the tours and draws needed.",
        ),
    ],
    columns: &[
        Column::PARAMETER,
        Column::number("state", "The state."),
        Column::number("frequency", "Its share of the draws."),
        Column::number("probability", "Its stationary probability, pi."),
        Column::number("variance", "The limit of var(visits in n steps)/n."),
        Column::number("mcse", "The standard error of the probability: sqrt(variance/S)."),
        Column::number("berry_esseen", "The constant of the paper's bounds (14) and (15), which agree here."),
        Column::number("berry_esseen_loose", "That of the second line of (14)."),
        Column::boolean(
            "exact",
            "0 if the state is too rare, or the chain too large, to follow tau up to its mean. `berry_esseen` is \
             then larger than its formula, and still a bound.",
        ),
        Column::count("required_tours", "The returns that bring the bound down to `epsilon`."),
        Column::count("required_draws", "The draws that they take on average."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, has_draws) = (call.arguments, call.window.is_some());
    arguments.forbid_unless(!has_draws, "transition", "without draws; pass NULL for them")?;
    arguments.forbid_unless(!has_draws, "states", "with `transition`")?;
    for option in window::SETTINGS.iter().map(|setting| setting.name).chain(["max_states"]) {
        arguments.forbid_unless(has_draws, option, "with draws")?;
    }
    if has_draws { of_draws(call) } else { of_matrix(call) }
}

fn of_draws(call: &Call<'_>) -> Result<Table> {
    let (max_states, epsilon) = (call.arguments.count("max_states"), call.arguments.number("epsilon"));
    if max_states > MAX_STATES {
        return Err(Error::InvalidOption(format!(
            "option `max_states` must be at most {MAX_STATES}, but is {max_states}"
        )));
    }
    let mut table = call.per_parameter(|parameter, rows| {
        let (states, size) =
            (finite_chain::of_draws(parameter, max_states)?, parameter.chains().pooled().len());
        Ok(states
            .iter()
            .try_for_each(|state| rows.push(&cells(state, size as f64, epsilon), state.long_run.flags))?)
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
    let mut rows = table.column("state")?.iter().zip(table.column("flags")?);
    let row =
        rows.position(|(state, &flags)| state.is_nan() && flags as u32 & Flags::NOT_FOUND.bits() != 0)?;
    table.text("parameter", row).map(excerpt)
}

fn of_matrix(call: &Call<'_>) -> Result<Table> {
    let (matrix, states) = (transition(call)?, call.arguments.optional_numbers("states"));
    if let Some(states) = states.filter(|states| states.len() != matrix.size()) {
        return Err(Error::InvalidOption(format!(
            "option `states` must have a value for each of the {} rows of `transition`, but has {}",
            matrix.size(),
            states.len()
        )));
    }
    // No parameter is the subject of these rows, so that column is filled like any other.
    let mut columns = ENTRY.columns.to_vec();
    columns[0] = Column::new(Kind::Parameter, Column::PARAMETER.name, Column::PARAMETER.about);
    let mut rows = Rows::new(&columns)?;
    for (index, long_run) in finite_chain::of_matrix(&matrix, call.progress)?.into_iter().enumerate() {
        let state = states.map_or(index as f64, |states| states[index]);
        let observed = Observed { state, frequency: f64::NAN, long_run };
        let cells = cells(&observed, f64::NAN, call.arguments.number("epsilon"));
        rows.push(&[&[f64::NAN], &cells[..]].concat(), long_run.flags)?;
    }
    call.table(rows)
}

fn transition(call: &Call<'_>) -> Result<Square> {
    let invalid = |message: String| Err(Error::InvalidOption(message));
    let Some(values) = call.arguments.optional_numbers("transition") else {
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
    Square::from_fn(size, |from, to| values[from * size + to])
}

/// `size` is the number of draws in all chains.
fn cells(observed: &Observed, size: f64, epsilon: f64) -> [f64; 10] {
    let LongRun { probability, variance, bounds, .. } = observed.long_run;
    let [tight, loose, exact, tours] = bounds.map_or([f64::NAN; 4], |bounds| {
        [bounds.tight, bounds.loose, f64::from(bounds.is_exact), bounds.required_tours(epsilon)]
    });
    let (mcse, draws) = ((variance / size).sqrt(), (tours / probability).round());
    [observed.state, observed.frequency, probability, variance, mcse, tight, loose, exact, tours, draws]
}
