//! The catalog entry `drift_bound`.

use super::{AFTER, BOUND, BURN_IN, ITERATIONS, STEPS, TOLERANCE};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::bounds::drift_bound::{Conditions, DriftBound, least_level};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::table::{Column, Table};

/// Sums of a few such numbers stay finite.
const MAGNITUDE: Bounds = Bounds { holds: |x| (0.0..=1e280).contains(&x), words: "from 0 to 1e280" };
const MASS: Bounds = Bounds { holds: |x| 0.0 < x && x <= 1.0, words: "above 0 and at most 1" };

const fn constant(name: &'static str, bounds: Bounds, about: &'static str) -> Setting {
    Setting::new(name, Accepts::Number(bounds), Fallback::Required, about)
}

pub const ENTRY: Entry = Entry {
    name: "drift_bound",
    title: "A proven bound on the distance from the target, and the burn-in that it asks for.",
    source: "Rosenthal (1995); Brooks & Roberts (1998), section 5.3; Roy (2020), section 2.1",
    definition: "Suppose a function V, nowhere negative, has a mean of at most `lambda` V(x) + `b` after one move from \
        any x, and that the moves from all x with V(x) <= `d` have a mass `epsilon` in common. With alpha = (1 + \
        d)/(1 + 2b + lambda d) and U = 1 + 2(lambda d + b), the total variation distance after n moves is at most \
        (1 - epsilon)^(rn) + (U^r/alpha^(1 - r))^n (1 + b/(1 - lambda) + V(start)), for any r between 0 and 1. A \
        burn-in that does not exist, or exceeds 2^53 moves, is flagged not found.",
    reading: "Discard `burn_in` iterations. This is the honest burn-in: it holds whatever the draws look like. \
        `drift_constants` estimates the constants.",
    misleads: "It is only as true as its constants, and it is very cautious: for a Gibbs sampler that is within 0.01 \
        after 23 iterations, it asks for about 5,000.",
    differences: "",
    row_per: "number of iterations",
    input: Input::Options,
    drops_warmup: false,
    min_chains: 0,
    min_draws: 0,
    options: &[
        constant("lambda", Bounds::BELOW_ONE, "The factor by which a move shrinks V."),
        constant("b", MAGNITUDE, "What a move adds to V."),
        constant("d", MAGNITUDE, "The level of V that bounds the small set. It must exceed 2b/(1 - lambda)."),
        constant("epsilon", MASS, "The mass that the moves from the small set have in common."),
        constant(
            "start_drift",
            MAGNITUDE,
            "V at the start of the chain, or its mean if the start is random.",
        ),
        Setting::new(
            "r",
            Accepts::Number(Bounds::PROBABILITY),
            Fallback::Automatic("the best for each n"),
            "The share of the moves that are counted on to start in the small set.",
        ),
        STEPS,
        TOLERANCE,
        ITERATIONS,
    ],
    columns: &[
        AFTER,
        BOUND,
        Column::number("r", "The r of that bound."),
        Column::number("rate", "The factor by which an iteration lowers the bound, in the long run."),
        BURN_IN,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let arguments = call.arguments;
    let [lambda, b, d, epsilon, start, steps] =
        ["lambda", "b", "d", "epsilon", "start_drift", "steps"].map(|name| arguments.number(name));
    let least = least_level(lambda, b);
    if d <= least {
        return Err(Error::InvalidOption(format!(
            "option `d` must exceed 2b/(1 - lambda), {least:?}, but is {d:?}"
        )));
    }
    let bound = DriftBound::new(Conditions { lambda, b, d, epsilon }, start, arguments.optional_number("r"));
    let burn_in = bound.burn_in(arguments.number("tolerance")).map_or(f64::NAN, |moves| moves as f64 * steps);
    let (rate, mut rows) = ((bound.log_rate() / steps).exp(), call.rows()?);
    for &iterations in arguments.optional_numbers("iterations").unwrap_or(&[burn_in]) {
        let moves = (iterations / steps).floor();
        let [distance, r] = if moves.is_nan() { [f64::NAN; 2] } else { [bound.after(moves), bound.r(moves)] };
        rows.push(&[iterations, distance, r, rate, burn_in], Flags::NOT_FOUND.when(burn_in.is_nan()))?;
    }
    call.table(rows)
}
