//! The catalog entry `trace`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::trace::{MIN_POINTS, kept};
use crate::draws::Summarized;
use crate::error::Result;
use crate::flags::Flags;
use crate::options::{Accepts, Fallback, Setting};
use crate::outcome::require;
use crate::runtime::memory;
use crate::table::{Column, Kind, Table};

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
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 1,
    min_draws: 1,
    options: &[Setting::new(
        "points",
        Accepts::Count(MIN_POINTS),
        Fallback::Numbers(&[1000.0]),
        "The most finite draws to keep of a chain and parameter.",
    )],
    columns: &[
        Column::CHAIN,
        Column::PARAMETER,
        Column::new(Kind::Index, "draw", "The position among the draws used, after `skip` and `thin`."),
        Column::number("value", "The draw."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (points, window) = (call.arguments.count("points"), call.window());
    let rows = window.each_chain().map(|chain| chain.len().min(points)).fold(0, usize::saturating_add);
    call.require_room(memory::product(rows, window.parameters().len()))?;
    call.per_chain(|chain, rows| {
        let draws = chain.chains().pooled();
        require(!draws.is_empty(), Flags::TOO_SHORT)?;
        let flags = chain.extremes().map_or(Flags::NON_FINITE, |ends| Flags::CONSTANT.when(!ends.varies()));
        for draw in kept(draws.len(), points, |draw| draws[draw]) {
            rows.push(&[draw as f64, draws[draw]], flags)?;
        }
        Ok(())
    })
}
