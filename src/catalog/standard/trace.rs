//! The catalog entry `trace`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::trace::{MIN_POINTS, kept};
use crate::draws::Summarized;
use crate::outcome::require;
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "trace",
    title: "The draws of each chain in order, thinned for display without losing their extremes.",
    source: "Roy (2020), section 2.8",
    definition: "A chain with no more than `points` draws has a row for each. A longer one keeps its first and last \
        draw, and between them the least and the greatest of each of (`points` - 2)/2 stretches, rounded down, whose \
        lengths differ by at most one. A stretch also keeps its first draw that is not finite. A chain that is \
        constant or not finite is flagged, but keeps its rows.",
    reading: "Plot `value` against `draw`. The chains should cover the same band throughout, with no trend, no \
        flat stretch and no long excursion.",
    misleads: "A long trace looks like a solid band however slowly it mixes: `rank_histogram` shows more. The rows of \
        a thinned trace are extremes, not a sample, so compute nothing from them.",
    differences: "",
    row_per: "chain, parameter and draw that is kept",
    input: Input::Draws { instead: "trajectory with `diagnostic` = asymptotic_variance" },
    drops_warmup: false,
    min_chains: 1,
    min_draws: 1,
    plot: Some(Plot::new("Trace", "The draws of each chain in order.", plots::chains::trace)),
    follow: Follow::USUAL,
    workloads: &[Workload::new(SUMS)],
    r_example: r#"plot(mcd_trace(mcd_example_draws(5000), points = 500, parameters = c("mu", "tau")))"#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The most finite draws to keep of a chain and parameter.
        points: usize = Spec::count(MIN_POINTS).or(1000),
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// The position among the draws used, after `skip` and `thin`.
        draw: Index,
        /// The draw.
        value: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (points, window) = (*options.points, call.window());
    let rows = window.each_chain().map(|chain| chain.len().min(points)).fold(0, usize::saturating_add);
    call.require_room(memory::product(rows, window.parameters().len()))?;
    call.per_chain(|chain, rows| {
        let draws = chain.chains().pooled();
        require(!draws.is_empty(), Flags::TOO_SHORT)?;
        let flags = chain.extremes().map_or(Flags::NON_FINITE, |ends| Flags::CONSTANT.when(!ends.varies()));
        for draw in kept(draws.len(), points, |draw| draws[draw]) {
            rows.push(Row { draw: draw.into(), value: draws[draw], flags })?;
        }
        Ok(())
    })
}
