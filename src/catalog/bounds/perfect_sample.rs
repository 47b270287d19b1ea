//! The catalog entry `perfect_sample`.

use std::sync::Arc;

use super::points;
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::bounds::perfect_sample::{Sampler, Starts, is_below};
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::labels::Names;
use crate::model::Callback;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::runtime::memory;
use crate::table::{Column, Kind, Table};

const fn state(name: &'static str, about: &'static str) -> Setting {
    Setting::new(name, Accepts::Numbers(Bounds::ANY), Fallback::Automatic("none"), about)
}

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
    options: &[
        Setting::model("Its callback `update`."),
        state("states", "For a finite chain: all its states, row after row."),
        state("lower", "In place of `states`, for a monotone update: the least state."),
        state("upper", "With `lower`: the greatest state."),
        Setting::new("draws", Accepts::Count(1), Fallback::Numbers(&[1000.0]), "How many draws to make."),
        Setting::new(
            "uniforms",
            Accepts::Count(1),
            Fallback::Automatic("one per parameter"),
            "How many uniform numbers an update takes.",
        ),
        Setting::new(
            "max_steps",
            Accepts::Count(1),
            Fallback::Numbers(&[1_048_576.0]),
            "How far into the past to go.",
        ),
        Setting::SEED,
    ],
    columns: &[
        Column::new(Kind::Index, "draw", "The draw."),
        Column::new(Kind::Parameter, Column::PARAMETER.name, "The coordinate of the model."),
        Column::number("value", "Its value."),
        Column::count("steps", "How far in the past the paths began."),
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, model) = (call.arguments, call.model().require(&[Callback::Update])?);
    let (count, dimension) = (arguments.count("draws"), model.n_params());
    let sampler = Sampler {
        model,
        starts: starts(call)?,
        uniforms: arguments.optional_count("uniforms").unwrap_or(dimension),
        max_steps: arguments.count("max_steps"),
        seed: arguments.seed(),
    };
    call.require_room(memory::product(count, dimension))?;

    let draws = sampler.draws(count, call.progress)?;

    let mut rows = call.rows()?;
    for (index, parameter) in
        (0..count).flat_map(|index| (0..dimension).map(move |parameter| (index, parameter)))
    {
        let [value, steps] =
            draws.get(index).map_or([f64::NAN; 2], |draw| [draw.point[parameter], draw.steps as f64]);
        rows.push(
            &[index as f64, parameter as f64, value, steps],
            Flags::NOT_FOUND.when(index >= draws.len()),
        )?;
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

fn starts<'a>(call: &Call<'a>) -> Result<Starts<'a>> {
    let invalid = |message: &str| Err(Error::InvalidOption(message.into()));
    match ["states", "lower", "upper"].map(|option| call.arguments.has(option)) {
        [true, false, false] => Ok(Starts::finite(points(call, "states")?)),
        [false, true, true] => match (&points(call, "lower")?[..], &points(call, "upper")?[..]) {
            (&[lower], &[upper]) if is_below(lower, upper) => Ok(Starts::Monotone([lower, upper])),
            ([_], [_]) => invalid("option `lower` must be at most `upper` in every coordinate"),
            _ => invalid("options `lower` and `upper` must each be one point of the model"),
        },
        _ => invalid("perfect_sample needs either the option `states`, or both `lower` and `upper`"),
    }
}
