//! The catalog entry `raftery_lewis`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::single_chain::raftery_lewis::{MIN_DRAWS, RafteryLewis, Target, raftery_lewis};
use crate::error::Result;
use crate::options::Setting;
use crate::outcome::NoValue;
use crate::table::{Column, Table};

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
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        Setting::fraction("probability", &[0.025], "Which quantile."),
        Setting::fraction(
            "accuracy",
            &[0.005],
            "The largest acceptable error in the probability below the quantile.",
        ),
        Setting::confidence("The chance that the error is within `accuracy`."),
        Setting::fraction(
            "tolerance",
            &[0.001],
            "How near the indicator's law must be to its limit after burn-in.",
        ),
    ],
    columns: &[
        Column::CHAIN,
        Column::PARAMETER,
        Column::count("burn_in", "The leading draws to drop."),
        Column::count("total", "The draws needed, with the burn-in."),
        Column::count("minimum", "The draws needed if they were independent. It is given in every row."),
        Column::count("thinning", "k, the spacing at which the indicator is taken to be a Markov chain."),
        Column::number("dependence", "`total` over `minimum`."),
        Column::boolean("enough", "Whether the chain has `total` draws, and is not flagged `not_found`."),
        Column::number("share", "The share of the draws at which the indicator is 1."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let [probability, accuracy, confidence, tolerance] =
        ["probability", "accuracy", "confidence", "tolerance"].map(|name| call.arguments.number(name));
    let target = Target { probability, accuracy, confidence, tolerance };
    let minimum = target.minimum();
    let mut table = call.per_chain(|parameter, rows| match raftery_lewis(parameter, target) {
        Ok(RafteryLewis { thinning, burn_in, total, share, is_enough, flags }) => {
            let enough = f64::from(is_enough);
            Ok(rows
                .push(&[burn_in, total, minimum, thinning as f64, total / minimum, enough, share], flags)?)
        }
        Err(NoValue::Undefined(flags)) => Ok(rows.push(&[f64::NAN, f64::NAN, minimum], flags)?),
        Err(failure) => Err(failure),
    })?;
    if call.window().each_chain().any(|chain| (chain.len() as f64) < minimum) {
        table.add_note(&format!(
            "A pilot chain needs {minimum} draws for this quantile. Run longer, or raise the option `accuracy`."
        ))?;
    }
    Ok(table)
}
