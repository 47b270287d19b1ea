//! The catalog entry `path_density`.

use super::source::{SourceOptions, write_each};
use crate::catalog::density::curve::PointOptions;
use crate::catalog::prelude::*;
use crate::diagnostics::score::path_density::{MIN_DRAWS, Method, curve};
use crate::runtime::memory;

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
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Path-sampling density",
        "The density and the distribution function of each chain.",
        plots::score::density,
    )),
    follow: Follow::USUAL,
    workloads: &[Workload::new(EACH_CHAIN).model(Callbacks::Gradient)],
    r_example: r#"
        x <- mcd_example_draws(200)
        plot(mcd_path_density(x, score = -x, parameters = "mu"))
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        source: SourceOptions,
        /// How the density runs between and beyond the draws.
        method: Method = Spec::choice(),
        /// For `extended`: the lower bound of the parameters.
        support_lower: Option<f64> = Spec::number(Bounds::ANY).automatic("none"),
        /// For `extended`: their upper bound.
        support_upper: Option<f64> = Spec::number(Bounds::ANY).automatic("none"),
        points: PointOptions,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// Which point.
        point: Index,
        /// The value of the parameter there.
        value: f64,
        /// The estimated density.
        density: f64,
        /// The estimated distribution function.
        cdf: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (source, points) = (options.source.get(call)?, options.points.get()?);
    let (method, window) = (*options.method, call.window());
    for bound in [&options.support_lower, &options.support_upper] {
        bound.only_if(method == Method::Extended, "when `method` is `extended`")?;
    }
    let support = [*options.support_lower, *options.support_upper];
    let curves = memory::product(window.chains().len(), window.parameters().len());
    call.require_room(memory::product(points.count(), curves))?;

    let (mut rows, mut note) = (call.rows()?, None);
    for frame in window.each_chain() {
        let (scores, progress) = source.scores(call, frame, call.progress.part(window.chains().len()))?;
        let curves =
            scores.map(MIN_DRAWS, progress, |parameter| curve(parameter, method, support, points))?;
        write_each(call, frame, &mut rows, &curves, |curve, rows| {
            for (point, &[value, density, cdf]) in curve.points.iter().enumerate() {
                rows.push(Row { point: point.into(), value, density, cdf, flags: curve.flags })?;
            }
            Ok(())
        })?;
        note = note.or(scores.note);
    }
    call.table(rows)?.with_notes(note)
}
