//! The catalog entry `perfect_sample`.

use super::points;
use crate::catalog::prelude::*;
use crate::diagnostics::bounds::perfect_sample::{Sampler, Starts, is_below};
use crate::labels::Names;
use crate::model::Callback;
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "perfect_sample",
    title: "Independent draws from exactly the stationary law, by coupling from the past.",
    source: "Propp & Wilson (1996); Brooks & Roberts (1998), section 6",
    definition: "Paths begin in every state 1, 2, 4 and so on steps before time 0, and the model's `update` moves them \
        all by the same uniform numbers, which each try reuses. Once they have all met by time 0, their value there is \
        the draw. If `update` keeps the order of any two states, coordinate by coordinate, the paths from the least \
        and the greatest state are enough. A draw whose paths have not met within `max_steps` is flagged not found, \
        and so are all after it.",
    reading: "Use the draws as they are, or as starts that need no burn-in. `steps` shows how long the chain takes to \
        forget its start.",
    misleads: "Draws that were kept while others were not found are biased towards states that are quickly reached: \
        raise `max_steps` and keep the seed. Only the two extreme paths are checked for their order, so an update \
        that is not monotone elsewhere gives a wrong law unnoticed. So does one that uses random numbers of its own.",
    differences: "",
    row_per: "draw and parameter",
    input: Input::Options,
    drops_warmup: false,
    min_chains: 0,
    min_draws: 0,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new([LINEAR, SORT, NONE])
        .at(Size::new(1000, 10, 0))
        .model(Callbacks::Walks)
        .setup(|options, size| {
            options.set_number("draws", size.draws as f64)?;
            options.set_numbers("lower", &vec![0.0; size.parameters])?;
            options.set_numbers("upper", &vec![4.0; size.parameters])
        })],
    r_example: r"
        # A walk on 1 to 4 that steps up with probability 1/3.
        update <- function(from, uniforms) min(max(from + if (uniforms < 1 / 3) 1 else -1, 1), 4)
        exact <- mcd_perfect_sample(list(n_params = 1, update = update), lower = 1, upper = 4, draws = 300)
        table(exact$value)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Its callback `update`.
        model: Arc<Model> = Spec::model(),
        /// For a finite chain: all its states, row after row.
        states: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("none"),
        /// In place of `states`, for a monotone update: the least state.
        lower: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("none"),
        /// With `lower`: the greatest state.
        upper: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("none"),
        /// How many draws to make.
        draws: usize = Spec::count(1).or(1000),
        /// How many uniform numbers an update takes.
        uniforms: Option<usize> = Spec::count(1).automatic("one per parameter"),
        /// How far into the past to go.
        max_steps: usize = Spec::count(1).or(1_048_576),
        seed: u64 = Spec::SEED,
    }
}

row! {
    struct Row {
        /// The draw.
        draw: Index,
        /// The coordinate of the model.
        parameter: ParameterIndex,
        /// Its value.
        value: f64,
        /// How far in the past the paths began.
        steps: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let model = call.evaluator(&options.model).require(&[Callback::Update])?;
    let (count, dimension) = (*options.draws, model.n_params());
    let sampler = Sampler {
        model,
        starts: starts(options, dimension)?,
        uniforms: options.uniforms.unwrap_or(dimension),
        max_steps: *options.max_steps,
        seed: *options.seed,
    };
    call.require_room(memory::product(count, dimension))?;

    let draws = sampler.draws(count, call.progress)?;

    let mut rows = call.rows()?;
    for (index, parameter) in
        (0..count).flat_map(|index| (0..dimension).map(move |parameter| (index, parameter)))
    {
        let draw = draws.get(index);
        rows.push(Row {
            draw: index.into(),
            parameter: parameter.into(),
            value: draw.map_or(f64::NAN, |draw| draw.point[parameter]),
            steps: draw.map(|draw| draw.steps).into(),
            flags: Flags::NOT_FOUND.when(draw.is_none()),
        })?;
    }
    let mut table = rows.into_table(Some(Arc::new(Names::numbered(dimension))))?;
    if draws.len() < count {
        table.add_note(&format!(
            "After {} draws the paths did not meet within `max_steps`. Raise it: those draws alone are biased.",
            draws.len()
        ))?;
    }
    Ok(table)
}

fn starts(options: &Options, dimension: usize) -> Result<Starts<'_>> {
    let invalid = |message: &str| Err(Error::InvalidOption(message.into()));
    let [states, lower, upper] = [&options.states, &options.lower, &options.upper]
        .map(|option| option.as_deref().map(|values| points(option.name, values, dimension)));
    match (states, lower, upper) {
        (Some(states), None, None) => Ok(Starts::finite(states?)),
        (None, Some(lower), Some(upper)) => match (&lower?[..], &upper?[..]) {
            (&[lower], &[upper]) if is_below(lower, upper) => Ok(Starts::Monotone([lower, upper])),
            ([_], [_]) => invalid("option `lower` must be at most `upper` in every coordinate"),
            _ => invalid("options `lower` and `upper` must each be one point of the model"),
        },
        _ => invalid("perfect_sample needs either the option `states`, or both `lower` and `upper`"),
    }
}
