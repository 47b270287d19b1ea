//! The catalog entry `raftery_lewis`.

use crate::catalog::prelude::*;
use crate::diagnostics::single_chain::raftery_lewis::{MIN_DRAWS, RafteryLewis, Target, raftery_lewis};
use crate::outcome::unless_failed;

pub const ENTRY: Entry = Entry {
    name: "raftery_lewis",
    title: "The burn-in and run length needed to estimate a quantile, from a pilot run.",
    source: "Raftery & Lewis (1992), as in Brooks & Roberts (1998), section 5.2, and Chauveau & Diebolt (1998), \
        section 5.1",
    definition: "The indicator x <= quantile, or x < quantile if no draw is larger, is thinned by the least k at \
        which BIC prefers a first-order Markov chain to a second-order one. With that chain's switching \
        probabilities a and b, burn-in is log(tolerance (a + b)/max(a, b))/log|1 - a - b|, and the further length is \
        a b (2 - a - b)/(a + b)^3 (z/accuracy)^2, where z is the (1 + confidence)/2 normal quantile. Each is rounded \
        up and multiplied by k. `minimum` is probability (1 - probability) (z/accuracy)^2, rounded up; a shorter \
        chain is flagged `too_short`. The flag is `not_found` if no k that leaves 12 draws will do, or if the \
        thinned indicator alternates or does not switch both ways. It is also `not_found`, with the lengths kept, if \
        ties put `share` more than two draws, and a factor of 4 in odds, from `probability`: the lengths are then \
        for another quantile, or for a chain that has stopped moving.",
    reading: "Run `total` draws and drop the first `burn_in`. A `dependence` above 5 points to strong \
        autocorrelation or a poor start. `accuracy` is on the scale of probability, not of the parameter.",
    misleads: "It speaks for one quantile only, and its burn-in can be far too short for the chain as a whole: try \
        several probabilities and take the largest answer. A pilot run that has missed part of the target gives \
        no warning.",
    differences: "Lengths count draws after `thin`, where coda's `raftery.diag` multiplies by the thinning recorded \
        in its input. coda rounds `dependence` to three digits.",
    row_per: "chain and parameter",
    input: Input::Draws { instead: "asymptotic_variance" },
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::column("total"),
    workloads: &[
        Workload::new(SUMS).with("accuracy=0.02"),
        Workload::new(EACH_CHAIN).with("sticky accuracy=0.02").on(Series::Sticky),
    ],
    r_example: "mcd_raftery_lewis(mcd_example_draws(5000, 1), probability = 0.025, accuracy = 0.005)",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Which quantile.
        probability: f64 = Spec::fraction(0.025),
        /// The largest acceptable error in the probability below the quantile.
        accuracy: f64 = Spec::fraction(0.005),
        /// The chance that the error is within `accuracy`.
        confidence: f64 = Spec::CONFIDENCE,
        /// How near the indicator's law must be to its limit after burn-in.
        tolerance: f64 = Spec::fraction(0.001),
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// The leading draws to drop.
        burn_in: Count,
        /// The draws needed, with the burn-in.
        total: Count,
        /// The draws needed if they were independent. It is given in every row.
        minimum: Count,
        /// k, the spacing at which the indicator is taken to be a Markov chain.
        thinning: Count,
        /// `total` over `minimum`.
        dependence: f64,
        /// Whether the chain has `total` draws, and is not flagged `not_found`.
        enough: Option<bool>,
        /// The share of the draws at which the indicator is 1.
        share: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let target = Target {
        probability: *options.probability,
        accuracy: *options.accuracy,
        confidence: *options.confidence,
        tolerance: *options.tolerance,
    };
    let minimum = target.minimum();
    let mut table = call.per_chain(|parameter, rows| {
        let row = match unless_failed(raftery_lewis(parameter, target))? {
            Ok(RafteryLewis { thinning, burn_in, total, share, is_enough, flags }) => Row {
                burn_in: Count(burn_in),
                total: Count(total),
                minimum: Count(minimum),
                thinning: thinning.into(),
                dependence: total / minimum,
                enough: Some(is_enough),
                share,
                flags,
            },
            Err(flags) => Row { minimum: Count(minimum), flags, ..Row::UNDEFINED },
        };
        Ok(rows.push(row)?)
    })?;

    if call.window().each_chain().any(|chain| (chain.len() as f64) < minimum) {
        table.add_note(&format!(
            "A pilot chain needs {minimum} draws for this quantile. Run longer, or raise the option `accuracy`."
        ))?;
    }
    Ok(table)
}
