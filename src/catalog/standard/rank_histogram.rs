//! The catalog entry `rank_histogram`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::rank_histogram::{MIN_DRAWS, rank_histogram};
use crate::draws::Summarized;
use crate::error::Result;
use crate::options::{Accepts, Fallback, Setting};
use crate::runtime::memory;
use crate::table::{Column, Kind, Table};

pub const ENTRY: Entry = Entry {
    name: "rank_histogram",
    title: "Where the draws of each chain rank among those of all chains.",
    source: super::VEHTARI,
    definition: "The S pooled draws are sorted, and the one of rank r covers the interval from (r - 1)/S to r/S. Tied \
        draws each cover all of their intervals evenly. `count` is how much of a chain's draws falls in each of \
        `bins` equal parts of the whole, so it need not be a whole number.",
    reading: "Every chain should be flat at `expected`. One that slopes has another location, and one that is high or \
        low at both ends another spread. Unlike a trace, it gets clearer as the chains grow.",
    misleads: "It ignores the order of the draws, so a drift that all chains share does not show. Autocorrelation \
        makes the counts vary more than those of independent draws would.",
    differences: "Ties are spread over their ranks rather than put at their mean rank, so that the histograms of a \
        healthy discrete parameter are flat too.",
    row_per: "parameter, chain and bin",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    options: &[Setting::new("bins", Accepts::Count(2), Fallback::Numbers(&[20.0]), "How many bins.")],
    columns: &[
        Column::PARAMETER,
        Column::new(Kind::Index, "chain", "The chain."),
        Column::new(Kind::Index, "bin", "The bin, from the lowest ranks."),
        Column::number("bin_lower", "Where it starts, as a share of the ranks."),
        Column::number("bin_upper", "Where it ends."),
        Column::number("count", "The chain's draws in it."),
        Column::number("expected", "Their mean over the chains: n/`bins`."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (bins, window) = (call.arguments.count("bins"), call.window());
    // One parameter's worth: those that are constant take a single row.
    call.require_room(memory::product(bins, window.chains().len()))?;
    call.per_parameter(|parameter, rows| {
        let flags = parameter.require_varying(MIN_DRAWS)?;
        let (counts, share) = (rank_histogram(parameter, bins)?, |part: usize| part as f64 / bins as f64);
        let expected = share(parameter.chains().len());
        for (&chain, counts) in window.chains().iter().zip(counts.chunks(bins)) {
            for (bin, &count) in counts.iter().enumerate() {
                rows.push(&[chain as f64, bin as f64, share(bin), share(bin + 1), count, expected], flags)?;
            }
        }
        Ok(())
    })
}
