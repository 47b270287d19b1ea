//! The catalog entry `path_density`.

use strum::VariantNames;

use super::source::{Source, write_each};
use crate::catalog::call::Call;
use crate::catalog::density::curve::{AT, LOWER, POINTS, UPPER, points};
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::score::path_density::{MIN_DRAWS, Method, curve};
use crate::error::Result;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::runtime::memory;
use crate::table::{Column, Kind, Table};

pub const ENTRY: Entry = Entry {
    name: "path_density",
    title: "Each chain's marginal density and distribution function, from the integral of the score.",
    source: "Fan, Brooks & Gelman (2006), section 4",
    definition: "The slope of a marginal log density is the mean score at that value. The scores, found as in \
        `score`, are averaged over equal draws and integrated by the trapezoidal rule, which gives the log density \
        at every draw. Between draws, `stepwise` (the paper's method 1) keeps the density constant, `linear` (2) \
        joins it by lines, and `exponential` (3) joins its logarithm by lines; all three are 0 beyond the draws. \
        `extended` (4) continues the first and last line of `exponential` to the ends of the support. An endless \
        tail that would not fall is left off and flagged not_found, as is an estimate that overflows. Each estimate \
        is integrated exactly, and scaled to mass 1. By default the points span the estimate, but for 0.1% in an \
        endless tail, and are spaced as in `density`.",
    reading: "It has no bandwidth, and is accurate from few draws, also in the tails. Plot it over a histogram or \
        `density` of the same chain: if they differ, the chain is not sampling the target. `path_distance` compares \
        the chains.",
    misleads: "Its shape comes from the model. With one parameter, or independent ones, it is the target cut to the \
        range of the draws however wrongly they were sampled. Across a wide gap, between modes or in a heavy tail, \
        the trapezoidal rule can misjudge the height of all that lies beyond. The more a parameter depends on the \
        others, the noisier its scores and its curve. The bounds of the other parameters must not depend on it.",
    differences: "The paper's recursion for method 2 needs the density that it is to estimate, so `linear` joins the \
        heights that the other methods use.",
    row_per: "chain, parameter and point",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        super::SCORE,
        super::MODEL,
        Setting::choice("method", Method::VARIANTS, "How the density runs between and beyond the draws."),
        Setting::new(
            "support_lower",
            Accepts::Number(Bounds::ANY),
            Fallback::Automatic("none"),
            "For `extended`: the lower bound of the parameters.",
        ),
        Setting::new(
            "support_upper",
            Accepts::Number(Bounds::ANY),
            Fallback::Automatic("none"),
            "For `extended`: their upper bound.",
        ),
        POINTS,
        LOWER,
        UPPER,
        AT,
    ],
    columns: &[
        Column::CHAIN,
        Column::PARAMETER,
        Column::new(Kind::Index, "point", "Which point."),
        Column::number("value", "The value of the parameter there."),
        Column::number("density", "The estimated density."),
        Column::number("cdf", "The estimated distribution function."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, window) = (call.arguments, call.window());
    let (source, points, method) = (Source::new(call)?, points(arguments)?, arguments.choice("method"));
    let bounds = ["support_lower", "support_upper"];
    for option in bounds {
        arguments.forbid_unless(method == Method::Extended, option, "when `method` is `extended`")?;
    }
    let support = bounds.map(|option| arguments.optional_number(option));
    let curves = memory::product(window.chains().len(), window.parameters().len());
    call.require_room(memory::product(points.count(), curves))?;

    let (mut rows, mut note) = (call.rows()?, None);
    for frame in window.each_chain() {
        let (scores, progress) = source.scores(call, frame, call.progress.part(window.chains().len()))?;
        let curves =
            scores.map(MIN_DRAWS, progress, |parameter| curve(parameter, method, support, points))?;
        write_each(call, frame, &mut rows, &curves, |curve, rows| {
            for (point, &[value, density, cdf]) in curve.points.iter().enumerate() {
                rows.push(&[point as f64, value, density, cdf], curve.flags)?;
            }
            Ok(())
        })?;
        note = note.or(scores.note);
    }
    let mut table = call.table(rows)?;
    note.iter().try_for_each(|note| table.add_note(note))?;
    Ok(table)
}
