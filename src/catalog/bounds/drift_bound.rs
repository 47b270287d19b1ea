//! The catalog entry `drift_bound`.

use super::{BoundOptions, STEPS};
use crate::catalog::prelude::*;
use crate::diagnostics::bounds::drift_bound::{Conditions, DriftBound, least_level};

/// Sums of a few such numbers stay finite.
const MAGNITUDE: Bounds = Bounds { holds: |x| (0.0..=1e280).contains(&x), words: "from 0 to 1e280" };
const MASS: Bounds = Bounds { holds: |x| 0.0 < x && x <= 1.0, words: "above 0 and at most 1" };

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
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new([LINEAR, NONE, NONE])
        .with("lambda=0.25 b=0.75 d=4 epsilon=0.2 start_drift=1")
        .at(Size::new(1000, 0, 0))
        .setup(|options, size| options.set_numbers("iterations", &listed(size.draws, |row| row as f64)))],
    r_example: "mcd_drift_bound(lambda = 0.5, b = 1, d = 6, epsilon = 0.3, start_drift = 2)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The factor by which a move shrinks V.
        lambda: f64 = Spec::number(Bounds::BELOW_ONE),
        /// What a move adds to V.
        b: f64 = Spec::number(MAGNITUDE),
        /// The level of V that bounds the small set. It must exceed 2b/(1 - lambda).
        d: f64 = Spec::number(MAGNITUDE),
        /// The mass that the moves from the small set have in common.
        epsilon: f64 = Spec::number(MASS),
        /// V at the start of the chain, or its mean if the start is random.
        start_drift: f64 = Spec::number(MAGNITUDE),
        /// The share of the moves that are counted on to start in the small set.
        r: Option<f64> = Spec::number(Bounds::PROBABILITY).automatic("the best for each n"),
        steps: usize = STEPS,
        bound: BoundOptions,
    }
}

row! {
    struct Row {
        /// The iterations made.
        iterations: Count,
        /// The most that the total variation distance from the target can be then.
        bound: f64,
        /// The r of that bound.
        r: f64,
        /// The factor by which an iteration lowers the bound, in the long run.
        rate: f64,
        /// The fewest iterations at which the bound is within `tolerance`.
        burn_in: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (lambda, b, d, epsilon) = (*options.lambda, *options.b, *options.d, *options.epsilon);
    let (start, steps) = (*options.start_drift, *options.steps as f64);
    let least = least_level(lambda, b);
    if d <= least {
        return Err(Error::InvalidOption(format!(
            "option `d` must exceed 2b/(1 - lambda), {least:?}, but is {d:?}"
        )));
    }
    let bound = DriftBound::new(Conditions { lambda, b, d, epsilon }, start, *options.r);
    let burn_in = bound.burn_in(*options.bound.tolerance).map_or(f64::NAN, |moves| moves as f64 * steps);
    let (rate, mut rows) = ((bound.log_rate() / steps).exp(), call.rows()?);
    for &iterations in options.bound.iterations.as_deref().unwrap_or(&[burn_in]) {
        let moves = (iterations / steps).floor();
        let [distance, r] = if moves.is_nan() { [f64::NAN; 2] } else { [bound.after(moves), bound.r(moves)] };
        rows.push(Row {
            iterations: Count(iterations),
            bound: distance,
            r,
            rate,
            burn_in: Count(burn_in),
            flags: Flags::NOT_FOUND.when(burn_in.is_nan()),
        })?;
    }
    call.table(rows)
}
