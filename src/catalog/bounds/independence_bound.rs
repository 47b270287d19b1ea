//! The catalog entry `independence_bound`.

use super::{AFTER, BOUND, BURN_IN, ITERATIONS, TOLERANCE};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::bounds::geometric_burn_in;
use crate::diagnostics::bounds::independence::{self, MaxWeight, TOP};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::model::Callback;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "independence_bound",
    title: "The exact rate of an independence sampler, and its honest burn-in.",
    source: "Brooks & Roberts (1998), section 5.3; Roy (2020), section 3.1",
    definition: "With w the supremum of the target density over the proposal density, both normalised, the total \
        variation distance after n iterations is at most (1 - 1/w)^n from any start. Give w as `max_weight`, or a \
        model from which to estimate it as the largest weight of `simulations` proposals over their mean weight. \
        Unless the ten largest lie within 5% of each other, the weights may have no ceiling, and the bound is \
        flagged not found.",
    reading: "Discard `burn_in` iterations. If the weights have no ceiling the sampler is not geometrically ergodic: \
        it sticks in the tails, and standard errors cannot be trusted. Give the proposal heavier tails.",
    misleads: "An estimated w is no proof. It misses a peak where proposals seldom fall, and weights that grow very \
        slowly. It cannot tell that a proposal never reaches part of the target, where w is infinite. The bound is \
        wrong for a proposal that depends on the current state.",
    differences: "",
    row_per: "number of iterations",
    input: Input::Options,
    drops_warmup: false,
    min_chains: 0,
    min_draws: 0,
    options: &[
        Setting::new(
            "max_weight",
            Accepts::Number(Bounds { holds: |w| w >= 1.0, words: "from 1" }),
            Fallback::Automatic("from the model"),
            "The supremum w.",
        ),
        Setting::optional_model(
            "In place of `max_weight`: its callbacks `log_density`, `proposal_density` and `proposal_draw`. The \
             current state that they are given is all zeros.",
        ),
        Setting::new(
            "simulations",
            Accepts::Count(10 * TOP),
            Fallback::Numbers(&[100_000.0]),
            "With a model: the proposals to draw.",
        ),
        Setting::SEED,
        TOLERANCE,
        ITERATIONS,
    ],
    columns: &[
        Column::number("max_weight", "w, as given or estimated."),
        Column::number("max_weight_se", "Its standard error, from the mean weight alone; 0 if it was given."),
        AFTER,
        BOUND,
        Column::number("rate", "1 - 1/w."),
        BURN_IN,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, mut rows) = (call.arguments, call.rows()?);
    let found = max_weight(call)?;
    let Some(MaxWeight { value, se, has_settled: true }) = found else {
        rows.push(
            &found.as_ref().map_or([f64::NAN; 2], |weight| [weight.value, weight.se]),
            Flags::NOT_FOUND,
        )?;
        let mut table = call.table(rows)?;
        table.add_note(match found {
            Some(_) => "The largest weights have not levelled off. Give the proposal heavier tails, or raise `simulations`.",
            None => "The target density is 0 at every proposal.",
        })?;
        return Ok(table);
    };
    let log_rate = independence::log_rate(value);
    let burn_in = geometric_burn_in(log_rate, arguments.number("tolerance"));
    for &n in arguments.optional_numbers("iterations").unwrap_or(&[burn_in]) {
        let bound = if n == 0.0 { 1.0 } else { (n * log_rate).exp() };
        rows.push(&[value, se, n, bound, 1.0 - value.recip(), burn_in], Flags::empty())?;
    }
    call.table(rows)
}

fn max_weight(call: &Call<'_>) -> Result<Option<MaxWeight>> {
    let (arguments, model) = (call.arguments, call.optional_model());
    arguments.forbid_unless(model.is_none(), "max_weight", "without a model")?;
    for option in ["simulations", "seed"] {
        arguments.forbid_unless(model.is_some(), option, "with a model")?;
    }
    match (model, arguments.optional_number("max_weight")) {
        (Some(model), _) => independence::max_weight(
            model.require(&[Callback::LogDensity, Callback::ProposalDensity, Callback::ProposalDraw])?,
            arguments.count("simulations"),
            arguments.seed(),
            call.progress,
        ),
        (_, Some(value)) => Ok(Some(MaxWeight { value, se: 0.0, has_settled: true })),
        _ => Err(Error::InvalidOption(
            "independence_bound needs the option `max_weight`, or else a model".into(),
        )),
    }
}
