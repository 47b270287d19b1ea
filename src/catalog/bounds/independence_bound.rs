//! The catalog entry `independence_bound`.

use super::BoundOptions;
use crate::catalog::prelude::*;
use crate::diagnostics::bounds::geometric_burn_in;
use crate::diagnostics::bounds::independence::{self, MaxWeight, TOP};
use crate::model::Callback;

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
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new([LINEAR, LINEAR, NONE])
        .at(Size::new(100_000, 1, 0))
        .model(Callbacks::Proposal)
        .setup(|options, size| options.set_number("simulations", size.draws as f64))],
    r_example: r"
        mcd_independence_bound(max_weight = 2)

        # The same sampler, from its model: an Exp(1) target and an Exp(1/2) proposal.
        model <- mcd_model_new(
          n_params = 1,
          log_density = function(x) -x,
          proposal_draw = function(from) rexp(1, 0.5),
          proposal_density = function(from, to) dexp(to, 0.5, log = TRUE)
        )
        mcd_independence_bound(model = model, simulations = 10000)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The supremum w.
        max_weight: Option<f64> = Spec::number(Bounds { holds: |w| w >= 1.0, words: "from 1" })
            .automatic("from the model"),
        /// In place of `max_weight`: its callbacks `log_density`, `proposal_density` and `proposal_draw`. The
        /// current state that they are given is all zeros.
        model: Option<Arc<Model>> = Spec::model().automatic("none"),
        /// With a model: the proposals to draw.
        simulations: usize = Spec::count(10 * TOP).or(100_000),
        seed: u64 = Spec::SEED,
        bound: BoundOptions,
    }
}

row! {
    struct Row {
        /// w, as given or estimated.
        max_weight: f64,
        /// Its standard error, from the mean weight alone; 0 if it was given.
        max_weight_se: f64,
        /// The iterations made.
        iterations: Count,
        /// The most that the total variation distance from the target can be then.
        bound: f64,
        /// 1 - 1/w.
        rate: f64,
        /// The fewest iterations at which the bound is within `tolerance`.
        burn_in: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let found = max_weight(call, options)?;
    let [max_weight, max_weight_se] =
        found.as_ref().map_or([f64::NAN; 2], |weight| [weight.value, weight.se]);
    let weight = Row { max_weight, max_weight_se, ..Row::UNDEFINED };
    if !found.as_ref().is_some_and(|weight| weight.has_settled) {
        let note = match found {
            Some(_) => {
                "The largest weights have not levelled off. Give the proposal heavier tails, or raise `simulations`."
            }
            None => "The target density is 0 at every proposal.",
        };
        return Rows::table_of([Row { flags: Flags::NOT_FOUND, ..weight }])?.with_notes([note]);
    }
    let log_rate = independence::log_rate(max_weight);
    let burn_in = geometric_burn_in(log_rate, *options.bound.tolerance);
    Rows::table_of(options.bound.iterations.as_deref().unwrap_or(&[burn_in]).iter().map(|&n| Row {
        iterations: Count(n),
        bound: if n == 0.0 { 1.0 } else { (n * log_rate).exp() },
        rate: 1.0 - max_weight.recip(),
        burn_in: Count(burn_in),
        ..weight
    }))
}

fn max_weight(call: &Call<'_>, options: &Options) -> Result<Option<MaxWeight>> {
    let model = options.model.as_deref().map(|model| call.evaluator(model));
    options.max_weight.only_if(model.is_none(), "without a model")?;
    options.simulations.only_if(model.is_some(), "with a model")?;
    options.seed.only_if(model.is_some(), "with a model")?;

    match (model, *options.max_weight) {
        (Some(model), _) => independence::max_weight(
            model.require(&[Callback::LogDensity, Callback::ProposalDensity, Callback::ProposalDraw])?,
            *options.simulations,
            *options.seed,
            call.progress,
        ),
        (_, Some(value)) => Ok(Some(MaxWeight { value, se: 0.0, has_settled: true })),
        _ => Err(Error::InvalidOption(
            "independence_bound needs the option `max_weight`, or else a model".into(),
        )),
    }
}
